/** What a selector can ask of one element: its tag, classes, id and attributes. */
import type * as t from '@babel/types'
import type { Attribute } from '../describe/description'
import { Memory } from '../source/memory'
import { attributeKey, type Requirement } from './selector'

/** The keys of an element that may have any feature of a kind. */
export const ANY: Record<Requirement['kind'], string> = {
  tag: '*',
  class: '.*',
  id: '#*',
  attribute: '[*',
}

const ALIASES: Record<string, string> = {
  '[classname': '[class',
  '[classlist': '[class',
  '[htmlfor': '[for',
  '[defaultvalue': '[value',
  '[defaultchecked': '[checked',
  '[defaultselected': '[selected',
  '[defaultmuted': '[muted',
}

/** The browser, or Alef itself, puts these on elements. */
const UNWRITTEN = ['[class', '[style', '[open', '[inert']

export interface Features {
  /** As in `Requirement`, or from `ANY`. */
  keys: Set<string>
  /** In lower case, for the attributes whose values are known. */
  values: Map<string, string>
}

/** The names that a file's code could put on any element, by `classList.add` for example. */
export class Mentions {
  private readonly counts = new Map<string, number>()
  private names?: Set<string>
  private properties?: Set<string>
  private passesClass?: boolean

  constructor(
    strings: string[],
    private readonly source: string,
  ) {
    for (const text of strings) this.counts.set(text, (this.counts.get(text) ?? 0) + 1)
  }

  /** Takes out a string that is known to go to one element only. */
  account(text: string): void {
    this.counts.set(text, (this.counts.get(text) ?? 0) - 1)
  }

  /** Whether an object that is spread on a component may hold a class that this file wrote. */
  writesClassKey(): boolean {
    return (this.passesClass ??= /[{,]\s*["']?class(Name)?["']?\s*[:,}]/.test(this.source))
  }

  has({ kind, key }: Requirement): boolean {
    if (!key) return true
    if (kind === 'tag') return false
    this.names ??= this.findNames()
    if (kind === 'attribute') {
      this.properties ??= this.findProperties(this.names)
      return this.properties.has(key)
    }
    const name = key.slice(1)
    if (this.names.has(name)) return true
    // `is-` may be the start of a name that is put together.
    for (let index = 1; index < name.length && index < 200; index++) {
      const endsPart = name[index] === '-' || name[index] === '_'
      if (endsPart && this.names.has(name.slice(0, index + 1))) return true
    }
    return false
  }

  private findNames(): Set<string> {
    const names = new Set<string>()
    for (const [text, count] of this.counts) {
      if (count <= 0) continue
      for (const name of text.split(/\s+/)) names.add(name)
      for (const name of text.split(/[^\w-]+/)) names.add(name)
    }
    return names
  }

  /** Assigning `node.disabled` or `node.dataset.state` sets an attribute too. */
  private findProperties(names: Set<string>): Set<string> {
    const keys = new Set(UNWRITTEN)
    const assigned = this.source.matchAll(/\.(\w+)\s*(?:\|\||&&|\?\?|\+)?=(?!=)/g)
    for (const name of [...names, ...Array.from(assigned, (match) => match[1])]) {
      keys.add(keyOf(name)).add(attributeKey(`data${name}`))
    }
    return keys
  }
}

const keysByName = new Memory<string>()

const keyOf = (name: string) => keysByName.get(name, findKey)

function findKey(name: string): string {
  const key = attributeKey(name.replace(/^(prop|attr):/, ''))
  return ALIASES[key] ?? key
}

/** The classes that a file passes to a component. */
export function passedClasses(attributes: Attribute[], mentions: Mentions): Features {
  const keys = new Set<string>()
  for (const attribute of attributes) {
    if (attribute.kind === 'spread') {
      if (mentions.writesClassKey()) keys.add(ANY.class)
    } else if (attribute.meaning.kind === 'class') {
      addClasses(attribute.value, keys, mentions)
    }
  }
  return { keys, values: new Map() }
}

export function featuresOf(tag: string, attributes: Attribute[], mentions?: Mentions): Features {
  const keys = new Set([tag.toLowerCase()])
  const values = new Map<string, string>()
  for (const attribute of attributes) {
    if (attribute.kind === 'spread') {
      keys.add(ANY.class).add(ANY.id).add(ANY.attribute)
      continue
    }
    const { value } = attribute
    const key = keyOf(attribute.name)
    if (typeof value === 'string' && !keys.has(key)) values.set(key, value.toLowerCase())
    else values.delete(key)
    keys.add(key)
    if (key === '[class') addClasses(value, keys, mentions)
    if (key === '[id') keys.add(typeof value === 'string' ? `#${value}` : ANY.id)
    if (key === '[id' && typeof value === 'string') mentions?.account(value)
  }
  return { keys, values }
}

function addClasses(value: string | true | t.Node, keys: Set<string>, mentions?: Mentions): void {
  const add = (inner: string | t.Node) => addClasses(inner, keys, mentions)
  if (value === true) return
  if (typeof value === 'string') {
    mentions?.account(value)
    for (const name of value.split(/[ \t\n\r\f]+/)) if (name) keys.add(`.${name}`)
  } else if (value.type === 'StringLiteral') {
    add(value.value)
  } else if (value.type === 'ConditionalExpression') {
    add(value.consequent)
    add(value.alternate)
  } else if (value.type === 'LogicalExpression') {
    if (value.operator !== '&&') add(value.left)
    add(value.right)
  } else if (value.type === 'ArrayExpression') {
    for (const item of value.elements) if (item) add(item)
  } else if (value.type === 'ObjectExpression') {
    for (const property of value.properties) {
      if (property.type === 'SpreadElement' || property.computed) keys.add(ANY.class)
      else if (property.key.type === 'Identifier') keys.add(`.${property.key.name}`)
      else add(property.key)
    }
  } else if (value.type !== 'NullLiteral' && value.type !== 'BooleanLiteral') {
    if (value.type !== 'Identifier' || value.name !== 'undefined') keys.add(ANY.class)
  }
}
