import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { givenType } from '../analyze/declarations'
import { functionAround, parentOf } from '../syntax/tree'
import { typeArgument, typeName, typeOf } from '../syntax/types'
import { type ComponentOutline, type Range, rangeOf, type TypedRest } from './description'
import { slotNames } from './slots'

function commentAbove({ file, parsed }: Analysis, declarator: t.Node): Range | undefined {
  const statement = parentOf(declarator) as t.VariableDeclaration
  const { start } = statement.declarations[0] === declarator ? statement : declarator
  const comment = parsed.comments.findLast(({ end }) => end! <= start!)
  const isAdjacent = comment && file.slice({ start: comment.end, end: start }).trim() === ''
  return isAdjacent && file.slice(comment).startsWith('/**') ? rangeOf(comment) : undefined
}

/** For a constant of the type `Prop<Rest<P>>`. */
export function typedRest(analysis: Analysis, id: t.Node): TypedRest | undefined {
  const rest = typeArgument(typeOf(id))
  const type = typeName(rest) === 'Rest' && typeArgument(rest)
  if (!type) return undefined
  const fn = functionAround(id)
  const owner = fn ? analysis.inlineComponents.get(fn) : analysis.component
  return { kind: 'rest', range: rangeOf(type), declared: [...new Set(owner?.declared)] }
}

/**
 * What the file's component accepts. A file with an error may declare more than can be seen, so it
 * is taken for a component that accepts anything else too, and its importers are spared false errors.
 */
export function outlineComponent(
  analysis: Analysis,
  isCertain: boolean,
): ComponentOutline | undefined {
  const { scopes, parsed, component } = analysis
  const exportsDefault = parsed.program.body.some(({ type }) => type === 'ExportDefaultDeclaration')
  if (isCertain ? !component : exportsDefault) return undefined

  const hasSlot = component?.declared.some((name) => /^(children$|slot:)/.test(name))
  const result: ComponentOutline = {
    props: [],
    children: hasSlot ? 'content' : 'none',
    slotNames: isCertain ? slotNames(analysis) : undefined,
    rest: isCertain ? 'none' : 'any',
  }
  for (const { id, name, declaration, init, scope } of scopes.bindings) {
    const isOwn = scope.varScope === scopes.top && declaration.type === 'VariableDeclarator'
    if (!isOwn || givenType(analysis, id) !== 'Prop') continue

    const type = typeArgument(typeOf(id))
    if (typeName(type) === 'Rest') {
      result.rest = (isCertain && typedRest(analysis, id)) || 'any'
    } else if (typeName(type) === 'Slots') {
      result.children = 'slots'
    } else if (typeName(type) !== 'Children') {
      result.props.push({
        name: { start: id.start!, end: id.start! + name.length },
        type: type && rangeOf(type),
        hasDefault: init !== undefined,
        comment: commentAbove(analysis, declaration),
      })
    }
  }
  return result
}
