/**
 * Classes that are written in a `.alef` file. An instance is ordinary until it reaches state. Then
 * its fields move to a reactive object, and it gets accessors in their place. It is never wrapped, so
 * `this`, private names and arrow fields all go on meaning the one object.
 */
import { notify, Source } from '../reactivity/graph.js'
import { proxyOfFields } from './fields.js'
import { holdInPlace, type InPlace, inPlace } from './in-place.js'
import { Observable, setActivateInstance, unwrap } from './registry.js'

type Fields = Record<PropertyKey, unknown>
/** Replaces the object that holds one class's private fields, if the instance has it yet. */
type Exchange = (instance: object, replace: (fields: Fields) => Fields) => unknown

const exchanges = new WeakMap<object, Exchange>()
const accessors = new Map<PropertyKey, PropertyDescriptor>()

/** Shared, so that the instances of a class can still have one shape. */
function accessorFor(key: PropertyKey): PropertyDescriptor {
  if (!accessors.has(key)) {
    accessors.set(key, {
      get(this: Observable) {
        return this.$alef![key]
      },
      set(this: Observable, value) {
        this.$alef![key] = value
      },
    })
  }
  return accessors.get(key)!
}

/** Calls `replace` with each object that holds private fields of an instance. */
function exchangeAll(instance: object, replace: (fields: Fields) => Fields): void {
  for (let above = instance; (above = Object.getPrototypeOf(above));) {
    exchanges.get(above)?.(instance, replace)
  }
}

/** The objects that hold an instance's fields: first the public ones, and then any private ones. */
export function fieldsOf(instance: Observable): object[] {
  const found: object[] = [instance.$alef ?? instance]
  exchangeAll(instance, (fields) => (found.push(fields), fields))
  return found
}

/** Moves the public fields that are still ordinary, and says whether there were any. */
function moveFields(instance: Observable, into: Fields): boolean {
  const keys = Reflect.ownKeys(instance).filter((key) => {
    const own = Object.getOwnPropertyDescriptor(instance, key)!
    if (!own.writable || !own.configurable || key === '$alef') return false
    into[key] = own.value
    return Object.defineProperty(instance, key, accessorFor(key))
  })
  return keys.length > 0
}

/** Its readers are woken when the instance gains or loses a field. */
class Keys extends Source implements InPlace {
  constructor(private readonly instance: Observable) {
    super()
  }

  get editor(): object {
    const fields = this.instance as Fields
    return new Proxy(fields, {
      get: (_, key) => fields[key],
      set: (_, key, value) => {
        const isNew = !(key in fields)
        fields[key] = value
        if (isNew) this.refresh()
        return true
      },
      deleteProperty: (_, key) => {
        if (!Object.hasOwn(fields, key)) return true
        delete fields[key]
        delete this.instance.$alef![key]
        notify(this)
        return true
      },
    })
  }

  refresh(): void {
    exchangeAll(this.instance, proxyOfFields)
    if (moveFields(this.instance, this.instance.$alef!)) notify(this)
  }
}

function activate(instance: Observable, pending?: object[]): void {
  if (!Object.isExtensible(instance)) return
  const toProxy = (fields: Fields) => (pending?.push(unwrap(fields)), proxyOfFields(fields))
  const fields: Fields = Object.create(null)
  moveFields(instance, fields)
  Object.defineProperty(instance, '$alef', { value: toProxy(fields), configurable: true })
  exchangeAll(instance, toProxy)
  holdInPlace(instance, new Keys(instance))
}

/** Called by each class as it is defined. */
export function reactiveClass<T extends { prototype: object }>(made: T, exchange?: Exchange): T {
  const { prototype } = made
  setActivateInstance(activate)
  if (exchange) exchanges.set(prototype, exchange)
  if (Object.getPrototypeOf(prototype) === Object.prototype) {
    Object.setPrototypeOf(prototype, Observable.prototype)
  }
  return made
}

/** The last field of a class whose instance may reach state before all its fields are there. */
export function fieldsReady(instance: Observable): void {
  if (instance.$alef) inPlace.get(instance)?.refresh?.()
}
