import fc from 'fast-check'
import { takeWarnings } from '../../support/console'
import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { runs } from '../../support/random'
import {
  casesIn,
  dev,
  expectSameNodes,
  recordMutations,
  render,
  textsOf,
} from '../../support/render'

const open = casesIn(__dirname)
const rowsOf = (ids: string) => [...ids].map((id) => ({ id, label: id }))

describe('a row with a key', () => {
  test('keeps its nodes and state when it moves', async () => {
    const rows = rowsOf('abc')
    const app = open('keyed', { rows })
    const [a, b, c] = app.all('.row')
    await app.click('.row')
    takeLog()
    await app.update({ rows: [rows[2], rows[0], rows[1]] })
    expect(app.texts('li')).toEqual(['first', 'c:0', 'a:1', 'b:0', 'last'])
    expectSameNodes(app.all('.row'), [c, a, b])
    expect(takeLog()).toEqual([])
  })

  test('keeps them when a new object arrives under its key', async () => {
    const app = open('keyed', { rows: rowsOf('a') })
    const row = app.get('.row')
    await app.click('.row')
    await app.update({ rows: [{ id: 'a', label: 'new' }] })
    expect(app.get('.row')).toBe(row)
    expect(row.textContent).toBe('new:1')
  })

  test('is cleaned up when it leaves, and starts afresh when it returns', async () => {
    const app = open('keyed', { rows: rowsOf('ab') })
    await app.click('.row')
    takeLog()
    await app.update({ rows: rowsOf('b') })
    await app.update({ rows: rowsOf('ab') })
    expect(takeLog()).toEqual(['remove a', 'create a'])
    expect(app.texts('.row')).toEqual(['a:0', 'b:0'])
  })

  test('leaves its siblings in place when the list empties', async () => {
    const app = open('keyed', { rows: rowsOf('ab') })
    takeLog()
    await app.update({ rows: [] })
    expect(app.html()).toBe('<ul><li>first</li><li>last</li></ul>')
    expect(takeLog().sort()).toEqual(['remove a', 'remove b'])
  })

  test('renders when its key is a duplicate, with a warning in development', async () => {
    const app = open('keyed', { rows: rowsOf('aab') })
    expect(app.texts('.row')).toEqual(['a:0', 'a:0', 'b:0'])
    for (const ids of ['baaa', 'abab', 'bbaa', 'a', 'aa', '']) {
      await app.update({ rows: rowsOf(ids) })
      expect(app.texts('.row')).toEqual([...ids].map((id) => `${id}:0`))
    }
    const warnings = takeWarnings()
    expect(warnings.length > 0).toBe(dev)
    for (const warning of warnings) expect(warning).toContain('duplicate-key')
  })

  test('survives any sequence of changes, whether it has no node, one or several', async () => {
    const ids = fc.uniqueArray(fc.nat(11), { maxLength: 12 })
    const wrap = (tag, id) => `<${tag}>${id}</${tag}>`
    const property = fc.asyncProperty(fc.array(ids, { maxLength: 6 }), async (steps) => {
      const app = open('shapes', { ids: [] })
      for (const ids of steps) {
        const before = new Map(app.all('li').map((li) => [li.textContent, li]))
        await app.update({ ids })
        const items = ids.map((id) => wrap('li', id))
        const pairs = ids.map((id) => (id % 2 ? '' : wrap('b', id)) + wrap('i', id))
        const some = ids.map((id) => (id % 3 ? wrap('p', id) : ''))
        expect(app.html()).toBe(
          `<ul>${items.join('')}</ul><ol>[${pairs.join('')}]</ol>${some.join('')}`,
        )
        for (const li of app.all('li')) expect(before.get(li.textContent) ?? li).toBe(li)
      }
      app.unmount()
      expect(app.target.childNodes).toHaveLength(0)
    })
    await fc.assert(property, runs(150))
  })

  test.each([
    ['bcdefa', 1],
    ['fabcde', 1],
    ['aecdbf', 2],
    ['cdabef', 2],
    ['abdef', 0],
    ['fedcba', 5],
  ])('from abcdef to %s, the fewest rows move: %i', async (order, moves) => {
    const app = open('keyed', { rows: rowsOf('abcdef') })
    const records = await recordMutations(app.target, () => app.update({ rows: rowsOf(order) }))
    const moved = records.flatMap((record) => [...record.addedNodes])
    expect(moved.filter((node) => node instanceof Element)).toHaveLength(moves)
  })
})

