import { relate } from './combinators'
import type { Element } from './elements'
import { ANY, type Mentions } from './features'
import type { Choice, Compound, Requirement } from './selector'

/**
 * Comparing every selector with every element would take quadratic time, so the comparisons are
 * rationed. A selector that finds none left is kept, and all that it could match is scoped.
 */
const STEPS_PER_FILE = 300_000
const STEPS_PER_SELECTOR = 100
const OUT_OF_STEPS = new Error('out of steps')

const NONE: Element[] = []

/** Finds the elements that a selector may match. It errs only towards matching. */
export class Matcher {
  /** The elements that need the scope class for the selectors seen so far. */
  readonly used = new Set<Element>()
  private readonly everything: Set<Element>
  private readonly own: Element[]
  private readonly byKey = new Map<string, Element[]>()
  private readonly exposedByKey = new Map<string, Element[]>()
  private readonly usedLists = new Set<Element[]>()
  private steps = STEPS_PER_FILE

  constructor(
    elements: Element[],
    private readonly mentions: Mentions,
  ) {
    this.everything = new Set(elements)
    this.own = elements.filter(({ role }) => role !== 'passed')
    for (const element of elements) {
      if (element.role !== 'passed') index(this.byKey, element)
      if (element.exposed) index(this.exposedByKey, element)
    }
  }

  /**
   * The elements that the last scoped compound may be, which is nothing if the selector matches
   * nothing. For a selector with no scoped compound it is `undefined`.
   */
  match(compounds: Compound[]): Set<Element> | undefined {
    this.steps += STEPS_PER_SELECTOR
    const anchor = compounds.findLastIndex((compound) => !compound.global)
    try {
      const involved: Set<Element>[] = []
      const sets = this.solve(compounds, involved)
      if (!sets) return new Set()
      for (const set of [...involved, ...sets]) set?.forEach((element) => this.used.add(element))
      return sets[anchor]
    } catch (error) {
      if (error !== OUT_OF_STEPS) throw error
      this.useAll(compounds)
      if (anchor < 0) return undefined
      return compounds.every((compound) => this.mayExist(compound)) ? this.everything : new Set()
    }
  }

  private readonly spend = (steps: number): void => {
    if (steps > this.steps) throw OUT_OF_STEPS
    this.steps -= steps
  }

  /** The elements for each compound, with none for a global one, or nothing if there is no match. */
  private solve(compounds: Compound[], involved: Set<Element>[]) {
    const sets: (Set<Element> | undefined)[] = []
    for (const compound of compounds) {
      const set = this.candidates(compound, involved)
      if (set?.size === 0) return undefined
      sets.push(set)
    }
    const narrow = (index: number): boolean => {
      const [before, after] = [sets[index - 1], sets[index]]
      if (!before || !after) return true
      const related = relate(before, compounds[index].combinator, after, this.spend)
      sets[index - 1] = related.before
      sets[index] = related.after
      return related.after.size > 0
    }
    for (let index = 1; index < sets.length; index++) if (!narrow(index)) return undefined
    for (let index = sets.length - 2; index > 0; index--) narrow(index)
    return sets
  }

  private candidates(compound: Compound, involved: Set<Element>[]): Set<Element> | undefined {
    const choices = compound.choices.map((choice) => this.choose(choice, compound, involved))
    if (compound.global) return undefined

    const { requirements } = compound
    const limits = choices.filter((set) => set !== undefined)
    const pool = [...this.poolFor(requirements), ...limits.slice(0, 1)]
    const found = new Set<Element>()
    for (const list of pool) {
      this.spend(('size' in list ? list.size : list.length) * (1 + requirements.length))
      for (const element of list) {
        const fits = element.role === 'passed' ? requirements.length === 0 : true
        if (!fits || !limits.every((limit) => limit.has(element))) continue
        if (requirements.every((requirement) => this.meets(element, requirement))) {
          found.add(element)
        }
      }
    }
    // What else an exposed element has is unknown, so one thing that it is known to have will do.
    const tag = requirements.find(({ kind }) => kind === 'tag')
    for (const list of this.exposedLists(requirements)) {
      this.spend(list.length)
      for (const element of list) {
        if (element.role === 'passed' || !tag || this.meets(element, tag)) found.add(element)
      }
    }
    return found
  }

  /** The subjects of `:is(…)`, or `undefined` if they may be anything. */
  private choose(choice: Choice, outer: Compound, involved: Set<Element>[]) {
    let subjects: Set<Element> | undefined = new Set()
    for (const selector of choice.selectors) {
      const sets = this.solve(selector, involved)
      if (!sets) continue
      const subject = outer.global ? sets.at(-1) : sets.pop()
      for (const set of sets) if (set) involved.push(set)
      if (subject) subject.forEach((element) => subjects?.add(element))
      else subjects = undefined
    }
    return subjects
  }

  /** Lists that hold every own element that meets the requirements: those of the rarest one. */
  private poolFor(requirements: Requirement[]): Element[][] {
    let pool = [this.own]
    let size = this.own.length
    for (const requirement of requirements) {
      if (this.mentions.has(requirement)) continue
      const named = this.byKey.get(requirement.key!) ?? NONE
      const unknown = this.byKey.get(ANY[requirement.kind]) ?? NONE
      if (named.length + unknown.length >= size) continue
      pool = [named, unknown]
      size = named.length + unknown.length
    }
    return pool
  }

  private exposedLists(requirements: Requirement[]): Element[][] {
    if (this.exposedByKey.size === 0) return []
    return requirements.flatMap(({ kind, key }) => {
      if (kind === 'attribute') return []
      const keys = kind === 'class' ? [key ?? '.', ANY.class] : [key ?? '']
      return keys.map((name) => this.exposedByKey.get(name) ?? NONE)
    })
  }

  private meets({ keys, values }: Element, requirement: Requirement): boolean {
    const { kind, key, contains } = requirement
    if (keys.has(ANY[kind]) || this.mentions.has(requirement)) return true
    return keys.has(key!) && (!contains || (values.get(key!)?.includes(contains) ?? true))
  }

  private mayExist({ global, requirements, choices }: Compound): boolean {
    const lists = [...this.poolFor(requirements), ...this.exposedLists(requirements)]
    return global || choices.length > 0 || lists.some(({ length }) => length > 0)
  }

  private useAll(compounds: Compound[]): void {
    for (const { global, requirements, choices } of compounds) {
      for (const { selectors } of choices) selectors.forEach((inner) => this.useAll(inner))
      if (global) continue
      for (const list of [...this.poolFor(requirements), ...this.exposedLists(requirements)]) {
        if (this.usedLists.has(list)) continue
        this.usedLists.add(list)
        for (const element of list) this.used.add(element)
      }
    }
  }
}

function index(lists: Map<string, Element[]>, element: Element): void {
  // A bare dot stands for a class whose name is a hole, which any passed class may be.
  for (const key of element.role === 'passed' ? [...element.keys, '.'] : element.keys) {
    const list = lists.get(key)
    if (list) list.push(element)
    else lists.set(key, [element])
  }
}
