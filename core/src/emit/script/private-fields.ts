/**
 * A private field cannot be given an accessor from outside. So those of a class are the properties of
 * one private object, which is exchanged for its proxy when the instance reaches state.
 */
import type * as t from '@babel/types'
import type { ClassInfo } from '../../analyze/classes'
import { type Code, Copy, join, quote } from '../../print/code'
import { isCallee, isUpdateTarget, type Member, strip, surrounded } from '../../syntax/expressions'
import { parentOf, walk } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { isRenewed } from './renewals'
import { rewrite } from './rewrite'

const holders = new WeakMap<ClassInfo, string>()

/** `#fields`, or another name that nothing in or around the class has. */
export function holderOf(emitter: Emitter, info: ClassInfo): string {
  while (!holders.has(info)) {
    const name = `#${emitter.names.unique('fields')}`
    if (!emitter.file.text.includes(name)) holders.set(info, name)
  }
  return holders.get(info)!
}

/** Whether the first value can be had before the other fields have theirs. */
function isReadyEarly({ facts }: Emitter, { value }: t.ClassPrivateProperty): boolean {
  let hasName = false
  if (value && !facts.isFunction(value)) {
    walk(
      value,
      (node) => (hasName ||= node.type === 'Identifier' && parentOf(node).type !== 'NewExpression'),
    )
  }
  return !value || (!facts.canRead(value) && !hasName)
}

function firstValue(emitter: Emitter, { value }: t.ClassPrivateProperty): Code {
  return value ? emitter.inside({ isReactive: false }, () => rewrite(emitter, value)) : 'undefined'
}

export function declareHolder(emitter: Emitter, info: ClassInfo): Code {
  const entries = [...info.privates].map(([name, field]): Code => [
    `${name}: `,
    isReadyEarly(emitter, field) ? firstValue(emitter, field) : 'undefined',
  ])
  return [`${holderOf(emitter, info)} = { `, join(entries, ', '), ' };']
}

/** What stands in the place of a field that has moved: nothing, or else what gives it its value. */
export function movedField(emitter: Emitter, info: ClassInfo, field: t.ClassPrivateProperty): Code {
  if (isReadyEarly(emitter, field)) return ''
  const { name } = field.key.id
  return [
    `#${name} = void (this.${holderOf(emitter, info)}.${name} = `,
    firstValue(emitter, field),
    ');',
  ]
}

/** The function with which the runtime gets at the object. */
export function exchangeOf(emitter: Emitter, info: ClassInfo): string {
  const holder = holderOf(emitter, info)
  return `(self, replace) => ${holder} in self && (self.${holder} = replace(self.${holder}))`
}

function holderIn(emitter: Emitter, node: Member): Code | undefined {
  const info = emitter.analysis.classes.keeperOf(node.property as t.PrivateName)
  const dot = node.optional ? '?.' : '.'
  return info && [rewrite(emitter, node.object), dot, holderOf(emitter, info)]
}

export function privateMember(emitter: Emitter, node: Member): Code | undefined {
  let holder = holderIn(emitter, node)
  if (!holder) return undefined
  if (isUpdateTarget(node)) {
    const isOwn = strip(node.object).type === 'ThisExpression'
    holder = emitter.wrap('updating', [holder, isOwn ? ', !this.$alef' : ''])
  } else if (isRenewed(emitter, node)) {
    holder = emitter.wrap('renewed', holder)
  }
  const { id } = node.property as t.PrivateName
  const field = [holder, '.', new Copy(id.start!, id.end!)]
  if (!isCallee(node)) return field
  const { optional } = parentOf(surrounded(node)) as t.OptionalCallExpression
  return ['(', field, optional ? '?.' : '.', 'bind(this))']
}

/** `this.#day = this.#day` */
export function announcedPrivate(emitter: Emitter, node: Member): Code | undefined {
  const holder = node.property.type === 'PrivateName' && holderIn(emitter, node)
  const name = () => quote((node.property as t.PrivateName).id.name)
  return holder ? emitter.wrap('announceAt', [holder, ', ', name()]) : undefined
}
