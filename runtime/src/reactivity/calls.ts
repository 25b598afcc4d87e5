/** What the calls of reuse functions in a memo, view or effect have created. */
import { EAGER, EFFECT, type Signal, within } from './graph.js'
import type { Observer } from './observer.js'
import { Owner } from './owner.js'
import type { State } from './state.js'

export interface Call {
  parameters?: State[]
  result: Signal
}

/** The calls from one place in the code, and how many of them the current run has made. */
interface Site {
  calls: (Call & { scope: Owner })[]
  made: number
}

const sitesByCaller = new WeakMap<Observer, Map<unknown, Site>>()

/** A call lasts for as long as each run of the caller makes it again. */
function sitesOf(caller: Observer): Map<unknown, Site> {
  const known = sitesByCaller.get(caller)
  if (known) return known
  const sites = new Map<unknown, Site>()
  sitesByCaller.set(caller, sites)
  // Its calls only move on when it runs, so that cannot wait for a reader.
  if (!(caller.flags & EFFECT)) caller.flags |= EAGER

  caller.afterRun = () => {
    for (const site of sites.values()) {
      for (const { scope } of site.calls.splice(site.made)) scope.dispose()
      site.made = 0
    }
  }
  caller.onDispose(() => {
    for (const { calls } of sites.values()) for (const { scope } of calls) scope.dispose()
  })
  return sites
}

/** The nth call of a run from one place continues the nth of the run before, if there was one. */
export function continueCall(caller: Observer, siteKey: unknown, create: () => Call): Call {
  const sites = sitesOf(caller)
  if (!sites.has(siteKey)) sites.set(siteKey, { calls: [], made: 0 })
  const site = sites.get(siteKey)!
  if (site.made === site.calls.length) {
    const scope = new Owner(caller)
    site.calls.push({ ...within(scope, create), scope })
  }
  return site.calls[site.made++]
}
