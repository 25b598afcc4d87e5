import { bind } from '../dom/bind.js'
import { earlyEffect } from '../reactivity/effect.js'
import { owner } from '../reactivity/graph.js'
import { rootOf, type StyleRoot } from './roots.js'
import { RuleSlot } from './rule-slot.js'

let instances = 0

/** A class that only one instance of a file has. */
export const instanceClass = (scopeClass: string): string => `${scopeClass}-i${++instances}`

/**
 * Keeps an instance's rules in the root where it is shown, until it ends. Gives the function to
 * call wherever its elements are made, which matters when a portal takes them to another root.
 */
export function runTimeRules(read: () => string[]): () => void {
  const home = owner!.context
  const roots = new Map<StyleRoot, { slots: RuleSlot[]; users: number }>()
  let texts: string[] = []

  function write(root: StyleRoot, slots: RuleSlot[]): void {
    texts.forEach((text, index) => (slots[index] ??= new RuleSlot(root)).write(text))
  }

  function use(): void {
    const { context } = owner!
    // The effects of children run first, which puts their rules before those of their parent.
    earlyEffect(() => {
      const root = rootOf(context)
      const held = roots.get(root) ?? { slots: [], users: 0 }
      roots.set(root, held)
      if (held.users++ === 0) write(root, held.slots)
      return () => {
        if (--held.users > 0) return
        roots.delete(root)
        for (const slot of held.slots) slot.remove()
      }
    })
  }

  bind(() => {
    texts = read()
    roots.forEach(({ slots }, root) => write(root, slots))
  })
  use()
  return () => {
    if (owner!.context.portalTarget !== home.portalTarget) use()
  }
}
