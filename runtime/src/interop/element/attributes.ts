import { problem } from '../../problems/problem.js'

/** `String`, `Number`, `Boolean`, `Object`, `Array`, or any function of the attribute's text. */
export type PropType = (text: string) => unknown

/** An attribute that is absent gives `undefined`, and so the prop's default. */
export function parseAttribute(name: string, text: string | null, type: PropType): unknown {
  if (text === null) return undefined
  // Template engines write a bound `false` as text.
  if (type === Boolean) return text !== 'false'

  const invalid = () => problem('invalid-attribute', undefined, `${name}=${text}`)
  if (type === Number) {
    if (!text.trim()) return undefined
    if (Number.isNaN(Number(text))) throw invalid()
  } else if (type === Object || type === Array) {
    try {
      return JSON.parse(text)
    } catch (cause) {
      throw Object.assign(invalid(), { cause })
    }
  }
  return type(text)
}
