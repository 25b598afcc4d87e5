import type * as t from '@babel/types'
import { CSS_WIDE_KEYWORD, EMPTY_SWITCH, SWITCHES } from 'alef/internal/names'
import { type Formatted, formatted, KEYFRAMES, type LiveValue } from './description'
import { isOneHole, splitAtHoles } from './holes'
import { splitValue } from './interpolation'
import { isAnimation, type Keyframes } from './keyframes'
import type { Declaration } from './sheet'

/** Makes the custom properties that stand for the parts of values that change. */
export class LiveValues {
  readonly list: LiveValue[] = []

  constructor(
    private readonly holes: t.Expression[],
    private readonly keyframes: Keyframes,
    private readonly scopeClass: string,
  ) {}

  /** The value in pieces, with the file's keyframes renamed in those that are computed. */
  pieces({ property, value }: Declaration): (string | Formatted)[] {
    const pieces = splitValue(value, this.holes)
    if (!isAnimation(property) || this.keyframes.suffixes.size === 0) return pieces
    const mayBeName = ({ parts }: Formatted) => !/^m?s$/.test(String(parts.at(-1)))
    return pieces.map((piece) =>
      typeof piece !== 'string' && mayBeName(piece)
        ? formatted('cssAnimation', [piece, KEYFRAMES])
        : piece,
    )
  }

  /**
   * Rewrites a declaration to read custom properties, and returns those. `earlier` is the value
   * that the same rule gave the property before, which applies while there is no other.
   */
  extract(declaration: Declaration, earlier?: string): LiveValue[] {
    const { property, value } = declaration
    const [, hole] = splitAtHoles(value, this.holes)
    const isCustom = property.startsWith('--')
    const hasSwitches = isOneHole(value) && !isCustom && mayBeKeyword(hole as t.Expression)
    const values: LiveValue[] = []
    const pieces = this.pieces(declaration)
    // With no value, a custom property would hide the one that it inherits.
    const fallback = pieces.length === 1 && (earlier ?? (isCustom && 'inherit'))
    const texts = pieces.map((piece) => {
      if (typeof piece === 'string') return piece
      const name = `--${this.scopeClass}-${this.list.length}`
      const live: LiveValue = { name, property, value: piece, hasSwitches, hosts: new Set() }
      this.list.push(live)
      values.push(live)
      if (!hasSwitches) return fallback ? `var(${name},${fallback})` : `var(${name})`
      const switches = Object.entries(
        fallback ? { ...SWITCHES, [EMPTY_SWITCH]: fallback } : SWITCHES,
      )
      return `var(${name},${switches.map(([key, text]) => `var(${name}${key},${text})`).join(' ')})`
    })
    declaration.value = texts.join('')
    return values
  }
}

function mayBeKeyword(expression: t.Node): boolean {
  switch (expression.type) {
    case 'StringLiteral':
      return CSS_WIDE_KEYWORD.test(expression.value)
    case 'ConditionalExpression':
      return mayBeKeyword(expression.consequent) || mayBeKeyword(expression.alternate)
    case 'LogicalExpression':
      if (expression.operator !== '&&' && mayBeKeyword(expression.left)) return true
      return mayBeKeyword(expression.right)
    case 'BinaryExpression':
      return expression.operator === '+'
    case 'TemplateLiteral':
      return expression.quasis.every(({ value }) => /^[\sa-z-]*$/i.test(value.raw))
    default:
      return expression.type !== 'NumericLiteral' && expression.type !== 'NullLiteral'
  }
}
