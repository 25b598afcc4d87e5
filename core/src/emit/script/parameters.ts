import type * as t from '@babel/types'
import { thunk } from '../../print/build'
import type { Code } from '../../print/code'
import type { Emitter } from '../base/emitter'
import { destructured, memoHelper } from './declarations'
import { reactiveValue } from './rewrite'

/**
 * The parameters of a row or a reuse function, which arrive as signals. Gives their names, and the
 * statements that apply their patterns and defaults.
 */
export function liveParameters(emitter: Emitter, parameters: t.Node[], hint: string) {
  const statements: Code[] = []

  function declare(target: t.Node, signal: Code): void {
    const binding = emitter.scopes.bindingOf(target)
    if (binding) emitter.around.guarded?.add(binding)
    statements.push(
      binding ? [`const ${binding.name} = `, signal, ';'] : destructured(emitter, target, signal),
    )
  }
  const memoOf = (code: Code) => emitter.call(memoHelper(emitter, true), thunk(code))

  const names = parameters.map((node) => {
    if (node.type === 'Identifier') {
      emitter.around.guarded?.add(emitter.scopes.bindingOf(node)!)
      return node.name
    }
    const name = emitter.names.local(hint)
    if (node.type === 'RestElement') {
      declare(node.argument, memoOf(`${name}.map((signal) => signal.value)`))
      return `...${name}`
    }
    if (node.type !== 'AssignmentPattern') {
      declare(node, name)
    } else {
      declare(
        node.left,
        memoOf([
          `${name}.value === undefined ? `,
          reactiveValue(emitter, node.right),
          ` : ${name}.value`,
        ]),
      )
    }
    return name
  })
  return { names, statements }
}
