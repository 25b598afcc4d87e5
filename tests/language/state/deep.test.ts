import { reactive, tick } from 'alef'
import { types } from 'node:util'
import { takeLog } from '../../support/log'
import { casesIn, textsOf } from '../../support/render'

const open = casesIn(__dirname)

/** Whether a proxy, which `structuredClone` would refuse, is anywhere in the value. */
function holdsProxy(value) {
  if (typeof value !== 'object' || value === null) return false
  const members = value instanceof Map || value instanceof Set ? [...value] : Object.values(value)
  return types.isProxy(value) || members.some(holdsProxy)
}

/** The view, a memo and the original must all end as the same change to a plain value does. */
async function expectAsPlain(create, read, change) {
  const plain = create()
  const before = read(plain)
  change(plain)
  expect(read(plain)).not.toBe(before)

  const original = create()
  const app = open('watched', { create: () => original, read, change })
  expect(app.texts('button, p')).toEqual([before, before])
  await app.click()
  expect(app.texts('button, p')).toEqual([read(plain), read(plain)])
  expect(read(original)).toBe(read(plain))
  expect(holdsProxy(original)).toBe(false)
}

const named = (...functions) => functions.map((fn) => [String(fn).replace(/\s+/g, ' '), fn])

test.each([
  ['#index', 'true a false'],
  ['#nested', 'false ab false'],
  ['#parameter', 'false a true'],
  ['#helper', 'true a false'],
])('a deep write updates the view: %s', async (button, expected) => {
  const app = open('deep')
  await app.click(button)
  expect(app.text()).toBe(expected)
})

describe('an array', () => {
  const create = () => [{ n: 3 }, { n: 1 }, { n: 2 }]

  test.each(
    named(
      (rows) => rows.push({ n: 4 }),
      (rows) => rows.push(rows[0]),
      (rows) => rows.pop(),
      (rows) => rows.shift(),
      (rows) => rows.unshift(rows[2]),
      (rows) => rows.splice(1, 1, rows[0], { n: 5 }),
      (rows) => rows.sort((a, b) => a.n - b.n),
      (rows) => rows.reverse(),
      (rows) => rows.fill(rows[1]),
      (rows) => rows.copyWithin(0, 2),
      (rows) => (rows.length = 0),
      (rows) => (rows[5] = { n: 6 }),
      (rows) => delete rows[1],
      (rows) => ([rows[0], rows[1]] = [rows[1], rows[0]]),
      (rows) => rows.forEach((row) => row.n++),
      (rows) => rows.find((row) => row.n === 1).n++,
      (rows) => rows.filter(Boolean)[1].n++,
      (rows) => rows.slice(1)[0].n++,
      (rows) => rows.at(-1).n++,
      (rows) => [...rows][0].n++,
    ),
  )('follows %s', (_, change) => expectAsPlain(create, JSON.stringify, change))

  test.each(
    named(
      (list) => `${list.length}`,
      (list) => `${list[2]}`,
      (list) => `${2 in list}`,
      (list) => `${list.includes(2)}`,
      (list) => `${Object.keys(list)}`,
      (list) => `${[...list]}`,
      (list) => `${list.reduce((sum, n) => sum + n, 0)}`,
    ),
  )('wakes %s when it grows or is cut short', async (_, read) => {
    await expectAsPlain(
      () => [3, 1],
      read,
      (list) => list.push(2),
    )
    await expectAsPlain(
      () => [3, 1, 2],
      read,
      (list) => (list.length = 1),
    )
  })
})

