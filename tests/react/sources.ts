/** Writes an app of `trees.ts` out. A component has the same JSX in React and in Alef. */

const SHARED = `
import { createContext, useContext, useEffect, useLayoutEffect, useRef } from 'react'
import { createPortal } from 'react-dom'

export const User = createContext(null)
export const session = {}
export const saw = (...parts) => void (window.seen ||= []).push(parts.join(' '))
export const heard = (label, event, n) =>
  log([label, event.currentTarget.dataset.id, event.target.dataset.id, n].join(' '))

export const Name = () => <i>{useContext(User).name}</i>

export function Probe({ id, n }) {
  const ref = useRef()
  const user = useContext(User)
  const look = (when) => () => {
    saw(id, when, n, !!user, ref.current.isConnected, $('main').textContent)
    return () => saw(id, when, 'ends', n)
  }
  useLayoutEffect(look('layout'), [n, user])
  useEffect(look('passive'), [n, user])
  return <u ref={ref}>{n}</u>
}

export const Popup = ({ id }) => createPortal(<button data-id={id}>p</button>, $('aside'))`

const ACTIONS = {
  log: () => '',
  stop: () => 'e.stopPropagation()',
  count: (isAlef) => (isAlef ? 'count++' : 'setCount(c => c + 1)'),
  toggle: (isAlef) => (isAlef ? 'open = !open' : 'setOpen(o => !o)'),
  tell: () => 'onTell()',
  logOut: () => 'session.toggle()',
}

/** On an element that only holds others, React's `onFocus` is the DOM's `focusin`. */
const BUBBLING = { Focus: 'FocusIn', Blur: 'FocusOut' }

class Writer {
  readonly used = new Set<number>()
  hasSlot = false
  private ids = 0

  constructor(
    private readonly app,
    private readonly index: number,
    private readonly isAlef: boolean,
  ) {}

  handlers(handlers, isHolder: boolean, extra = {}) {
    const bodies = { ...extra }
    for (const { event, isCapture, action } of handlers) {
      const name = (this.isAlef && isHolder && BUBBLING[event]) || event
      const prop = `on${name}${isCapture ? 'Capture' : ''}`
      // Between two Alef components a prop changes at once, and not with the next render.
      const n = this.app.isDirect ? '' : ', n'
      const hear = `heard('${event} ${isCapture}', e${n})`
      // React's own text field loses an edit if it renders before the edit has reached it.
      const act = prop === 'onInputCapture' ? '' : ACTIONS[action](this.isAlef)
      bodies[prop] = `${hear}; ${bodies[prop] ?? ''}; ${act}`
    }
    return Object.entries(bodies)
      .map(([prop, body]) => `${prop}={e => { ${body} }}`)
      .join(' ')
  }

  nodes(nodes, row = '') {
    return nodes.map((node) => this.node(node, row)).join('')
  }

  slot() {
    this.hasSlot = true
    return this.isAlef ? '<slot />' : '{children}'
  }

  private control({ type, handlers }, id: string) {
    const set = (name: string, value: string) =>
      this.isAlef ? `${name} = ${value}` : `set_${name}(${value})`
    const own = (onChange: string) =>
      `data-id={${id}} ${this.handlers(handlers, false, { onChange })}`
    if (type === 'free') return `<input data-id={${id}} ${this.handlers(handlers, false)} />`
    if (type === 'text')
      return `<input value={text} ${own(set('text', 'e.target.value.toUpperCase()'))} />`
    if (type === 'checkbox')
      return `<input type="checkbox" checked={isOn} ${own(set('isOn', 'e.target.checked'))} />`
    const options = '<option>a</option><option>b</option>'
    // React's own loses the choice if it is controlled, and renders between `input` and `change`.
    return `<select size={2} defaultValue="a" ${own(set('text', 'e.target.value'))}>${options}</select>`
  }

  private node(node, row: string) {
    const id = `id + '.${this.ids++}'${row}`
    const inside = (within = row) => this.nodes(node.children, within)
    switch (node.kind) {
      case 'slot':
        return this.hasSlot || row ? '' : this.slot()
      case 'button':
        return `<button data-id={${id}} ${this.handlers(node.handlers, false)}>b</button>`
      case 'control':
        return this.control(node, id)
      case 'name':
        return '{user && <Name />}'
      case 'probe':
        return `<Probe id={${id}} n={n + count} />`
      case 'popup':
        return `<Popup id={${id}} />`
      case 'element':
        return `<div data-id={${id}} ${this.handlers(node.handlers, true)}>${inside()}</div>`
      case 'condition':
        return `{${node.test} && <section>${inside()}</section>}`
      case 'list':
        return `{[0, 1, 2].slice(count % 3).map(row => <section key={row}>${inside(' + row')}</section>)}`
      case 'component': {
        const index = this.index + 1 + node.skip
        if (index >= this.app.components.length) return inside()
        const ref = this.used.size === 0 ? 'ref={below}' : ''
        this.used.add(index)
        const tell = `onTell={() => { ${ACTIONS.count(this.isAlef)} }}`
        const props = `id={${id}} n={n + count} user={user} ${tell} ${ref}`
        return `<C${index} ${props}>${inside()}</C${index}>`
      }
      default:
        return '<b>{n}:{count}</b>'
    }
  }
}

