/**
 * A CSS-wide keyword in a custom property applies to that property, and never reaches the
 * declaration that reads it. So the keywords wait in the declaration's fallback, each behind a
 * switch, and the runtime empties all switches but one. These are their suffixes.
 */
export const SWITCHES = { i: 'inherit', n: 'initial', r: 'revert', l: 'revert-layer' }

/** The suffix of the switch that is on while there is no value. */
export const EMPTY_SWITCH = 'e'

/** `unset` needs no switch, as it is what a declaration without a value comes to. */
export const CSS_WIDE_KEYWORD = /^\s*(inherit|initial|unset|revert|revert-layer)\s*$/i
