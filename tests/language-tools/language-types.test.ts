import { testFiles, tsconfig } from './checked'

describe('state, memos and effects', () => {
  testFiles({
    'state-has-its-declared-type.alef': `
      let mode: 'on' | 'off' = 'on'
      let user: { name: string } | null = null
      let open = false, [first]: (string | number)[] = ['a']
      var late: string
      const isOff = mode === 'off' && open === true && first === 1
      <p title={late}>{isOff} {user && user.name} {«TS18047:user».name}</p>
      <p>{«TS2367:mode === 'dim'»}</p>`,
    'writes-are-checked.alef': `
      let count = 0
      <button onClick={() => «TS2322:count» = 'one'} />`,
    'labelled-memo.alef': `
      let count = 1
      $: doubled = count * 2
      $: count = doubled > 10 ? 0 : count
      <p>{doubled.toFixed()} {doubled.«TS2339:length»}</p>`,
    'effects.alef': `
      let step: 1 | 2 = 1
      $: step = 2
      $: if (step === 1) { «TS2322:step» = 3 } else console.log(later)
      $: {
        const timer = setInterval(() => step, 1)
        return () => clearInterval(timer)
      }
      $: container => {
        container.«TS2339:missing»()
        const timer = setTimeout(() => step)
        () => clearTimeout(timer)
      }
      $: async () => { await Promise.resolve() };
      const later = 1
      <p>{step === 1}</p>`,
    'effect-lists.alef': `
      let id = 1, rows = ['a']
      function load() {}
      $: container => { container.«TS2339:missing»() }, []
      $: () => { id++ }, [id, rows.«TS2339:size», «TS2304:missing»]
      $: async () => { await id }, [...rows]
      $: load, [id]
      <p />`,
    'stores.alef': `
      import { $store, reactive } from 'alef'
      import { configureStore } from '@reduxjs/toolkit'
      import { BehaviorSubject } from 'rxjs'
      import { createStore } from 'zustand/vanilla'
      const { n } = $store(configureStore({ reducer: { n: () => 1 } }))
      const { name } = $store(createStore(() => ({ name: 'a' })))
      const word = $store(new BehaviorSubject('a'))
      const pushed = $store({ subscribe: (run: (value: boolean) => void) => () => run(true) })
      const hash = $store(wake => addEventListener('hashchange', wake), () => location.hash)
      const data = reactive({ size: 1 })
      <p>{n.«TS2339:length»} {name.«TS2339:size»} {word.length} {word.«TS2339:size»}</p>
      <p>{pushed.«TS2339:size»} {hash.«TS2339:size»} {data.size.«TS2339:length»}</p>`,
    'views.alef': `
      let rows = [{ id: 1 }]
      let text = 'x'
      <p>{text}</p>
      <p>{rows[0].«TS2339:name»}</p>
      $: <p />
      $: rows.length > 0 && <p />
      text && <p />
      $t: «TS2345:rows[0]»
      $t: {rows.map(row => <i key={row.id}>{row.«TS2339:name»}</i>)}
      $t: if (text) {
        <b />
        <b>{«TS2304:missing»}</b>
      } else <i />`,
    'views-run-last.alef': `
      <p>{late.«TS2339:length»}</p>
      if (open) <p />
      $t: if (open) { <i /> } else if (late) { <b /> }
      let open = false
      const late = 1`,
    'guards-reach-into-rows.alef': `
      let user: { name: string; tags?: string[] } | null = null
      let page: { rows: number[] } | { error: string } = { rows: [] }
      let mode: 'a' | 'b' = 'a'
      const rows = [1]
      user && rows.map(row => <p key={row} onClick={() => user = null}>{user.name}</p>)
      $t: if ('rows' in page && mode === 'a') {
        <ul>{page.rows.map(row => {
          const { length } = page.rows
          return <li key={row}>{rows.map(cell => (
            <b key={cell}>{length} {page.rows[cell].«TS2339:name»} {«TS2367:mode === 'b'»}</b>
          ))}</li>
        })}</ul>
      }
      <p>{rows.map(row => <i key={row}>{«TS18047:user».name} {user && user.name} {mode === 'b'}</i>)}</p>
      user && rows.map(row => <p key={row} onClick={() => «TS18047:user».name} />)
      $t: user?.tags?.map(tag => <i key={tag}>{mode}</i>).slice(1)
      let last, node
      $t: rows.map(row => <i key={row} ref={node} onClick={() => last = row} />)
      const loaded = (await Promise.resolve(rows)).map(row => <i key={row}>{mode}</i>)`,
    'early-return.alef': `
      const user: Prop<{ name: string } | null>
      const hidden: Prop<boolean>
      if (hidden) return
      if (!user) return <p>{«TS18047:user».name}</p>
      <p>{user.name}</p>`,
    'destructured-memo.alef': `
      let point = { x: 1, y: 'a' }
      $: ({ x, y } = point)
      $: [first] = [x]
      <Fragment key={x}>{first.«TS2339:length»} {y.length}</Fragment>`,
    'styles.alef': `
      let size = 1
      <p />
      $style: \`p { content: "\\2014"; width: \${size}px; color: \${«TS2345:{ size }»} }\`
      style: \`p { height: \${«TS2304:missing»}px }\``,
    'own-types-win.alef': `
      import type { Children } from 'alef'
      type Context = { id: number }
      const context: Context = { id: 1 }
      const shown: Children = context.id
      const icon: JSX.Element = <i />
      <p>{shown}{icon}</p>`,
    'expect-error.alef': `
      let count = 0
      // @ts-expect-error
      $: count = 'one'
      «TS2578:// @ts-expect-error»
      $t: count`,
    'windows.alef': `let a = 'é😀'\r\n\t$: a.«TS2339:b»\r\n<p>{a.«TS2339:c»}</p>\r\n`,
    'empty.alef': '',
    'ends-in-comment.alef': `const a: Prop<string> // no newline`,
  })
})

