import type { Component } from '../types.js'
import { isCompiled } from '../components/definition.js'
import type { Props } from '../components/props.js'
import { EAGER, owner, type Signal, untrack } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import { type Owner, permanent } from '../reactivity/owner.js'
import { valueOf } from '../reactivity/signal.js'
import { messages, type ProblemCode } from './messages.js'
import { problem, setDevelopment } from './problem.js'

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if ('$$typeof' in value) return 'something of React, which needs `fromReact`'
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'
  if (kind !== 'Object') return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`
  const keys = Object.keys(value)
  return `an object with the keys {${keys.length > 10 ? [...keys.slice(0, 10), '…'] : keys}}`
}

function describe(code: ProblemCode, place: Owner | undefined = owner, detail?: unknown): string {
  let scope: (Owner & { component?: Component }) | undefined = place
  while (scope && !scope.component) scope = scope.parent
  const where = scope?.component?.name ? ` in <${scope.component.name}>` : ''
  return `Alef: ${code}${where}: ${messages[code].replace('{detail}', () => show(detail))}`
}

function checkKeys(keys: unknown[], place: Owner): void {
  const seen = new Set()
  for (const key of keys) {
    // A row that shows nothing may well have no key.
    if (key !== undefined && seen.has(key))
      return console.warn(describe('duplicate-key', place, key))
    seen.add(key)
  }
}

const warned = new WeakMap<object, Set<string>>()

/** Once for each app, since each row of a list would say the same. */
function warn(code: ProblemCode, detail: unknown): void {
  let root = owner
  while (root?.parent) root = root.parent
  const message = describe(code, owner, detail)
  const said = warned.get(root ?? warned) ?? new Set()
  if (!said.has(message)) console.warn(message)
  warned.set(root ?? warned, said.add(message))
}

function checkAttribute(name: string, text: string | undefined): void {
  if (text?.startsWith('[object Object]')) warn('object-as-text', name)
}

function checkMounted(component: object): void {
  if (!isCompiled(component)) throw problem('invalid-component', undefined, component)
}

/** `onClick={save()}`, where the compiler cannot see what `save` returns. */
export function checkHandler(result: unknown, call: string): unknown {
  if (result === undefined) warn('handler-called', call)
  return result
}

/** A constant that holds the children looks just like a prop of its name. */
export function checkChildren(children: Signal, props: Props, name: string): Signal {
  if (untrack(() => Object.hasOwn(valueOf(props), name))) warn('prop-holds-children', name)
  return children
}

export function checkHtml(value: unknown): unknown {
  if (value && (typeof value !== 'object' || !('__html' in value))) warn('html-not-wrapped', value)
  return value
}

/** Called by every file that was compiled with `dev`. */
export function enableDevelopment(): void {
  setDevelopment({ describe, checkKeys, checkAttribute, checkMounted })
}

/** Runs once, and only warns if it is ever woken. */
class ExportCheck extends Observer {
  constructor(
    private readonly name: string,
    readonly compute: () => unknown,
  ) {
    super(EAGER)
  }

  override run(): void {
    console.warn(describe('stale-export', undefined, this.name))
    this.dispose()
  }
}

/** Evaluates an export, and warns if that read state which later changes. */
export function checkExport(name: string, evaluate: () => unknown): unknown {
  const check = permanent(() => new ExportCheck(name, evaluate))
  const value = check.observe()
  check.ignoreChanges()
  return value
}
