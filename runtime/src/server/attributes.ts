/** Each gives an attribute with a space before it, or nothing, as the browser's setter for it would. */
import { withoutScript } from '../dom/attributes.js'
import { escapeAttribute } from '../dom/escapes.js'
import { declarationsOf } from '../dom/style.js'
import { toText } from '../dom/text.js'
import { cssValue } from '../style/text.js'

export function attribute(name: string, value: unknown): string {
  if (value == null || value === false) return ''
  return value === true ? ` ${name}` : ` ${name}="${escapeAttribute(`${value}`)}"`
}

export const flag = (name: string, value: unknown): string => attribute(name, value || false)

export const stringAttribute = (name: string, value: unknown): string =>
  attribute(name, typeof value === 'boolean' ? `${value}` : value)

export function switchAttribute(name: string, value: unknown): string {
  const words = name === 'translate' ? ['no', 'yes'] : ['off', 'on']
  return attribute(name, typeof value === 'boolean' ? words[+value] : value)
}

export function url(name: string, value: unknown): string {
  const isPath = typeof value === 'string' && value[0] === '/' && name !== 'values'
  return attribute(name, isPath ? value : withoutScript(value, name))
}

export const namespaced = (name: string, value: unknown): string =>
  attribute(name, value === true ? 'true' : value)

export const classAttribute = (text: string): string => text && ` class="${escapeAttribute(text)}"`

/** What a control shows. Generated code has no `??`. */
export const either = (value: unknown, initial: unknown): unknown => value ?? initial

/** Nobody types in a box, a radio button or a hidden field, so there a boolean is what is submitted. */
export function inputValue(value: unknown, type?: unknown): string {
  if (value == null) return ''
  return attribute(
    'value',
    /^(radio|checkbox|hidden)$/.test(`${type}`) ? `${value}` : toText(value),
  )
}

/** A browser ignores a declaration that would not stay one. */
function declaration(name: string, text: string): string {
  const plain = text.replace(/!important\s*$/, '')
  return /^[\w\u0080-\uffff-]+$/.test(name) && cssValue(plain) ? `${name}:${text};` : ''
}

/** `liveValues` are declarations. They come first, as a string of the user's may leave something open. */
export function style(value: unknown, ...liveValues: string[]): string {
  const own =
    typeof value === 'object' && value
      ? [...declarationsOf(value)].map(([name, text]) => declaration(name, text)).join('')
      : value || ''
  return attribute('style', `${liveValues.join('')}${own}` || undefined)
}
