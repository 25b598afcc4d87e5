/**
 * What the name of a JSX attribute means. The compiler asks this about the names that it can see,
 * and a spread about those that it meets at run time. Nothing here touches the DOM.
 */

export const HTML = 'http://www.w3.org/1999/xhtml'
export const SVG = 'http://www.w3.org/2000/svg'
export const MATH = 'http://www.w3.org/1998/Math/MathML'

/** The tags that only SVG has. */
const svgTag =
  /^(svg|g|defs|desc|symbol|use|switch|image|view|metadata|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|marker|mask|clipPath|pattern|stop|(linear|radial)Gradient|filter|fe[A-Z]\w+|foreignObject|animate(Motion|Transform)?|mpath|set)$/
const mathTag =
  /^(math|semantics|annotation(-xml)?|m(i|n|o|s|text|space|row|frac|sqrt|root|style|error|padded|phantom|sub|sup|subsup|under|over|underover|multiscripts|prescripts|table|tr|td|action|enclose))$/

/** The namespace that a tag has wherever it stands, if there is one. */
export function namespaceOfTag(tag: string): string | undefined {
  if (svgTag.test(tag)) return SVG
  if (mathTag.test(tag)) return MATH
  return /^(a|title|script|style)$/.test(tag) ? undefined : HTML
}

/** Whether the children of this SVG or MathML element are HTML again. */
export function holdsHtml(tag: string): boolean {
  return /^(foreignObject|desc|title|annotation-xml|mtext)$/.test(tag)
}

/** The first words of the SVG attributes that are written with hyphens. */
const hyphenated =
  /^(alignment|baseline(?=S)|clip(?!PathUnits)|color|dominant|enable|fill|flood|font|glyph(?=O)|image|letter|lighting|marker(?=Start|Mid|End)|mask(?=T)|paint|pointer|shape|stop|stroke|text(?!Length)|transform|unicode|vector|white|word|writing)[A-Z]/

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** The DOM's name for an attribute in React's spelling or HTML's. */
export function attributeName(name: string, isSvg: boolean): string {
  if (name === 'className') return 'class'
  if (name === 'htmlFor') return 'for'
  if (/^(acceptCharset|httpEquiv)$/.test(name)) return hyphenate(name)
  if (/^(xlink|xmlns|xml)[A-Z]/.test(name)) return hyphenate(name).replace('-', ':')
  if (!isSvg || /^(tabIndex|crossOrigin|autoFocus|hrefLang|referrerPolicy)$/.test(name)) {
    return name.toLowerCase()
  }
  return hyphenated.test(name) ? hyphenate(name) : name
}

/** Whether `true` and `false` are values of this attribute, rather than its presence and absence. */
export function spellsBooleans(attribute: string): boolean {
  return /^(aria-|data-|(draggable|spellcheck|contenteditable|writingsuggestions|focusable|preserveAlpha|value)$)/.test(
    attribute,
  )
}

/** Whether this attribute says yes by being there, so that any falsy value must remove it. */
export function isFlag(attribute: string): boolean {
  return /^(allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected)$/.test(
    attribute,
  )
}

export function isUrl(attribute: string): boolean {
  return /^((xlink:)?href|src|action|formaction|data)$/i.test(attribute)
}

export function attributeNamespace(attribute: string): string | undefined {
  if (attribute.startsWith('xlink:')) return 'http://www.w3.org/1999/xlink'
  return attribute.startsWith('xml:') ? 'http://www.w3.org/XML/1998/namespace' : undefined
}

/** The property to set, where the attribute would only give a default or does not exist. */
export function propertyName(tag: string, name: string): string | undefined {
  const lower = name.toLowerCase()
  const isControl = /^(input|textarea|select)$/.test(tag)
  if (isControl && lower === 'value') return 'value'
  if (isControl && lower === 'defaultvalue') return 'defaultValue'
  if (tag === 'input' && lower === 'defaultchecked') return 'defaultChecked'
  if (tag === 'input' && /^(checked|indeterminate)$/.test(lower)) return lower
  if (tag === 'option' && lower === 'selected') return lower
  const isMedia = tag === 'video' || tag === 'audio'
  return isMedia && /^(muted|volume|playbackRate|currentTime|srcObject)$/.test(name)
    ? name
    : undefined
}

export interface EventName {
  type: string
  capture: boolean
  /** `onChange`, which fires on every edit. */
  isEdit: boolean
}

export function eventName(name: string): EventName | undefined {
  if (name.startsWith('on:')) return { type: name.slice(3), capture: false, isEdit: false }
  if (!/^on[A-Z]/.test(name)) return undefined
  const capture = /(?<!^on|Pointer)Capture$/.test(name)
  const type = name.slice(2, capture ? -'Capture'.length : undefined).toLowerCase()
  return { type: type === 'doubleclick' ? 'dblclick' : type, capture, isEdit: type === 'change' }
}
