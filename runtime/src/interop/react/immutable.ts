/** React notices a change only by a new object, while Alef's state changes in place. */
import { reactive } from '../../deep/reactive.js'
import { isObject, proxyOf, unwrap } from '../../deep/registry.js'
import { lazyMemo } from '../../reactivity/memo.js'
import { permanent } from '../../reactivity/owner.js'
import { stable } from './stable.js'

/** For each object, what was in it when React last got it, and what React got. */
const versions = new WeakMap<object, { parts: unknown[]; result: object }>()
const originals = new WeakMap<object, object>()

type Box = { current: unknown }

/** It may be a ref, or data such as `{ current: 1 }`. */
export function isBox(value: unknown): value is Box {
  const target = unwrap(value)
  return isObject(target) && 'current' in target && Object.keys(target).length === 1
}

/** What Alef last put in a box. React fills a ref without Alef's seeing it, and that is no change. */
const contentsOf = stable((box: Box) => permanent(() => lazyMemo(() => box.current)))

/** The items of a list, or the keys and values of anything else in turn. */
function partsOf(object: object): unknown[] {
  if (Array.isArray(object) || object instanceof Set) return [...object]
  return (object instanceof Map ? [...object] : Object.entries(object)).flat()
}

function assemble(model: object, parts: unknown[]): object {
  if (Array.isArray(model)) return [...parts]
  if (model instanceof Set) return new Set(parts)
  const entries: [PropertyKey, unknown][] = []
  for (let index = 0; index < parts.length; index += 2) {
    entries.push([parts[index] as PropertyKey, parts[index + 1]])
  }
  return model instanceof Map ? new Map(entries) : Object.fromEntries(entries)
}

function areSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]))
}

/**
 * Gives the object itself until something in it changes, and from then on a new copy for each change,
 * which shares the parts that stayed. The caller comes to depend on all of it. `convert` gets
 * whatever is not reactive data.
 */
export function immutable(value: unknown, convert: (leaf: unknown) => unknown): unknown {
  const seen = new Map<object, object>()

  function visit(item: unknown): unknown {
    const target = unwrap(item)
    // Elements, contexts and memo components look like data, but are React's own.
    if (!isObject(target) || '$$typeof' in target) return target
    const view = reactive(target)
    if (view === target) return convert(target)
    if (seen.has(target)) return seen.get(target)
    // Where the data leads back here, it gets the object itself.
    seen.set(target, target)

    const own = isBox(target) ? ['current', contentsOf(view as Box).value] : partsOf(view)
    // A ref that both libraries use stays the same object.
    if (isBox(target) && (own[1] == null || (own[1] as Node).nodeType)) return target
    const parts = own.map(visit)
    let version = versions.get(target)
    if (!version || !areSame(version.parts, parts)) {
      const isIntact = !version && areSame(partsOf(target), parts)
      version = { parts, result: isIntact ? target : assemble(target, parts) }
      versions.set(target, version)
      originals.set(version.result, target)
    }
    seen.set(target, version.result)
    return version.result
  }

  return visit(value)
}

/** The state that a value from `immutable` stands for. Any other value stays as it is. */
export function mutable(value: unknown): unknown {
  return isObject(value) && originals.has(value) ? proxyOf(originals.get(value)) : value
}
