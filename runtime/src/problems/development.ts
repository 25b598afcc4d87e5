import type { Component } from '../types.js'
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { messages, type ProblemCode } from './messages.js'
import { setDevelopment } from './problem.js'

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'
  return kind === 'Object' ? `an object with the keys {${Object.keys(value)}}` : `a ${kind}`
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
    if (seen.has(key)) return console.warn(describe('duplicate-key', place, key))
    seen.add(key)
  }
}

/** Called by every file that was compiled with `dev`. */
export function enableDevelopment(): void {
  setDevelopment({ describe, checkKeys })
}
