import { takeLog } from '../../support/log'
import { clicking, scenario } from '../../support/scenario'

scenario(
  'an API helper that counts requests is called once',
  {
    'App.alef': `import { api } from './api.alef'
      let user = ''
      $: api('me').then(name => user = name)
      <p>{user}</p>`,
    'api.alef': `export const net = { pending: 0 }
      export async function api(url: string) {
        net.pending++
        log('fetch')
        try { return await new Promise<string>(done => setTimeout(done, 5, url)) } finally { net.pending-- }
      }`,
  },
  async (app) => {
    await app.wait(60)
    app.logged('fetch')
  },
)

scenario(
  'a toast is not repeated by the next one (id++)',
  {
    'App.alef': `import { toast, toasts } from './toasts.alef'
      let error = ''
      $: if (error) toast(error)
      <a onClick={() => error = 'bad'} />
      <b onClick={() => toast('saved')} />
      <p>{toasts.map(x => x.text).join()}</p>`,
    'toasts.alef': `export const toasts: { id: number; text: string }[] = []
      let id = 0
      export function toast(text: string) { toasts.push({ id: id++, text }) }`,
  },
  async (app) => {
    await app.click('a')
    await app.click('b')
    app.shows('bad,saved')
  },
)

scenario(
  'an animation loop steps once a frame',
  `let x = 0, frame = 0
  function step() { x += 1; frame = setTimeout(() => { log('frame'); step() }, 10) }
  $: () => { step(); return () => clearTimeout(frame) }
  <p>{x}</p>`,
  async (app) => {
    await app.wait(60)
    app.shows(String(takeLog().length + 1))
  },
)

scenario(
  'a subscription is made once',
  {
    'App.alef': `import { store } from './store.js'
      let seen: number[] = []
      const unsubscribe = store.subscribe(v => seen = [...seen, v])
      $: () => unsubscribe
      <p onClick={() => store.set(2)}>{seen.join()}</p>`,
    'store.js': `const all = new Set()
      let value = 1
      export const store = {
        subscribe(fn) { all.add(fn); fn(value); return () => all.delete(fn) },
        set(next) { value = next; all.forEach(fn => fn(value)) },
      }`,
  },
  async (app) => {
    await app.click('p')
    app.shows('1,2')
  },
)

scenario(
  'layers from a counter with a step of 10',
  {
    'App.alef': `import { nextLayer } from './z.alef'
      const Win = () => { const z = nextLayer(); return <i>{z};</i> }
      <Win />
      <Win />`,
    'z.alef': `let top = 100
      export function nextLayer() { return top += 10 }`,
  },
  async (app) => {
    await app.wait(20)
    app.shows('110;120;')
  },
)

scenario(
  'two effects count',
  {
    'App.alef': `import K from './K.alef'
      import s from './s.alef'
      <K />
      <K />
      <p>{s.n}</p>`,
    'K.alef': `import s from './s.alef'
      $: () => { s.n++; return () => { s.n-- } }
      <i />`,
    's.alef': `export default { n: 0 }`,
  },
  (app) => {
    app.shows('2')
  },
)

describe.each([
  ['n -= 2', 'n', '-4'],
  ['n |= 3', 'n', '3'],
  ["text += 'a'", 'text', 'aa'],
  ["box['n'] += 3", 'box.n', '6'],
  ['++box.list[0]', 'box.list[0]', '2'],
  ['tally.n++', 'tally.n', '2'],
  ['tally.add()', 'tally.hidden', '2'],
  ['cells[0]++', 'cells[0]', '2'],
  ['list = [1, ...list]', 'list.join()', '1,1'],
  ['list = [...list, 1].slice(-5)', 'list.join()', '1,1'],
  ['box.list = [...box.list, 1]', 'box.list.join()', '0,1,1'],
  ['box = { ...box, list: [...box.list, 1] }', 'box.list.join()', '0,1,1'],
  ['box = { ...box, [Math.random()]: 1 }', 'Object.keys(box).length', '4'],
  ['seen = new Set([...seen, Math.random()])', 'seen.size', '2'],
])('%s', (update, shown, expected) => {
  scenario(
    'does not make two effects wake each other',
    `class Tally { n = 0; #m = 0; get hidden() { return this.#m }; add() { this.#m += 1 } }
    let n = 0, text = '', list = [], box = { n: 0, list: [0] }, seen = new Set()
    const tally = new Tally(), cells = new Uint8Array(1)
    function bump() { ${update} }
    $: bump()
    $: bump()
    <p>{${shown}}</p>`,
    clicking(expected),
  )
})

scenario(
  'the right side of an update is followed',
  `let step = 1, total = 0
  $: total += step
  <button onClick={() => step = 10}>{total}</button>`,
  clicking('1', '11'),
)

scenario(
  'an effect that clamps a value follows it',
  `let n = 8
  $: n = Math.min(n, 9)
  <button onClick={() => n++}>{n}</button>`,
  clicking('8', '9', '9'),
)

scenario(
  'an effect that keeps a list sorted follows it',
  `let list = [2]
  $: list = [...list].sort()
  <button onClick={() => list = [...list, 1]}>{list.join()}</button>`,
  clicking('2', '1,2'),
)

scenario(
  'a countdown is woken by its own timer',
  `let left = 3
  $: () => { if (left === 0) return; const timer = setTimeout(() => left--, 2); return () => clearTimeout(timer) }
  <p>{left}</p>`,
  async (app) => {
    await app.wait(100)
    app.shows('0')
  },
)

scenario(
  'a queue is drained under a busy flag',
  `let queue = ['a', 'b', 'c', 'd', 'e'], busy = false, done = ''
  async function drain() {
    if (busy || queue.length === 0) return
    busy = true
    const job = queue.shift()
    await new Promise(resolve => setTimeout(resolve, 1))
    done += job
    busy = false
  }
  $: drain()
  <button onClick={() => queue.push('f')}>{done}</button>`,
  async (app) => {
    await app.wait(100)
    await app.click()
    await app.wait(50)
    app.shows('abcdef')
  },
)

scenario(
  'a view fills a cache',
  `let n = 2
  const cache = new Map()
  function square(x) { if (!cache.has(x)) cache.set(x, x * x); return cache.get(x) }
  <button onClick={() => n++}>{square(n)} {square(n + 1)}</button>`,
  clicking('4 9', '9 16'),
)

describe.each([
  'return ++id',
  'id += 1; return id',
  'const mine = id + 1; id++; return mine',
  'return id = id + 1',
  'ids.last++; return ids.last',
])('a memo that takes an id by `%s`', (body) => {
  scenario(
    'keeps it',
    `let id = 0, more = false
      const ids = { last: 0 }
      function nextId() { ${body} }
      const Field = () => { const own = nextId(); return <i>{own}</i> }
      <button onClick={() => more = true}><Field /><Field />{more && <Field />}</button>`,
    clicking('12', '123'),
  )
})
