import { hasHole } from './holes'
import { withoutVendor } from './sheet'

export const EVERY_FAMILY = 'all'

/** Properties that set each other's values although their names start differently. */
const RELATIVES = [
  ['inset', 'top', 'right', 'bottom', 'left'],
  ['font', 'line'],
  ['grid', 'gap', 'row', 'column', 'columns'],
  ['place', 'align', 'justify'],
  ['width', 'height', 'inline', 'block', 'min', 'max'],
  ['text', 'white'],
  ['overflow', 'word'],
  ['break', 'page'],
]

const FAMILIES = new Map(RELATIVES.flatMap((names) => names.map((name) => [name, names[0]])))

/** Two declarations can override each other only if their properties are of one family. */
export function familyOf(property: string): string {
  if (hasHole(property)) return EVERY_FAMILY
  if (property.startsWith('--')) return property
  const [first] = withoutVendor(property).split('-')
  return FAMILIES.get(first) ?? first
}
