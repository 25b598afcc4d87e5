import { array, arrowOf, constant } from '../../print/build'
import type { Code } from '../../print/code'
import type { Jsx } from '../../syntax/expressions'
import { keyOf } from '../../syntax/tags'
import type { Emitter, Lifted } from '../base/emitter'
import { hintsForRenderer } from '../base/hints'
import { value } from './rewrite'

/**
 * JSX in a variable, an argument or a helper. Its expressions are evaluated on the spot, as any
 * others there would be. The function that builds its nodes is hoisted, so that two values from this
 * place can be recognised as the same view with other holes.
 */
export function emitJsxValue(emitter: Emitter, node: Jsx): Code {
  const nodes = emitter.views.jsxValues.get(node)!
  const key = keyOf(node)
  const lifted: Lifted = new Map()
  const body = emitter.inside({ lifted }, () => emitter.backEnd.view(nodes))
  const holes = [...lifted.values()].sort((a, b) => a.offset - b.offset)

  const build = emitter.names.unique(...hintsForRenderer(nodes))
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
