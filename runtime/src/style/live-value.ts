import { keepProperty } from '../dom/style.js'
import { CSS_WIDE_KEYWORD, EMPTY_SWITCH, SWITCHES } from './keywords.js'
import type { CssText } from './text.js'

/** Neither missing nor a CSS-wide keyword. */
const isOrdinary = (value: CssText): boolean => !!value && !CSS_WIDE_KEYWORD.test(value)

/**
 * The custom properties that make a declaration take a value. `initial` is how one is left without
 * a value; removing it would let in that of an outer instance.
 */
function propertiesFor(name: string, value: CssText, hasSwitches: boolean): [string, string][] {
  if (isOrdinary(value)) return [[name, value!]]
  const keyword = value ? value.trim().toLowerCase() : value
  const switches = hasSwitches ? Object.entries({ ...SWITCHES, [EMPTY_SWITCH]: undefined }) : []
  return [
    [name, 'initial'],
    ...switches.map(([suffix, meaning]): [string, string] => [
      name + suffix,
      meaning === keyword ? 'initial' : ' ',
    ]),
  ]
}

export function setLiveValue(
  element: HTMLElement,
  name: string,
  value: CssText,
  last: CssText | null,
  hasSwitches = false,
): CssText | null {
  // `last` is undefined only at first.
  if ((value ?? null) === last) return last
  if (isOrdinary(value)) keepProperty(element, name, value!)
  else
    for (const [key, text] of propertiesFor(name, value, hasSwitches))
      keepProperty(element, key, text)
  return value ?? null
}

/** The same as declarations, for elements that only a class can reach. */
export const cssProperty = (name: string, value: CssText, hasSwitches?: string): string =>
  propertiesFor(name, value, !!hasSwitches)
    .map(([key, text]) => `${key}:${text};`)
    .join('')
