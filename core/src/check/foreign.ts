/** The functions and tags of other frameworks. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding, Reference } from '../analyze/binding'
import { createsContext, importSource } from '../analyze/roles'
import { type Foreign, foreignNames, foreignStore, frameworkOf } from '../diagnostics/foreign'
import { isCallee, isMember, memberName, strip } from '../syntax/expressions'
import { functionAround, parentOf } from '../syntax/tree'

/** `useState` for the `React` in `React.useState`, with the whole of that. */
function memberOf(reference: Reference): { node: t.Node; name: string | undefined } {
  const node = parentOf(reference)
  if (node.type === 'JSXMemberExpression') return { node, name: node.property.name }
  return { node, name: isMember(node) && node.object === reference ? memberName(node) : undefined }
}

/** Whether it is called, extended or used as a tag, and not only passed on. */
function isPutToWork(node: t.Node): boolean {
  const parent = parentOf(node)
  return (
    isCallee(node) ||
    parent.type === 'JSXOpeningElement' ||
    ('superClass' in parent && parent.superClass === node)
  )
}

function foreignGlobal({ scopes }: Analysis, reference: Reference): Foreign | undefined {
  const { name } = reference
  if (name === 'React') return foreignNames.get(memberOf(reference).name ?? '')
  if (name === 'props') return memberOf(reference).name ? foreignNames.get(name) : undefined
  if (name[0] !== '$') return isPutToWork(reference) ? foreignNames.get(name) : undefined
  const isStore = !isCallee(reference) && scopes.top.bindings.get(name.slice(1))?.kind === 'import'
  return foreignNames.get(name) ?? (isStore ? foreignStore(name) : undefined)
}

function checkGlobal(analysis: Analysis, reference: Reference): void {
  const { file, scopes } = analysis
  const { name } = reference
  const isTag = reference.type === 'JSXIdentifier'
  if (scopes.ambient.has(name) || (isTag && /^(Fragment|this|globalThis)$/.test(name))) return
  const foreign = foreignGlobal(analysis, reference)
  // A page may have a global of its own by a plain name such as `watch` or `Portal`.
  const isPlainWord = /^[A-Za-z][a-z]+$/.test(name) && name !== 'React'
  if (foreign) {
    if (!isPlainWord) throw file.error('foreign-api', reference, foreign)
    file.warn('foreign-name', reference, foreign)
  } else if (isTag) {
    file.warn('undeclared-tag', reference, { name })
  } else if (name === '$style' && parentOf(reference).type === 'AssignmentExpression') {
    throw file.error('style-block', reference)
  }
}

/** Elsewhere the code may be part of a real React component, on its way to `fromReact`. */
function isInAlefBody(analysis: Analysis, node: t.Node): boolean {
  const fn = functionAround(node)
  return !fn || analysis.inlineComponents.has(fn) || analysis.reuseFunctions.has(fn)
}

function checkImport(analysis: Analysis, binding: Binding): void {
  const { file } = analysis
  const { declaration, references } = binding
  const source = importSource(binding) ?? ''
  const imported =
    declaration.type === 'ImportSpecifier' ? (declaration.imported as t.Identifier).name : undefined
  const origin = frameworkOf(source)
  if (!origin && source !== 'alef') return

  for (const reference of references) {
    const { node, name } = imported ? { node: reference, name: imported } : memberOf(reference)
    const foreign = foreignNames.get(name ?? '')
    if (!foreign || (!origin && name === 'reactive')) continue
    if (!origin) throw file.error('foreign-api', node, foreign)
    if (!isPutToWork(node) || !isInAlefBody(analysis, node)) continue
    const isTag = reference.type === 'JSXIdentifier'
    if (origin === 'React' && (isTag || foreign.name.startsWith('use')))
      throw file.error('foreign-api', node, foreign)
    // React's other functions make React components, and a module may wrap another's store.
    if (origin !== 'React' && (analysis.component || functionAround(node)))
      file.warn('foreign-name', node, { ...foreign, origin })
  }
}

export function checkForeignNames(analysis: Analysis): void {
  for (const reference of analysis.scopes.globals) checkGlobal(analysis, reference)
  for (const binding of analysis.scopes.top.bindings.values()) {
    if (binding.kind === 'import') checkImport(analysis, binding)
  }
}

/** React's `createContext` gives one object, and Alef's a pair. */
export function checkContexts(analysis: Analysis): void {
  for (const { init, references } of analysis.scopes.bindings) {
    if (!init || !createsContext(analysis, strip(init))) continue
    const used = references.find(
      (node) =>
        node.type === 'JSXIdentifier' || /^(Provider|Consumer)$/.test(memberOf(node).name ?? ''),
    )
    if (used) throw analysis.file.error('context-not-destructured', used)
  }
}
