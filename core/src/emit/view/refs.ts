import type { Binding } from '../../analyze/binding'
import { isRefValue } from '../../analyze/refs'
import { strip } from '../../syntax/expressions'
import type { NamedAttribute } from '../../view/description'
import { thunk } from '../build'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { lift, read, type Value } from './holes'
import type { Steps } from './steps'

/** The variable that a `ref` assigns, if it names one. */
export function refVariable(emitter: Emitter, given: Value): Binding | undefined {
  const binding = typeof given === 'object' ? emitter.scopes.bindingOf(strip(given)) : undefined
  if (!binding?.writes.some(isRefValue)) return undefined
  if (binding.role !== 'state') throw emitter.file.error('ref-not-variable', given as object)
  return binding
}

/** In a JSX value the variable's signal is itself the value of a hole, so it is the same each time. */
function signalOf(emitter: Emitter, variable: Binding): string {
  if (!emitter.around.lifted) return variable.name
  return `${lift(emitter, variable, -1, () => variable.name)}.value`
}

export function refAsProp(emitter: Emitter, variable: Binding): Code {
  return emitter.call('refTo', signalOf(emitter, variable))
}

export function emitRef(
  emitter: Emitter,
  steps: Steps,
  element: string,
  attribute: NamedAttribute,
): void {
  const { value: given, source } = attribute
  if (typeof given !== 'object') throw emitter.file.error('ref-not-variable', source)
  const variable = refVariable(emitter, given)
  const code = variable
    ? emitter.call('assignRef', element, signalOf(emitter, variable))
    : emitter.call('callRef', element, thunk(read(emitter, given)))
  steps.add(code, source)
}
