/** Imports and exports, without those that only types need. */
import type * as t from '@babel/types'
import { declarationOf } from '../../analyze/function-kinds'
import { type Code, Copy, join } from '../../print/code'
import { isTypeOnly } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { emitDeclaration } from './declarations'
import { namespaceOf } from './enums'
import { exportedValue } from './exports'
import { specialFunction } from './functions'
import { copy, rewrite, semicolonFor, type Visitors } from './rewrite'

const asWritten = (node: t.Node) => new Copy(node.start!, node.end!)

/** `from '…'`, with any attributes. */
function sourceOf(emitter: Emitter, node: t.Node, source: t.Node): Code {
  return [' from ', new Copy(source.start!, node.end!), semicolonFor(emitter, node)]
}

function inBraces(specifiers: t.Node[]): Code {
  return specifiers.length > 0 ? ['{ ', join(specifiers.map(asWritten), ', '), ' }'] : '{}'
}

function exportDeclaration(
  emitter: Emitter,
  node: t.ExportNamedDeclaration,
  declaration: t.Declaration,
): Code {
  const id = 'id' in declaration ? (declaration.id as t.Identifier) : undefined
  const namespace = namespaceOf(node)?.id as t.Identifier | undefined
  if (namespace) {
    const isPlain =
      declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration'
    return [
      rewrite(emitter, declaration),
      isPlain ? ` ${namespace.name}.${id!.name} = ${id!.name};` : '',
    ]
  }
  if (declaration.type === 'VariableDeclaration')
    return emitDeclaration(emitter, declaration, 'export ')
  const isMerged = id && emitter.scopes.bindingOf(id)?.declaration !== declaration
  return [isMerged ? '' : 'export ', rewrite(emitter, declaration)]
}

export const modules: Visitors = {
  ImportDeclaration(emitter, node) {
    const isUsed = ({ local }: (typeof node.specifiers)[0]) =>
      emitter.scopes.bindingOf(local)?.references.length
    const used = node.specifiers.filter(isUsed)
    if (used.length === node.specifiers.length)
      return [asWritten(node), semicolonFor(emitter, node)]
    if (used.length === 0) return ''
    const named = used.filter(({ type }) => type === 'ImportSpecifier')
    const clauses: Code[] = used.filter((specifier) => !named.includes(specifier)).map(asWritten)
    if (named.length > 0) clauses.push(inBraces(named))
    return ['import ', join(clauses, ', '), sourceOf(emitter, node, node.source)]
  },

  ExportNamedDeclaration(emitter, node) {
    const { declaration, specifiers, source } = node
    if (declaration) return exportDeclaration(emitter, node, declaration)
    const isValue = (part: (typeof specifiers)[0]) =>
      !isTypeOnly(part) && (source || !('local' in part) || !emitter.scopes.isTypeName(part.local))
    const kept = specifiers.filter(isValue)
    if (kept.length === specifiers.length) return [asWritten(node), semicolonFor(emitter, node)]
    if (kept.length === 0) return ''
    return ['export ', inBraces(kept), source ? sourceOf(emitter, node, source) : ';']
  },

  ExportAllDeclaration: (emitter, node) => [asWritten(node), semicolonFor(emitter, node)],

  ExportDefaultDeclaration(emitter, node) {
    const { declaration } = node
    if (emitter.scopes.isTypeName(declaration)) return ''
    if (!declaration.type.endsWith('Declaration')) {
      return ['export default ', exportedValue(emitter, declaration, 'default'), ';']
    }
    const special = specialFunction(emitter, declaration)
    if (!special) return copy(emitter, node)
    const name = declarationOf(declaration as t.Function)?.id?.name
    return name
      ? [`const ${name} = `, special, `;\nexport default ${name};`]
      : ['export default ', special, ';']
  },

  TSImportEqualsDeclaration(emitter, node) {
    if (!node.isExport && !emitter.scopes.bindingOf(node.id)!.references.length) return ''
    return [
      node.isExport ? 'export ' : '',
      `const ${node.id.name} = `,
      rewrite(emitter, node.moduleReference),
      ';',
    ]
  },
}
