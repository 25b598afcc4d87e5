import type * as t from '@babel/types'
import type { Analysis } from '../../analyze/analysis'
import type { Punctuation } from '../../print/punctuation'
import { isJsx } from '../../syntax/expressions'
import { styleBlockOf } from '../../syntax/labels'
import { parentOf } from '../../syntax/tree'

/** How most of the file is written. One that shows nothing of that gets single quotes and semicolons. */
export function punctuationOf({ file, parsed, scopes }: Analysis): Punctuation {
  const { text } = file
  let doubleQuotes = 0
  let semicolons = 0
  const countQuote = (node: t.Node) => (doubleQuotes += text[node.start!] === '"' ? 1 : -1)

  for (const node of scopes.texts) {
    if (node.type === 'StringLiteral' && parentOf(node).type !== 'JSXAttribute') countQuote(node)
  }
  for (const statement of parsed.program.body) {
    if (statement.type === 'ImportDeclaration') countQuote(statement.source)
  }
  const declarations = scopes.bindings.map(({ declaration }) => parentOf(declaration))
  for (const node of new Set([...declarations, ...scopes.statements])) {
    // Few would write one after a tag, and none is written in the head of a loop.
    const isTelling =
      node.type === 'ExpressionStatement'
        ? !isJsx(node.expression) && !styleBlockOf(parentOf(node))
        : /^(Import|Variable)Declaration$/.test(node.type) && !/^For/.test(parentOf(node).type)
    // One at the start of a line is there to guard that line.
    if (isTelling)
      semicolons += text[node.end! - 1] === ';' && /\S/.test(text[node.end! - 2]) ? 1 : -1
  }
  return { quote: doubleQuotes > 0 ? '"' : "'", hasSemicolons: semicolons >= 0 }
}
