/**
 * A name may hold an object itself, and not its proxy: it got it before that entered state.
 * Whether it has is asked at run time, wherever the object is changed, read or given away.
 */
import type * as t from '@babel/types'
import { nameOfKey } from '../../analyze/classes'
import { isHandedOn } from '../../analyze/reach'
import { createsContext, isFromAlefFile } from '../../analyze/roles'
import { type Code, Origin } from '../../print/code'
import {
  isCall,
  isCallee,
  isConstructed,
  isMember,
  isNewObject,
  isObjectLiteral,
  isTransparent,
  isUpdateTarget,
  isWriteTarget,
  type Member,
  memberName,
  memberOn,
  rootOf,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { isInEffect } from '../../syntax/labels'
import { parentOf } from '../../syntax/tree'
import { isCounted } from '../../syntax/updates'
import type { Emitter } from '../base/emitter'
import { watching } from '../development/watching'
import { handedOver } from './arguments'
import { isRenewed } from './renewals'

const URL_PARTS = /^(href|protocol|username|password|host|hostname|port|pathname|search|hash)$/

/** Whether whatever is reached from here is a proxy already, if it has one. */
export function isProxy(emitter: Emitter, node: t.Node): boolean {
  const root = rootOf(node)
  const binding = emitter.scopes.bindingOf(root)
  if (!binding) return false
  return binding.isSignal ? !!emitter.signalOf(root) : binding.isTopLevel
}

/** Whether a top-level name that is never assigned holds a plain object, array, `Map` or `Set`. */
export function isPlainConstant({ scopes, facts }: Emitter, node: t.Node): boolean {
  const binding = scopes.bindingOf(strip(node))
  if (!binding?.isTopLevel || !binding.init || binding.writes.length > 0) return false
  const init = strip(binding.init)
  if (init.type === 'NewExpression')
    return /^(Map|Set|Array)$/.test(facts.globalName(init.callee) ?? '')
  return isObjectLiteral(init)
}

/** Whether an object cannot be in state: it is new, or is code, or is one of the page's globals. */
export function isOutsideState(emitter: Emitter, node: t.Node): boolean {
  const inner = strip(node)
  if (isNewObject(inner) || inner.type === 'Super' || emitter.scopes.isGlobal(inner)) return true
  const binding = emitter.scopes.bindingOf(inner)
  if (!binding) return false
  if (/^(class|enum|function)$/.test(binding.kind)) return true
  const init = binding.init && strip(binding.init)
  const maker = init && 'callee' in init ? emitter.facts.globalName(init.callee) : undefined
  const isNew =
    (!!init && isObjectLiteral(init)) || /^(\w*Array(\.from)?|Map|Set|Date)$/.test(maker ?? '')
  const { reach } = emitter.analysis
  return (
    isNew &&
    reach.isLocalObject(binding) &&
    reach.timesHandedOn(binding) + binding.writes.length === 0
  )
}

/**
 * For `this.rows`, where nothing else gets hold of the object: code that tells whether the instance is
 * in no state. Then neither is that object, and the look-up can be saved.
 */
export function apartness({ analysis }: Emitter, node: t.Node): string {
  const inner = strip(node)
  if (!isMember(inner) || inner.object.type !== 'ThisExpression') return ''
  const key = nameOfKey(inner.property, inner.computed)
  const isOwn =
    key && analysis.classes.around(inner)?.mayBeReactive && analysis.classes.isUnshared(key)
  return isOwn ? ', !this.$alef' : ''
}

/** The helper for the object of a property that is assigned, updated or deleted. */
function helperForWrite(emitter: Emitter, object: t.Node, member: Member): string | undefined {
  const { classes, reach } = emitter.analysis
  // A call around part of an optional chain would end the chain there.
  if (object.type.startsWith('Optional') || member.property.type === 'PrivateName') return undefined
  if (isOutsideState(emitter, object)) return undefined
  const home = object.type === 'ThisExpression' ? classes.around(object) : undefined
  if (home && !home.mayBeReactive) return undefined
  if (isUpdateTarget(member) && reach.mayBeTracked(member)) return 'updating'

  const name = memberName(member)
  const isDeleted = parentOf(surrounded(member)).type === 'UnaryExpression'
  if (home?.declared.has(name ?? '#') && !isDeleted) return undefined
  if (!isProxy(emitter, object)) return 'changing'
  // What has no proxy at all: the items of a typed array, the parts of a URL, the keys of an instance.
  const mayHaveNoProxy = !name || URL_PARTS.test(name) || isDeleted
  if (!mayHaveNoProxy || isPlainConstant(emitter, object)) return undefined
  const isItem =
    member.computed &&
    emitter.facts.isPrimitive(member.property) &&
    !emitter.facts.canRead(member.property) &&
    !emitter.facts.isString(member.property)
  return isItem && parentOf(member).type === 'ArrayPattern' ? 'touched' : 'changing'
}

/** Whether a name that is no signal may hold a `Date` or the like, which is followed by its name. */
function mayBeFollowedWhole(emitter: Emitter, node: t.Identifier): boolean {
  const { scopes, facts, analysis } = emitter
  const binding = scopes.bindingOf(node)!
  if (binding.kind !== 'import') {
    const { init, isTopLevel, isSignal } = binding
    if (!isTopLevel || isSignal || !init || createsContext(analysis, init)) return false
    return facts.mayBeData(init) && !isPlainConstant(emitter, node)
  }
  if (!isFromAlefFile(binding) || /^\p{Lu}\p{Ll}/u.test(node.name)) return false
  const member = memberOn(node)
  const name = member && memberName(member)
  return (
    !name || isCallee(member) || URL_PARTS.test(name) || /^(searchParams|origin|size)$/.test(name)
  )
}

/** Whether code that follows what it reads has to ask for the proxy of a name's object here. */
function needsProxyToRead(emitter: Emitter, node: t.Identifier): boolean {
  const { reach } = emitter.analysis
  const binding = emitter.scopes.bindingOf(node)
  if (!binding || binding.id === node) return false
  // A signal gives proxies itself.
  if (binding.isSignal) return false
  if (isWriteTarget(node) || isCallee(node)) return false
  if (reach.isLocalObject(binding)) {
    const parent = parentOf(surrounded(node))
    const looksInside =
      !!memberOn(node) ||
      /^(SpreadElement|ForOfStatement|TemplateLiteral)$/.test(parent.type) ||
      (parent.type === 'VariableDeclarator' && parent.id.type !== 'Identifier')
    const isArgument = isCall(parent) && isHandedOn(node)
    const others = reach.timesHandedOn(binding) - (isHandedOn(node) ? 1 : 0)
    if (!(looksInside || isArgument) || others <= 0) return false
  } else if (!mayBeFollowedWhole(emitter, node)) {
    return false
  }
  return reach.mayBeTracked(node) && !isConstructed(node)
}

/** `member` is the one whose object the node is. */
function connectedByPosition(
  emitter: Emitter,
  node: t.Node,
  member: Member | undefined,
  code: Code,
): Code | undefined {
  if (member && isWriteTarget(member)) {
    const helper = helperForWrite(emitter, node, member)
    return helper && emitter.wrap(helper, [code, apartness(emitter, node)])
  }
  const passed = !member && handedOver(emitter, node, code)
  if (passed) return passed
  if (
    isCounted(node) &&
    (emitter.signalOf(node) || isMember(node)) &&
    emitter.analysis.reach.mayBeTracked(node) &&
    !isInEffect(node)
  ) {
    return emitter.wrap('counted', ['() => ', code])
  }
  const isRead = node.type === 'Identifier' && needsProxyToRead(emitter, node)
  return isRead ? emitter.wrap('proxyOf', code) : undefined
}

function holdsRenewed(emitter: Emitter, node: t.Node, member: Member): boolean {
  if (member.type !== 'MemberExpression' || member.property.type === 'PrivateName') return false
  return isRenewed(emitter, member) && !isOutsideState(emitter, node)
}

/** The code of an expression, with what its position asks for around it. */
export function connected(emitter: Emitter, node: t.Node, code: Code): Code {
  const { type } = node
  const isValue = type === 'Identifier' || type.endsWith('Expression') || type.endsWith('Literal')
  if (!isValue || isTransparent(node)) {
    return emitter.watchedKeys.has(node) ? watching(emitter, node, code) : code
  }
  const member = memberOn(node)
  // A namespace is never state, and one that is handed to a helper cannot be tree-shaken.
  if (member && emitter.scopes.isNamespace(node)) return code
  const checked = emitter.options.dev ? watching(emitter, node, code) : code
  let result = connectedByPosition(emitter, node, member, checked) ?? checked
  if (member && holdsRenewed(emitter, node, member)) result = emitter.wrap('renewed', result)
  return result === code ? code : [new Origin(node.start!), result]
}
