/** @jest-environment jsdom */
/** Reactive data does what native data does, wakes its readers, and keeps views out of the original. */
import { mount } from 'alef'
import fc from 'fast-check'
import { types } from 'node:util'
import { load } from '../support/inline'
import { runs } from '../support/random'

const {
  hold,
  follow,
  Pair,
  count,
  spread,
  default: Undoing,
} = load(`
  export class Pair { a; 1; b = 2; constructor(a, b) { this.a = a; this[1] = b } }
  export const count = (data, key) => data[key] += 1
  export const spread = (data, item) => data.b = [...[data.b].flat(), item].slice(-2)
  export default ({ read, report }) => {
    $: () => { const before = read(); return () => report(read(), before) }, []
    return <p />
  }
  let held
  export const hold = value => (held = value, held)
  export function follow(read) {
    const $read = () => ({ value: read() })
    return $read()
  }`)

const methodsOf = (prototype: object) =>
  Reflect.ownKeys(prototype).filter(
    (name) =>
      name !== 'constructor' &&
      typeof Object.getOwnPropertyDescriptor(prototype, name).value === 'function',
  )

type Operation = [name: string, run: (target, values: unknown[]) => unknown]

const calls = (prototype: object) =>
  methodsOf(prototype).map((name): Operation => [
    String(name),
    (target, values) => target[name](...values),
  ])

const keyOf = (value) => (typeof value === 'object' || typeof value === 'function' ? 'a' : value)
const open = { configurable: true, writable: true }

const onProperties: Operation[] = [
  ['get', (target, [key]) => target[keyOf(key)]],
  ['set', (target, [key, value]) => (target[keyOf(key)] = value)],
  ['delete', (target, [key]) => delete target[keyOf(key)]],
  ['in', (target, [key]) => keyOf(key) in target],
  ['hasOwn', (target, [key]) => Object.hasOwn(target, keyOf(key))],
  ['entries', (target) => Object.entries(target)],
  ['spread', (target) => ({ ...target })],
  ['assign', (target, [value]) => Object.assign(target, { 1: value, b: [value] })],
  [
    'define',
    (target, [key, value]) =>
      Reflect.defineProperty(target, keyOf(key), { ...open, value, enumerable: true }),
  ],
  [
    'hide',
    (target, [key]) => Reflect.defineProperty(target, keyOf(key), { ...open, enumerable: false }),
  ],
  ['stringify', (target) => JSON.stringify(target)],
  ['count', (target, [key]) => count(target, keyOf(key))],
  ['spread into itself', (target, [item]) => spread(target, item)],
]

const kinds = {
  array: {
    create: ([a, b]) => [1, a, 2, b, a],
    operations: [
      ...calls(Array.prototype),
      ...onProperties,
      ['length', (target, [length]) => (target.length = length)],
    ],
    readers: [(data) => [...data], (data) => data.length, (data) => data[1], Object.keys],
  },
  object: {
    create: ([a, b]) => ({ a, 1: b, b: 2 }),
    operations: [...calls(Object.prototype).filter(([name]) => name[0] !== '_'), ...onProperties],
    readers: [
      Object.entries,
      Object.keys,
      (data) => data.a,
      (data) => 'b' in data,
      (data) => Object.hasOwn(data, 1),
    ],
  },
  // Plain code cannot tell Alef of a new key, so these keep to the fields that there are.
  instance: {
    create: ([a, b]) => new Pair(a, b),
    operations: [
      ...onProperties.filter(([name]) => !/^(set|delete|define|hide|count)$/.test(name)),
      ['set', (target, [value]) => (target.a = value)],
      ['count', (target) => count(target, 1)],
    ],
    readers: [Object.entries, (data) => data.a, (data) => data[1], JSON.stringify],
  },
  Map: {
    create: ([a, b]) => new Map().set(1, a).set(b, 2),
    operations: [...calls(Map.prototype), ['size', (target) => target.size]],
    readers: [
      (data) => [...data],
      (data) => [...data.keys()],
      (data) => data.size,
      (data) => data.get(1),
      (data) => data.has(NaN),
      (data) => data.has(undefined),
    ],
  },
  Set: {
    create: ([a]) => new Set([1, a]),
    operations: [...calls(Set.prototype), ['size', (target) => target.size]],
    readers: [
      (data) => [...data],
      (data) => data.size,
      (data) => data.has(2),
      (data) => data.has(-0),
    ],
  },
}

