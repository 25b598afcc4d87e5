/** Everything that is known about one component or hook, once it has passed the checks. */
import { Closures, type Demands } from './closures'
import { checkCleanups, deferWrites, type Effect, effectsOf } from './effects'
import { checkEvents } from './events'
import { checkRendering } from './rendering'
import { closure, within } from './syntax'
import { Timing } from './timing'
import type { Module, Unit } from './units'
import { Variables } from './variables'

export interface Analysis {
  unit: Unit
  variables: Variables
  timing: Timing
  closures: Closures
  effects: Effect[]
}

/** Analyses the components, and the hooks that they use. */
export function analyze(module: Module): Map<Unit, Analysis> {
  const hooksOf = ({ fn }: Unit) => within(fn).flatMap((each) => module.hookAt(each) ?? [])
  const units = [
    ...closure(
      module.units.filter(({ kind }) => kind === 'component'),
      hooksOf,
    ),
  ]
  const analyses = new Map<Unit, Analysis>()

  function demandsOn(hook: Unit): Demands {
    const callers = units.filter((unit) => unit !== hook && hooksOf(unit).includes(hook))
    const all = callers
      .map(analysisOf)
      .flatMap(({ variables, closures }) =>
        variables.hookCalls
          .filter((call) => module.hookAt(call) === hook)
          .map((call) => closures.demandsOn(call)),
      )
    return {
      kept: new Set(all.flatMap(({ kept }) => [...kept])),
      isReadByEffects: all.some(({ isReadByEffects }) => isReadByEffects),
    }
  }

  function analysisOf(unit: Unit): Analysis {
    if (analyses.has(unit)) return analyses.get(unit)!
    const demands = unit.kind === 'hook' ? demandsOn(unit) : undefined
    const variables = new Variables(module, unit)
    const timing = new Timing(variables)
    checkRendering(timing)
    checkEvents(timing)
    const effects = effectsOf(variables)
    checkCleanups(timing, effects)
    deferWrites(timing, effects, demands)
    const analysis = { unit, variables, timing, effects, closures: new Closures(timing, demands) }
    analyses.set(unit, analysis)
    return analysis
  }

  units.forEach(analysisOf)
  return analyses
}
