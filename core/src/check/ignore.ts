/** `// alef-ignore code`, which silences that warning in the code that the comment stands by. */
import type * as t from '@babel/types'
import { catalogue } from '../diagnostics/catalogue'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { rewrite } from '../diagnostics/fix'
import { nearest } from '../diagnostics/nearest'
import type { Parsed } from '../parse'
import type { SourceFile } from '../source/file'
import { walk } from '../syntax/tree'

interface Range {
  start: number
  end: number
}

/** Codes are joined by commas. Whatever follows them is the author's reason. */
const DIRECTIVE = /^\/[/*]+\s*alef-ignore(?![\w-])[ \t]*((?:[\w-]+(?:,\s*[\w-]+)*)?)/

const warningCodes = Object.entries(catalogue)
  .filter(([, { severity }]) => severity === 'warning')
  .map(([code]) => code)

function codesIn(file: SourceFile, comment: Range): string[] {
  const [directive, list] = DIRECTIVE.exec(file.slice(comment)) ?? []
  if (!directive) return []
  const codes = list.split(/,\s*/)
  let end = comment.start + directive.length - list.length
  for (const code of codes) {
    const start = file.text.indexOf(code, end)
    end = start + code.length
    if (warningCodes.includes(code)) continue
    const meant = nearest(code, warningCodes, 2)
    const fix = meant ? `Write \`${meant}\`.` : 'Write the code that the warning shows.'
    file.warn(
      'unknown-ignore',
      comment,
      { fix },
      meant ? rewrite({ start, end }, meant) : undefined,
    )
  }
  return codes
}

/** For each line, the stretch that is covered by the nodes that begin on it. */
function nodesByLine(file: SourceFile, program: t.Program): Map<number, Range> {
  const lines = new Map<number, Range>()
  walk(program, (node) => {
    const isComment =
      node.type === 'JSXExpressionContainer' && node.expression.type === 'JSXEmptyExpression'
    if (isComment || /^(Program|JSXText|JSXEmptyExpression)$/.test(node.type)) return
    const { line } = file.position(node.start!)
    const { start, end } = lines.get(line) ?? (node as Range)
    lines.set(line, { start: Math.min(start, node.start!), end: Math.max(end, node.end!) })
  })
  return lines
}

/** A comment covers what begins on its own line or, if nothing does, on the next line of code. */
function inScript(file: SourceFile, { program, comments }: Parsed): [Range, Range][] {
  const lines = nodesByLine(file, program)
  const last = file.position(file.text.length).line
  let line = 0
  return (comments as Range[]).flatMap((comment): [Range, Range][] => {
    line = Math.max(line, file.position(comment.start).line)
    while (line < last && !lines.has(line)) line++
    return [[comment, lines.get(line) ?? comment]]
  })
}

/** A comment in CSS covers the selectors of the next rule. */
function inStyles(file: SourceFile, blocks: t.TemplateLiteral[]): [Range, Range][] {
  const found: [Range, Range][] = []
  for (const block of blocks) {
    let waiting: Range[] = []
    for (const { 0: token, index } of file
      .slice(block)
      .matchAll(/\/\*[^]*?(?:\*\/|$)|\/\/\s*alef-ignore.*|(?<![$#])\{/g)) {
      const start = block.start! + index
      if (token !== '{') {
        waiting.push({ start, end: start + token.length })
      } else {
        for (const comment of waiting) found.push([comment, { start: comment.start, end: start }])
        waiting = []
      }
    }
  }
  return found
}

/** The file's warnings in source order, without those that a comment silences. */
export function remainingWarnings(
  file: SourceFile,
  parsed: Parsed,
  styleBlocks: t.TemplateLiteral[],
): Diagnostic[] {
  const comments = file.text.includes('alef-ignore')
    ? [...inScript(file, parsed), ...inStyles(file, styleBlocks)]
    : []
  const ignored = comments
    .flatMap(([comment, range]) => codesIn(file, comment).map((code) => ({ code, ...range })))
    .sort((a, b) => a.start - b.start)

  const silentUntil = new Map<string, number>()
  let next = 0
  return file.warnings
    .sort((a, b) => a.start - b.start)
    .filter((warning) => {
      for (; ignored[next]?.start <= warning.start; next++) {
        const { code, end } = ignored[next]
        silentUntil.set(code, Math.max(end, silentUntil.get(code) ?? 0))
      }
      return warning.start >= (silentUntil.get(warning.code) ?? 0)
    })
}
