import { bind } from '../dom/bind.js'
import { earlyEffect } from '../reactivity/effect.js'
import { owner, type Signal, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { rootOf, type StyleRoot } from './roots.js'
import { RuleSlot } from './rule-slot.js'

type Rules = Signal<string[] | undefined>
type Roots = Map<StyleRoot, { scope: Owner; users: number }>

let instances = 0

/** A class that only one instance of a file has. */
export const instanceClass = (scopeClass: string): string => `${scopeClass}-i${++instances}`

/** For each instance's rules, the roots that have them, and how many views there need them. */
const placed = new WeakMap<Rules, Roots>()

function writeInto(rules: Rules, root: StyleRoot, parent: Owner): Owner {
  // Not attached, because it may outlast the view that needed it first.
  const scope = new Owner(undefined)
  scope.context = parent.context
  const slots: RuleSlot[] = []
  scope.onDispose(() => slots.forEach((slot) => slot.remove()))
  within(scope, () =>
    bind(() =>
      rules.value?.forEach((text, index) => (slots[index] ??= new RuleSlot(root)).write(text)),
    ),
  )
  return scope
}

/** Keeps an instance's rules in the root where the current view is shown, for as long as it is. */
export function addRules(rules: Rules): void {
  const scope = owner!
  const roots: Roots = placed.get(rules) ?? new Map()
  placed.set(rules, roots)
  // The effects of children run first, which puts their rules before those of their parent.
  earlyEffect(() => {
    const root = rootOf(scope.context)
    const held = roots.get(root) ?? { scope: writeInto(rules, root, scope), users: 0 }
    roots.set(root, held)
    held.users++
    return () => {
      if (--held.users > 0) return
      roots.delete(root)
      held.scope.dispose()
    }
  })
}
