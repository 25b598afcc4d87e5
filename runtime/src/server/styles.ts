/** The styles that travel in the code, and so go into the head. */
import { owner, type Signal } from '../reactivity/graph.js'
import { currentPage } from './page.js'

const ranks = new Map<string, number>()

/** A module runs after those that it imports, which puts a parent's rules after its children's. */
export function styleSheet(scopeClass: string, text: string): () => void {
  const rank = ranks.get(scopeClass) ?? ranks.size
  ranks.set(scopeClass, rank)
  return () => currentPage().head.addSheet(rank, text)
}

let outsideCount = 0

/** A class that only one instance of a file has, and that the browser gives to none. */
export function instanceClass(scopeClass: string): string {
  const page = owner?.context.page
  return `${scopeClass}-s${page?.nextInstance() ?? `m${++outsideCount}`}`
}

export function addRules(rules: Signal<string[] | undefined>): void {
  currentPage().head.addRules(rules, () => rules.value?.join('') ?? '')
}
