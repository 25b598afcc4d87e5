import type { Component } from '../types.js'
import { EAGER, owner } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import { type Owner, permanent } from '../reactivity/owner.js'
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
    // A row that shows nothing may well have no key.
    if (key !== undefined && seen.has(key))
      return console.warn(describe('duplicate-key', place, key))
    seen.add(key)
  }
}

/** Called by every file that was compiled with `dev`. */
export function enableDevelopment(): void {
  setDevelopment({ describe, checkKeys })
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
