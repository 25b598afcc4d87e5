/** @jest-environment jsdom */
/** Views that write, that show what cannot be followed, or that ask the DOM for what it does not do. */
import { clicking } from '../support/scenario'
import { advice } from './advice'

advice('two sorts of one array', {
  code: 'view-writes',
  program: `let players = [{ name: 'a', score: 1 }, { name: 'b', score: 2 }]
  <ol>{players.sort((x, y) => y.score - x.score).map(p => <li key={p.name}>{p.name}</li>)}</ol>
  <ul>{players.sort((x, y) => x.name.localeCompare(y.name)).map(p => <li key={p.name}>{p.name}</li>)}</ul>`,
  says: '`toSorted`',
  fix: [
    ['players.sort', 'players.toSorted'],
    ['players.sort', 'players.toSorted'],
  ],
  steps: (app) => {
    app.shows('baab')
  },
})

advice('a sort in a plain helper', {
  code: 'view-writes',
  program: {
    'App.alef': `import { ranked } from './rank.js'
      let scores = [1, 2]
      <p>{ranked(scores).join('')} {scores.join('')}</p>`,
    'rank.js': `export const ranked = list => list.sort((a, b) => b - a)`,
  },
  says: '`toSorted`',
  fix: [['list.sort', 'list.toSorted']],
  steps: clicking('21 12'),
})

advice('a running total', {
  code: 'view-writes',
  program: `let rows = [{ id: 1, sum: 5 }, { id: 2, sum: 7 }]
  let balance = 0
  <button onClick={() => rows.push({ id: 3, sum: 1 })}>{rows.map(row => { balance += row.sum; return <i key={row.id}>{balance};</i> })}</button>`,
  says: 'beforehand in a `const`',
  fix: [
    [
      'let balance = 0',
      'function sums() { let sum = 0; return rows.map(row => sum += row.sum) }\nconst balances = sums()',
    ],
    [
      'row => { balance += row.sum; return <i key={row.id}>{balance};</i> }',
      '(row, index) => <i key={row.id}>{balances[index]};</i>',
    ],
  ],
  steps: clicking('5;12;', '5;12;13;'),
})

advice('a scratch Set for finding cycles', {
  code: 'view-writes',
  program: `let cells: Record<string, string> = { A: '1', B: '=A', C: '=B' }
  const visiting = new Set<string>()
  function value(name: string): string {
    if (visiting.has(name)) return 'cycle'
    visiting.add(name)
    try { return cells[name][0] === '=' ? value(cells[name].slice(1)) : cells[name] } finally { visiting.delete(name) }
  }
  <p>{Object.keys(cells).map(name => <i key={name}>{value(name)}</i>)}</p>`,
  says: 'a parameter of the function',
  fix: [
    ['const visiting = new Set<string>()', ''],
    ['(name: string)', '(name: string, visiting = new Set())'],
    ['.slice(1))', '.slice(1), visiting)'],
  ],
  steps: (app) => {
    app.shows('111')
  },
})

for (const [how, view] of [
  ['directly', '{String(settings.dark)}'],
  ['by way of a prop', '<Mode isDark={settings.dark} />'],
]) {
  advice(`an object imported from a plain file, shown ${how}`, {
    code: 'stale-view',
    program: {
      'App.alef': `import { settings } from './settings.js'
        function Mode({ isDark }) { return <i>{String(isDark)}</i> }
        <p onClick={() => settings.dark = true}>${view}</p>`,
      'settings.js': `export const settings = { dark: false }`,
    },
    says: '"settings.dark"',
    fix: [
      [
        'export const settings = { dark: false }',
        "import { reactive } from 'alef'\nexport const settings = reactive({ dark: false })",
      ],
    ],
    steps: async (app) => {
      await app.click('p')
      app.shows('true')
    },
  })
}

