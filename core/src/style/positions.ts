/** Finds what each `${…}` stands for, which has to be known before the CSS can be parsed. */
import { hasHole } from './holes'

/** `statement` is any number of declarations or rules; `head` is a selector, name or condition. */
export type Position = 'value' | 'comment' | 'statement' | 'head'

const TOKEN =
  /\\[^]|\/\*[^]*?(?:\*\/|$)|(?<![\w-])url\((?!\s*["'])(?:\\[^]|[^\\)])*|["']|\uFDD0\d+\uFDD1|[{};:()@]|[^\s\\/"'\uFDD0{};:()@u]+|\S/gi
const STRING_END = { '"': /\\[^]|"/g, "'": /\\[^]|'/g }
const HOLES = /\uFDD0(\d+)\uFDD1/g

/** A hole that starts a statement is all of it, unless what follows continues it. */
const WHOLE_STATEMENT = /\s*(?:[;}]|$)|[ \t\r]*\n\s*(?![\s{,]|:\s)|\s+[\w-]+:\s/y

function endOfString(text: string, quote: '"' | "'", from: number): number {
  const pattern = STRING_END[quote]
  pattern.lastIndex = from
  for (let match; (match = pattern.exec(text));) {
    if (match[0] === quote) return pattern.lastIndex
  }
  return text.length
}

export function findPositions(text: string): Map<number, Position> {
  const positions = new Map<number, Position>()
  let afterColon: number[] = []
  let state: 'start' | 'name' | 'value' | 'at-rule' = 'start'
  let depth = 0

  const note = (token: string, position: Position) => {
    if (!hasHole(token)) return
    for (const [, digits] of token.matchAll(HOLES)) {
      positions.set(Number(digits), position)
      if (position === 'value') afterColon.push(Number(digits))
    }
  }

  TOKEN.lastIndex = 0
  for (let match; (match = TOKEN.exec(text));) {
    let [token] = match
    if (token === '"' || token === "'") {
      TOKEN.lastIndex = endOfString(text, token, TOKEN.lastIndex)
      token = text.slice(match.index, TOKEN.lastIndex)
    }
    WHOLE_STATEMENT.lastIndex = TOKEN.lastIndex

    if (token.startsWith('/*')) {
      note(token, 'comment')
    } else if (state === 'start' && token[0] === '\uFDD0' && WHOLE_STATEMENT.test(text)) {
      note(token, 'statement')
    } else if (depth === 0 && (token === '{' || token === '}' || token === ';')) {
      // Only now is it known that the colon was that of a pseudo-class.
      if (token === '{') for (const index of afterColon) positions.set(index, 'head')
      afterColon = []
      state = 'start'
    } else {
      if (state === 'start') state = token === '@' ? 'at-rule' : 'name'
      if (state === 'name' && token === ':') state = 'value'
      if (token === '(' || /^url\(/i.test(token)) depth++
      if (token === ')' && depth > 0) depth--
      note(token, state === 'value' ? 'value' : 'head')
    }
  }
  return positions
}
