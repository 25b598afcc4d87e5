/** Turns CSS text with holes into calls that escape each value for the place where it stands. */
import type * as t from '@babel/types'
import valueParser from 'postcss-value-parser'
import { formatted, INSTANCE, type Formatted, type Part } from './description'
import { hasHole, isOneHole, splitAtHoles } from './holes'
import { unescape } from './text'

/** `var()` cannot stand for an argument of these, so it stands for the whole call. */
const UNIT_CALLS = /^(var|env|attr|if|-{2}.*)$/i

/** A value as static text, and the components of it that have holes. */
export function splitValue(value: string, holes: t.Expression[]): (string | Formatted)[] {
  const pieces: (string | Formatted)[] = []
  const visit = (node: valueParser.Node) => {
    const text = valueParser.stringify(node)
    if (!hasHole(text)) {
      pieces.push(text)
    } else if (node.type !== 'function' || hasHole(node.value) || UNIT_CALLS.test(node.value)) {
      const format = isOneHole(text) && text !== value ? 'cssOptional' : 'cssValue'
      pieces.push(
        formatted(
          format,
          withStrings(text, holes, (hole) => hole),
        ),
      )
    } else if (node.value.toLowerCase() === 'url') {
      const parts = splitAtHoles(node.nodes.map((inner) => inner.value).join(''), holes)
      const address = parts.map((part) => (typeof part === 'string' ? unescape(part) : part))
      pieces.push(formatted('cssUrl', compact(address)))
    } else {
      pieces.push(`${node.value}(`)
      node.nodes.forEach(visit)
      pieces.push(')')
    }
  }
  valueParser(value).nodes.forEach(visit)
  return pieces
}

export function selectorText(text: string, holes: t.Expression[]): Formatted {
  const parts = withStrings(text, holes, (hole, before) => {
    if (/[.#=]$/.test(before)) return formatted('cssName', [hole])
    if (/[^ >+~(,[:]$|^$/.test(before)) return formatted('cssSuffix', [hole])
    return formatted('cssValue', [hole])
  })
  // After a colon, a comma or a combinator would take the rest of the selector out of its scope.
  for (let index = 1; index < parts.length; index++) {
    const [before, part] = [parts[index - 1], parts[index]]
    if (typeof before !== 'string' || !before.endsWith(':') || typeof part === 'string') continue
    if (part.type !== 'Formatted' || part.format !== 'cssValue') continue
    parts[index - 1] = before.slice(0, -1)
    parts[index] = formatted('cssSuffix', [':', ...part.parts])
  }
  return formatted('cssValue', compact(parts))
}

/** The head of an at-rule or a frame, or the name of a property. */
export function headText(text: string, holes: t.Expression[]): Part {
  if (!hasHole(text)) return text
  const parts = withStrings(text, holes, (hole) => formatted('cssValue', [hole]))
  return formatted('cssValue', parts)
}

/** Escapes the holes that are inside strings, and leaves the others to `outside`. */
function withStrings(
  text: string,
  holes: t.Expression[],
  outside: (hole: Part, before: string) => Part,
): Part[] {
  let quote = ''
  let before = ''
  const parts = splitAtHoles(text, holes).map((part, index) => {
    if (typeof part !== 'string') {
      if (part === INSTANCE) return part
      return quote ? formatted('cssString', [part]) : outside(part, before)
    }
    for (const [token] of part.matchAll(/\\[^]|["']/g)) {
      if (token === quote) quote = ''
      else if (token.length === 1) quote ||= token
    }
    before = index === 0 ? ` ${part}` : part.slice(-1)
    return part
  })
  return compact(parts)
}

/** Joins text that stands side by side, and drops what is empty. */
export function compact(parts: Part[]): Part[] {
  const joined: Part[] = []
  for (const part of parts) {
    const last = joined.at(-1)
    if (typeof part === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + part
    else if (part !== '') joined.push(part)
  }
  return joined
}