advice('a store made by a factory in a module', {
  code: 'stale-view',
  program: {
    'App.alef': `import { cart } from './cart.alef'
      <p onClick={() => cart.add('a')}>{cart.count()}</p>`,
    'cart.alef': `function createCart() {
        const items: string[] = []
        return { add(item: string) { items.push(item) }, count: () => items.length }
      }
      export const cart = createCart()`,
  },
  says: 'at cart.alef:3',
  fix: [
    ['function createCart', 'function $createCart'],
    [
      'export const cart = createCart()',
      'const made = $createCart()\nexport const cart = { add: item => made.add(item), count: () => made.count() }',
    ],
  ],
  steps: async (app) => {
    await app.click('p')
    app.shows('1')
  },
})

advice('a function that is named as a hook', {
  code: 'stale-view',
  program: `function useToggle() { let on = false; return [on, () => on = !on] }
  const [on, toggle] = useToggle()
  <p onClick={toggle}>{on ? 'y' : 'n'}</p>`,
  says: 'start its name with `$`',
  fix: [
    ['useToggle', '$toggle'],
    ['useToggle', '$toggle'],
  ],
  steps: async (app) => {
    await app.click('p')
    app.shows('y')
  },
})

advice('a field of a class from a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { Counter } from './counter.js'
      let counter = new Counter()
      <button onClick={() => { counter.add() }}>{counter.n}</button>`,
    'counter.js': `export class Counter { n = 0; add() { this.n++ } }`,
  },
  says: '`x = x`',
  fix: [['counter.add()', 'counter.add(); counter = counter']],
  steps: clicking('0', '1'),
})

advice('a getter of a class from a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { Counter } from './counter.js'
      let counter = new Counter()
      <button onClick={() => { counter.add() }}>{counter.n}</button>`,
    'counter.js': `export class Counter { all = []; add() { this.all.push(1) } get n() { return this.size() } size() { return this.all.length } }`,
  },
  says: '`x = x`',
  fix: [['counter.add()', 'counter.add(); counter = counter']],
  steps: clicking('0', '1'),
})

advice('a private field of a class from a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { Counter } from './counter.js'
      let counter = new Counter()
      <button onClick={() => { counter.add() }}>{counter.read()}</button>`,
    'counter.js': `export class Counter { #n = 0; add() { this.#n += 1 } read() { return this.#n } }`,
  },
  says: '`x = x`',
  fix: [['counter.add()', 'counter.add(); counter = counter']],
  steps: clicking('0', '1'),
})

advice('an item of a list that is of a class from a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { Todo } from './todo.js'
      let todos = [new Todo()]
      $: todos.map(todo => <button key={todo.id} onClick={() => { todo.done = true }}>{String(todo.done)}</button>)`,
    'todo.js': `export class Todo { id = 1; done = false }`,
  },
  says: 'at App.alef:3',
  fix: [['todo.done = true', 'todo.done = true; todos = todos']],
  steps: clicking('false', 'true'),
})

advice('a store that is read without subscribing', {
  code: 'stale-view',
  program: {
    'App.alef': `import { store } from './store.js'
      const state = store.getState()
      <button onClick={() => store.set({ n: 1 })}>{state.n}</button>`,
    'store.js': `let state = { n: 0 }, listener
      export const store = { getState: () => state, subscribe(fn) { listener = fn }, set(next) { state = next; listener?.() } }`,
  },
  says: '`$store(\u2026)`',
  fix: [
    [
      'const state = store.getState()',
      "import { $store } from 'alef'\nconst state = $store(store)",
    ],
  ],
  steps: clicking('0', '1'),
})

advice('a variable of a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { add, n } from './n.js'
      <button onClick={() => add()}>{n}</button>`,
    'n.js': `export let n = 0
      export const add = () => n++`,
  },
  says: '`reactive(\u2026)`',
  fix: [
    ['add, n }', 'add, state }'],
    ['{n}', '{state.n}'],
    [
      'export let n = 0\n      export const add = () => n++',
      "import { reactive } from 'alef'\nexport const state = reactive({ n: 0 })\nexport const add = () => state.n++",
    ],
  ],
  steps: clicking('0', '1'),
})

