import { hyphenate } from './names.js'

/** The properties for which a bare number is not a length in pixels. */
const unitless =
  /^(-\w+-)?(animation-iteration-count|aspect-ratio|border-image-(outset|slice|width)|box-(flex|flex-group|ordinal-group)|column-count|columns|flex(-grow|-shrink)?|font-weight|grid-(area|(row|column)(-start|-end)?)|line-(clamp|height)|(\w+-)?opacity|order|orphans|scale|stroke-(dasharray|dashoffset|miterlimit|width)|tab-size|widows|z-index|zoom)$/

type Declarations = Map<string, string>

export function declarationsOf(style: object): Declarations {
  const declarations: Declarations = new Map()
  for (const [key, value] of Object.entries(style)) {
    if (value == null || typeof value === 'boolean' || value === '') continue
    const isCustom = key.startsWith('--')
    const name = isCustom ? key : hyphenate(key).replace(/^(ms|webkit)-/, '-$1-')
    const needsUnit = typeof value === 'number' && value !== 0 && !isCustom && !unitless.test(name)
    declarations.set(name === 'css-float' ? 'float' : name, needsUnit ? `${value}px` : `${value}`)
  }
  return declarations
}

/** The custom properties that `$style` sets, which a new `style` attribute must not wipe. */
const keptNames = new Set<string>()

type Styled = Element & ElementCSSInlineStyle

export function keepProperty(element: Styled, name: string, value: string): void {
  keptNames.add(name)
  element.style?.setProperty(name, value)
}

function replaceStyle(element: Styled, text: string): void {
  const { style } = element
  const names =
    keptNames.size && style ? Array.from(style).filter((name) => keptNames.has(name)) : []
  // A value that is only a space is read back as nothing, and to set that would remove it.
  const values = names.map((name) => style.getPropertyValue(name) || ' ')
  if (text) style.cssText = text
  else element.removeAttribute('style')
  names.forEach((name, index) => style.setProperty(name, values[index]))
}

/** Takes a string or an object. With objects, properties that others have set are left alone. */
export function setStyle(
  element: Styled,
  value: unknown,
  last: string | Declarations = '',
): string | Declarations {
  const { style } = element
  if (typeof value !== 'object' || !value) {
    const text = value ? `${value}` : ''
    if (text !== last) replaceStyle(element, text)
    return text
  }

  const next = declarationsOf(value)
  if (typeof last === 'string') {
    if (last) replaceStyle(element, '')
    last = new Map()
  }
  // Writing a shorthand resets its parts, so everything after the first change is written again.
  let hasChanged = false
  for (const name of last.keys()) {
    if (next.has(name)) continue
    style.removeProperty(name)
    hasChanged = true
  }
  for (const [name, text] of next) {
    hasChanged ||= last.get(name) !== text
    if (!hasChanged) continue
    const plain = text.replace(/!important\s*$/, '')
    style.setProperty(name, plain, plain === text ? '' : 'important')
  }
  return next
}
