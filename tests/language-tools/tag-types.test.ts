/** What a tag takes: a wrapper's props, slots, lazy modules, transitions and React's components. */
import { testFiles, tsconfig } from './checked'

const WRAPPERS = {
  'Button.alef': `
    const tone: Prop<'calm' | 'loud'> = 'calm'
    const title: Prop<number> = 0
    const rest: Prop<Rest<JSX.IntrinsicElements['button']>>
    <button {...rest} class={[tone, rest.class]} name={rest.«TS2339:title»}><slot name="icon" /><slot /></button>
    <a «TS2322:href»={rest.disabled} />`,
  'Submit.alef': `
    import Button from './Button.alef'
    const label: Prop<string>
    const rest: Prop<Rest<Omit<ComponentProps<typeof Button>, 'type'>>>
    <Button type="submit" {...rest}>{label}</Button>`,
  'Counted.alef': `
    import Badge from './Badge.alef'
    const count: Prop<string>
    const rest: Prop<Rest<ComponentProps<typeof Badge>>>
    <Badge count={count.length} {...rest} />`,
  'wrapper-users.alef': `
    import Button from './Button.alef'
    import Counted from './Counted.alef'
    import Submit from './Submit.alef'
    let node: HTMLButtonElement | null = null, field: HTMLInputElement
    <Button disabled title={1} data-id="1" aria-label="a" ref={node} onClick={e => e.currentTarget.form}>a</Button>
    <Button on:keyup={e => e.«TS2339:clientX»} on:custom={e => e.detail} class={{ a: true }} />
    <Button «TS2322:href»="/" />
    <Button «TS2820:type»="sumbit" />
    <Button «TS2322:title»="a" />
    <Button ref={«TS2740:field»} />
    <Submit label="a" tone="loud" onKeyUp={e => e.key} />
    <Submit label="a" «TS2322:type»="reset" />
    <«TS2322:Submit» disabled />
    <Counted count="a" />`,
  'untyped-rest.alef': `
    import Badge from './Badge.alef'
    const rest: Prop<Rest>
    const Middle: FC = ({ ...others }) => <Badge {...others} />
    const typed = { key: 1 }
    <Badge {...rest} />
    <Badge {...rest} «TS2322:count»="1" />
    <Badge count={1} {...rest} />
    <«TS2322:Badge» {...typed} />`,
  'rare-attributes.alef': `
    <svg><foreignObject><div xmlns="http://www.w3.org/1999/xhtml" /></foreignObject></svg>
    <input type="file" webkitdirectory />
    <iframe title="a" frameBorder={0} />
    <table cellPadding={0} cellSpacing={0} />
    <video controlsList="nodownload" />`,
  'inline-wrappers.alef': `
    interface LinkProps extends ComponentProps<'a'> { to: string }
    const Link: FC<LinkProps> = ({ to, children, ...rest }) => <a {...rest} href={to}>{children}</a>
    function Field({ label, ...rest }: { label: string } & JSX.IntrinsicElements['input']) {
      return <label>{label}<input {...rest} /></label>
    }
    const Icon = (props: ComponentProps<'svg'>) => <svg {...props} />
    function Box<Tag extends keyof JSX.IntrinsicElements>(props: { as: Tag } & ComponentProps<Tag>) {
      return <i>{props.as}</i>
    }
    const onClick: JSX.IntrinsicElements['button']['onClick'] = e => e.currentTarget.disabled
    const link: ComponentProps<typeof Link> = { to: '/', «TS2322:target»: 1 }
    type Wrong = ComponentProps<«TS2344:'buton'»>
    <Link to="/" target="_blank" onClick={e => e.currentTarget.href}>a</Link>
    <Field label="a" maxLength={3} onChange={e => e.target.value} />
    <Field label="a" «TS2322:rows»={3} />
    <Icon viewBox="0 0 1 1" />
    <Box as="a" href="/" />`,
  'wrapper-types.ts': `
    import { mount } from 'alef'
    import type { ComponentProps } from 'alef-language-tools/types/tags.js'
    import Button from './Button.alef'
    const props: ComponentProps<typeof Button> = { tone: 'loud', disabled: true }
    export const link: ComponentProps<'a'> = { «TS2353:tone»: 'loud' }
    mount(Button, document.body, props).update({ «TS2322:disabled»: 'no' })`,
}