const LEAVES = ['Name', 'Probe', 'Popup']
const HELPERS = "import { heard, saw, session } from './shared.jsx'"

function componentFiles(app, index: number, isConverted: (index: number) => boolean) {
  const { handlers, children, slotTest, isPortal } = app.components[index]
  const isAlef = isConverted(index)
  const writer = new Writer(app, index, isAlef)
  let inside = writer.nodes(children)
  if (!writer.hasSlot) inside += `{${slotTest} && <section>${writer.slot()}</section>}`
  let view = `<div data-id={id} ref={ref} ${writer.handlers(handlers, true)}>${inside}</div>`
  // Alef's own handlers do not hear what happens in its portals.
  if (isPortal && !app.isDirect && index > 0) {
    view = isAlef
      ? `<portal target={$('aside')}>${view}</portal>`
      : `createPortal(${view}, $('aside'))`
  }
  const look = "saw(id, n, count, below.current?.textContent, $('main').textContent)"

  if (!isAlef) {
    const imports = [...writer.used].map((each) => `import C${each} from './C${each}.jsx'`)
    return {
      [`C${index}.jsx`]: `${HELPERS}
        import { forwardRef, useLayoutEffect, useRef, useState } from 'react'
        import { createPortal } from 'react-dom'
        import { ${LEAVES} } from './shared.jsx'
        ${imports.join('\n')}
        export default forwardRef(({ id, n, user, onTell, children }, ref) => {
          const [count, setCount] = useState(0)
          const [open, setOpen] = useState(true)
          const [text, set_text] = useState('')
          const [isOn, set_isOn] = useState(false)
          const below = useRef(null)
          useLayoutEffect(() => { ${look} }, [n, count])
          return ${view}
        })`,
    }
  }

  const imports = [...writer.used].map((each) =>
    app.isDirect && isConverted(each)
      ? `import C${each} from './C${each}.alef'`
      : `import React${each} from './C${each}.jsx'\nconst C${each} = fromReact(React${each})`,
  )
  return {
    [`C${index}.jsx`]: `import { toReact } from 'alef/react'
      import Converted from './C${index}.alef'
      export default toReact(Converted)`,
    [`C${index}.alef`]: `${HELPERS}
      import { fromReact } from 'alef/react'
      import * as shared from './shared.jsx'
      ${imports.join('\n')}
      ${LEAVES.map((name) => `const ${name} = fromReact(shared.${name})`).join('\n')}
      ${['id', 'n', 'user', 'onTell', 'ref'].map((name) => `const ${name}: Prop<any>`).join('\n')}
      let count = 0, open = true, text = '', isOn = false
      const below = { current: null }
      $: () => { ${look} }, [n, count]
      ${view}`,
  }
}

function rootFiles(app, isConverted: boolean) {
  const handlers = (app.shell ?? []).filter(({ action }) => /log|stop/.test(action))
  const isAlef = isConverted && !!app.shell
  const shell = `<div data-id="shell" ${new Writer({ isDirect: true }, 0, isAlef).handlers(handlers, true)}><App /></div>`
  return {
    'App.jsx': `import { Fragment, StrictMode, useState } from 'react'
      import { session, User } from './shared.jsx'
      import C0 from './C0.jsx'
      const Mode = ${app.isStrict ? 'StrictMode' : 'Fragment'}
      const ADA = { name: 'Ada' }
      export default function App() {
        const [{ user, n }, set] = useState({ user: ADA, n: 0 })
        session.toggle = () => set((last) => ({ ...last, user: last.user ? null : ADA }))
        session.count = () => set((last) => ({ ...last, n: last.n + 1 }))
        return <Mode><User.Provider value={user}>
          <button id="session" onClick={session.toggle}>s</button>
          <C0 id="0" n={n} user={user} onTell={session.count} />
        </User.Provider></Mode>
      }`,
    'Shell.alef': `${HELPERS}
      import { fromReact } from 'alef/react'
      import ReactApp from './App.jsx'
      const App = fromReact(ReactApp)
      ${shell}`,
    'main.jsx': `${HELPERS}
      import { mount } from 'alef'
      import App from './App.jsx'
      window.session = session
      ${isAlef ? "mount(require('./Shell.alef').default, $('main'))" : `render(${shell})`}`,
  }
}

export function filesOf(app, isConverted: boolean): Record<string, string> {
  const converts = (index: number) => isConverted && app.components[index].isConverted
  const components = app.components.map((_, index) => componentFiles(app, index, converts))
  return Object.assign({ 'shared.jsx': SHARED }, rootFiles(app, isConverted), ...components)
}
