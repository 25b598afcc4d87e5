/** An object or function that is another in each render, under one name that all of them import. */
import { byProxy, unwrap } from '../deep/registry.js'

type Callable = (...parameters: unknown[]) => unknown

export const facades = new WeakSet<object>()

/** A proxy has to agree with its target on being an array or a function, and on fixed properties. */
function targetLike(sample: object): object {
  if (typeof sample === 'function') return function () {}.bind(null)
  return Array.isArray(sample) ? [] : {}
}

function inheritsMethod(holder: object, name: string | symbol): boolean {
  if (typeof holder === 'function' || name === 'constructor') return false
  for (let above = holder; above; above = Object.getPrototypeOf(above)) {
    const own = Object.getOwnPropertyDescriptor(above, name)
    if (own) return above !== holder && !own.get
  }
  return false
}

export function facadeOf(sample: object, real: () => object): object {
  const target = targetLike(sample)
  const facade = new Proxy(target, {
    get(_, name) {
      const holder = real()
      const value = Reflect.get(holder, name)
      const isMethod = typeof value === 'function' && inheritsMethod(holder, name)
      // That of a `Date`, or of a class with private fields, accepts no stand-in as `this`.
      return isMethod ? (...parameters: unknown[]) => value.apply(real(), parameters) : value
    },
    set: (_, name, value) => Reflect.set(real(), name, value),
    has: (_, name) => Reflect.has(real(), name),
    deleteProperty: (_, name) => Reflect.deleteProperty(real(), name),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(real(), name, descriptor),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, name) {
      const own = Reflect.getOwnPropertyDescriptor(real(), name)
      const isLength = name === 'length' && Array.isArray(target)
      return own && { ...own, ...(isLength ? { writable: true } : { configurable: true }) }
    },
    getPrototypeOf: () => Reflect.getPrototypeOf(real()),
    apply: (_, receiver, parameters) => Reflect.apply(real() as Callable, receiver, parameters),
    construct: (_, parameters, subclass): object =>
      Reflect.construct(
        real() as Callable,
        parameters,
        subclass === facade ? (real() as Callable) : subclass,
      ),
  })
  facades.add(facade)
  // So it is equal to the object that it stands for, and state stores that one.
  byProxy.set(facade, {
    get original() {
      return unwrap(real())
    },
  })
  return facade
}
