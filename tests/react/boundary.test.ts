/** What crosses between React and Alef, on each version of React, with real input. */
import { describeInEngines, type Tab } from '../support/engines'
import { perform, rest, versionsFor } from './stage'

declare const $, logged, act

const HEAD = `import { mount } from 'alef'
import { fromReact, toReact } from 'alef/react'
const { createContext, createRef, forwardRef, lazy, memo, Suspense } = React
const { useContext, useEffect, useLayoutEffect, useRef, useState } = React
const Card = toReact(require('./Card.alef').default)
`

const IMPORTS = "import { fromReact } from 'alef/react'\nimport React from 'react'"

const BOX = '<div><slot /></div>'

const SESSION = `const User = createContext(null)
const Name = () => <i>{useContext(User).name}</i>
function Session({ children, wrap = (action) => action() }) {
  const [user, setUser] = useState({ name: 'Ada' })
  window.act = () => wrap(() => setUser(null))
  return <User.Provider value={user}><button onClick={act} />{children(user)}</User.Provider>
}`

const CATCH = `class Catch extends React.Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() { return this.state.error ? 'caught ' + this.state.error.message : this.props.children }
}`

const STORE = `let state = { 1: 'a', 2: 'b' }
const listeners = new Set()
export const store = { getState: () => state, subscribe: (each) => (listeners.add(each), () => listeners.delete(each)) }
export function remove() { state = { 2: 'b' }; for (const each of [...listeners]) each() }
export function Row({ id }) {
  const [, render] = React.useReducer((n) => n + 1, 0)
  React.useLayoutEffect(() => store.subscribe(render), [])
  return <i>{state[id].toUpperCase()}</i>
}`

const ROWS = `import { $store } from 'alef'
import { fromReact } from 'alef/react'
import { remove, Row as ReactRow, store } from './store.jsx'
const Row = fromReact(ReactRow)
const rows = $store(store)
<button onClick={remove} />
$t: Object.keys(rows).map(id => <Row key={id} id={id} />)`

