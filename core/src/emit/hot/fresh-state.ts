/** The state that has to start afresh after an edit, for reasons that only the source shows. */
import type * as t from '@babel/types'
import type { Analysis } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import { isReuseCall } from '../../analyze/roles'
import {
  isCall,
  isMutator,
  isWriteTarget,
  methodName,
  rootOf,
  runsAtOnce,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { childrenOf, findOwn, isFunction, parentOf } from '../../syntax/tree'

/** Browser functions whose result is a plain number or string, and yet a handle. */
const GIVES_HANDLE =
  /^(set(Timeout|Interval)|request(AnimationFrame|IdleCallback)|watchPosition|createObjectURL)$/

function givesHandle(node: t.Node): boolean {
  if (!isCall(node)) return false
  const callee = strip(node.callee)
  return GIVES_HANDLE.test(callee.type === 'Identifier' ? callee.name : (methodName(node) ?? ''))
}

export function holdsHandle({ init, writes }: Binding): boolean {
  const assignments = writes.map((write) => parentOf(surrounded(write)))
  const values = assignments.map((node) => node.type === 'AssignmentExpression' && node.right)
  return [init, ...values].some((value) => value && findOwn(value, givesHandle))
}

/** What a statement runs once for: a function, an instance of the file, or else the module. */
function bodyOf({ moduleStatements }: Analysis, node: t.Node): t.Node | boolean {
  while (parentOf(node).type !== 'Program') {
    node = parentOf(node)
    if (isFunction(node)) return node
  }
  return moduleStatements.includes(node as t.Statement)
}

/** The expressions whose root a node may change. */
function changedBy(analysis: Analysis, node: t.Node): t.Node[] {
  if (/^(Identifier|MemberExpression)$/.test(node.type)) return isWriteTarget(node) ? [node] : []
  if (!isCall(node) || isReuseCall(analysis, node as t.Node)) return []
  if (isMutator(methodName(node))) return [node.callee]
  if (analysis.scopes.isGlobal(rootOf(node.callee), 'console')) return []
  return node.arguments.filter((part) => !analysis.facts.isPrimitive(part))
}

/**
 * State that bare statements go on to fill, as in `const rows = []; rows.push(first)`. They run
 * again after an edit, so a value that was carried over would get their changes twice.
 */
export function findSeeded(analysis: Analysis): Set<Binding> {
  const { scopes, topLevel } = analysis
  const seeded = new Set<Binding>()

  for (const statement of topLevel) {
    if (/(Declaration|LabeledStatement|ReturnStatement)$/.test(statement.type)) continue
    const running = new Set<t.Node>([statement])
    // The loop also reaches what it adds.
    for (const node of running) {
      for (const target of changedBy(analysis, node)) {
        const binding = scopes.bindingOf(rootOf(target))
        if (!binding?.isTopLevel) continue
        if (bodyOf(analysis, binding.id) === bodyOf(analysis, statement)) seeded.add(binding)
      }
      const called = isCall(node) && scopes.bindingOf(strip(node.callee))?.function
      if (called) running.add(called)
      for (const child of childrenOf(node)) {
        if (!isFunction(child) || runsAtOnce(child)) running.add(child)
      }
    }
  }
  return seeded
}
