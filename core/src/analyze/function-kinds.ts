/** Tells inline components and reuse functions from ordinary functions. */
import type * as t from '@babel/types'
import {
  isCallee,
  isTransparent,
  keyName,
  memberName,
  methodName,
  surrounded,
} from '../syntax/expressions'
import { isReuseName, labelOf } from '../syntax/labels'
import { findOwn, functionAround, parentOf } from '../syntax/tree'
import { typeName, typeOf } from '../syntax/types'
import type { Analysis } from './analysis'
import { statementsOf } from './flow'

export const isCapitalised = (name: string | undefined) => /^\p{Lu}/u.test(name ?? '')

/** The name that a function is declared under, and the statement that does it. */
export function declarationOf(
  fn: t.Function,
): { id?: t.Identifier; statement: t.Node } | undefined {
  const parent = parentOf(surrounded(fn))
  const id = ('id' in fn && fn.id) || undefined
  if (parent.type === 'ExportDefaultDeclaration') return { id, statement: parent }
  if (fn.type === 'FunctionDeclaration') return { id, statement: fn }
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return undefined
  return { id: parent.id, statement: parentOf(parent) }
}

/** The name of the variable or property that a value is put in. */
function holderOf(node: t.Node): string | undefined {
  if (node.type === 'ObjectMethod') return node.kind === 'method' ? keyName(node) : undefined
  const parent = parentOf(surrounded(node))
  if (parent.type === 'ObjectProperty') return keyName(parent)
  if (parent.type === 'VariableDeclarator') return (parent.id as t.Identifier).name
  if (parent.type !== 'AssignmentExpression') return undefined
  return memberName(parent.left) ?? (parent.left as t.Identifier).name
}

/** A function's own name, or that of what holds it: `Row` also in `const Row = wrap(() => …)`. */
export function nameOfFunction(fn: t.Function): string | undefined {
  const own = ('id' in fn && fn.id?.name) || holderOf(fn)
  const outer = surrounded(fn)
  const call = parentOf(outer)
  const isWrapped = call.type === 'CallExpression' && call.arguments[0] === outer
  return own ?? (isWrapped && !methodName(call) ? holderOf(call) : undefined)
}

function hasComponentType(fn: t.Function): boolean {
  for (let node = parentOf(fn); isTransparent(node); node = parentOf(node)) {
    if ('typeAnnotation' in node && typeName(node.typeAnnotation) === 'FC') return true
  }
  const id = declarationOf(fn)?.id
  return !!id && typeName(typeOf(id)) === 'FC'
}

const ownStatements = ({ body }: t.Function) =>
  body.type === 'BlockStatement' ? statementsOf(body) : []

const hasLabels = (fn: t.Function) =>
  ownStatements(fn).some((statement) => /^\$t?$/.test(labelOf(statement) ?? ''))

/** Whether a variable of its own is assigned later, as by a handler. Running again would lose that. */
function keepsState({ scopes }: Analysis, fn: t.Function): boolean {
  return ownStatements(fn)
    .flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    )
    .flatMap(({ id }) => scopes.bindingsIn(id))
    .some(({ writes }) => writes.some((write) => functionAround(write) !== fn))
}

/** Both kinds become functions that are called without `this`, and with signals as `arguments`. */
function usesCall({ scopes }: Analysis, fn: t.Function): boolean {
  const test = (node: t.Node): boolean =>
    node.type === 'ThisExpression' || node.type === 'Super' || scopes.isGlobal(node, 'arguments')
  return !!findOwn(fn.body, test, true)
}

function isMeantAsTag({ scopes }: Analysis, fn: t.Function, id: t.Identifier | undefined): boolean {
  const isTag = (node: t.Node) => parentOf(node).type === 'JSXOpeningElement'
  if (id && scopes.bindingOf(id)!.references.some(isTag)) return true
  const [props] = fn.params
  return (
    props?.type === 'ObjectPattern' &&
    props.properties.some((part) => part.type === 'ObjectProperty' && keyName(part) === 'children')
  )
}

export function isInlineComponent(analysis: Analysis, fn: t.Function): boolean {
  if (hasComponentType(fn)) return true
  const declaration = declarationOf(fn)
  const id = declaration?.id
  const isNamedSo = declaration ? !id || isCapitalised(id.name) : isCapitalised(nameOfFunction(fn))
  if (!isNamedSo) return false
  const returnsJsx = analysis.jsxFacts.returnsJsx(fn)
  // A default export has no name to say what it is, but only a helper can take several arguments.
  const takesSeveral = fn.params.length > 1 || fn.params[0]?.type === 'RestElement'
  if (declaration && !id && takesSeveral && !hasLabels(fn) && !keepsState(analysis, fn))
    return false
  if (returnsJsx && declaration && analysis.topLevel.has(declaration.statement)) return true

  // Any other stays a helper, which may also be called, unless only a component could do what it does.
  if (usesCall(analysis, fn)) return false
  if (hasLabels(fn)) return true
  const isCalled = id && analysis.scopes.bindingOf(id)!.references.some(isCallee)
  const mayBeOne = !isCalled && fn.params.length < 2
  return mayBeOne && keepsState(analysis, fn) && (returnsJsx || isMeantAsTag(analysis, fn, id))
}

/** Whether a component could as well be meant as a helper, which only its use then shows. */
export function mayBeCalled(fn: t.Function): boolean {
  const declaration = declarationOf(fn)
  return !!declaration && !declaration.id && fn.params.length > 0 && !hasComponentType(fn)
}

export function isReuseFunction(analysis: Analysis, fn: t.Function): boolean {
  if (fn.async) return false
  const declaration = declarationOf(fn)
  if (declaration) return isReuseName(declaration.id?.name)
  if (!isReuseName(holderOf(fn))) return false
  // As a method it may be for some library, such as `$destroy`.
  const needsToBe = hasLabels(fn) || keepsState(analysis, fn)
  return needsToBe && !usesCall(analysis, fn)
}