test('the item, its destructured names, the index and constants are live', async () => {
  const app = open('live', {
    rows: [
      { id: 1, name: 'a' },
      { id: 2, name: 'b', size: 2 },
    ],
  })
  const [first, second] = app.all('ul li')
  await app.update({
    rows: [
      { id: 2, name: 'y' },
      { id: 1, name: 'x', size: 3 },
      { id: 3, name: 'z' },
    ],
  })
  await app.update({ suffix: '!' })
  expect(app.texts('ul li')).toEqual(['0 y 1 Y!', '1 x 3 X!', '2 z 1 Z!'])
  expect(app.text('ol')).toBe('y,x,z')
  expectSameNodes(app.all('ul li').slice(0, 2), [second, first])
  first.click()
  expect(takeLog()).toEqual(['1 x X!'])
})

test('rows without a key match by position', async () => {
  const { default: App } = load(`
    const names: Prop<string[]>
    <ul>{names.map(name => <li>{name}</li>)}</ul>`)
  const app = render(App, { names: ['a', 'b', 'c'] })
  const before = app.all('li')
  await app.update({ names: ['c', 'a'] })
  expect(app.texts('li')).toEqual(['c', 'a'])
  expectSameNodes(app.all('li'), before.slice(0, 2))
  await app.update({ names: ['a', 'a', 'a'] })
  expect(app.text()).toBe('aaa')
})

describe('a list in state', () => {
  test('follows pushes, swaps, removals and clearing', async () => {
    const app = open('mutated')
    await app.click('#push')
    await app.click('#swap')
    expect(app.texts('li')).toEqual(['row 3', 'row 2', 'row 1', 'row 4'])
    await app.click('li:nth-child(2) a')
    expect(app.texts('li')).toEqual(['row 3', 'row 1', 'row 4'])
    await app.click('#clear')
    expect(app.all('li')).toEqual([])
    await app.click('#push')
    expect(app.texts('li')).toEqual(['row 4'])
  })

  test('evaluates only the row that changed or arrived', async () => {
    const app = open('mutated')
    takeLog()
    await app.click('#rename')
    await app.click('#push')
    expect(takeLog()).toEqual([2, 4])
    expect(app.texts('li')).toEqual(['row 1', 'renamed', 'row 3', 'row 4'])
  })

  test('touches two rows when the selection moves', async () => {
    const app = open('mutated')
    const records = await recordMutations(app.target, () => app.click('li:nth-child(3) span'))
    expect(records.map(({ target }) => target.textContent).sort()).toEqual(['row 1', 'row 3'])
    expect(app.texts('.selected')).toEqual(['row 3'])
  })
})

describe('imperative code', () => {
  test('in a callback or a helper runs again as a whole', async () => {
    const app = open('imperative')
    const rows = app.all('li')
    const untouched = '<li class="open"><i>a</i><i>b</i></li>'
    await app.click('li')
    expect(app.get('ul').innerHTML).toBe(`<li class="done"><b>done</b></li>${untouched}`)
    await app.click('li')
    expect(app.get('ul').innerHTML).toBe(untouched + untouched)
    expectSameNodes(app.all('li'), rows)
  })

  test('may carry a value from row to row', async () => {
    const app = open('running-total', { amounts: [1, 2, 3] })
    expect(app.texts('li')).toEqual(['1', '3', '6'])
    await app.update({ amounts: [10, 2, 3] })
    expect(app.texts('li')).toEqual(['10', '12', '15'])
  })
})

test.each(['named', 'called', 'stored', 'chained'])('keys work in a %s list', async (id) => {
  const app = open('indirect', { ids: [1, 2, 3] })
  const [one, , three] = app.all(`#${id} li`)
  await app.update({ ids: [3, 1] })
  expect(app.text(`#${id}`)).toBe('31')
  expectSameNodes(app.all(`#${id} li`), [three, one])
})

test('an optional list may be missing', async () => {
  const app = open('optional')
  await app.update({ rows: ['a'] })
  expect(app.html()).toBe('<ul><li>a</li></ul>')
  await app.update({ rows: undefined })
  expect(app.html()).toBe('<ul></ul>')
})

test('lists nest', async () => {
  const group = (name, items) => ({ name, items: [...items] })
  const app = open('nested', { groups: [group('A', 'xy'), group('B', 'z')] })
  const [x, y, z] = app.all('p')
  await app.update({ groups: [group('B', 'z'), group('C', ''), group('A', 'yx')] })
  expect(app.texts('section')).toEqual(['B0z', '', 'A0yA1x'])
  expectSameNodes(app.all('p'), [z, y, x])
})

test("a map method that is not an array's is simply called", async () => {
  const app = open('not-an-array', { name: 'a' })
  expect(app.html()).toBe('<p><b>a</b></p>')
  await app.update({ name: '' })
  expect(app.html()).toBe('<p>nothing</p>')
})

