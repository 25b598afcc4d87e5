import type { Element } from './elements'
import { showHoles } from './holes'
import type { Matcher } from './matcher'
import { type Compound, parseSelector, SelectorError } from './selector'
import type { Selector, WrittenSelector } from './sheet'
import type { Sources } from './sources'

export interface Match {
  compounds: Compound[]
  /** What the last scoped compound may be. Missing if there is none. */
  anchors?: Set<Element>
  /** What the selector styles is one of `anchors`, or is inside one. */
  inherits: boolean
}

export const isUnused = ({ anchors }: Match): boolean => anchors?.size === 0

/** Matches each selector once, and remembers which of the written ones came to nothing. */
export class Selectors {
  private readonly matches = new Map<string, Match>()
  private readonly seen = new Set<WrittenSelector>()
  private readonly matched = new Set<WrittenSelector>()

  constructor(
    private readonly sources: Sources,
    private readonly matcher: Matcher,
  ) {}

  match({ text, written }: Selector, global: boolean): Match {
    const key = global ? `:global ${text}` : text
    let match = this.matches.get(key)
    if (!match) {
      const compounds = this.parse(text, global, written)
      const next = compounds[compounds.findLastIndex((compound) => !compound.global) + 1]
      const inherits = !next || next.combinator === ' ' || next.combinator === '>'
      match = { compounds, anchors: this.matcher.match(compounds), inherits }
      this.matches.set(key, match)
    }
    if (this.isOwn(written)) this.seen.add(written)
    if (!isUnused(match)) this.matched.add(written)
    return match
  }

  /** A partial serves many files, so nothing is said of what one of them leaves unused. */
  isOwn({ start }: WrittenSelector): boolean {
    return this.sources.isOwn(start)
  }

  parse(text: string, global: boolean, place: { start: number; end?: number }): Compound[] {
    try {
      const compounds = parseSelector(text, global)
      if (compounds.length > 0) return compounds
      throw new SelectorError('Put a selector in it, as in `:global(.name)`.')
    } catch (error) {
      if (!(error instanceof SelectorError)) throw error
      const reason = `\`${shown(text)}\` is not a selector. ${error.message}`
      throw this.sources.error('css-syntax-error', place, { reason })
    }
  }

  /** Warns of each unused selector, but not again of those that are nested in it. */
  warn(): void {
    const dead = new Map<WrittenSelector[], boolean>()
    const isDead = (list: WrittenSelector[]): boolean => {
      if (!dead.has(list)) {
        const isAllUnused = list.every((one) => this.seen.has(one) && !this.matched.has(one))
        dead.set(list, list.length > 0 && (isAllUnused || isDead(list[0].parents)))
      }
      return dead.get(list)!
    }
    for (const written of this.seen) {
      if (this.matched.has(written) || isDead(written.parents)) continue
      this.sources.own.warn('unused-selector', written, { selector: shown(written.text) })
    }
  }
}

const shown = (text: string) => showHoles(text).replace(/^([^]{200})[^]+/, '$1…')