describe('components', () => {
  testFiles({
    'Badge.alef': `
      type Size = 's' | 'l'
      const count: Prop<number>
      const size: Prop<Size> = 's', onClear: Prop<(count: number) => void> = () => {}
      export const LIMIT = 9
      <b onClick={() => onClear(count)}>{size === 'l'}</b>`,
    'Card.alef': `<section><slot name="title">Untitled</slot><slot /></section>`,
    'Field.alef': `
      const label: Prop<string>
      const rest: Prop<Rest>
      <input {...rest} aria-label={label} />`,
    'Each.alef': `
      const content: Prop<Slots> = <i>none</i>
      <p>{content ? 1 : 0} {content} {content(1)} {content.«TS2339:map»}</p>`,
    'Toggle.alef': `
      const children: Prop<(on: boolean) => Children>
      <p>{children(true)}</p>`,
    'wrong-default.alef': `
      const size: Prop<number> = «TS2322:'big'»
      const name: Prop<string> = («TS2322:undefined»)
      const lang: Context<'locale', 'en' | 'fr'> = 'en'
      const depth: Context<'depth', number> = «TS2322:null»
      <p>{size}{name}{depth}{lang === 'fr'}</p>`,
    'props.alef': `
      import Badge, { LIMIT } from './Badge.alef'
      <Badge count={LIMIT} key={1} />
      <Badge count={1} size={undefined} onClear={count => count.toFixed()} />
      <Badge {...{ count: 1 }} />
      <«TS2322:Badge» />
      <Badge «TS2322:count»="1" />
      <Badge count={1} «TS2322:size»="m" />
      <Badge count={1} «TS2322:colour»="red" />
      <«TS2322:Badge» count={1}>text</Badge>`,
    'rest.alef': `
      import Field from './Field.alef'
      <Field label="Name" maxLength={3} onChange={event => event.target.value} />
      <«TS2322:Field» maxLength={3} />`,
    'slots.alef': `
      import Badge from './Badge.alef'
      import Card from './Card.alef'
      import Each from './Each.alef'
      import Toggle from './Toggle.alef'
      <Card />
      <Card><h1 slot="title" /><Badge slot="title" count={1} />text</Card>
      <Card «TS2322:title»="x" />
      <Each>{item => <b>{item}</b>}</Each>
      <Toggle>{on => on.«TS2339:length»}</Toggle>`,
    'inline.alef': `
      const Row: FC<{ name: string; size?: number }> = ({ name, size = 1, children }) => {
        let state: 'a' | 'b' = 'a'
        $: label = name + size
        $: container => container.«TS2339:missing»
        if (state === 'b') return <i>{label.«TS2339:missing»}</i>
        return <li onClick={() => state = 'b'}>{children}</li>
      }
      function Pick<T>({ items, show }: { items: T[]; show: (item: T) => string }) {
        return <p>{items.map(show)}</p>
      }
      function Frame() {
        return <div><slot /></div>
      }
      const Loose: FC = ({ anything }) => <p>{anything}</p>
      <Row name="a">text</Row>
      <«TS2322:Row» size={1} />
      <Pick items={[1]} show={item => item.«TS2339:length»} />
      <Frame><Loose anything={1} /></Frame>`,
    'swapped.alef': `
      import Badge from './Badge.alef'
      const level: Prop<number> = 1
      const Heading = \`h\${level}\`
      const parts = { Badge }
      <Heading class="a" onClick={e => e.«TS2339:key»}>Title</Heading>
      <parts.Badge «TS2322:count»="1" />
      <«TS2304:Missing» />`,
    'lazy.alef': `
      const Badge = await import('./Badge.alef')
      const { default: Card } = await import('./Card.alef')
      const text = await Promise.resolve('text')
      <Card><Badge count={Badge.LIMIT} />{text.«TS2339:missing»}</Card>
      <Badge «TS2322:count»="1" />`,
    'lazy-in-parallel.alef': `
      const [Badge, Card, text] = await Promise.all([import('./Badge.alef'), import('./Card.alef'), 'a'])
      <Card><Badge «TS2322:count»="1" />{text.«TS2339:missing»}</Card>`,
    'fallback-component.alef': `
      const Failed: FC<{ error: Error; reset: () => void }> = ({ error }) => <p>{error.message}</p>
      const Other: FC<{ name: string }> = ({ name }) => <p>{name}</p>
      <error fallback={Failed}><p /></error>
      <error «TS2322:fallback»={Other}><p /></error>`,
    'shared.alef': `
      import { createContext } from 'alef'
      export const [$theme, ThemeProvider] = createContext({ dark: false })
      export const cart = { items: [] as string[] }
      export function $choice(first: 'a' | 'b') {
        let chosen: 'a' | 'b' | null = null
        $: () => { chosen = first }
        return { chosen }
      }`,
    'reuse-and-context.alef': `
      import { $choice, $theme, cart, ThemeProvider } from './shared.alef'
      let { dark } = $theme()
      const { chosen } = $choice(«TS2345:'c'»)
      <ThemeProvider value={{ dark: chosen === 'a' }}>{cart.items.«TS2339:size»}</ThemeProvider>
      <ThemeProvider value={{ «TS2322:dark»: String(dark) }} />`,
    'imports.alef': `
      import Missing from «TS2307:'./Missing.alef'»
      import { «TS2614:absent» } from './Badge.alef'
      <Missing>{absent}</Missing>`,
    'mount.ts': `
      import { mount } from 'alef'
      import Badge from './Badge.alef'
      import Card from './Card.alef'
      import Field from './Field.alef'
      import «TS1192:shared» from './shared.alef'
      import Missing from «TS2307:'./Missing.alef'»

      const badge = mount(Badge, document.body, { count: 1, onClear: (count) => count.toFixed() })
      badge.update({ size: 'l' })
      badge.update({ «TS2322:size»: 'm' })
      «TS2554:mount»(Badge, document.body)
      mount(Badge, document.body, «TS2345:{}»)
      mount(Badge, document.body, { «TS2322:count»: '1' })
      mount(Badge, document.body, { count: 1, «TS2353:colour»: 'red' })
      mount(Card, document.body)
      mount(Field, document.body, { label: 'Name', name: 'name' })
      mount(Missing, document.body, { shared })`,
  })
})