test.each(['[id]', '{ 0: id, length }', '[id] = []'])(
  'a key may come from the lone parameter %s',
  (pattern) => {
    const source = `let rows = [['a'], ['b']]\n<>{rows.map((${pattern}) => <i key={id + 1}>{id}</i>)}</>`
    expect(render(load(source).default).texts('i')).toEqual(['a', 'b'])
  },
)

test('`map?.()` of something that has no `map` shows nothing', async () => {
  const source =
    'let rows = {}\n<button onClick={() => rows = [1]}>{rows.map?.(n => <i key={n}>{n}</i>)}</button>'
  expect(await textsOf(source)).toEqual(['', '1'])
})

test('the rows of an imported array are reactive', async () => {
  const texts = await textsOf({
    'App.alef': `import { rows } from './rows.js'
      $t: rows.map(row => <button key={row.id} onClick={() => row.n++}>{row.n}</button>)`,
    'rows.js': 'export const rows = [{ id: 1, n: 1 }]',
  })
  expect(texts).toEqual(['1', '2'])
})

describe("a row's property", () => {
  const getter = '{ get() { return this.n * 2 } }'

  // Each has a name of its own, since what is learnt about a name is kept.
  test.each([
    ['own', '{ id: 1, n: 1, get own() { return this.n * 2 } }', 'id'],
    ['hidden', `Object.defineProperty({ id: 1, n: 1 }, 'hidden', ${getter})`, 'id'],
    [
      'inherited',
      `{ id: 1, n: 1, __proto__: Object.create(null, { inherited: ${getter} }) }`,
      'id',
    ],
    ['key', '{ n: 1, get key() { return this.n * 2 } }', 'key'],
  ])('follows what a getter reads: %s', async (name, item, key) => {
    const source = `let rows = [${item}]
      <button onClick={() => rows[0].n++}>{rows.map(row => <i key={row.${key}}>{row.${name}}</i>)}</button>`
    expect(await textsOf(source)).toEqual(['2', '4'])
  })

  test('that is the key is current in a constant, straight after a write', async () => {
    const source = `let rows = [{ id: 1 }], seen = ''
      $t: rows.map(row => {
        const twice = row.id * 2
        return <button key={row.id} onClick={() => { row.id = 5; seen = twice }}>{row.id} {seen}</button>
      })`
    expect(await textsOf(source)).toEqual(['1 ', '5 10'])
  })

  test('can be called, used as a tag for a template, and constructed', async () => {
    const source = `const rows = [{ id: 1, add(text) { return this.id + text }, Box: class { n = 3 } }]
      $t: rows.map(row => <i key={row.id}>{row.add('a')} {row.add\`b\`} {new row.Box().n}</i>)`
    expect(await textsOf(source, 0)).toEqual(['1a 1b 3'])
  })

  test('is live under a `map` that is not that of an array', async () => {
    const source = `const row = { id: 1, n: 1 }
      const once = { map: (show) => show(row, 0) }
      <button onClick={() => row.n++}>{once.map(item => <i key={item.id}>{item.id} {item.n}</i>)}</button>`
    expect(await textsOf(source)).toEqual(['1 1', '1 2'])
  })
})

test('a quoted key is JSX text, and not a JavaScript string', async () => {
  const source =
    '$t: [1].map(n => <b key="a\\u\nb">{n}</b>)\nconst kept = <i key="\\">2</i>\n$t: kept'
  expect(await textsOf(source, 0)).toEqual(['12'])
})

describe('an item that is its own key', () => {
  test('is shown with what else changes, in rows that come, go and move', async () => {
    const source = `let names = ['a', 'b'], mark = '.'
      function Name({ text }) { return <i>{text}</i> }
      <button onClick={() => { names = ['c', 'a']; mark = '!' }}>
        {names.map(name => <p key={name}>{name}<Name text={name + mark} /></p>)}
      </button>`
    expect(await textsOf(source)).toEqual(['aa.bb.', 'cc!aa!'])
  })

  test('is told apart from one that only equals its position', async () => {
    const source = `let numbers = [0, 1]
      <button onClick={() => numbers = [5, 6]}>{numbers.map(number => <i>{number}</i>)}</button>`
    expect(await textsOf(source)).toEqual(['01', '56'])
  })

  test('follows an announced change inside it', async () => {
    const source = `import { raw } from 'alef'
      let boxes = raw([{ n: 1 }])
      <button onClick={() => { boxes[0].n++; boxes = boxes }}>
        {boxes.map(box => <i key={box}>{box.n}</i>)}
      </button>`
    expect(await textsOf(source)).toEqual(['1', '2'])
  })
})
