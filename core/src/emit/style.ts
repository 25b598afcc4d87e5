import type { StyledNode } from '../style/description'
import type { Emitter } from './emitter'

/** The class that scopes this file's rules to an element, or that a child component is handed. */
export function scopeClassOf({ styles }: Emitter, node: StyledNode): string | undefined {
  return styles?.scoped.has(node) ? styles.scopeClass : undefined
}