describe('an object', () => {
  test.each(
    named(
      (object) => `${object.b}`,
      (object) => `${'b' in object}`,
      (object) => `${Object.hasOwn(object, 'b')}`,
      (object) => `${Object.keys(object)}`,
      (object) => JSON.stringify({ ...object }),
    ),
  )('wakes %s when a key comes or goes', async (_, read) => {
    await expectAsPlain(
      () => ({ a: 1 }),
      read,
      (object) => (object.b = 2),
    )
    await expectAsPlain(
      () => ({ a: 1 }),
      read,
      (object) => Object.assign(object, { b: 2 }),
    )
    await expectAsPlain(
      () => ({ a: 1, b: 2 }),
      read,
      (object) => delete object.b,
    )
  })

  test('gains a key whose value is undefined', () =>
    expectAsPlain(
      () => ({}),
      (object) => `${Object.keys(object)}`,
      (object) => (object.a = undefined),
    ))

  test('is reactive without a prototype', () =>
    expectAsPlain(
      () => Object.create(null),
      JSON.stringify,
      (object) => (object.a = 1),
    ))

  test('is followed through its own getters and methods', () => {
    const create = () => ({
      count: 1,
      get double() {
        return this.count * 2
      },
      add() {
        this.count++
      },
    })
    return expectAsPlain(
      create,
      (object) => `${object.double}`,
      (object) => object.add(),
    )
  })

  test.each(
    named(
      (data) => (data.other = data.rows[0]),
      (data) => (data.other = { wrapped: data.rows[0] }),
      (data) => (data.rows = data.rows.filter((row) => row.n > 1)),
      (data) => (data.rows = [...data.rows, { n: 3 }]),
      (data) => (data.rows[0] = { ...data.rows[1] }),
    ),
  )('takes in no proxy from %s', (_, change) => {
    const create = () => ({ rows: [1, 2].map((n) => ({ n, tags: [] })) })
    return expectAsPlain(create, JSON.stringify, change)
  })
})

describe('a Map', () => {
  const create = () => new Map([['a', { n: 1 }]])

  test.each(
    named(
      (map) => map.set('b', map.get('a')),
      (map) => map.set('a', { n: 2 }),
      (map) => map.delete('a'),
      (map) => map.clear(),
      (map) => map.get('a').n++,
      (map) => map.forEach((value) => value.n++),
      (map) => [...map.values()][0].n++,
    ),
  )('follows %s', (_, change) => expectAsPlain(create, (map) => JSON.stringify([...map]), change))

  test.each(
    named(
      (map) => `${map.size}`,
      (map) => `${map.has('b')}`,
      (map) => `${map.get('b')?.n}`,
      (map) => `${[...map.keys()]}`,
    ),
  )('wakes %s when a key is added', (_, read) =>
    expectAsPlain(create, read, (map) => map.set('c', { n: 3 }).set('b', { n: 2 })),
  )
})

describe('a Set', () => {
  test.each(
    named(
      (set) => `${set.size}`,
      (set) => `${set.has(2)}`,
      (set) => `${[...set]}`,
    ),
  )('wakes %s when a member comes or goes', async (_, read) => {
    await expectAsPlain(
      () => new Set([1]),
      read,
      (set) => set.add(3).add(2),
    )
    await expectAsPlain(
      () => new Set([1, 2]),
      read,
      (set) => set.delete(2),
    )
    await expectAsPlain(
      () => new Set([1, 2]),
      read,
      (set) => set.clear(),
    )
  })

  test('has reactive members', () =>
    expectAsPlain(
      () => new Set([{ n: 1 }]),
      (set) => JSON.stringify([...set]),
      (set) => set.forEach((member) => member.n++),
    ))
})

describe('identity', () => {
  test('an object and its reactive view count as the same', async () => {
    await open('identity').click('#compare')
    expect(takeLog()).toEqual([
      {
        equal: true,
        unequal: true,
        indexOf: true,
        lastIndexOf: true,
        includes: true,
        plainArray: true,
        mapKey: true,
        setMember: true,
        plainMap: true,
        plainSet: true,
      },
    ])
  })

  test('an object that was pushed can be filtered out', async () => {
    const app = open('identity', { item: {} })
    await app.click('#add')
    expect(app.text()).toBe('2')
    await app.click('#remove')
    expect(app.text()).toBe('1')
  })

  test('a local name stays connected to the object that was put into state', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
    const app = open('toasts')
    await app.click()
    expect(app.text()).toBe('open')
    jest.advanceTimersByTime(100)
    await tick()
    expect(app.text()).toBe('closed')
  })
})

