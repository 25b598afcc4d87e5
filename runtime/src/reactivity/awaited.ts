/** A top-level `await`, whose value may have come with the server's page. */
import type { Steps } from './drive.js'

/** Reads one of the values that the awaited expression is computed from. */
export type Input = () => unknown

/** Gives what the server found. Missing in an app that only mounts. */
let recall: ((site: string, inputs: Input[]) => { value: unknown } | undefined) | undefined

export function setRecall(hook: typeof recall): void {
  recall = hook
}

/** `await expression`. `site` tells it from the others, and is the same in the server's build. */
export function* awaited(
  site: string,
  evaluate: () => unknown,
  ...inputs: Input[]
): Steps<unknown> {
  const known = recall?.(site, inputs)
  return yield known ? known.value : evaluate()
}

/** The same for an expression that has an `await` in it, as `await (await fetch(url)).json()` has. */
export function* awaitedSteps(
  site: string,
  steps: () => Steps<unknown>,
  ...inputs: Input[]
): Steps<unknown> {
  const known = recall?.(site, inputs)
  return known ? yield known.value : yield* steps()
}
