/** What may be exported, and what has to run once because it is. */
import type * as t from '@babel/types'
import { findAwait, isFunctionValue, isMember, keyName, strip } from '../syntax/expressions'
import { findOwn, topStatementOf, walk } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'
import type { Analysis } from './analysis'
import { givenType } from './declarations'
import { CertainReads } from './reads'
import { createsContext, isFromAlefFile } from './roles'

export function noteExports({ scopes, parsed }: Analysis): void {
  for (const binding of scopes.top.bindings.values()) {
    binding.isExported = topStatementOf(binding.declaration).type.startsWith('Export')
  }
  for (const statement of parsed.program.body) {
    const names: t.Node[] = []
    if (statement.type === 'ExportDefaultDeclaration') names.push(strip(statement.declaration))
    if (statement.type === 'ExportNamedDeclaration') {
      for (const part of statement.specifiers) if ('local' in part) names.push(part.local)
    }
    for (const name of names) {
      const binding = scopes.bindingOf(name)
      if (binding) binding.isExported = true
    }
  }
}

/** Whether one copy for all instances cannot be told from a copy each. */
function isShareable(analysis: Analysis, statement: t.Statement): boolean {
  if (statement.type !== 'VariableDeclaration') return statement.type.endsWith('Declaration')
  const { scopes, facts } = analysis
  return statement.declarations.every(({ id, init }) => {
    if (!init || givenType(analysis, id)) return false
    const bindings = scopes.bindingsIn(id)
    if (bindings.some((binding) => binding.writes.length > 0)) return false
    if (bindings.every((binding) => binding.isExported) || createsContext(analysis, init))
      return true
    const value = strip(init)
    if (isFunctionValue(value) || /^(Boolean|Null|RegExp)Literal$/.test(value.type)) return true
    return facts.constant(value) !== undefined
  })
}

/** The statements of a component file that run once: imports, exports, and what those need. */
export function findModuleStatements(analysis: Analysis): Set<t.Statement> {
  const { scopes, file, parsed } = analysis
  const found = new Set(
    parsed.program.body.filter(({ type }) => /^(TS)?(Import|Export)/.test(type)),
  )
  // The loop also reaches the statements that it adds.
  for (const statement of found) {
    if (isTypeOnly(statement)) continue
    if (statement.type === 'ExportDefaultDeclaration')
      throw file.error('second-default-export', statement)
    const variables =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
    if (variables?.type === 'VariableDeclaration') {
      for (const { id } of variables.declarations) {
        const details = { name: scopes.bindingsIn(id)[0]?.name }
        if (givenType(analysis, id)) throw file.error('exported-prop', id, details)
        if (variables.kind !== 'const') throw file.error('export-let', id, details)
      }
    }

    walk(statement, (node) => {
      const binding = scopes.bindingOf(node)
      if (binding?.scope !== scopes.top) return
      const needed = topStatementOf(binding.declaration)
      if (!found.has(needed) && !isShareable(analysis, needed)) {
        throw file.error('export-reads-instance', node, { name: binding.name })
      }
      found.add(needed)
    })
  }
  return found
}

/**
 * The values in a literal, if each has a fixed place that could be made live. An object may have
 * other members too, where `isSettled` says that they never change.
 */
export function fixedValuesOf(
  node: t.Node,
  isSettled: (member: t.Node) => boolean = () => false,
): t.Node[] | undefined {
  if (node.type === 'ArrayExpression') {
    const elements = node.elements.flatMap((element) => element ?? [])
    return elements.some(({ type }) => type === 'SpreadElement') ? undefined : elements
  }
  if (node.type !== 'ObjectExpression') return undefined
  const members = node.properties.filter((property) => property.type !== 'ObjectMethod')
  const isFixed = (property: t.Node): property is t.ObjectProperty =>
    property.type === 'ObjectProperty' && keyName(property) !== undefined
  if (!members.every((member) => isFixed(member) || isSettled(member))) return undefined
  return members.filter(isFixed).map(({ value }) => value)
}

/** Whether a value looks into something from another `.alef` file, which may be state. */
function mayReadImportedState({ scopes }: Analysis, value: t.Node): boolean {
  const isImported = (node: t.Node) => isFromAlefFile(scopes.bindingOf(node))
  const looksInto = (node: t.Node) => isMember(node) && isImported(strip(node.object))
  return !findAwait(value) && !!findOwn(value, looksInto)
}

/** What is exported as a value: each with its name, and the place to report it at. */
export function exportedValues(analysis: Analysis) {
  const { scopes, parsed } = analysis
  const found: { value: t.Node; place: t.Node; name: string }[] = []
  for (const { kind, init, pattern } of analysis.declarations.values()) {
    if (kind === 'export' && init && !createsContext(analysis, init)) {
      found.push({ value: init, place: pattern, name: scopes.bindingsIn(pattern)[0].name })
    }
  }
  for (const statement of parsed.program.body) {
    if (statement.type !== 'ExportDefaultDeclaration') continue
    const { declaration: value } = statement
    if (!value.type.endsWith('Declaration')) found.push({ value, place: value, name: 'value' })
  }
  return found
}

/** An importer sees an export's first value for ever, so only a literal's properties can be live. */
export function partsThatCanBeLive(value: t.Node, place: t.Node, reads: CertainReads) {
  if (place.type.endsWith('Pattern')) return undefined
  return fixedValuesOf(strip(value), (member) => !reads.find(member))
}

export function noteLiveExports(analysis: Analysis): void {
  const reads = new CertainReads(analysis)
  for (const { value, place } of exportedValues(analysis)) {
    for (const part of partsThatCanBeLive(value, place, reads) ?? []) {
      if (reads.find(part)) analysis.liveExports.set(part, 'certain')
      else if (mayReadImportedState(analysis, part)) analysis.liveExports.set(part, 'possible')
    }
  }
}
