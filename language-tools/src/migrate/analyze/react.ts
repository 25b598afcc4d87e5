/** Recognises what a file takes from React. */
import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { argumentsOf, bindingOf, calleeOf, child, type Fn, inner, isCall, keyOf } from './syntax'

export interface Import {
  from: string
  /** `default`, `*`, or the name of the export. */
  name: string
}

export function importOf(binding: Binding | undefined): Import | undefined {
  const { node, parent } = binding?.path ?? {}
  if (!t.isImportDeclaration(parent)) return undefined
  const from = parent.source.value
  if (!t.isImportSpecifier(node))
    return { from, name: t.isImportDefaultSpecifier(node) ? 'default' : '*' }
  return { from, name: t.isIdentifier(node.imported) ? node.imported.name : node.imported.value }
}

/** `useState` for that import under any name, and for `React.useState`. Types are included. */
export function reactName(path: NodePath): string | undefined {
  const isQualified = path.type === 'TSQualifiedName'
  const isDotted = isQualified || /^(JSX)?MemberExpression$/.test(path.type)
  const root = isDotted ? child(path, isQualified ? 'left' : 'object') : path
  const binding = bindingOf(root)
  const isGlobal = !binding && (root.node as t.Identifier).name === 'React'
  const imported = isGlobal ? { from: 'react', name: '*' } : importOf(binding)
  if (!imported || !/^react(-dom)?$/.test(imported.from)) return undefined
  const isWhole = imported.name === '*' || imported.name === 'default'
  if (isWhole !== isDotted) return undefined
  if (!isDotted) return imported.name
  return isQualified ? (path.node as t.TSQualifiedName).right.name : keyOf(path)
}

/** The function of React that this calls. */
export const reactCall = (path: NodePath | null | undefined) =>
  path && isCall(path) ? reactName(calleeOf(path)) : undefined

export const isHookName = (name: string) => /^use[A-Z0-9]/.test(name)

/** The name of the hook that this calls, be it React's or any other. */
export function hookCalled(path: NodePath): string | undefined {
  if (!isCall(path)) return undefined
  const callee = calleeOf(path)
  const own = reactName(callee)
  const name = own ?? (callee.isIdentifier() ? callee.node.name : keyOf(callee)) ?? ''
  return isHookName(name) || own === 'use' ? name : undefined
}

export const isEffectCall = (path: NodePath | undefined) =>
  /^use(Layout)?Effect$/.test(reactCall(path) ?? '')

/** The function that an expression is, or that it gives to `useCallback`. */
export function functionIn(path: NodePath): Fn | undefined {
  const bare = inner(path)
  if (bare.isFunction()) return bare
  const first = reactCall(bare) === 'useCallback' ? argumentsOf(bare)[0] : undefined
  return first && functionIn(first)
}

/** The function that a name always holds. */
export function functionOf(binding: Binding | undefined): Fn | undefined {
  if (!binding?.constant || binding.kind === 'param') return undefined
  const { path } = binding
  if (path.isFunction()) return path
  const isNamed = path.isVariableDeclarator() && t.isIdentifier(path.node.id) && path.node.init
  return isNamed ? functionIn(child(path, 'init')) : undefined
}

/** The function that an expression is or names. */
export const functionAt = (path: NodePath) => functionIn(path) ?? functionOf(bindingOf(inner(path)))

/** A function with the `useCallback` and casts around it. */
export function wrapped(fn: NodePath): NodePath {
  const parent = fn.parentPath!
  return parent.isExpression() && functionIn(parent) ? wrapped(parent) : fn
}

/** The name that a function is declared under. */
export function bindingFor(fn: Fn): Binding | undefined {
  const holder = fn.isFunctionDeclaration() ? fn : wrapped(fn).parentPath!
  const { id } = holder.node as { id?: t.Node }
  const binding = t.isIdentifier(id) ? holder.parentPath!.scope.getBinding(id.name) : undefined
  return functionOf(binding) === fn ? binding : undefined
}

/** For `toReact(Name)`, also inside a plain `memo`: the `.alef` file that `Name` is imported from. */
export function alefFileOf(value: NodePath): string | undefined {
  const call = value.node && inner(value)
  const [component, options] = isCall(call) ? argumentsOf(call) : []
  if (!component || options) return undefined
  if (reactCall(call) === 'memo') return alefFileOf(component)
  const callee = importOf(bindingOf(calleeOf(call)))
  const source = importOf(bindingOf(component))
  const isWrapper = callee?.from === 'alef/react' && callee.name === 'toReact'
  return isWrapper && source?.name === 'default' && source.from.endsWith('.alef')
    ? source.from
    : undefined
}
