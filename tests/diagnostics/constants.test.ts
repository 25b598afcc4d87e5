/** @jest-environment jsdom */
/** Constants that are made again, and statements that build a value. */
import { clicking } from '../support/scenario'
import { advice } from './advice'

advice('a copy that a later statement sorts', {
  code: 'const-remade',
  program: `let items = [3, 1]
  const sorted = [...items]
  sorted.sort()
  <p onClick={() => items.push(2)}>{sorted.join()}</p>`,
  says: 'inside one function',
  fix: [
    [
      'const sorted = [...items]',
      'function sort() { const copy = [...items]; copy.sort(); return copy }',
    ],
    ['sorted.sort()', 'const sorted = sort()'],
  ],
  steps: async (app) => {
    app.shows('1,3')
    await app.click('p')
    app.shows('1,2,3')
  },
})

advice('a socket that a later statement sets up', {
  code: 'const-remade',
  program: `class Socket {
    onmessage = (_: string) => {}
    constructor(public room: string) { log(1) }
    send(text: string) { this.onmessage(text) }
    close() { log(-1) }
  }
  let room = 'a', lines: string[] = []
  const socket = new Socket(room)
  socket.onmessage = text => lines.push(text)
  $: () => () => socket.close()
  <a onClick={() => room = 'b'} />
  <p onClick={() => socket.send('hi')}>{lines.join()}</p>`,
  says: 'with `let`',
  fix: [['const socket', 'let socket']],
  steps: async (app) => {
    await app.click('a')
    await app.click('p')
    app.shows('hi')
    app.unmount()
    app.logged(1, -1)
  },
})

advice('a form that is typed in', {
  code: 'const-remade',
  program: `let user = { name: 'a', seen: 1 }
  const form = { name: user.name }
  <input value={form.name} onChange={e => form.name = e.target.value} />
  <button onClick={() => user = { ...user, seen: 2 }} />`,
  says: 'with `let`',
  fix: [['const form', 'let form']],
  steps: async (app) => {
    await app.type('input', 'typed')
    await app.click('button')
    expect(app.get('input').value).toBe('typed')
  },
})

advice('a history that is pushed to', {
  code: 'const-remade',
  program: `let text = 'a'
  const versions = [text]
  <p onClick={() => { text += 'b'; versions.push(text) }}>{versions.join()}</p>`,
  says: 'with `let`',
  fix: [['const versions', 'let versions']],
  steps: async (app) => {
    await app.click('p')
    app.shows('a,ab')
  },
})

advice('a child that registers with its parent', {
  code: 'const-writes-again',
  program: `import { createContext } from 'alef'
  export const [$tabs, Tabs] = createContext({ register: () => 0, active: 0 })
  const Tab: FC = () => {
    const tabs = $tabs()
    const index = tabs.register()
    return <i>{index}</i>
  }
  let count = 0, active = 0
  <Tabs value={{ register: () => count++, active }}><Tab /><Tab /></Tabs>
  <button onClick={() => active++} />`,
  says: 'with `let`',
  fix: [['const index', 'let index']],
  steps: async (app) => {
    app.shows('01')
    await app.click('button')
    app.shows('01')
  },
})

advice('validation that sets a message', {
  code: 'const-remade',
  program: `let email = '', error = ''
  function validate() { error = email.includes('@') ? '' : 'bad'; return !error }
  const valid = validate()
  <input value={email} onChange={e => email = e.target.value} />
  <p onClick={() => log(valid)}>{error}</p>`,
  says: 'Compute `error` in a `const` of its own',
  fix: [
    [", error = ''", ''],
    [
      "function validate() { error = email.includes('@') ? '' : 'bad'; return !error }",
      "const error = email.includes('@') ? '' : 'bad'",
    ],
    ['validate()', '!error'],
  ],
  steps: async (app) => {
    app.shows('bad')
    await app.type('input', 'a@b')
    app.shows('')
  },
})

advice('a timer', {
  code: 'const-remade',
  program: `let delay = 1000
  const timer = setInterval(() => {}, delay)
  $: () => () => clearInterval(timer)
  <button onClick={() => delay = 5000} />`,
  says: 'in an effect that returns a cleanup',
  fix: [
    [
      'const timer = setInterval(() => {}, delay)',
      '$: () => { log(delay); const timer = setInterval(() => {}, delay); return () => clearInterval(timer) }',
    ],
    ['$: () => () => clearInterval(timer)', ''],
  ],
  steps: async (app) => {
    await app.click()
    app.logged(1000, 5000)
  },
})

advice('a snapshot to compare with', {
  code: 'const-remade',
  program: `import { snapshot } from 'alef'
  let form = { n: 1 }
  const saved = snapshot(form)
  <button onClick={() => form.n++}>{form.n - saved.n}</button>`,
  says: 'with `let`',
  fix: [['const saved', 'let saved']],
  steps: clicking('0', '1'),
})

advice('a constant that sorts state', {
  code: 'const-remade',
  program: `let items = [2, 1]
  const sorted = items.sort()
  <button onClick={() => items.push(0)}>{items.join('')} {sorted.join('')}</button>`,
  says: '`toSorted`',
  fix: [['items.sort', 'items.toSorted']],
  steps: clicking('21 12', '210 012'),
})