describe('across React', () => {
  testFiles(
    {
      'Badge.alef': `
        const count: Prop<number>
        const icon: Prop<Children | string> = null
        <b>{icon}{count}<slot /></b>`,
      'Outer.tsx': `
        import type { ReactNode } from 'react'
        import { toReact } from 'alef/react'
        import AlefBadge from './Badge.alef'
        const Badge = toReact(AlefBadge)
        export const Panel = (props: { title: string; render(n: number): ReactNode; children?: ReactNode }) => (
          <Badge count={1} icon={<i />}>
            {props.children}
            <Badge «TS2322:count»="1" />
            <«TS2741:Badge» />
          </Badge>
        )`,
      'Inner.alef': `
        import { fromReact } from 'alef/react'
        import { Panel as ReactPanel } from './Outer'
        const Panel = fromReact(ReactPanel)
        const Untyped = fromReact(null as any)
        const Button = fromReact((props: { icon: import('react').ReactElement }) => props.icon)
        <Untyped size={1} />
        <Button icon={<i />} />
        <Panel title="a" render={n => <b>{n.toFixed()}</b>}><p /></Panel>
        <Panel «TS2322:title»={1} render={() => null} />`,
    },
    { 'tsconfig.json': tsconfig({ jsx: 'react-jsx' }) },
  )
})

describe("the compiler's diagnostics", () => {
  testFiles({
    'error.alef': `
      const size: Prop<number> = 1
      <p onClick={() => «assign-to-prop:size» = 2}>{size.«TS2339:length»}</p>`,
    'said-once.alef': `<«unknown-builtin:transition.fad» />`,
    'warning.alef': `
      <p />
      $style: \`«unused-selector:h1» { color: red }\``,
  })
})
