import type * as t from '@babel/types'
import type { ComponentInfo } from '../../analyze/analysis'
import { declarationOf, mayBeCalled, nameOfFunction } from '../../analyze/function-kinds'
import { isFlatPattern, propsPatternOf } from '../../analyze/functions'
import { functionOf, pure, thunk } from '../../print/build'
import type { Code } from '../../print/code'
import { keyName } from '../../syntax/expressions'
import { functionAround, parentOf } from '../../syntax/tree'
import { type Emitter, NEW_BODY, type Surroundings } from '../base/emitter'
import { destructured, propOf, restOf } from './declarations'
import { value } from './rewrite'
import { nameOf } from './variables'

/** The value of a component's parameter as a whole. */
function parameterValue(emitter: Emitter, pattern: t.Node): Code {
  if (!mayBeCalled(functionAround(pattern)!)) return restOf(emitter)
  const parent = parentOf(pattern)
  const fallback =
    parent.type === 'AssignmentPattern' ? thunk(value(emitter, parent.right)) : undefined
  return emitter.call('propsOrArgument', emitter.props(), fallback)
}

function declareParameter(emitter: Emitter, pattern: t.Node): Code[] {
  const named = (id: t.Node, code: Code) => [
    'const ',
    nameOf(emitter, id as t.Identifier),
    ' = ',
    code,
    ';',
  ]
  if (pattern.type === 'Identifier') return [named(pattern, parameterValue(emitter, pattern))]
  if (!isFlatPattern(pattern)) {
    return [
      destructured(emitter, pattern, emitter.call('memo', thunk(parameterValue(emitter, pattern)))),
    ]
  }
  return pattern.properties.map((property) => {
    if (property.type === 'RestElement') return named(property.argument, restOf(emitter))
    const { value: part } = property
    const [id, fallback] = part.type === 'AssignmentPattern' ? [part.left, part.right] : [part]
    return named(id, propOf(emitter, keyName(property)!, id, fallback))
  })
}

export function emitComponent(
  emitter: Emitter,
  name: string | undefined,
  info: ComponentInfo,
  pattern?: t.Node,
): Code {
  const component: Surroundings['component'] = { info }
  const around = { ...NEW_BODY, component, plain: undefined }
  const body = emitter.inside(around, () => [
    ...(pattern ? declareParameter(emitter, pattern) : []),
    ...emitter.backEnd.view(emitter.views.components.get(info)!),
  ])
  const setup = functionOf(name, component.props ? [component.props] : [], body)
  return emitter.hot?.component(info, name, setup) ?? pure(emitter.call('defineComponent', setup))
}

export function emitInlineComponent(emitter: Emitter, fn: t.Function): Code {
  // The name of a property could hide a variable, or be no identifier.
  const isDeclared = ('id' in fn && fn.id) || declarationOf(fn)
  const written = nameOfFunction(fn)
  const name = isDeclared ? written : written && emitter.names.unique(written)
  const info = emitter.analysis.inlineComponents.get(fn)!
  const code = emitComponent(emitter, name, info, propsPatternOf(fn))
  return mayBeCalled(fn) ? pure(emitter.call('callable', code)) : code
}