const SLOTS = {
  'Card.alef': `<section><slot name="title" /><slot name="side-bar" /><slot /></section>`,
  'Both.alef': `const title: Prop<string>\n<p>{title}<slot name="title" /></p>`,
  'Computed.alef': `const name: Prop<string> = 'a'\n<slot name={name} />`,
  'Rows.alef': `const children: Prop<(n: number) => Children>\n<p><slot name="head" />{children(1)}</p>`,
  'parts.alef': `export const Panel: FC<{ open?: boolean }> = ({ open }) => <p>{open}<slot name="top" /></p>`,
  'slot-names.alef': `
    import Badge from './Badge.alef'
    import Both from './Both.alef'
    import Button from './Button.alef'
    import Card from './Card.alef'
    import { Panel } from './parts.alef'
    const Frame = () => <div><slot name="top" /></div>
    let on = false, rows = [1]
    <Card><h1 slot="title" /> <p slot='side-bar' /> <p slot={'title'} /><p slot="" /></Card>
    <Card><h1 slot=«TS2345:"titel"» />text<p slot=«TS2345:"side-baz"» /></Card>
    <Card>{on ? <h1 slot=«TS2345:"a"» /> : <h2 slot="a" />}{on && <Badge slot=«TS2345:"b"» count={1} />}</Card>
    <Card>{rows.map(row => <i key={row} slot=«TS2345:"a"» />)}</Card>
    <Card><Fragment slot=«TS2345:"a"»>a</Fragment><><i slot="title" /><i slot=«TS2345:"b"» /></></Card>
    <Card><Card slot="title"><Card slot=«TS2345:"a"» /></Card></Card>
    <Badge count={1}><i slot=«TS2345:"a"» /></Badge>
    <Button><i slot="icon" /><i slot=«TS2345:"a"» /></Button>
    <Frame><i slot="top" /><i slot=«TS2345:"a"» /></Frame>
    <Panel><i slot="top" /><i slot=«TS2345:"a"» /></Panel>
    <«TS2322:Both»><i slot="title" /></Both>
    <Card «TS2322:colour»="red"><h1 slot="title" «TS2322:herf»="/">{on.«TS2339:length»}</h1></Card>`,
  'slots-of-any-name.alef': `
    import Card from './Card.alef'
    import Computed from './Computed.alef'
    import Submit from './Submit.alef'
    const Given: Prop<FC>
    const Heading: Prop<string>
    const Passing = ({ ...rest }) => <Card {...rest} />
    <Computed><i slot="a" /></Computed>
    <Submit label="a"><i slot="icon" /></Submit>
    <Passing><i slot="title" /></Passing>
    <Given><i slot="a" /></Given>
    <Heading><i slot="a" /></Heading>
    <my-element><i slot="a" /></my-element>
    <Card><div><i slot="a" /></div></Card>`,
  'slots-keep-the-rest.alef': `
    import Card from './Card.alef'
    import Rows from './Rows.alef'
    import Computed from './Computed.alef'
    import Plain from './Plain.alef'
    let user: { name: string } | null = null
    let Page = Card
    <Rows><b slot="head" />{n => n.«TS2339:length»}</Rows>
    user && <Card><b slot="title">{user.name}</b></Card>
    <Card>
      {/* @ts-expect-error */}
      <b slot="title" herf="/" />
    </Card>
    <Page><b slot="title" onClick={() => Page = user ? Plain : Computed} /></Page>`,
}

const LAZY = {
  'lazy-modules.alef': `
    import type { Component } from 'alef'
    import * as Whole from './Card.alef'
    import { load } from './loaders'
    const pages = { Card: await import('./Card.alef'), deep: { Badge: await load.Badge() } }
    const tabs = [{ id: 1, Body: await load.Badge() }]
    const { Badge } = pages.deep
    const Loaded = await load.Badge()
    const Chosen = new Map([['a', await load.Badge()]]).get('a')
    const routes: { page: Component<{}> }[] = [{ page: await import('./Card.alef') }]
    const Route: FC<{ page: Component<{ count: number }> }> = ({ page: Page }) => <Page count={1} />
    let Page = await import('./Card.alef')
    let Late: typeof import('./Card.alef') | undefined
    <pages.Card><pages.deep.Badge slot="title" count={1} /> <i slot=«TS2345:"a"» /></pages.Card>
    <pages.deep.Badge «TS2322:count»="1" />
    <p>{tabs.map(tab => <tab.Body key={tab.id} count={1} />)} {tabs.map(({ Body }) => <Body key={1} count={1} />)}</p>
    <await fallback=<Badge count={1} />><Whole /><Route page={Loaded} /></await>
    Chosen && <Chosen count={1} />
    Late && <Late />
    <Page><p onClick={async () => Page = await import('./Plain.alef')} /></Page>`,
  'tags-that-are-no-modules.alef': `
    const wrap = <T,>(component: T) => component
    const Tree = wrap(({ depth }: { depth: number }) => <i>{depth > 0 && <Tree depth={depth - 1} />}</i>)
    const parts = { A: () => <parts.B />, B: () => <b /> }
    function Any<P extends FC<{ a: 1 }>>({ as: As }: { as: P }) { const Tag: FC<{ a: 1 }> = As; return <Tag a={1} /> }
    const Tag: Prop<'a' | 'button'> = 'a'
    const Only: FC<{ children: JSX.Element }> = ({ children }) => children
    <Only><parts.A /></Only>
    <Tree depth={1} />
    <Tag class="a" />`,
}

