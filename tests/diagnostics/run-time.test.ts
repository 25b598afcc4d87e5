/** @jest-environment jsdom */
import { deserialize, serialize } from 'node:v8'
import { messages, type ProblemCode } from '../../runtime/src/problems/messages'
import { captureConsole, takeErrors, takeWarnings } from '../support/console'
import { load } from '../support/inline'
import { SERVER_CODES, type ServerCode } from './server-codes'

captureConsole()
// jsdom has none. This one refuses what a browser's does.
globalThis.structuredClone = (value) => {
  try {
    return deserialize(serialize(value))
  } catch {
    throw new DOMException('It could not be cloned', 'DataCloneError')
  }
}

jest.isolateModules(() => (globalThis.otherAlef = require('alef')))

interface Case {
  /** An `App.alef`. It is mounted, and its button is clicked if it has one. */
  source: string
  /** What the message has in development, after the code. */
  says: string
  isDevelopmentOnly?: true
  takesTime?: true
  others?: Record<string, string>
}

const ON = 'let on = false\n<button onClick={() => on = true} />\n'
const element = (props: string) =>
  `import { defineElement } from 'alef/element'
  const A = () => <p />
  const tag = 'a-' + Math.random().toString(36).slice(2)
  defineElement(tag, A, { props: ${props} })
  <div innerHTML={'<' + tag + ' size="big" />'} />`

const cases: Record<Exclude<ProblemCode, ServerCode>, Case> = {
  'effect-loop': {
    source: 'let a = 0, b = 0\n$: a = b + 1\n$: b = a + 1\n<p />',
    says: ' in <App>',
  },
  'memo-reads-itself': {
    source: `${ON}const read = () => on ? a : 0\nconst a = read() + 1\n<p>{a}</p>`,
    says: ' in <App>',
  },
  'unowned-effect': {
    source: 'function $log() { $: start() }\n<button onClick={() => $log()} />',
    says: 'top level',
  },
  'undefined-tag': {
    source: "import { Card } from './Card.alef'\n<Card />",
    others: { 'Card.alef': '<p />' },
    says: ' in <App>: A tag, or the first argument of `mount`, is undefined',
  },
  'invalid-component': {
    source: 'export default function app() { return <p /> }',
    says: 'capital letter',
    isDevelopmentOnly: true,
  },
  'invalid-target': {
    source:
      "import { mount } from 'alef'\nconst A = () => <p />\nmount(A, document.querySelector('#none'))\n<p />",
    says: 'is null',
  },
  'invalid-child': {
    source: "const Name = ({ user }) => <p>{user}</p>\n<Name user={{ id: 1, name: 'a' }} />",
    says: ' in <Name>: A view cannot show an object with the keys {id,name}',
  },
  'invalid-handler': { source: "const save = 'save()'\n<p onClick={save} />", says: '"save()"' },
  'handler-called': {
    source:
      "import { save } from './save.js'\n$t: [1, 2].map(n => <p key={n} onClick={save()} onKeyUp={save() ?? null} />)",
    others: { 'save.js': 'export function save() {}' },
    says: ' in <App>: The handler "save()"',
    isDevelopmentOnly: true,
  },
  'object-as-text': {
    source: "const user = {}\n<a title={user} href={new URL('https://example.com')} />",
    says: ' in <App>: The attribute "title"',
    isDevelopmentOnly: true,
  },
  'html-not-wrapped': {
    source: "const markup: Prop<string> = '<b />'\n<p dangerouslySetInnerHTML={markup} />",
    says: '__html',
    isDevelopmentOnly: true,
  },
  'prop-holds-children': {
    source: "import Card from './Card.alef'\n<Card icon={<i />} />",
    others: { 'Card.alef': 'const icon: Prop<Children>\n<p>{icon}</p>' },
    says: '"icon"',
    isDevelopmentOnly: true,
  },
  'invalid-ref': { source: "const node = 'name'\n<p ref={node} />", says: ' in <App>' },
  'invalid-attribute': { source: element('{ size: Number }'), says: 'size=big' },
  'invalid-prop-type': { source: element("{ size: 'number' }"), says: '"size"' },
  'invalid-transition': {
    source: `${ON}<transition in="fade">{on && <p />}</transition>`,
    says: '"fade"',
  },
  'invalid-duration': {
    source: `${ON}<transition.fade duration="slow">{on && <p />}</transition.fade>`,
    says: '"slow"',
  },
  'stale-export': {
    source:
      "import { cart } from './cart.alef'\nimport './total.alef'\n<button onClick={() => cart.size++} />",
    others: {
      'cart.alef': 'export const cart = { size: 0 }',
      'total.alef': "import { cart } from './cart.alef'\nexport const total = cart.size * 2",
    },
    says: '"total"',
    isDevelopmentOnly: true,
  },
  'invalid-store': {
    source: "import { $store } from 'alef'\nconst a = $store({ value: 1 })\n<p />",
    says: '{value}',
  },
  'stale-view': {
    source: "import { box } from './box.js'\n<button onClick={() => box.n++}>{box.n}</button>",
    others: { 'box.js': 'export const box = { n: 0 }' },
    says: ' in <App>: A view shows "box.n"',
    isDevelopmentOnly: true,
    takesTime: true,
  },
  'stale-library': {
    source: `import { createTable, getCoreRowModel } from '@tanstack/table-core'
      let rows = [{}]
      const table = createTable({ data: rows, columns: [], state: {}, getCoreRowModel: getCoreRowModel() })
      <button onClick={() => rows.push({})}>{table.getCoreRowModel().rows.length}</button>`,
    says: '"table"',
    isDevelopmentOnly: true,
    takesTime: true,
  },
  'stale-value': {
    source:
      "import { cart } from './cart.alef'\nlet a = 0\nif (cart.size) a = 1\n<button onClick={() => cart.size++} />",
    others: { 'cart.alef': 'export const cart = { size: 0 }' },
    says: ' in <App>: The statement that builds "a"',
    isDevelopmentOnly: true,
  },
  'view-not-found': {
    source:
      "import { all, has } from './all.js'\nlet one = all[0]\n<button onClick={() => has(one)} />",
    others: { 'all.js': 'export const all = [{}], has = item => all.includes(item)' },
    says: '"includes"',
    isDevelopmentOnly: true,
  },
  'view-not-cloned': {
    source:
      "import { keep } from './keep.js'\nlet note = {}\n<button onClick={() => keep({ note })} />",
    others: {
      'keep.js': 'export function keep(value) { try { structuredClone(value) } catch {} }',
    },
    says: 'snapshot',
    isDevelopmentOnly: true,
  },
  'view-writes': {
    source: 'let all = [2, 1]\n<p>{all.sort().join()}</p>',
    says: '"sort"',
    isDevelopmentOnly: true,
  },
  'view-dropped': {
    source: "import { rows } from './rows.alef'\n$: rows()\n<p />",
    others: { 'rows.alef': 'export const rows = () => [<b />]' },
    says: '$t:',
    isDevelopmentOnly: true,
  },
  'function-dropped': {
    source: 'const listen = () => () => {}\n$: listen()\n<p />',
    says: 'return',
    isDevelopmentOnly: true,
  },
  'wakes-itself': {
    source:
      'let user = {}\n$: async () => { user = await new Promise(done => setTimeout(done, 1, { ...user })) }\n<p />',
    says: ' in <App>',
    isDevelopmentOnly: true,
    takesTime: true,
  },
  'follows-counter': {
    source: 'let id = 0\nfunction next() { id++; return id }\n$: next()\n<button onClick={next} />',
    says: ' in <App>',
    isDevelopmentOnly: true,
  },
  'const-loses-changes': {
    source:
      'let n = 0\nconst a = [n]\n<button onClick={() => { a.push(1); n++ }}>{a.length}</button>',
    says: '"a"',
    isDevelopmentOnly: true,
  },
  'const-writes-again': {
    source: `${ON}let id = 0\nconst a = [on, id++]\n<p>{a[1]}</p>`,
    says: '"a"',
    isDevelopmentOnly: true,
  },
  'two-runtimes': {
    source: 'const Theme = otherAlef.createContext()[1]\n<Theme value="dark" />',
    says: ' in <Provider>: The page has two copies of `alef`',
  },
  'lost-props': {
    source: `import { fromReact } from 'alef/react'
      import { cloneElement } from 'react'
      const Tip = fromReact(({ children }) => cloneElement(children, { title: 'tip' }))
      <Tip><b /><i /></Tip>`,
    says: 'React gave "title"',
    isDevelopmentOnly: true,
  },
  'duplicate-key': {
    source: '$t: [7, 7].map(n => <p key={n} />)',
    says: ' in <App>: Several rows have the key 7',
    isDevelopmentOnly: true,
  },
}

