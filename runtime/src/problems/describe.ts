/** The full text of errors and warnings, which only development builds carry. */
import { isOfOtherCopy } from '../copies.js'
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import type { Component } from '../types.js'
import { messages, type ProblemCode } from './messages.js'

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

export function describe(
  code: ProblemCode,
  scope: Owner | undefined = owner,
  detail?: unknown,
): string {
  // It would be right, had this copy made it.
  if (isOfOtherCopy(detail)) code = 'two-runtimes'
  let instance: (Owner & { instanceOf?: Component }) | undefined = scope
  while (instance && !instance.instanceOf) instance = instance.parent
  const where = instance?.instanceOf?.name ? ` in <${instance.instanceOf.name}>` : ''
  const fill = (gap: string) => (gap === '{text}' ? String(detail) : show(detail))
  return `Alef: ${code}${where}: ${messages[code].replace(/\{(detail|text)\}/, fill)}`
}

const warned = new WeakMap<object, Set<string>>()

/**
 * Once for each app, since each row of a list would say the same. `line` is a file and a line, as in
 * `src/App.alef:3`.
 */
export function warn(code: ProblemCode, detail?: unknown, line?: string, scope = owner): void {
  let root = scope
  while (root?.parent) root = root.parent
  const message = describe(code, scope, detail) + (line ? `\n    at ${line}` : '')
  const said = warned.get(root ?? warned) ?? new Set()
  if (!said.has(message)) console.warn(message)
  warned.set(root ?? warned, said.add(message))
}
