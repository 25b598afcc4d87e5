import { setupOf } from '../components/definition.js'
import type { Props } from '../components/props.js'
import { EAGER, enter, owner, type Signal, untrack } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import { type Owner, permanent } from '../reactivity/owner.js'
import { valueOf } from '../reactivity/signal.js'
import { describe, warn } from './describe.js'
import { watchNatives } from './natives.js'
import { development, problem, setDevelopment } from './problem.js'
import { checkRun, mutated, updated, waits } from './running.js'
import { settleReadings } from './stale-views.js'

function checkKeys(keys: unknown[], scope: Owner): void {
  const seen = new Set()
  for (const key of keys) {
    // A row that shows nothing may well have no key.
    if (key !== undefined && seen.has(key))
      return console.warn(describe('duplicate-key', scope, key))
    seen.add(key)
  }
}

function checkAttribute(name: string, text: string | undefined): void {
  if (text?.startsWith('[object Object]')) warn('object-as-text', name)
}

function checkMounted(component: object): void {
  if (!setupOf(component)) throw problem('invalid-component', undefined, component)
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

function ran(observer: Observer): void {
  checkRun(observer)
  settleReadings(observer)
}

/** Called by every file that was compiled with `dev`. */
export function enableDevelopment(): void {
  if (development) return
  setDevelopment({
    describe,
    warn,
    checkKeys,
    checkAttribute,
    checkMounted,
    mutated,
    updated,
    waits,
    ran,
  })
  watchNatives()
}

/** Follows code that runs once, only to warn if that would have had to run again. */
class OnceCheck extends Observer {
  constructor(
    private readonly action: () => unknown,
    private readonly onStale: () => void,
  ) {
    super(EAGER)
  }

  /** What the code creates belongs where it would without the check. */
  compute(): unknown {
    enter(this.parent, this)
    return this.action()
  }

  start(): unknown {
    const value = this.attach().observeRun()
    this.ignoreChanges()
    return value
  }

  override run(): void {
    this.onStale()
    this.dispose()
  }
}

/** Evaluates an export, and warns if that read state which later changes. */
export function checkExport(name: string, evaluate: () => unknown): unknown {
  const onStale = () => console.warn(describe('stale-export', undefined, name))
  return permanent(() => new OnceCheck(evaluate, onStale).start())
}

/** The same for the statements of a component that build the value of a variable. */
export function checkOnce(name: string, line: string, statement: () => unknown): void {
  const scope = owner
  new OnceCheck(statement, () => warn('stale-value', name, line, scope)).start()
}
