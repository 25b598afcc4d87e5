/** Finds names that are sure to be read before their declaration has run, which would throw. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { RecursiveCache } from '../analyze/recursive-cache'
import { isCall } from '../syntax/expressions'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'

/** The parts of a node that are evaluated whenever it is. */
function certainParts(node: t.Node): readonly t.Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
    case 'IfStatement':
      return [node.test]
    case 'LogicalExpression':
      return [node.left]
    case 'OptionalMemberExpression':
      return [node.object]
    case 'OptionalCallExpression':
      return [node.callee]
    case 'AssignmentExpression':
      return /^(&&|\|\||\?\?)=$/.test(node.operator) ? [node.left] : childrenOf(node)
    case 'VariableDeclarator':
      return node.init ? [node.init] : []
    case 'BlockStatement': {
      // Anything but these may leave the block.
      const last = node.body.findIndex(({ type }) => !/^Expression|Declaration$/.test(type))
      return last < 0 ? node.body : node.body.slice(0, last + 1)
    }
    case 'ExpressionStatement':
    case 'ReturnStatement':
      return childrenOf(node)
    default:
      return isFunction(node) ||
        isTypeOnly(node) ||
        /Statement$|^(Class|JSX|TSEnum|TSModule)|Pattern$/.test(node.type)
        ? []
        : childrenOf(node)
  }
}

interface Read {
  /** The name, or the call that leads to it. */
  place: t.Node
  binding: Binding
}

class LatestReads {
  private readonly ofFunctions = new RecursiveCache<t.Node, Binding | undefined>(undefined)

  constructor(private readonly analysis: Analysis) {}

  /** Of the top-level names that a node is sure to read, the one that is declared last. */
  find(node: t.Node): Read | undefined {
    const binding = node.type === 'Identifier' ? this.declared(node) : this.called(node)
    let latest = binding && { place: node, binding }
    for (const part of certainParts(node)) {
      const read = this.find(part)
      if (read && !(latest && latest.binding.id.start! >= read.binding.id.start!)) latest = read
    }
    return latest
  }

  private declared(node: t.Node): Binding | undefined {
    const binding = this.analysis.scopes.bindingOf(node)
    return binding?.isTopLevel && binding.kind !== 'var' && binding.id !== node
      ? binding
      : undefined
  }

  private called(node: t.Node): Binding | undefined {
    const fn = isCall(node) && this.analysis.facts.functionOf(node.callee)
    if (!fn || fn.async || fn.generator || this.analysis.reuseFunctions.has(fn)) return undefined
    return this.ofFunctions.get(fn, () => this.find(fn.body)?.binding)
  }
}

/** The statement of a body that a declaration or an expression belongs to. */
function statementAround({ topLevel }: Analysis, node: t.Node): t.Node {
  while (!topLevel.has(node) || parentOf(node).type === 'ExportNamedDeclaration')
    node = parentOf(node)
  return node
}

export function checkOrder(analysis: Analysis): void {
  const { file, declarations, topLevel } = analysis
  const reads = new LatestReads(analysis)
  const runFirst = new Set<t.Node>(analysis.component && analysis.moduleStatements)

  function check(evaluated: t.Node, own?: t.Node): void {
    const read = reads.find(evaluated)
    if (!read || read.binding.declaration.end! < evaluated.end!) return
    const { name, declaration, id } = read.binding
    const statement = statementAround(analysis, evaluated)
    const declaring = statementAround(analysis, declaration)
    if (
      parentOf(statement) !== parentOf(declaring) ||
      runFirst.has(statement) !== runFirst.has(declaring)
    )
      return
    if (declaration === own) throw file.error('memo-reads-itself', read.place, { name })
    throw file.error('used-before-declaration', read.place, {
      name,
      line: String(file.position(id.start!).line),
    })
  }

  for (const { node, init, keyword, kind } of declarations.values()) {
    // A default is evaluated only if no value is given, and a `var` may be in any block.
    if (init && keyword !== 'var' && kind !== 'prop' && kind !== 'context') check(init, node)
  }
  for (const statement of topLevel) {
    if (/^(Expression|If)Statement$/.test(statement.type)) check(statement)
  }
}
