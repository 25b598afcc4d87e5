import type * as t from '@babel/types'
import {
  isCall,
  isFunctionValue,
  isJsx,
  isMember,
  methodName,
  strip,
  surrounded,
} from '../syntax/expressions'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import type { Binding } from './binding'
import { resultsOf } from './flow'
import { RecursiveCache } from './recursive-cache'
import type { Scopes } from './scopes'

/** Tells which expressions give JSX, as far as the file shows. */
export class JsxFacts {
  private readonly known = new RecursiveCache<Binding | t.Function, boolean>(false)
  private readonly possible = new RecursiveCache<Binding, boolean>(false)

  constructor(private readonly scopes: Scopes) {}

  givesJsx(expression: t.Node): boolean {
    const node = strip(expression)
    if (isJsx(node)) return true
    if (isCall(node)) return this.callGivesJsx(node)
    switch (node.type) {
      case 'ConditionalExpression':
        return this.givesJsx(node.consequent) || this.givesJsx(node.alternate)
      case 'LogicalExpression':
        return this.givesJsx(node.right) || this.givesJsx(node.left)
      case 'ArrayExpression':
        return node.elements.some((element) => element && this.givesJsx(element))
      case 'Identifier': {
        const binding = this.scopes.bindingOf(node)
        return !!binding?.init && this.known.get(binding, () => this.givesJsx(binding.init!))
      }
      default:
        return false
    }
  }

  returnsJsx(fn: t.Function): boolean {
    return this.known.get(fn, () => resultsOf(fn).some((result) => this.givesJsx(result)))
  }

  /** Whether JSX of this file has a part in a value, so that only running tells whether it is JSX. */
  mayGiveJsx(expression: t.Node): boolean {
    const node = strip(expression)
    if (isJsx(node)) return true
    if (isFunction(node)) return resultsOf(node).some((result) => this.mayGiveJsx(result))
    const binding = this.scopes.bindingOf(node)
    if (!binding || binding.id === node)
      return childrenOf(node).some((child) => this.mayGiveJsx(child))
    return this.possible.get(binding, () => {
      const assignments = binding.writes.map((write) => parentOf(surrounded(write)))
      const sources = binding.kind === 'parameter' ? [] : [binding.declaration]
      for (const part of assignments)
        if (part.type === 'AssignmentExpression') sources.push(part.right)
      return sources.some((source) => this.mayGiveJsx(source))
    })
  }

  private callGivesJsx(node: t.CallExpression | t.OptionalCallExpression): boolean {
    const callee = strip(node.callee)
    const method = methodName(node) ?? ''
    if (/^(map|flatMap|from)$/.test(method) && node.arguments.some((part) => this.isMaker(part))) {
      return true
    }
    if (/^(filter|slice|concat|flat|reverse|toReversed)$/.test(method) && isMember(callee)) {
      return this.givesJsx(callee.object)
    }
    return this.isMaker(callee)
  }

  /** Whether this is a function that returns JSX, or the name of one. */
  private isMaker(expression: t.Node): boolean {
    const node = strip(expression)
    const fn = isFunctionValue(node) ? node : this.scopes.bindingOf(node)?.function
    return !!fn && this.returnsJsx(fn)
  }
}
