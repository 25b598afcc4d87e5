import type * as t from '@babel/types'
import { memberName, strip } from '../syntax/expressions'
import { listenedTag } from '../syntax/tags'
import { childrenOf, isFunction } from '../syntax/tree'
import type { Binding } from './binding'
import { RecursiveCache } from './recursive-cache'
import type { Scopes } from './scopes'

type Constant = string | number | undefined

/** The global functions that give a primitive. */
const primitiveCalls = /^(String|Number|Boolean|BigInt|Symbol|parseInt|parseFloat|isNaN|Math\.\w+)$/

const primitiveGlobals = /^(Math\.\w+|location\.(href|origin|host|pathname|search|hash))$/

/** What can be proved about an expression. Types are not trusted, for nothing has checked them. */
export class Facts {
  private readonly constants = new RecursiveCache<Binding, Constant>(undefined)

  constructor(private readonly scopes: Scopes) {}

  /** `Math.max` for that global, and nothing for a name that the file declares. */
  globalName(node: t.Node): string | undefined {
    const inner = strip(node)
    if (this.scopes.isGlobal(inner)) return inner.name
    const name = memberName(inner)
    const object = name && strip((inner as t.MemberExpression).object)
    return object && this.scopes.isGlobal(object) ? `${object.name}.${name}` : undefined
  }

  isPrimitive(expression: t.Node): boolean {
    const node = strip(expression)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BigIntLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
      case 'TemplateLiteral':
      case 'UnaryExpression':
      case 'UpdateExpression':
      case 'BinaryExpression':
        return true
      case 'LogicalExpression':
        // What `&&` gives of its left side is falsy.
        return (
          (node.operator === '&&' || this.isPrimitive(node.left)) && this.isPrimitive(node.right)
        )
      case 'ConditionalExpression':
        return this.isPrimitive(node.consequent) && this.isPrimitive(node.alternate)
      case 'CallExpression':
        return primitiveCalls.test(this.globalName(node.callee) ?? '')
      case 'MemberExpression':
        return primitiveGlobals.test(this.globalName(node) ?? '') || this.isWhatWasEntered(node)
      case 'Identifier':
        return (
          this.scopes.bindingOf(node)?.isPrimitive ?? /^(undefined|NaN|Infinity)$/.test(node.name)
        )
      default:
        return false
    }
  }

  /** `event.target.value` and the like, in a handler that is written on a form control. */
  private isWhatWasEntered(node: t.MemberExpression): boolean {
    const target = strip(node.object)
    const isEntry = /^(value|valueAsNumber|checked)$/.test(memberName(node) ?? '')
    if (!isEntry || !/^(t|currentT)arget$/.test(memberName(target) ?? '')) return false
    const event = this.scopes.bindingOf(strip((target as t.MemberExpression).object))
    const handler = event?.declaration
    if (!event?.isFixed || handler?.type !== 'ArrowFunctionExpression') return false
    return (
      handler.params[0] === event.id && /^(input|textarea|select)$/.test(listenedTag(handler) ?? '')
    )
  }

  isString(expression: t.Node): boolean {
    const node = strip(expression)
    if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return true
    if (node.type !== 'ConditionalExpression') return false
    return this.isString(node.consequent) && this.isString(node.alternate)
  }

  /** The function that an expression is, or that a name holds for good. */
  functionOf(expression: t.Node): t.Function | undefined {
    const node = strip(expression)
    const binding = this.scopes.bindingOf(node)
    if (binding) return binding.isFixed ? binding.function : undefined
    return isFunction(node) ? node : undefined
  }

  /** A class is one too. */
  isFunction(expression: t.Node): boolean {
    const node = strip(expression)
    const binding = this.scopes.bindingOf(node)
    const isClass =
      node.type === 'ClassExpression' || (binding?.kind === 'class' && binding.isFixed)
    return isClass || !!this.functionOf(node)
  }

  /** Whether the value could be an object that has, or should get, a proxy. */
  mayBeData(expression: t.Node): boolean {
    const { type } = strip(expression)
    if (type === 'JSXElement' || type === 'JSXFragment' || type === 'RegExpLiteral') return false
    return !this.isPrimitive(expression) && !this.isFunction(expression)
  }

  /** Whether evaluating it could read anything reactive. When in doubt, it can. */
  canRead(expression: t.Node): boolean {
    const node = strip(expression)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BigIntLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
      case 'RegExpLiteral':
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'MetaProperty':
        return false
      case 'Identifier': {
        const binding = this.scopes.bindingOf(node)
        return !!binding && (binding.isSignal || binding.isPending)
      }
      case 'ArrayExpression':
      case 'ObjectExpression':
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'SequenceExpression':
        return childrenOf(node).some((child) => this.canRead(child))
      case 'ObjectProperty':
        return (node.computed && this.canReadInto(node.key)) || this.canRead(node.value)
      case 'ObjectMethod':
        return node.computed && this.canReadInto(node.key)
      case 'UnaryExpression':
        return /^(!|typeof|void)$/.test(node.operator)
          ? this.canRead(node.argument)
          : this.canReadInto(node.argument)
      case 'BinaryExpression':
        return /^[!=]==$/.test(node.operator)
          ? this.canRead(node.left) || this.canRead(node.right)
          : this.canReadInto(node.right) || this.canReadInto(node.left)
      case 'TemplateLiteral':
        return node.expressions.some((part) => this.canReadInto(part))
      case 'MemberExpression':
        return (
          !this.globalName(node) &&
          (node.computed || this.scopes.bindingOf(strip(node.object))?.kind !== 'enum')
        )
      case 'CallExpression':
        return !this.isPrimitive(node) || node.arguments.some((part) => this.canReadInto(part))
      case 'NewExpression':
        return (
          !this.scopes.isGlobal(node.callee) ||
          node.arguments.some((part) => this.canReadInto(part))
        )
      default:
        return true
    }
  }

  /** The same for a value that is also looked into, as when it is made a string. */
  canReadInto(expression: t.Node): boolean {
    return this.canRead(expression) || !this.isPrimitive(expression)
  }

  /** The value of an expression that is known now. */
  constant(expression: t.Node): Constant {
    const node = strip(expression)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
        return node.value
      case 'Identifier':
        return this.constantOf(this.scopes.bindingOf(node))
      case 'UnaryExpression': {
        const value = this.constant(node.argument)
        return node.operator === '-' && typeof value === 'number' ? -value : undefined
      }
      case 'TemplateLiteral': {
        const values = node.expressions.map((part) => this.constant(part))
        if (values.includes(undefined)) return undefined
        return bounded(
          node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`).join(''),
        )
      }
      case 'BinaryExpression':
        return calculate(this.constant(node.left), node.operator, this.constant(node.right))
      default:
        return undefined
    }
  }

  private constantOf(binding: Binding | undefined): Constant {
    if (!binding?.init || !binding.isFixed) return undefined
    return this.constants.get(binding, () => this.constant(binding.init!))
  }
}

/** A few constants that each double the one before would otherwise fill the memory. */
function bounded(text: string): Constant {
  return text.length > 100_000 ? undefined : text
}

function calculate(left: Constant, operator: string, right: Constant): Constant {
  if (left === undefined || right === undefined) return undefined
  if (typeof left === 'string' || typeof right === 'string') {
    return operator === '+' ? bounded(`${left}${right}`) : undefined
  }
  return { '+': left + right, '-': left - right, '*': left * right, '/': left / right }[operator]
}