advice('an object that another file makes', {
  code: 'const-loses-changes',
  program: {
    'App.alef': `import { formOf } from './form.js'
      let user = { name: 'a' }
      const form = formOf(user)
      <i onClick={() => form.name = 'typed'} />
      <button onClick={() => user = { ...user }}>{form.name}</button>`,
    'form.js': `export const formOf = ({ name }) => ({ name })`,
  },
  says: 'with `let`',
  fix: [['const form =', 'let form =']],
  steps: async (app) => {
    await app.click('i')
    await app.click()
    app.shows('typed')
  },
})

advice('a `let` that only an effect assigns', {
  code: 'built-in-effect',
  program: `let price = 2
  let total: number
  $: total = price * 3
  <p onClick={() => price++}>{total.toFixed(1)}</p>`,
  says: 'one `const total = \u2026`',
  fix: [
    ['let total: number', ''],
    ['$: total', 'const total'],
  ],
  steps: (app) => {
    app.shows('6.0')
  },
})

advice('a bare `if` that reads `props.on`', {
  code: 'built-once',
  program: `let on = false
  function Lamp(props) { let label = 'off'; if (props.on) label = 'on'; return <i>{label}</i> }
  <a onClick={() => on = true}><Lamp on={on} /></a>`,
  says: '`const label = thatFunction()`',
  fix: [
    [
      "let label = 'off'; if (props.on) label = 'on';",
      "function compute() { let label = 'off'; if (props.on) label = 'on'; return label }; const label = compute();",
    ],
  ],
  steps: async (app) => {
    await app.click('a')
    app.shows('on')
  },
})

advice('a bare loop over imported state', {
  code: 'stale-value',
  program: {
    'App.alef': `import { cart } from './cart.alef'
      let total = 0
      for (const n of cart.items) total += n
      <a onClick={() => cart.items.push(2)}>{total}</a>`,
    'cart.alef': `export const cart = { items: [1] }`,
  },
  says: 'one `const`',
  fix: [
    ['let total = 0', 'function sum() { let total = 0'],
    ['total += n', 'total += n\nreturn total }\nconst total = sum()'],
  ],
  steps: async (app) => {
    await app.click('a')
    app.shows('3')
  },
})

advice('a loop of pushes under `$:`', {
  code: 'built-in-effect',
  program: {
    'App.alef': `import P from './P.alef'
      let count = 0
      <button onClick={() => count+=2}>x</button>
      <P count={count}/>`,
    'P.alef': `const count: Prop<number>
      if (count < 1) return null
      const range = []
      $: for (let i = 0; i < count; ++i) { range.push(i) }
      return <p>{range.join()}</p>`,
  },
  says: 'one `const range = \u2026`',
  fix: [
    ['const range = []', 'function numbers() { const range = []'],
    ['$: for', 'for'],
    ['range.push(i) }', 'range.push(i) }\nreturn range }\nconst range = numbers()'],
  ],
  steps: async (app) => {
    await app.click('button')
    app.shows('x' + '0,1')
    await app.click('button')
    app.shows('x' + '0,1,2,3')
  },
})

advice('a pager', {
  code: 'built-once',
  program: `let count = 3
  const pages = []
  for (let i = 1; i <= count; i++) pages.push(i)
  <button onClick={() => count = 2}>{pages.join(' ')}</button>`,
  says: '`const pages = thatFunction()`',
  fix: [
    ['const pages = []', 'function list() { const pages = []'],
    ['pages.push(i)', 'pages.push(i)\nreturn pages }\nconst pages = list()'],
  ],
  steps: clicking('1 2 3', '1 2'),
})

advice('a label that an effect sets and never sets back', {
  code: 'built-in-effect',
  program: `let on = false, label = 'off'
  $: if (on) label = 'on'
  <button onClick={() => on = !on}>{label}</button>`,
  says: 'one `const label = \u2026`',
  fix: [
    [", label = 'off'", ''],
    ["$: if (on) label = 'on'", "const label = on ? 'on' : 'off'"],
  ],
  steps: clicking('off', 'on', 'off'),
})

advice('rows that are seeded from a prop and then added to', {
  code: 'runs-once',
  program: `const size: Prop<number> = 2
  let rows = []
  for (let i = 0; i < size; i++) rows.push(i)
  <button onClick={() => rows.push(9)}>{rows.join('')}</button>`,
  says: 'first value of `rows` in its declaration',
  fix: [
    ['let rows = []', 'function first() { const rows = []'],
    ['rows.push(i)', 'rows.push(i)\nreturn rows }\nlet rows = first()'],
  ],
  steps: clicking('01', '019'),
})

advice('a bare `if` that does something', {
  code: 'runs-once',
  program: `let n = 0
  if (n > 0) log(n)
  <button onClick={() => n++} />`,
  says: '`$:`',
  fix: [['if (n', '$: if (n']],
  steps: async (app) => {
    await app.click()
    app.logged(1)
  },
})