describe('what is not plain', () => {
  test.each([
    ['a class instance', () => new (class Point {})()],
    ['a Date', () => new Date()],
    ['a DOM node', () => document.createElement('p')],
    ['a promise', () => Promise.resolve()],
    ['a frozen object', () => Object.freeze({ inner: {} })],
    ['a frozen array', () => Object.freeze([{}])],
  ])('%s is held as it is', async (_, create) => {
    const initial = create()
    const inspect = jest.fn()
    await open('held', { initial, inspect }).click()
    expect(inspect.mock.calls[0].map((value) => value === initial)).toEqual([true, true])
  })

  test('assigning a variable to itself announces a change', async () => {
    const app = open('announce')
    await app.click('#change')
    expect(app.text()).toBe('0 2000')
    await app.click('#announce')
    expect(app.text()).toBe('1 2001')
  })

  test('raw opts an object out, and replacing it still counts', async () => {
    const app = open('raw')
    await app.click('#mutate')
    expect(app.text()).toBe('1 1')
    await app.click('#replace')
    expect(app.text()).toBe('7 8')
  })
})

test('snapshot gives a deep plain copy', async () => {
  const app = open('snapshot')
  await app.click('#copy')
  await app.click('#change')
  const [copy] = takeLog()
  expect(app.text()).toBe('2')
  expect(holdsProxy(copy)).toBe(false)
  expect(copy).toEqual({
    rows: [{ id: 1 }],
    byId: new Map([[1, { id: 1 }]]),
    seen: new Set([{ id: 1 }]),
  })
})

test.each([
  ['concat', 'rows = rows.concat(row)'],
  ['a function of the file', 'keep(row)'],
  ['a function from elsewhere', 'append(rows, row)'],
])('a helper changes an object that was stored by %s', async (_, store) => {
  const texts = await textsOf({
    'App.alef': `import { append, finish } from './rows.js'
      let rows = []
      const keep = given => rows.push(given)
      async function add() {
        const row = { status: 'open' }
        ${store}
        await 0
        await 0
        finish(row)
      }
      <button onClick={add}>{rows.map(row => row.status).join()}</button>`,
    'rows.js': `export const append = (rows, row) => rows.push(row)
      export const finish = row => row.status = 'done'`,
  })
  expect(texts).toEqual(['', 'done'])
})

test('a new Set or Map takes an object and its view for one key', async () => {
  const program = {
    'App.alef': `import { row } from './row.js'
      let rows = [row]
      const pairs = () => [[rows[0], 'a'], [row, 'b']]
      <p>{new Set([...rows, row]).size} {[...new Map(pairs()).values()]} {new Set(null).size}</p>`,
    'row.js': 'export const row = {}',
  }
  expect(await textsOf(program, 0)).toEqual(['1 b 0'])
})

test.each(['trip.days[0]', 'trip.days[index]', 'trip.start'])(
  'assigning %s to itself announces a change',
  async (place) => {
    const source = `
      const index = 0
      let trip = { start: new Date(2000, 0), days: [new Date(2000, 0)] }
      const day = ${place}
      function later() {
        day.setFullYear(2001)
        ${place} = ${place}
      }
      <button onClick={later}>{day.getFullYear()}</button>`
    expect(await textsOf(source)).toEqual(['2000', '2001'])
  },
)

test('a proxy under a symbol or a hidden key is taken out of what enters state', () => {
  const [inner, key] = [{}, Symbol()]
  const outer = { [key]: reactive(inner) }
  Object.defineProperty(outer, 'hidden', { value: reactive(inner), writable: true })
  reactive(outer)
  expect(outer[key]).toBe(inner)
  expect(outer['hidden']).toBe(inner)
})
