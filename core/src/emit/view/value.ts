import type { Jsx } from '../../syntax/expressions'
import { array, arrowOf, constant } from '../build'
import type { Code } from '../code'
import type { Emitter, Lifted } from '../emitter'
import { value } from '../script'
import { nameForRenderer } from './blocks'
import { emitView } from './index'

/**
 * JSX in a variable, an argument or a helper. Its expressions are evaluated on the spot, as any
 * others there would be. The function that builds its nodes is hoisted, so that two values from this
 * place can be recognised as the same view with other holes.
 */
export function emitJsxValue(emitter: Emitter, node: Jsx): Code {
  const { nodes, key } = emitter.analysis.jsxValues.get(node)!
  const lifted: Lifted = new Map()
  const body = emitter.inside({ lifted }, () => emitView(emitter, nodes))
  const holes = [...lifted.values()].sort((a, b) => a.offset - b.offset)

  const build = nameForRenderer(emitter, nodes)
  emitter.hoisted.push(
    constant(
      build,
      arrowOf(
        holes.map(({ name }) => name),
        body,
      ),
    ),
  )
  const values = holes.length > 0 || key ? array(holes.map((hole) => hole.value)) : undefined
  return emitter.call('view', build, values, key && value(emitter, key))
}