/** The first line of all that was thrown or logged. Each run has a runtime of its own. */
async function problemsOf({ source, others, takesTime }: Omit<Case, 'says'>, dev: boolean) {
  jest.resetModules()
  const { mount, tick } = await import('alef')
  const target = document.body.appendChild(document.createElement('div'))
  const thrown: string[] = []
  try {
    const app = mount(load({ 'App.alef': source, ...others }, { dev }).default, target)
    target.querySelector('button')?.click()
    await tick()
    if (takesTime) await new Promise((resolve) => setTimeout(resolve, 200))
    app.unmount()
  } catch (error) {
    thrown.push(error.message)
  }
  target.remove()
  const all = [...thrown, ...takeErrors(), ...takeWarnings()]
  return all.map((text) => text.split('\n')[0].replace(/^Error: /, ''))
}

describe.each(Object.keys(messages).filter((code) => !SERVER_CODES.includes(code)))(
  '%s',
  (code) => {
    const given = cases[code]

    test('is explained in development', async () => {
      const problems = await problemsOf(given, true)
      expect(problems).toEqual([expect.stringMatching(`^Alef: ${code}[: ]`)])
      expect(problems[0]).toContain(given.says)
    })

    test('is no more than its code in production', async () => {
      const ours = (await problemsOf(given, false)).filter((text) => text.startsWith('Alef'))
      expect(ours).toEqual(given.isDevelopmentOnly ? [] : [`Alef: ${code}`])
    })
  },
)

test.each([
  ['new Date()', 'a Date'],
  ['new Error()', 'an Error'],
  ['Promise.resolve()', 'a Promise'],
  ['Math.max.bind()', 'a function'],
  ["require('react').createElement('p')", 'something of React, which needs `fromReact`'],
])('a child that is %s is called %j', async (child, name) => {
  const [problem] = await problemsOf({ source: `<p>{${child}}</p>` }, true)
  expect(problem).toContain(`cannot show ${name}.`)
})

test.each([
  'export default function App() { let n = 0; return <button onClick={() => n++}>{n}</button> }',
  'const App = () => { let n = 0; return <button on:click={() => n++}>{n}</button> }\nexport default App',
  'export default ({ step = 1 }) => { let n = 0; return <button onclick={() => n += step}>{n}</button> }',
])('a habit that needs no message works: %j', async (source) => {
  const { mount, tick } = await import('alef')
  const target = document.createElement('div')
  mount(load(source, { dev: true }).default, target)
  target.querySelector('button').click()
  await tick()
  expect(target.innerHTML).toBe('<button>1</button>')
})