function define(tab: Tab, version: string) {
  const from = (major: number) => (parseInt(version) >= major ? test : () => {})
  const is = async (read: () => unknown, expected: unknown) => {
    await rest(tab)
    expect(await tab.evaluate(read)).toEqual(expected)
  }
  const shows = (text: string) => is(() => $('main').textContent, text)
  const logs = (...entries: unknown[]) => is(() => logged.splice(0), entries)
  const untilShown = (text: string) =>
    tab.until(async () => (await tab.evaluate(() => $('main').textContent)) === text)
  const play = (card: string, main: string, others = {}) =>
    perform(tab, version, { 'Card.alef': card, 'main.jsx': HEAD + main, ...others })
  const complaints = async () => (await tab.takeProblems()).join('\n')

  afterEach(async () => expect(await tab.takeProblems()).toEqual([]))

  describe('children', () => {
    test('leave in the render that takes their context away', async () => {
      await play(
        BOX,
        `${SESSION}\nrender(<Session>{user => <Card>{user ? <Name /> : <b>guest</b>}</Card>}</Session>)`,
      )
      await shows('Ada')
      await tab.click('button')
      await shows('guest')
    })

    const GUARD = "const isOpen: Prop<boolean>\n$t: isOpen ? <slot /> : 'closed'"

    test('are not rendered once the component hides them', async () => {
      await play(
        GUARD,
        `${SESSION}\nrender(<Session>{user => <Card isOpen={!!user}><Name /></Card>}</Session>)`,
      )
      await tab.click('button')
      await shows('closed')
    })

    test("are there for the parent's effects, on each render and when the slot appears", async () => {
      await play(
        GUARD,
        `function App() {
          const [n, setN] = useState(0)
          const ref = useRef(null)
          useLayoutEffect(() => log(ref.current?.isConnected ? ref.current.textContent : 'none'))
          useEffect(() => log(ref.current?.textContent ?? 'none'))
          return <><button onClick={() => setN(n + 1)} /><Card isOpen={n !== 2}><p ref={ref}>{n}</p></Card></>
        }
        render(<App />)`,
      )
      for (const text of ['0', '1', 'none', '3']) {
        await logs(text, text)
        await tab.click('button')
      }
    })

    test("are there for the component's effects, also when its own timer shows them", async () => {
      await play(
        `let box, isOpen = true
        window.act = () => isOpen = !isOpen
        $: isOpen, log(box.textContent)
        <div ref={box}>{isOpen && <slot />}</div>`,
        'render(<Card><b>text</b></Card>)',
      )
      for (const text of ['text', '', 'text']) {
        await logs(text)
        await tab.evaluate(() => act())
      }
    })

    test('in a portal are in the document for their own effects', async () => {
      await play(
        `let isOpen = false
        window.act = () => isOpen = true
        isOpen && <portal><dialog open><slot /></dialog></portal>`,
        'render(<Card><input autoFocus /></Card>)',
      )
      await tab.evaluate(() => act())
      await is(() => document.activeElement.localName, 'input')
    })

    test('in a portal are so too where no React is above', async () => {
      await play(
        `${IMPORTS}
        const Field = fromReact(() => React.createElement('input', { autoFocus: true }))
        <portal><Field /></portal>`,
        "mount(require('./Card.alef').default, $('main'))",
      )
      await is(() => document.activeElement.localName, 'input')
    })

    test('wait for an <await> with the effects around them', async () => {
      await play(
        `const Slow: FC = async () => {
          await new Promise(resolve => window.act = resolve)
          return <b />
        }
        <await fallback="wait"><Slow /><slot /><portal><hr /></portal></await>`,
        'render(<Card><p ref={p => p && log(p.isConnected)}>here</p></Card>)',
      )
      await is(() => [logged, !!$('hr')], [[], false])
      await tab.evaluate(() => act())
      await shows('here')
      await logs(true)
    })

    from(18)('suspend within a transition, while the old page stays', async () => {
      await play(
        'const title: Prop<string>\n<h1>{title}</h1>\n<slot />',
        `const Late = lazy(() => new Promise(resolve => window.act = () => resolve({ default: () => 'new' })))
        function App() {
          const [isNew, set] = useState(false)
          return <Suspense fallback="wait">
            <button onClick={() => React.startTransition(() => set(true))} />
            <Card title={isNew ? 'B ' : 'A '}>{isNew ? <Late /> : <p>old</p>}</Card>
          </Suspense>
        }
        render(<App />)`,
      )
      await tab.click('button')
      await tab.until(() => tab.evaluate(() => !!window['act']))
      await shows('A old')
      await tab.evaluate(() => act())
      await untilShown('B new')
    })

    from(18)('that a transition hides cannot take the app down on their way out', async () => {
      await play(
        GUARD,
        `${SESSION}
        render(<Session wrap={React.startTransition}>{user => <Card isOpen={!!user}><Name /></Card>}</Session>)`,
      )
      await tab.click('button')
      await untilShown('closed')
      expect(await complaints()).toContain('Name')
    })
  })

  describe('a React component in a converted one', () => {
    test('leaves with its row of a store', async () => {
      await play(ROWS, 'render(<Card />)', { 'store.jsx': STORE })
      await tab.click('button')
      await shows('B')
    })

    test('does not take the page down with its row, where no React is above', async () => {
      await play(ROWS, "mount(require('./Card.alef').default, $('main'))", { 'store.jsx': STORE })
      await tab.click('button')
      await shows('B')
      expect(await complaints()).toContain('Row')
    })

    test('is there when mount returns, and for effects', async () => {
      await play(
        `${IMPORTS}
        const Field = fromReact(React.forwardRef((_, ref) => React.createElement('input', { ref })))
        let field, isShown = true
        $: log(field?.localName ?? 'none')
        <button onClick={() => isShown = false} />
        isShown && <Field ref={field} />`,
        "mount(require('./Card.alef').default, $('main'))\nlog(!!$('input'))",
      )
      await logs('input', true)
      await tab.click('button')
      await logs('none')
    })

    test('can be mounted from an effect of React', async () => {
      await play(
        "import { fromReact } from 'alef/react'\nconst B = fromReact(() => 'b')\n<B />",
        `function App() {
          const ref = useRef()
          useEffect(() => mount(require('./Card.alef').default, ref.current).unmount, [])
          return <p ref={ref} />
        }
        render(<App />)`,
      )
      await shows('b')
    })

    test('can be made lazy there', async () => {
      await play(
        `${IMPORTS}
        const load = () => new Promise(resolve => setTimeout(resolve, 5, { default: () => 'here' }))
        const Late = fromReact(React.lazy(load))
        <Late />`,
        'render(<Suspense fallback="wait"><Card /></Suspense>)',
      )
      await untilShown('here')
    })

    test('follows data that looks like a ref, and fills a ref under any name', async () => {
      await play(
        `${IMPORTS}
        const Pager = fromReact(React.memo(({ page, handle }) => {
          React.useImperativeHandle(handle, () => ({ name: 'pager' }), [handle])
          return page.current
        }))
        let page = { current: 1 }
        const handle = { current: null }
        <button onClick={() => { page.current++; log(handle.current.name) }} />
        <Pager page={page} handle={handle} />`,
        'render(<Card />)',
      )
      for (const text of ['2', '3', '4']) {
        await tab.click('button')
        await shows(text)
        await logs('pager')
      }
    })

    test('keeps the caret of a field whose value is in Alef', async () => {
      await play(
        `${IMPORTS}
        const Field = fromReact((props) => React.createElement('input', props))
        let text = 'ad'
        <Field value={text} onChange={e => text = e.target.value} />`,
        "mount(require('./Card.alef').default, $('main'))",
      )
      await tab.click('input')
      await tab.evaluate(() => $('input').setSelectionRange(1, 1))
      await tab.type('bc')
      await is(() => $('input').value, 'abcd')
    })
  })

  describe('events', () => {
    test('stop where the component stops them', async () => {
      await play(
        '<div onClick={e => { log(e.currentTarget.localName); e.stopPropagation() }}><slot /></div>',
        "render(<section onClick={() => log('backdrop')}><Card><button onClick={() => log('button')} /></Card></section>)",
      )
      await tab.click('button')
      await logs('button', 'div')
    })

    test.each([
      ['<input />', ['a'], ['a']],
      ['<textarea />', ['a', 'b'], ['a', 'ab']],
      ['<input type="checkbox" />', [' '], ['on', 'on']],
      ['<input type="radio" />', [' '], ['on']],
    ])('of %s reach onChange once for each edit', async (control, keys, values) => {
      await play(control, 'render(<form onChange={e => log(e.target.value)}><Card /></form>)')
      await tab.click('input, textarea')
      await tab.press(...keys)
      await tab.evaluate(() => (document.activeElement as HTMLElement).blur())
      await logs(...values)
    })

    test('in a portal reach React above the component', async () => {
      await play(
        '<portal><p><input /><b>b</b></p></portal>',
        `const hear = (e) => log(e.type)
        render(<div onClick={hear} onChange={hear} onMouseLeave={hear}><Card /></div>)`,
      )
      await tab.click('b')
      await tab.click('input')
      await tab.type('a')
      await logs('click', 'click', 'change')
    })

    test("given to a React callback have what React's have", async () => {
      await play(
        'const onClick: Prop<Function>\n<a href="#moved" onClick={onClick}>a</a>',
        `render(<p onClick={e => log(e.isDefaultPrevented())}>
          <Card onClick={e => { e.persist(); e.preventDefault(); log(e.nativeEvent.type) }} />
        </p>)`,
      )
      await tab.click('a')
      await logs('click', true)
      await is(() => location.hash, '')
    })

    test("given to a React callback have React's type, and spare a disabled button", async () => {
      await play(
        'const rest: Prop<Rest>\n<input {...rest} />\n<button disabled onClick={log}><b /></button>',
        'render(<Card onChange={(e) => log(e.type)} />)',
      )
      await tab.evaluate(() => $('b').dispatchEvent(new MouseEvent('click', { bubbles: true })))
      await tab.click('input')
      await tab.type('a')
      await logs('change')
    })

    test('are heard though other code stops them before React does', async () => {
      await play(
        `<p ref={p => p.addEventListener('click', e => e.stopPropagation())}>
          <button onClick={() => log('button')} />
        </p>`,
        "render(<div onClick={() => log('div')}><Card /></div>)",
      )
      await tab.click('button')
      await logs('button')
    })

    test('can prevent scrolling', async () => {
      await play('<p onWheel={e => e.preventDefault()}><slot /></p>', 'render(<Card><b /></Card>)')
      const send = () =>
        $('b').dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true }))
      await is(send, false)
    })

    test('from a submit button that removes itself still submit', async () => {
      await play(
        'let isShown = true\nisShown && <button onClick={() => isShown = false} />',
        "render(<form onSubmit={e => { e.preventDefault(); log('sent') }}><Card /></form>)",
      )
      await tab.click('button')
      await logs('sent')
    })
  })

  describe('a ref', () => {
    const APP = `function App() {
      const [isShown, show] = useState(true)
      const [ref] = useState(() => (node) => { log(node?.localName ?? null) })
      return <><button onClick={() => show(false)} />{isShown && <Card ref={ref} />}</>
    }
    render(<App />)`

    test.each([
      ['the first element', '<label><input /></label>', 'label'],
      [
        'the element that takes it',
        'const ref: Prop<unknown>\n<label><input ref={ref} /></label>',
        'input',
      ],
      [
        'the element with the rest',
        'const rest: Prop<Rest>\n<label><input {...rest} /></label>',
        'input',
      ],
    ])('gets %s, and then null', async (_, card, name) => {
      await play(card, APP)
      await logs(name)
      await tab.click('button')
      await logs(null)
    })

    test('that is new in each render, or comes late, stays with the element that takes it', async () => {
      await play(
        'const ref: Prop<unknown>\n<label><input ref={ref} /></label>',
        `function App() {
          const [n, setN] = useState(0)
          const ref = n ? (node) => { log(node?.localName ?? null) } : null
          return <><button onClick={() => setN(n + 1)} /><Card ref={ref} /></>
        }
        render(<App />)`,
      )
      await tab.click('button')
      await tab.click('button')
      await logs('input', null, 'input')
    })

    test("is filled before the parent's layout effect, under StrictMode", async () => {
      await play(
        '<input />',
        `function App() {
          const ref = useRef(null)
          useLayoutEffect(() => ref.current.focus(), [])
          return <Card ref={ref} />
        }
        render(<React.StrictMode><App /></React.StrictMode>)`,
      )
      await is(() => document.activeElement.localName, 'input')
    })
  })

  describe('a parent that clones its child', () => {
    const tooltip = (content: string, more = '') => `${IMPORTS}
      const Tip = fromReact(({ children }) => {
        const [isOpen, open] = React.useState(false)
        const ref = React.useRef(null)
        React.useLayoutEffect(() => log(ref.current?.localName), [])
        return React.cloneElement(children, {
          ref, 'aria-expanded': isOpen, className: isOpen ? 'open' : 'shut', style: { top: 1 },
          onClick: (e) => { log(e.currentTarget.localName); open(true) }, ${more}
        })
      })
      let count = 0
      <Tip>${content}</Tip>`

    test('adds to its element', async () => {
      const button =
        '<button className={`n${count}`} style={{ left: count }} onClick={() => count++} />'
      await play(tooltip(button), 'render(<Card />)')
      await tab.click('button')
      await logs('button', 'button')
      await is(
        () => ['class', 'aria-expanded'].map((name) => $('button').getAttribute(name)),
        ['n1 open', 'true'],
      )
      await is(() => [$('button').style.left, $('button').style.top], ['1px', '1px'])
    })

    test('adds to the element of a React component that an Alef one shows', async () => {
      const inner =
        "const Button = fromReact(() => React.createElement('button'))\nconst Mine: FC = () => <Button />"
      await play(tooltip('<Mine />').replace('let count = 0', inner), 'render(<Card />)')
      await tab.click('button')
      await logs('button', 'button')
    })

    test.each([
      ['two elements', '<b /><i />', '', 'aria-expanded'],
      ['a prop that no element has', '<b />', 'isActive: true', 'isActive'],
    ])('is told of %s', async (_, content, more, name) => {
      await play(tooltip(content, more), 'render(<Card />)')
      expect(await complaints()).toMatch(new RegExp(`lost-props.*${name}`))
    })
  })

  describe('a parent that reads its children', () => {
    const MENU = `${IMPORTS}
      const h = React.createElement
      window.Entry = ({ label, isPicked, children }) => h('li', null, label, children, isPicked ? '*' : '')
      const Item = fromReact(window.Entry)
      const Menu = fromReact(({ children, value }) => h('ul', null, h('hr'), React.Children.map(children, (child) =>
        child.type === window.Entry ? React.cloneElement(child, { isPicked: child.props.label === value }) : child)))
      const Plain = fromReact(({ children, isOpen = true }) => h('div', null, h('hr'), isOpen && children))`

    test('gets React components as elements, through conditions, lists and the slot', async () => {
      await play(
        `${MENU}
        let labels = ['b'], user = { name: 'u' }
        <button onClick={() => { labels.unshift('c'); user = null }} />
        <Menu value="b">
          <Item label="a" />
          {labels.map(label => <Item key={label} label={label} />)}
          {user && <Item label={user.name}><b>{user.name}</b></Item>}
          <slot />
        </Menu>`,
        `const Late = () => React.createElement(window.Entry, { label: 's' })
        render(<Card><Late /></Card>)`,
      )
      await shows('ab*uus')
      await is(() => $('ul').querySelectorAll(':scope > li').length, 4)
      await tab.click('button')
      await shows('acb*s')
    })

    test('gets one child as itself, and text as text', async () => {
      await play(
        `${IMPORTS}
        const Inner = fromReact(() => null)
        const Outer = fromReact(({ children, icon }) => React.Children.only(children).props.children + icon.props.name)
        let n = 1
        <button onClick={() => n++} />
        <Outer icon={<Inner name="!" />}><Inner>{n} items</Inner></Outer>`,
        'render(<Card />)',
      )
      await tab.click('button')
      await shows('2 items!')
    })

    test('keeps a field while Alef content comes and goes beside it', async () => {
      await play(
        `${MENU}
        const Field = fromReact((props) => h('input', props))
        let text = ''
        <Plain>
          <Field value={text} onChange={e => text = e.target.value} />
          {text.length === 1 && <p>{text} is short</p>}
        </Plain>`,
        'render(<Card />)',
      )
      await tab.click('input')
      await tab.type('a')
      await shows('a is short')
      await tab.type('bc')
      await is(() => [$('input').value, $('main').textContent], ['abc', ''])
    })

    test.each([
      ['a prop', '<Item label={user.name} />'],
      ['text', '{user.name}{user.title}'],
      ['a component', '<Named />'],
      ['a portal', '<portal target={$("main")}>{user.name}</portal>'],
      ['a listener', '<window.document onClick={() => user.name} />{user?.name}'],
      ['a context', '<context name={user.name}><Given /></context>'],
      ['a boundary', '<error fallback="failed"><Named /></error>'],
    ])('does not run %s that it hides', async (_, content) => {
      await play(
        `${MENU}
        let user = null
        const Named: FC = () => {
          const name = user.name
          return <b>{name}</b>
        }
        const Given: FC = () => {
          const name: Context<'name', string> = 'none'
          return <b>{name}</b>
        }
        <i onClick={() => {}}>.</i>
        <button onClick={() => user = { name: 'Ada' }} />
        <Plain isOpen={!!user}>${content}</Plain>`,
        'render(<Card />)',
      )
      await tab.click('i')
      await shows('.')
      await tab.click('button')
      await shows('.Ada')
    })
  })

  test('elements inside data, and components as props, are shown', async () => {
    await play(
      `const columns: Prop<any>, Icon: Prop<any>, Badge: Prop<any>
      $t: columns.map(column => <p key={column.id}>{column.title}{column.cell(1)}</p>)
      <Icon n={2} />
      <Badge n={3} />`,
      `const Icon = ({ n }) => <i>{useState(n)[0]}</i>
      const columns = [{ id: 1, title: <b>t</b>, cell: (n) => <Icon n={n} /> }]
      render(<Card columns={columns} Icon={Icon} Badge={memo(Icon)} />)`,
    )
    await shows('t123')
  })

  test('a row that reads a store leaves without an error when React removes it', async () => {
    await play(
      `import { $store } from 'alef'
      import { store } from './store.jsx'
      const id: Prop<string>
      const rows = $store(store)
      <i>{rows[id].toUpperCase()}</i>`,
      `const { remove, store } = require('./store.jsx')
      function App() {
        const [, render] = React.useReducer((n) => n + 1, 0)
        useLayoutEffect(() => store.subscribe(render), [])
        return <><button onClick={remove} />{Object.keys(store.getState()).map((id) => <Card key={id} id={id} />)}</>
      }
      render(<App />)`,
      { 'store.jsx': STORE },
    )
    await tab.click('button')
    await shows('B')
  })

  test("an error in an update reaches React's boundary", async () => {
    await play(
      "let n = 0\nconst fail = () => { throw new Error('late') }\n<button onClick={() => n++}>{n ? fail() : 'fine'}</button>",
      `${CATCH}\nrender(<Catch><Card /></Catch>)`,
    )
    await tab.click('button')
    await shows('caught late')
    expect(await complaints()).toContain('late')
  })

  test("a cleanup may set React's state, and sees its element in the document", async () => {
    await play(
      `const onGone: Prop<Function>, isOpen: Prop<boolean>
      const Inner: FC = () => {
        let p
        $: () => { const node = p; return () => onGone(node.isConnected) }
        return <p ref={p} />
      }
      isOpen && <Inner />`,
      `function App() {
        const [n, setN] = useState(0)
        const [gone, setGone] = useState('')
        const onGone = React.useCallback((isThere) => setGone((text) => text + isThere), [])
        return <><button onClick={() => setN(n + 1)} />{gone}{n < 3 && <Card isOpen={n !== 1} onGone={onGone} />}</>
      }
      render(<App />)`,
    )
    for (let count = 0; count < 3; count++) await tab.click('button')
    await shows('truetrue')
  })

  test("a server's HTML is taken over without a complaint", async () => {
    await play(
      '<p>card <slot /></p>',
      `const app = <div><Card><b>child</b></Card><i>!</i></div>
      $('main').innerHTML = require('react-dom/server').renderToString(app)
      window.kept = $('i')
      hydrate(app)`,
    )
    await untilShown('card child!')
    await is(() => $('i') === window['kept'], true)
  })

  test('React content in SVG is SVG from the start', async () => {
    await play(
      '<a><slot /></a>',
      'render(<svg><Card><circle ref={node => node && log(node.namespaceURI)} /></Card></svg>)',
    )
    await logs('http://www.w3.org/2000/svg')
  })

  from(19)('a component that was hidden starts afresh', async () => {
    await play(
      "$: () => { log('on'); return () => log('off') }\n<p><slot /></p>",
      `const show = (mode) => render(<React.Activity mode={mode}><Card><b>b</b></Card></React.Activity>)
      window.act = show
      show('visible')`,
    )
    for (const mode of ['hidden', 'visible'])
      await tab.evaluate((mode) => act(mode), mode).then(() => rest(tab))
    await logs('on', 'off', 'on')
    await shows('b')
  })
}

describeInEngines((tab) => {
  describe.each(versionsFor(tab))('on React %s', (version) => define(tab, version))
})
