/** Writes the copies by which a function keeps the values that React would have given it. */
import type { NodePath } from '@babel/traverse'
import type { Analysis } from '../analyze'
import { placeOf } from '../analyze/closures'
import { bindingFor } from '../analyze/react'
import { capitalise, child, contains, type Fn, keyOf } from '../analyze/syntax'
import type { Variable } from '../analyze/variables'
import { refuse } from '../refusal'
import type { Output } from './context'
import { renameRead } from './state'

/** How a variable is written in the new file. */
export function spell(
  { main, source }: Output,
  { unit }: Analysis,
  { name, reads }: Variable,
): string {
  return unit !== main && reads[0]?.type.endsWith('MemberExpression')
    ? source.slice(reads[0].node)
    : name
}

/** Puts statements at the start of a function. */
function prepend({ rewriter, source }: Output, fn: Fn, statements: string[]): void {
  const body = child(fn, 'body')
  if (body.isBlockStatement()) {
    const inside = { start: body.node.start! + 1, end: body.node.end! - 1 }
    rewriter.replace(body, () => {
      const text = rewriter.print(body)
      if (/^\{ *\n/.test(text))
        return `{\n${rewriter.indented(statements.join('\n'))}${text.slice(1)}`
      return rewriter.block(...statements, rewriter.print(inside).trim())
    })
    return
  }
  // The parentheses around the body go with it.
  const start = (body.node.extra?.parenStart as number | undefined) ?? body.node.start!
  const gap = /\s*$/.exec(source.text.slice(0, start))![0].length
  rewriter.replace({ start: start - gap, end: fn.node.end }, () => {
    const value = rewriter.value(body)
    // A setter may have become a block already.
    const isBlock = value.startsWith('{\n') && !body.isObjectExpression()
    if (isBlock) return ` {\n${rewriter.indented(statements.join('\n'))}${value.slice(1)}`
    return ` ${rewriter.block(...statements, rewriter.statement(`return ${value}`))}`
  })
}

function pin({ rewriter }: Output, fn: Fn, statements: string[]): void {
  const place: NodePath = placeOf(fn)
  const binding = bindingFor(fn)
  const name = binding?.identifier.name
  const made = (...rest: string[]) => `(() => ${rewriter.block(...statements, ...rest)})()`
  const returned = (text: string) => rewriter.statement(`return ${text}`)
  if (fn.isObjectMethod()) {
    if (fn.node.kind !== 'method' || !keyOf(fn))
      refuse(
        fn,
        'This accessor reads props or state, and is kept by other code.',
        'Make it an ordinary property.',
      )
    const rest = { start: fn.node.key.end, end: fn.node.end }
    const keyword = `${fn.node.async ? 'async ' : ''}function${fn.node.generator ? '*' : ''} `
    rewriter.replace(
      fn,
      () => `${rewriter.print(fn.node.key)}: ${made(returned(keyword + rewriter.print(rest)))}`,
    )
  } else if (fn.isFunctionDeclaration()) {
    rewriter.replace(fn, () =>
      rewriter.statement(`const ${name} = ${made(returned(rewriter.print(fn)))}`),
    )
  } else if (fn.isMethod()) {
    refuse(fn, 'This class reads props or state.', 'Move it out of the component.')
  } else if (binding?.referencePaths.some((use) => contains(fn, use))) {
    rewriter.replace(place, () =>
      made(rewriter.statement(`const ${name} = ${rewriter.print(place)}`), returned(name!)),
    )
  } else {
    rewriter.replace(place, () => made(returned(rewriter.print(place))))
  }
}

export function writeCopies(output: Output, analysis: Analysis): void {
  const { rewriter, source } = output
  const { variables, closures, timing } = analysis
  const names = new Map<string, string>()

  for (const [fn, reads] of closures.copies) {
    const isPinned = closures.pinned.has(fn)
    const copied = [...new Set(reads.map((read) => variables.at(read)!))]
    const statements = copied.map((variable) => {
      const isSet =
        !isPinned && variable.kind === 'state' && timing.changedByCalling(fn).has(variable)
      const wanted = (isSet ? 'previous' : 'current') + capitalise(variable.name)
      if (!names.has(wanted)) names.set(wanted, source.freshName(wanted))
      const name = names.get(wanted)!
      // A parameter's default is computed before the body has made the copy.
      for (const read of reads)
        if (variables.at(read) === variable && (isPinned || contains(child(fn, 'body'), read)))
          renameRead(output, read, name)
      const value = spell(output, analysis, variable)
      const copy = { '{}': `{ ...${value} }`, '[]': `[...${value}]`, '': value }[
        variable.container ?? ''
      ]
      const guard = variable.container && variable.mayBeEmpty ? `${value} && ` : ''
      return rewriter.statement(`const ${name} = ${guard}${copy}`)
    })
    if (isPinned) pin(output, fn, statements)
    else prepend(output, fn, statements)
  }
}
