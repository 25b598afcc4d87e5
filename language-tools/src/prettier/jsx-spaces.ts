/**
 * Prettier writes one space for several in the text of an element. The page would then have other
 * text, which shows in a `<pre>`. So such spaces are hidden from it while it lays the text out.
 */
import { jsxText } from 'alef-core/tooling'
import type { Node } from './tools'

/** Unicode noncharacters, which Prettier takes for letters. */
const SPACE = '\uFDD0'
const TAB = '\uFDD1'

const COLLAPSIBLE = /[ \t]{2,}|\t/g
/** JSX trims these at the edge of a line, as it does the characters that they stand for. */
const BLANK_ENTITY = /&#(0*(9|10|13|32)|x0*(9|a|d|20));/i

const hide = (spaces: string) => spaces.replaceAll(' ', SPACE).replaceAll('\t', TAB)
export const showSpaces = (text: string) => text.replaceAll(SPACE, ' ').replaceAll(TAB, '\t')

/** What a child adds to the text, if Prettier takes it for text. That includes `{' '}`. */
function textOf(child: Node): string | undefined {
  if (child.type === 'JSXText') return jsxText(child.extra.raw)
  const { expression, start, end } = child
  const isSpace = expression?.type === 'StringLiteral' && expression.value === ' '
  return isSpace && end - start < '{/**/" "}'.length ? ' ' : undefined
}

/** Children that show exactly this text, wherever their lines are broken. */
function childrenFor(text: string, { start }: Node, { end }: Node): Node[] {
  const [, before, words, after] = /^([ \t]*)(.*?)([ \t]*)$/s.exec(text)!
  const literal = (type: string, value: string, raw: string) => ({
    type,
    value,
    extra: { raw, rawValue: value },
    start,
    end,
  })
  return [before, words, after].filter(Boolean).map((part) => {
    if (part !== words) {
      const expression = literal('StringLiteral', part, `"${part}"`)
      return { type: 'JSXExpressionContainer', expression, start, end }
    }
    const hidden = part.replace(COLLAPSIBLE, hide)
    return literal('JSXText', hidden, hidden)
  })
}

export function keepSpaces(element: Node): void {
  const children: Node[] = []
  let run: Node[] = []
  function endRun(): void {
    const text = run.map(textOf).join('')
    if (run.some((child) => BLANK_ENTITY.test(child.extra?.raw ?? '')))
      element.prettierIgnore = true
    if (text.search(COLLAPSIBLE) >= 0) {
      element.hidesSpaces = true
      run = childrenFor(text, run[0], run.at(-1)!)
    }
    children.push(...run)
    run = []
  }
  for (const child of element.children) {
    if (textOf(child) === undefined) {
      endRun()
      children.push(child)
    } else {
      run.push(child)
    }
  }
  endRun()
  element.children = children
}
