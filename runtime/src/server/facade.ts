/** An object or function that is another in each render, under one name that all of them import. */
import { byProxy, unwrap } from '../deep/registry.js'

type Callable = (...parameters: unknown[]) => unknown

export const facades = new WeakSet<object>()

const facadesBySample = new WeakMap<object, object>()

/** For an object of a module's first run, what leads to that of the current render. */
export const facadeFor = (value: unknown): object | undefined =>
  facadesBySample.get(unwrap(value) as object)

/** A proxy has to agree with its target on being an array or a function, and on fixed properties. */
function targetLike(sample: object): object {
  if (typeof sample === 'function') return function () {}.bind(null)
  return Array.isArray(sample) ? [] : {}
}

/** Whether a class has it as a method, for its instances or for itself. */
function hasMethod(holder: object, name: string | symbol): boolean {
  if (name === 'constructor') return false
  for (
    let above = holder;
    above && above !== Function.prototype;
    above = Object.getPrototypeOf(above)
  ) {
    const own = Object.getOwnPropertyDescriptor(above, name)
    if (own) return !own.get && (typeof holder === 'function' ? !own.enumerable : above !== holder)
  }
  return false
}

/** For the prototype of a render's class, that class as it was first made. */
const firstClasses = new WeakMap<object, unknown>()

/** Gives `copy`, which a render has in place of `first`. */
export function noteCopy(copy: unknown, first: unknown): unknown {
  if (typeof copy === 'function' && copy.prototype) firstClasses.set(copy.prototype, first)
  return copy
}

/** An instance may come into a render as a prop, or leave it as an error. */
function isOfAnyCopy(value: unknown, first: object): boolean {
  if (Object(value) !== value) return false
  for (let above = value; (above = Object.getPrototypeOf(above));)
    if (firstClasses.get(above) === first) return true
  return value instanceof (first as Callable)
}

export function facadeOf(sample: object, real: () => object): object {
  const target = targetLike(sample)
  const facade = new Proxy(target, {
    get(_, name) {
      if (name === Symbol.hasInstance && typeof sample === 'function')
        return (value: unknown) => isOfAnyCopy(value, sample)
      const holder = real()
      const value = Reflect.get(holder, name)
      const isMethod = typeof value === 'function' && hasMethod(holder, name)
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
  if (!facadeFor(sample)) facadesBySample.set(unwrap(sample), facade)
  // So it is equal to the object that it stands for, and state stores that one.
  byProxy.set(facade, {
    get original() {
      return unwrap(real())
    },
  })
  return facade
}