/** One copy of the data, and of the objects that may go into it. */
function createWorld(create) {
  const objects = [{ id: 'x' }, { id: 'y' }, { id: 'z' }]
  const original = create(objects)
  return { objects, original, data: original, items: objects, visited: [] }
}

/** Each makes an argument for one world. `items` are the views, where `objects` are the originals. */
const values = [
  ...[0, 1, 2, -1, -0, 7, NaN, undefined, null, 'a', 'b', true].map((value) => () => value),
  ...[0, 1, 2].map((index) => (world) => world.items[index]),
  ...[0, 2].map((index) => (world) => world.objects[index]),
  (world) => [world.items[0], [world.items[1]]],
  (world) => ({ inner: new Map([[world.items[0], new Set([world.items[1]])]]) }),
  (world) =>
    (...given) =>
      world.visited.push(contents(given)) % 2,
  () => (item) => item,
  // An original may come back as the start of `reduce`, and plain code that changes one is not seen.
  (world) => (item) => item?.id && ((world.items[world.objects.indexOf(item)] ?? item).id += '!'),
  (world) => (item) => item === world.items[0],
  () => (a, b) => contents(a).length - contents(b).length,
]

/** The contents of a value as text, with any holes. */
function contents(value): string {
  if (typeof value === 'function') return 'function'
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value)
  const isIterable = !Array.isArray(value) && Symbol.iterator in value
  const parts = isIterable ? [...value].entries() : Object.entries(value)
  const inner = [...parts].map(([key, part]) => `${key}:${contents(part)}`)
  return `${Array.isArray(value) ? value.length : ''}{${inner}}`
}

function holdsView(value): boolean {
  if (typeof value !== 'object' || !value) return false
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value)
  return types.isProxy(value) || parts.some(holdsView)
}

function outcome(world, run, picks: number[]): string {
  try {
    return contents(
      run(
        world.data,
        picks.map((pick) => values[pick](world)),
      ),
    )
  } catch (error) {
    return error.name
  }
}

test.each(Object.entries(kinds))('%s', (kind, { create, operations, readers }) => {
  const step = fc.tuple(
    fc.constantFrom(...(operations as Operation[])),
    fc.array(fc.nat(values.length - 1), { maxLength: 3 }),
  )
  const property = fc.property(fc.array(step, { maxLength: 12, size: 'max' }), (steps) => {
    const native = createWorld(create)
    const reactive = createWorld(create)
    reactive.data = hold(reactive.original)
    reactive.items = reactive.objects.map(hold)
    const memos = readers.map((read) => follow(() => contents(read(reactive.data))))
    const report = jest.fn()
    const readAll = () => readers.map((read) => contents(read(reactive.data)))
    const effect = mount(Undoing, document.body, { read: readAll, report })

    for (const [[, run], picks] of steps) {
      expect(outcome(reactive, run, picks)).toBe(outcome(native, run, picks))
      expect(reactive.visited).toEqual(native.visited)
      expect(contents(reactive.original)).toBe(contents(native.original))
      // An instance is its own view.
      if (kind !== 'instance') expect(holdsView(reactive.original)).toBe(false)
      expect(memos.map(({ value }) => value)).toEqual(
        readers.map((read) => contents(read(native.data))),
      )
    }

    effect.unmount()
    const [[inCleanup, inRun]] = report.mock.calls
    expect(inCleanup).toEqual(inRun)
  })
  fc.assert(property, runs(400))
})
