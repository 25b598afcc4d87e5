/** What the emitter has to know of a class to make its instances reactive. */
import type * as t from '@babel/types'
import {
  isCallee,
  isMember,
  isNewObject,
  isWriteTarget,
  strip,
  surrounded,
} from '../syntax/expressions'
import { isFunction, parentOf, walk } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'
import { isHandedOn } from './reach'
import type { Scopes } from './scopes'

export type Field = t.ClassProperty | t.ClassPrivateProperty

export interface ClassInfo {
  node: t.Class
  /** Whether it is really so is settled as it is defined, since a parent class may be of any kind. */
  mayBeReactive: boolean
  /**
   * Only TypeScript's syntax declares fields, so the constructor can make them. Erasing types then
   * brings in no class fields, which older bundlers cannot parse.
   */
  assignsFields: boolean
  /** The public names that need no new property when they are assigned. */
  declared: Set<string>
  /** The private fields that are kept together in one object, which can be given a proxy. */
  privates: Map<string, t.ClassPrivateProperty>
}

/** `a` for `a`, and `#a` for `#a`. */
export function nameOfKey(key: t.Node, isComputed?: boolean | null): string | undefined {
  if (key.type === 'PrivateName') return `#${key.id.name}`
  return key.type === 'Identifier' && !isComputed ? key.name : undefined
}

export function isField(node: t.Node): node is Field {
  const isProperty = node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty'
  return isProperty && !node.static && !isTypeOnly(node)
}

export function superCallIn(body: t.BlockStatement): t.Node | undefined {
  return body.body.find(
    (node) =>
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'CallExpression' &&
      node.expression.callee.type === 'Super',
  )
}

export function constructorOf({ body }: t.Class): t.ClassMethod | undefined {
  return body.body.find(
    (node): node is t.ClassMethod => node.type === 'ClassMethod' && node.kind === 'constructor',
  )
}

/** `x: number`, which is written for the type checker. */
export function isOnlyTyped(node: t.Node): node is t.ClassProperty & { key: t.Identifier } {
  if (node.type !== 'ClassProperty' || node.value || node.decorators?.length) return false
  return !!node.typeAnnotation && !node.computed && node.key.type === 'Identifier'
}

function canAssignFields(node: t.Class): boolean {
  const body = constructorOf(node)?.body
  const hasPlace = !node.superClass || !body || !!superCallIn(body)
  return hasPlace && node.body.body.filter(isField).every(isOnlyTyped)
}

export class Classes {
  private readonly known = new Map<t.Node, ClassInfo>()
  private sharedKeys: Set<string | undefined> | undefined

  constructor(private readonly scopes: Scopes) {}

  of(node: t.Class): ClassInfo {
    if (!this.known.has(node)) this.known.set(node, this.examine(node))
    return this.known.get(node)!
  }

  /** The class whose instance `this` is here. */
  around(node: t.Node): ClassInfo | undefined {
    for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
      const body = parentOf(outer)
      if (body?.type === 'ClassBody') {
        const isStatic = outer.type === 'StaticBlock' || (outer as Field).static
        return isStatic ? undefined : this.of(parentOf(body) as t.Class)
      }
      if (isFunction(outer) && outer.type !== 'ArrowFunctionExpression') return undefined
    }
    return undefined
  }

  /** The class that keeps a private name among its `privates`, if the one that declares it does. */
  keeperOf(name: t.PrivateName): ClassInfo | undefined {
    const body = this.declarerOf(name)
    const info = body && this.of(parentOf(body) as t.Class)
    return info?.privates.has(name.id.name) ? info : undefined
  }

  /** Whether this file only ever puts a new object under a key, and never hands that on. */
  isUnshared(key: string): boolean {
    if (!this.sharedKeys) {
      const keys = (this.sharedKeys = new Set())
      walk(this.scopes.top.node, (node) => keys.add(sharedKeyOf(node)))
    }
    return !this.sharedKeys.has(key)
  }

  private declarerOf(name: t.PrivateName): t.ClassBody | undefined {
    const declares = (member: t.Node) =>
      'key' in member && member.key.type === 'PrivateName' && member.key.id.name === name.id.name
    let outer = parentOf(name)
    while (outer && !(outer.type === 'ClassBody' && outer.body.some(declares)))
      outer = parentOf(outer)
    return outer as t.ClassBody | undefined
  }

  private examine(node: t.Class): ClassInfo {
    const mayBeReactive = !node.superClass || !this.scopes.isGlobal(strip(node.superClass))
    const info: ClassInfo = {
      node,
      mayBeReactive,
      assignsFields: canAssignFields(node),
      declared: new Set(),
      privates: new Map(),
    }
    for (const member of node.body.body) {
      if (member.type === 'ClassPrivateProperty') {
        const { name } = member.key.id
        const isPlain = !member.static && !member.decorators?.length && name !== '__proto__'
        if (mayBeReactive && isPlain) info.privates.set(name, member)
      } else if ('key' in member && !member.static && !isTypeOnly(member)) {
        info.declared.add(nameOfKey(member.key, member.computed) ?? '')
      }
    }
    if (info.privates.size === 0) return info

    // A field that is called gets its object as `this`, which is kept only where that is `this` itself.
    walk(node.body, (inner) => {
      if (!isMember(inner) || inner.property.type !== 'PrivateName' || !isCallee(inner)) return
      const isOwn = this.declarerOf(inner.property) === node.body
      if (isOwn && inner.object.type !== 'ThisExpression')
        info.privates.delete(inner.property.id.name)
    })
    return info
  }
}

/** The key, if this is a place where the object under it comes from elsewhere or goes elsewhere. */
function sharedKeyOf(node: t.Node): string | undefined {
  if (node.type === 'TSParameterProperty') {
    const { parameter } = node
    return nameOfKey(parameter.type === 'AssignmentPattern' ? parameter.left : parameter)
  }
  if (node.type === 'ObjectProperty' && parentOf(node).type === 'ObjectPattern')
    return nameOfKey(node.key)
  if (isField(node)) return node.value && !isNewObject(node.value) ? nameOfKey(node.key) : undefined
  if (!isMember(node)) return undefined
  const parent = parentOf(surrounded(node))
  const isShared = isWriteTarget(node)
    ? !(parent.type === 'AssignmentExpression' && isNewObject(parent.right))
    : isHandedOn(node) && parent.type !== 'SpreadElement'
  return isShared ? nameOfKey(node.property, node.computed) : undefined
}