const BUILT_IN = {
  'transitions.alef': `
    import Card from './Card.alef'
    let on = false
    const draw = (node: SVGPathElement, done: () => void) => node.animate([]).finished.then(done)
    const fade = (node: SVGElement) => node.animate([])
    const any = (node: Element) => node.animate([])
    const both = { in: draw, out: (node: HTMLElement | SVGElement) => node.style }
    <svg><transition in={draw} out={fade}>{on && <path />}</transition></svg>
    <transition in={fade} out={any}><Card /></transition>
    <transition {...both}><slot /></transition>
    <transition.fade in={fade} />
    <transition in={node => node.getTotalLength()} out={node => node.«TS2339:offsetTop»}>{on && <path />}</transition>
    <transition in={node => node.showModal()}>{on ? <dialog /> : null}</transition>
    <transition in={node => node.offsetTop}>{on ? <Card /> : <my-element />}</transition>
    <transition «TS2322:in»={(node: string) => node} />
    <transition «TS2322:durration»={1} />`,
  'head.alef': `
    <window.head><title>Home</title><meta name="a" content="b" /></window.head>
    <window.head «unknown-attribute:lang="en"» />`,
  'server.ts': `
    import { hydrate } from 'alef'
    import { render, renderToStream } from 'alef/server'
    import Badge from './Badge.alef'
    import Card from './Card.alef'
    hydrate(Badge, document.body, { count: 1 }).update({ «TS2322:count»: '1' })
    «TS2554:hydrate»(Badge, document.body)
    render(Card).then(({ html, head }) => html + head)
    render(Badge, { «TS2322:count»: '1' })
    renderToStream(Badge, { count: 1 }, { nonce: 'a' }).getReader()`,
}

