/**
 * What the name of a JSX tag or attribute means. The compiler asks this about the names that it can
 * see, and a spread about those that it meets at run time. Nothing here touches the DOM.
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

/** Whether this attribute says yes by being there, so that any falsy value must remove it. */
export function isFlag(attribute: string): boolean {
  return /^(allow(fullscreen|paymentrequest|usermedia)|alpha|async|autofocus|autoplay|checked|compact|controls|credentialless|declare|default|defer|disable(d|pictureinpicture|remoteplayback)|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|no(href|module|resize|shade|wrap)|open|playsinline|readonly|required|reversed|scoped|seamless|selected|shadowroot(clonable|customelementregistry|delegatesfocus|serializable)|typemustmatch|webkitdirectory)$/.test(
    attribute,
  )
}

export function attributeNamespace(attribute: string): string | undefined {
  if (attribute.startsWith('xlink:')) return 'http://www.w3.org/1999/xlink'
  return attribute.startsWith('xml:') ? 'http://www.w3.org/XML/1998/namespace' : undefined
}

export interface EventName {
  type: string
  capture: boolean
  /** `onChange`, which fires on every edit. */
  isEdit: boolean
}

/** The words that begin as a handler's name does, and are none. Any other may be one in some browser. */
const WORDS = /^on(ce|e|ly|line|going|board[a-z]*|set|site|to[lp][a-z]*)$/i

export function eventName(name: string): EventName | undefined {
  if (name.startsWith('on:')) return { type: name.slice(3), capture: false, isEdit: false }
  // HTML's spelling, `onclick`, is a handler too: as an attribute, its text would be run as code.
  if (/^on[a-z]+$/.test(name) && !WORDS.test(name))
    return { type: name.slice(2), capture: false, isEdit: false }
  if (!/^on[A-Z]/.test(name)) return undefined
  const capture = /(?<!^on|Pointer)Capture$/.test(name)
  const type = name.slice(2, capture ? -'Capture'.length : undefined).toLowerCase()
  return { type: type === 'doubleclick' ? 'dblclick' : type, capture, isEdit: type === 'change' }
}

/** How a value becomes an attribute. */
export type AttributeKind =
  /** `null`, `undefined` and `false` remove it. */
  | 'text'
  | 'flag'
  /** `true` and `false` are written out. */
  | 'enumerated'
  /** They are written as `yes` and `no`, or as `on` and `off`. */
  | 'switch'
  | 'url'
  | 'namespaced'

/** How a value gets to an element in any other way. */
type OtherKind =
  | 'ref'
  | 'class'
  | 'style'
  | 'markup'
  | 'property'
  /** These are what a control shows, and are set last. */
  | 'value'
  | 'choice'
  | 'checked'
  | 'selected'
  | 'default'
  /** A property if the custom element has one, and otherwise the attribute. */
  | 'custom'

export interface Meaning {
  kind: AttributeKind | OtherKind | 'event'
  /** That of the attribute or the property. */
  name: string
  event?: EventName
  /** A computed value is dropped if it would run script. */
  isUrl?: boolean
  /** The browser changes what the control shows when this changes. */
  upsetsControl?: boolean
  /** It starts a download, which other attributes have a say in. */
  loads?: boolean
  /** No spread may set it, as its text would become markup or code. */
  isUnsafe?: boolean
}

/** The names under which text would become markup, in any case. */
const MARKUP = /^((inner|outer)HTML|dangerouslySetInnerHTML|srcdoc)$/i

function isUrl(tag: string, name: string): boolean {
  if (/^(set|animate)$/.test(tag) && /^(to|from|by|values)$/.test(name)) return true
  return (
    /^((xlink:)?href|src|action|formaction)$/i.test(name) ||
    (tag === 'object' && /^data$/i.test(name))
  )
}

