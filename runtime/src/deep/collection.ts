/** The members of a reactive `Map` or `Set`. Native ones refuse a proxy as `this`. */
import { track } from '../reactivity/graph.js'
import type { ObjectSource } from './object.js'
import { KEYS, unwrap } from './registry.js'

type Method = (...parameters: unknown[]) => unknown
type Visitor = (value: unknown, key: unknown, collection: object) => void

/** Readers are found with `===`, which `NaN` fails. They depend on the whole collection instead. */
const trackedAs = (key: unknown) => (Number.isNaN(key) ? undefined : key)

export function collectionMember(source: ObjectSource, name: string | symbol): unknown {
  const { adopt } = source
  const target = source.original as Map<unknown, unknown>
  if (name === 'size') {
    source.trackKey(KEYS)
    return (source.readable as typeof target).size
  }
  const member = Reflect.get(target, name)
  if (typeof member !== 'function' || name === 'constructor') return member
  const read = (...parameters: unknown[]) => (member as Method).apply(source.readable, parameters)

  /** Calls the native method, which may change the entries under `keys`. */
  function change(keys: unknown[], ...parameters: unknown[]): unknown {
    const { size } = target
    const before = target.get && target.get(keys[0])
    const result = (member as Method).apply(target, parameters)
    if (size !== target.size || !Object.is(before, target.get && target.get(keys[0]))) {
      for (const key of keys) source.changed(key)
    }
    if (size !== target.size) source.changed(KEYS)
    return source.wrap(result)
  }

  switch (name) {
    case 'get':
    case 'has':
      return (key: unknown) => {
        source.trackKey(trackedAs(unwrap(key)))
        return source.wrap(read(unwrap(key)))
      }
    case 'set':
    case 'add':
    case 'delete':
      return (key: unknown, value: unknown) => change([adopt(key)], unwrap(key), adopt(value))
    case 'clear':
      return () => change([...target.keys()])
    case 'forEach':
      return (visit: Visitor, self: unknown) => {
        track(source)
        const wrapped = (value: unknown, key: unknown) =>
          visit.call(self, source.wrap(value), source.wrap(key), source.proxy)
        read(typeof visit === 'function' ? wrapped : visit)
      }
    case 'keys':
    case 'values':
    case 'entries':
    case Symbol.iterator:
      return () => {
        if (name === 'keys') source.trackKey(KEYS)
        else track(source)
        return wrapIterator(source, read() as Iterator<unknown>, member.name === 'entries')
      }
    default:
      // `union`, `getOrInsert` and whatever comes after them.
      return (...parameters: unknown[]) => {
        track(source)
        // The other set of `union` and its kin is read as well.
        if (parameters[0] instanceof Set) parameters[0].values()
        return change([unwrap(parameters[0])], ...parameters.map(adopt))
      }
  }
}

function wrapIterator(
  source: ObjectSource,
  iterator: Iterator<unknown>,
  yieldsPairs: boolean,
): Iterator<unknown> {
  const next = iterator.next.bind(iterator)
  iterator.next = () => {
    const step = next()
    if (!step.done)
      step.value = yieldsPairs
        ? (step.value as unknown[]).map(source.wrap)
        : source.wrap(step.value)
    return step
  }
  return iterator
}