const REACT = {
  'library.tsx': `
    import { Component, forwardRef, memo, type CSSProperties, type ElementType, type ReactElement, type ReactNode } from 'react'
    export interface Item { key: string; label: ReactNode; icon?: ReactElement<{ size: number }>; children?: Item[]; onPick?(key: string): void }
    type Json = string | Json[] | { [key: string]: Json }
    export const Menu = (_: {
      items?: Item[]; pair?: [ReactNode, number]; texts?: Record<string, ReactNode>; data?: Json; at?: Date; as?: ElementType
      style?: CSSProperties; anchor?: HTMLElement; columns?: { render(row: number): ReactNode }[]; byId?: Map<number, ReactNode>
    }) => null
    export const Dialog = memo((_: { title: ReactNode; footer?: ReactElement; size?: number }) => null)
    export const Tip = forwardRef<HTMLElement, { tip: ReactNode; children: ReactElement<{ id: string }> }>(() => null)
    export const Either = (_: { kind: 'a'; a: ReactNode } | { kind: 'b'; b: number }) => null
    export class Player extends Component<{ src: string; volume: number }> {
      static defaultProps = { volume: 1 }
      play() {}
    }`,
  'nested-jsx.alef': `
    import { fromReact } from 'alef/react'
    import * as library from './library'
    const Menu = fromReact(library.Menu)
    const given: Prop<library.Item[]>
    const items = [{ key: 'a', label: <b />, children: [{ key: 'b', label: 'b', icon: <i /> }] }]
    <Menu items={items} pair={[<b />, 1]} texts={{ a: <b /> }} byId={new Map([[1, <b />]])} />
    <Menu items={[{ key: 'a', label: <b />, onPick: key => key.«TS2339:size» }]} />
    <Menu items={given} data={{ a: ['b'] }} at={new Date()} as="a" style={{ top: 1 }} anchor={document.body} />
    <Menu items={[{ «TS2322:key»: <b />, label: 'a' }]} />
    <Menu pair={['a', «TS2322:<b />»]} />
    <Menu style={{ «TS2561:colour»: 'red' }} />
    <Menu columns={[{ render: row => row.toFixed() }]} />
    <Menu columns={[{ render: () => «TS2322:<b />» }]} />`,
  'slots-as-props.alef': `
    import { fromReact } from 'alef/react'
    import * as library from './library'
    const Dialog = fromReact(library.Dialog), Tip = fromReact(library.Tip), Either = fromReact(library.Either)
    const Untyped = fromReact(null as any)
    let node: HTMLElement
    <Dialog><h1 slot="title" /> <p slot="footer" /></Dialog>
    <Tip ref={node}>
      <b slot="tip" />
      <button />
    </Tip>
    <Either kind="a"><b slot="a" /></Either>
    <Untyped><b slot="a" /></Untyped>
    <«TS2322:Dialog»><p slot="footer" /></Dialog>
    <Dialog title="a"><p slot=«TS2345:"size"» /></Dialog>`,
  'react-values.alef': `
    import type { CSSProperties, ReactNode } from 'react'
    import Card from './Card.alef'
    const node: Prop<ReactNode>
    const render: Prop<(() => ReactNode) | undefined> = undefined
    const style: Prop<CSSProperties>
    const promise = Promise.resolve('a')
    <p style={style}>{node} {render?.() ?? <i />}</p>
    <Card>{node}<p style={{ ...style, '--gap': 1 }}>«TS2322:{promise}»</p></Card>`,
  'react-classes.alef': `
    import { fromReact } from 'alef/react'
    import * as library from './library'
    const Player = fromReact(library.Player)
    let player: library.Player | null = null
    <Player src="a" ref={player} />
    <Player src="a" ref={instance => instance?.play()} «TS2322:volume»="1" />`,
  'Table.alef': `
    const columns: Prop<{ title: JSX.Element | string; cell?: (row: number) => Children }[]>
    <p>{columns.length}</p>`,
  'to-react.tsx': `
    import { toReact } from 'alef/react'
    import { useRef } from 'react'
    import AlefButton from './Button.alef'
    import AlefCard from './Card.alef'
    import AlefTable from './Table.alef'
    const Button = toReact(AlefButton), Card = toReact(AlefCard), Table = toReact(AlefTable)
    export function App() {
      const button = useRef<HTMLButtonElement>(null), section = useRef<HTMLElement>(null)
      return (
        <Card ref={section}>
          <h1 slot="title" />
          <Table columns={[{ title: <b />, cell: row => <i>{row.toFixed()}</i> }]} />
          <Table columns={[{ «TS2322:title»: {} }]} />
          <Button ref={button} className="a" style={{ top: 1 }} onClick={e => e.clientX}><b /></Button>
        </Card>
      )
    }`,
}

const IMPORTS = {
  'extensionless.alef': `
    import Badge from './Badge'
    import Folder from './folder'
    import Aliased from '@/Badge'
    import Missing from «TS2307:'./Missing'»
    import { wrapper } from './Plain'
    import { declared } from './Both'
    const Lazy = await import('./folder/')
    <Badge «TS2322:count»={wrapper} />
    <Aliased «TS2322:count»={declared} />
    <Folder><Missing /><Lazy /></Folder>`,
  'extensionless-user.ts': `
    import { mount } from 'alef'
    import Badge from './Badge'
    mount(Badge, document.body, { «TS2322:count»: '1' })`,
}

testFiles(
  { ...WRAPPERS, ...SLOTS, ...LAZY, ...BUILT_IN, ...REACT, ...IMPORTS },
  {
    'tsconfig.json': tsconfig({ jsx: 'react-jsx', allowJs: true, paths: { '@/*': ['./src/*'] } }),
    'src/Badge.alef': 'const count: Prop<number>\n<b>{count}</b>',
    'src/Plain.alef': '<slot />',
    'src/Plain.js': "export const wrapper = 'a'",
    'src/Both.d.ts': 'export const declared: string',
    'src/folder/index.alef': '<slot />',
    'src/loaders.ts': "export const load = { Badge: () => import('./Badge.alef') }",
  },
)
