import { expressionEffect } from '../reactivity/effect.js'
import { type Signal, untrack } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { holdsView } from './view.js'

/** `$: expression`, where only running tells an effect from a view. Gives what there is to show. */
export function showingEffect(evaluate: () => unknown): Signal {
  const shown = new State<unknown>(undefined)
  expressionEffect(() => {
    const result = evaluate()
    shown.write(untrack(() => holdsView(result)) ? result : undefined)
    return result
  })
  return shown
}