function kindOfAttribute(tag: string, name: string): AttributeKind {
  if (attributeNamespace(name)) return 'namespaced'
  if (isUrl(tag, name)) return 'url'
  if (isFlag(name)) return 'flag'
  if (/^(translate|autocomplete|autocorrect|autocapitalize)$/.test(name)) return 'switch'
  const spellsBooleans =
    /^(aria-|data-|(draggable|spellcheck|contenteditable|writingsuggestions|focusable|preserveAlpha|value)$)/
  return spellsBooleans.test(name) ? 'enumerated' : 'text'
}

/** The meaning of an attribute under the DOM's own name for it. */
export function plainMeaning(tag: string, name: string): Meaning {
  return {
    kind: kindOfAttribute(tag, name),
    name,
    isUrl: isUrl(tag, name),
    upsetsControl:
      /^(input|select)$/.test(tag) && /^(min|max|step|type|name|multiple|size)$/.test(name),
    loads: /^(img|iframe)$/.test(tag) && /^src(set)?$/.test(name),
    isUnsafe: MARKUP.test(name) || (/^on/i.test(name) && !WORDS.test(name)),
  }
}

/** For where the attribute would only give a default, or does not exist. */
function propertyMeaning(tag: string, name: string): Meaning | undefined {
  const lower = name.toLowerCase()
  if (/^(input|textarea|select)$/.test(tag)) {
    if (lower === 'value') return { kind: tag === 'select' ? 'choice' : 'value', name: lower }
    if (lower === 'defaultvalue') return { kind: 'default', name: 'defaultValue' }
  }
  if (tag === 'input' && lower === 'defaultchecked')
    return { kind: 'default', name: 'defaultChecked' }
  if (tag === 'input' && lower === 'checked') return { kind: lower, name: lower }
  if (tag === 'input' && lower === 'indeterminate') return { kind: 'property', name: lower }
  if (tag === 'option' && lower === 'selected') return { kind: lower, name: lower }
  const isMedia = tag === 'video' || tag === 'audio'
  return isMedia && /^(muted|volume|playbackRate|currentTime|srcObject)$/.test(name)
    ? { kind: 'property', name }
    : undefined
}

/**
 * What an attribute is, as it is written on a tag. `isSvg` may also be given for a tag that could be
 * SVG's, since an HTML element takes its attributes' names in any case.
 */
export function meaningOf(tag: string, written: string, isSvg: boolean): Meaning {
  const event = eventName(written)
  if (event) return { kind: 'event', name: written, event }
  if (written === 'ref' || written === 'style') return { kind: written, name: written }
  if (written === 'class' || written === 'className') return { kind: 'class', name: 'class' }
  if (/^(innerHTML|dangerouslySetInnerHTML)$/.test(written))
    return { kind: 'markup', name: written, isUnsafe: true }
  if (written.startsWith('attr:')) return plainMeaning(tag, written.slice(5))
  if (written.startsWith('prop:')) {
    const name = written.slice(5)
    const isUnsafe =
      MARKUP.test(name) || /^__proto__$/i.test(name) || (name === 'protocol' && !tag.includes('-'))
    return { kind: 'property', name, isUrl: isUrl(tag, name), isUnsafe }
  }
  if (tag.includes('-') && !isSvg && !/[-:]/.test(written)) {
    return { ...plainMeaning(tag, attributeName(written, false)), kind: 'custom', name: written }
  }
  const name = attributeName(written, isSvg)
  // On a tag that may be HTML's, `noModule` is still the flag `nomodule`.
  const known =
    (isSvg && isFlag(name.toLowerCase())) || /^(contentEditable|spellCheck)$/.test(name)
      ? name.toLowerCase()
      : name
  return propertyMeaning(tag, written) ?? plainMeaning(tag, known)
}

export function isVoidTag(tag: string): boolean {
  return /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(tag)
}

/** Whether a parser takes what is inside this element otherwise than as ordinary markup. */
export function hasSpecialContent(tag: string): boolean {
  return /^(script|style|title|textarea|pre|listing)$/.test(tag)
}
