/** @jest-environment jsdom */
import '../support/jsdom-setup'
import { expectSameNodes, recordMutations, settle } from '../support/render'
import { backEnd, siteOf } from '../support/visit'

/** Renders with `give` answering each request, and hydrates with a back end that the test answers. */
async function open(
  program,
  give: (name) => unknown = (name) => `server ${name}`,
  props = {},
  otherProps = props,
) {
  const files = typeof program === 'string' ? { 'App.alef': program } : { ...program }
  files['App.alef'] = `const ask: Prop<Function>\n${files['App.alef']}`
  const page = await siteOf(files).visit({ ask: async (name) => give(name), ...props })
  const before = { text: page.text(), elements: page.all('*') }
  const data = backEnd()
  const app = page.hydrate({ ask: data.ask, ...otherProps })
  await settle()
  return { ...app, ...data, before }
}

test('a value is not fetched again, and no fallback is ever shown', async () => {
  const page = await siteOf(`const ask: Prop<Function>
    const User: FC = async () => { const user = await (await ask()).json(); return <p>{user.name}</p> }
    <await fallback={<i>wait</i>}><User /></await>`).visit({
    ask: async () => ({ json: async () => ({ name: 'Ann' }) }),
  })
  const ask = jest.fn()
  const records = await recordMutations(page.target, () => (page.hydrate({ ask }), settle()))
  const touched = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes])
  expect(touched.filter((node) => node instanceof Element)).toEqual([])
  expect(page.target.innerHTML).toBe('<p>Ann</p>')
  expect(ask).not.toHaveBeenCalled()
})

test.each([
  ['state', 'const text = await ask(query.id)'],
  ['a function of the file', 'const load = () => ask(query.id)\nconst text = await load()'],
  ['an object that is handed on', 'const text = await ask(Object.values(query)[0])'],
  ['a memo', 'const id = query.id\nconst text = await ask(id)'],
])('a const loads again for a change to %s', async (_, lines) => {
  const app = await open(
    `let query = { id: 1 }\n${lines}\n<button onClick={() => query.id++}>{text}</button>`,
  )
  expect([app.text(), app.asked]).toEqual(['server 1', []])
  await app.click()
  await app.answer(2, 'two')
  expect([app.text(), app.asked]).toEqual(['two', [2]])
})

test('each instance and each turn of a loop gets its own value, as a copy of its own', async () => {
  let count = 0
  const app = await open(
    `const Row: FC = async () => {
      let all = []
      for (let turn = 0; turn < 2; turn++) all.push(await ask())
      return <button onClick={() => all[0].n = 9}>{all.map(({ n }) => n).join('')};</button>
    }
    <p><Row /><Row /><Row /></p>`,
    () => ({ n: ++count > 2 ? 0 : count }),
  )
  expect([app.text(), app.asked]).toEqual(['10;20;00;', []])
  await app.click()
  expect(app.text()).toBe('90;20;00;')
})

const cycle = { list: [] }
cycle.list.push(cycle)

test.each<[string, unknown]>([
  ['primitives', [undefined, null, -0, NaN, Infinity, 10n ** 30n, true]],
  ['undefined', undefined],
  ['collections', new Map([[{ a: 1 }, new Set([new Date(5)])]])],
  ['a pattern', /<\/script>[</script><!--]\0/gi],
  ['bytes', new Uint8Array([1, 2])],
  ['a cycle', cycle],
  [
    'odd keys',
    JSON.parse(
      '{ "__proto__": { "a": 1 }, "</script>": 2, "\\u0000": 3, "1e3": 4, "constructor": 5 }',
    ),
  ],
  ['no prototype', Object.assign(Object.create(null), { a: 1 })],
  ['gaps', Object.assign([], { 2: 'c' })],
])('data travels: %s', async (_, value) => {
  const seen = []
  const app = await open(
    "import { snapshot } from 'alef'\nconst see: Prop<Function>\nlet value = await ask()\n$: see(snapshot(value))\n<p />",
    () => value,
    { see: (got) => void seen.push(got) },
  )
  expect(app.asked).toEqual([])
  expect(seen).toEqual([value])
})

describe("the browser awaits it again, with the server's HTML on screen, if", () => {
  async function expectAskedAgain(app, answer: unknown = 'server a') {
    expect([app.text(), app.asked]).toEqual([app.before.text, ['a']])
    await app.answer('a', answer)
    expect(app.text()).toBe(app.before.text)
    expectSameNodes(app.all('*'), app.before.elements)
  }

  test.each<[string, unknown]>([
    ['a function', { run() {} }],
    ['an instance', [new (class User {})()]],
    ['a subclass of Map', new (class Index extends Map {})()],
    ['a getter', Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })],
    ['a symbol', { [Symbol()]: 1 }],
    ['an error', new Error('kept on the server')],
    ['a promise', [Promise.resolve()]],
    ['an array with more than items', Object.assign([1], { total: 20 })],
    ['a Map with more than entries', Object.assign(new Map(), { total: 20 })],
  ])('it holds %s', async (_, value) => {
    await expectAskedAgain(
      await open("const value = await ask('a')\n<p>{typeof value}</p>", () => value),
      value,
    )
  })

  test('it holds state', async () => {
    const app = await open(`let cart = { n: 1 }
      const find = async () => (await ask('a'), { cart })
      let found = await find()
      <button onClick={() => cart.n++}>{found.cart.n}</button>`)
    await expectAskedAgain(app)
    await app.click()
    expect(app.text()).toBe('2')
  })

  test('computing it wrote state, however late', async () => {
    await expectAskedAgain(
      await open({
        'App.alef':
          "import { store, load } from './store.alef'\nlet ok = await load(ask)\n<p>{store.text}{ok}</p>",
        'store.alef':
          "export const store = { text: '' }\nexport async function load(ask) { store.text = await ask('a'); return 1 }",
      }),
    )
  })

  test('it read state that this file does not name', async () => {
    const app = await open({
      'App.alef':
        "import { load, next } from './store.alef'\nconst text = await load(ask)\n<button onClick={next}>{text}</button>",
      'store.alef':
        "let id = 'a'\nexport const load = ask => ask(id)\nexport const next = () => id = 'b'",
    })
    await expectAskedAgain(app)
    await app.click()
    await app.answer('b')
    expect(app.text()).toBe('b')
  })

  test('its value is dropped, as it is then there for what it does', async () => {
    await expectAskedAgain(
      await open({
        'App.alef':
          "import { prepare, word } from './words.ts'\nawait prepare(ask)\n<p>{word()}</p>",
        'words.ts':
          "let known\nexport const word = () => known\nexport async function prepare(ask) { known = await ask('a') }",
      }),
    )
  })

  test('its inputs differ', async () => {
    const app = await open(
      'const id: Prop<string>\nconst text = await ask(id)\n<p>{text}</p>',
      () => 'same',
      { id: 'b' },
      { id: 'a' },
    )
    await expectAskedAgain(app, 'same')
  })

  test('it failed, and was caught', async () => {
    const app = await open(
      "let text\ntry { text = await ask('a') } catch { text = 'none' }\n<p>{text}</p>",
      () => Promise.reject(),
    )
    await expectAskedAgain(app, 'none')
  })
})