advice('a function of a plain file', {
  code: 'stale-view',
  program: {
    'App.alef': `import { add, n } from './n.js'
      <button onClick={() => add()}>{n()}</button>`,
    'n.js': `let count = 0
      export const n = () => count
      export function add() { count += 1 }`,
  },
  says: '`reactive(\u2026)`',
  fix: [
    ['add, n }', 'add, state }'],
    ['{n()}', '{state.n}'],
    [
      'let count = 0\n      export const n = () => count\n      export function add() { count += 1 }',
      "import { reactive } from 'alef'\nexport const state = reactive({ n: 0 })\nexport const add = () => state.n++",
    ],
  ],
  steps: clicking('0', '1'),
})

advice('an array that a plain file fills on a timer', {
  code: 'stale-view',
  program: {
    'App.alef': `import { lines } from './log.js'
      $: lines.map(line => <p key={line}>{line}</p>)`,
    'log.js': `export const lines = []
      setTimeout(() => lines.push('a'), 10)`,
  },
  says: '`reactive(\u2026)`',
  fix: [
    [
      'export const lines = []',
      "import { reactive } from 'alef'\nexport const lines = reactive([])",
    ],
  ],
  steps: async (app) => {
    await app.wait(30)
    app.shows('a')
  },
})

advice('a key of a plain Map', {
  code: 'stale-view',
  program: {
    'App.alef': `import { seen } from './seen.js'
      <button onClick={() => seen.set('a', 1)}>{seen.get('a')}</button>`,
    'seen.js': `export const seen = new Map()`,
  },
  says: '`reactive(\u2026)`',
  fix: [
    [
      'export const seen = new Map()',
      "import { reactive } from 'alef'\nexport const seen = reactive(new Map())",
    ],
  ],
  steps: clicking('', '1'),
})

advice('a helper that looks for its own constant', {
  code: 'view-not-found',
  program: {
    'App.alef': `import { STEPS, after } from './steps.js'
      let step = STEPS[1]
      <p onClick={() => step = after(step)}>{step.name}</p>`,
    'steps.js': `export const STEPS = [{ name: 'a' }, { name: 'b' }, { name: 'c' }]
      export const after = step => STEPS[STEPS.indexOf(step) + 1]`,
  },
  says: '`raw(\u2026)`',
  fix: [
    ['export const STEPS = [', "import { raw } from 'alef'\nexport const STEPS = raw(["],
    ["'c' }]", "'c' }])"],
  ],
  steps: async (app) => {
    await app.click('p')
    app.shows('c')
  },
})

advice('`onFocus` on a wrapper', {
  code: 'cannot-focus',
  program: `let on = false
  <div onFocus={() => on = true}><input />{String(on)}</div>`,
  says: '`onFocusIn`',
  fix: [['onFocus', 'onFocusIn']],
  steps: async (app) => {
    app.get('input').focus()
    await app.wait(1)
    app.shows('true')
  },
})

advice('live children of an editable element', {
  code: 'editable-children',
  program: `let text = 'a', node
  <div contentEditable>{text}</div>
  <button onClick={() => text = 'b'} />`,
  says: 'give the element a `ref`',
  fix: [
    [
      '<div contentEditable>{text}</div>',
      '<div contentEditable ref={node} />\n$: if (node.textContent !== text) node.textContent = text',
    ],
  ],
  steps: async (app) => {
    app.get('div').textContent = 'typed'
    await app.click()
    app.shows('b')
  },
})

advice('a function as `action`', {
  code: 'function-as-action',
  program: `const save = data => log(data.get('a'))
  <form action={save}><input name="a" defaultValue="1" /><button /></form>`,
  says: '`onSubmit=',
  fix: [
    [
      'action={save}',
      'onSubmit={e => { e.preventDefault(); save(new FormData(e.currentTarget)) }}',
    ],
  ],
  steps: async (app) => {
    await app.click()
    app.logged('1')
  },
})

advice('Sass in a style', {
  code: 'sass-in-style',
  program: `<p />
  $style: \`p { width: $wide }\``,
  says: 'a `${\u2026}` in place of a variable',
  fix: [['$wide', "${'4px'}"]],
  steps: (app) => {
    expect(getComputedStyle(app.get('p')).width).toBe('4px')
  },
})
