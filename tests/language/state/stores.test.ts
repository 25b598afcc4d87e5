import { takeLog } from '../../support/log'
import { clicking, scenario } from '../../support/scenario'

scenario(
  'identity, updates and the end of the subscription',
  {
    'App.alef': `import { $store } from 'alef'
      import { store, listeners } from './store.js'
      window.listeners = listeners
      const { todos } = $store(store)
      <p>{todos.map(todo => <i key={todo.id} onClick={() => store.remove(todo)}>{todo.id}</i>)}</p>`,
    'store.js': `let state = { todos: [{ id: 1 }, { id: 2 }] }
      const all = new Set()
      export const store = {
        getState: () => state,
        subscribe(fn) { all.add(fn); return () => all.delete(fn) },
        remove(todo) { state = { todos: state.todos.filter(other => other !== todo) }; all.forEach(fn => fn()) },
      }
      export const listeners = () => all.size`,
  },
  async (app) => {
    await app.click('i')
    app.shows('2')
    app.unmount()
    expect(globalThis.listeners()).toBe(0)
  },
)

scenario(
  'a function that subscribes, and one that reads',
  `import { $store } from 'alef'
  const hash = $store(wake => { addEventListener('hashchange', wake); return () => removeEventListener('hashchange', wake) }, () => location.hash)
  <p>{hash}</p>`,
  async (app) => {
    location.hash = 'x'
    await app.wait(50)
    app.shows('#x')
  },
)

scenario(
  'a list does not wrap what is inside a raw object',
  {
    'App.alef': `import { raw } from 'alef'
      import { data, has } from './data.js'
      let state = raw(data)
      <p>{state.rows.map(row => <i key={row.id}>{String(has(row))}</i>)}</p>`,
    'data.js': `export const data = { rows: [{ id: 1 }] }
      export const has = row => data.rows.includes(row)`,
  },
  (app) => {
    app.shows('true')
  },
)

const STORE = `export function create(value) {
  const all = new Set()
  return {
    all,
    read: () => value,
    listen(fn) { all.add(fn); return () => all.delete(fn) },
    set(next) { value = next; all.forEach(fn => fn(value)) },
  }
}`

describe.each([
  ['getSnapshot', '{ subscribe: inner.listen, getSnapshot: inner.read }'],
  ['get', '{ subscribe: inner.listen, get: inner.read }'],
  ['what it pushes', '{ subscribe(fn) { fn(inner.read()); return inner.listen(fn) } }'],
  [
    'a subscription object',
    '{ subscribe(fn) { fn(inner.read()); return { unsubscribe: inner.listen(fn) } } }',
  ],
  [
    'a function with methods',
    'Object.assign(() => {}, { subscribe: inner.listen, getState: inner.read })',
  ],
])('a store with %s', (_, store) => {
  scenario(
    'is followed, also when it changes its value in place, until the reader is removed',
    {
      'App.alef': `import { $store } from 'alef'
        import { inner, store } from './made.js'
        const Names = ({ list }) => list.map(item => <i key={item.id}>{item.name}</i>)
        const Reader = () => { let { list } = $store(store); return <Names list={list} /> }
        let shown = true
        function mutate() { const state = inner.read(); state.list[0].name = 'c'; state.list.push({ id: 2, name: 'd' }); inner.set(state) }
        <a onClick={() => inner.set({ list: [{ id: 1, name: 'b' }] })} />
        <b onClick={mutate} />
        <u onClick={() => shown = false} />
        <s onClick={() => log(inner.all.size)} />
        shown && <Reader />`,
      'made.js': `import { create } from './store.js'
        export const inner = create({ list: [{ id: 1, name: 'a' }] })
        export const store = ${store}`,
      'store.js': STORE,
    },
    async (app) => {
      app.shows('a')
      await app.click('a')
      app.shows('b')
      await app.click('b')
      app.shows('cd')
      for (const tag of ['s', 'u', 's']) await app.click(tag)
      app.logged(1, 0)
    },
  )
})

scenario(
  'another store takes the place of the first, and null stands for none',
  {
    'App.alef': `import { $store } from 'alef'
      import { create } from './store.js'
      const inner = [create('a'), create('b')]
      const stores = inner.map(({ listen, read }) => ({ subscribe: listen, get: read }))
      let index = 0
      const value = $store(stores[index] ?? null)
      $: log(value + inner.map(({ all }) => all.size).join(''))
      <button onClick={() => index++} />`,
    'store.js': STORE,
  },
  async (app) => {
    await app.click()
    await app.click()
    expect(takeLog().filter((entry, index, all) => entry !== all[index - 1])).toEqual([
      'a10',
      'b01',
      'undefined00',
    ])
  },
)

scenario(
  'a reading function follows state too, and a part that stays the same wakes nobody',
  {
    'App.alef': `import { $store } from 'alef'
      import { store } from './made.js'
      let key = 'a'
      const part = $store(store.listen, () => store.read()[key])
      $: log(part.join())
      <i onClick={() => store.set({ ...store.read(), b: [3] })} />
      <button onClick={() => key = 'b'} />`,
    'made.js':
      "import { create } from './store.js'\nexport const store = create({ a: [1], b: [2] })",
    'store.js': STORE,
  },
  async (app) => {
    await app.click('i')
    await app.click()
    app.logged('1', '3')
  },
)

scenario(
  '`reactive` makes data reactive in a plain file',
  {
    'App.alef': `import { add, cart } from './cart.js'
      <button onClick={add}>{cart.items.length}</button>`,
    'cart.js': `import { reactive } from 'alef'
      export const cart = reactive({ items: [] })
      export const add = () => cart.items.push(1)`,
  },
  clicking('0', '1'),
)

scenario(
  '`reactive` makes data reactive in a function',
  `import { reactive } from 'alef'
  function createCounter() { const own = reactive({ n: 0 }); return { add: () => own.n++, read: () => own.n } }
  const counter = createCounter()
  <button onClick={() => counter.add()}>{counter.read()}</button>`,
  async (app) => {
    await app.click()
    await app.wait(80)
    app.shows('1')
  },
)

scenario(
  'what is inside a raw object stays itself in a const, a let and a prop',
  {
    'App.alef': `import { raw } from 'alef'
      import { data, isOwn } from './data.js'
      const held = raw(data)
      const { inner } = held.byName.get('a')
      let copy = null
      copy = inner
      const Child = ({ given }) => <i>{String(isOwn(given))}</i>
      <p>{String(isOwn(inner))} {String(isOwn(copy))} <Child given={inner} /></p>`,
    'data.js': `const inner = {}
      export const data = { byName: new Map([['a', Object.freeze({ inner })]]) }
      export const isOwn = value => value === inner`,
  },
  clicking('true true true'),
)
