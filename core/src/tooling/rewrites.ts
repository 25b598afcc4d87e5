/** Tells whether a rewrite that is harmless in TSX is harmless in Alef too. */
import { analyze } from '../analyze'
import type { Analysis } from '../analyze/analysis'
import { check } from '../check'
import { remainingWarnings } from '../check/ignore'
import { describe } from '../describe'
import { CompileError } from '../diagnostics/diagnostic'
import { parse } from '../parse'
import { SourceFile } from '../source/file'
import { walk } from '../syntax/tree'
import { placeOfOwnSpread } from '../syntax/updates'
import { isUnderEffect } from './layout'

interface Summary {
  /** What must stay exactly as it is. */
  parts: string
  /** What each name is declared as, in source order. A rewrite may remove or add a name. */
  names: Map<string, string[]>
  warnings: string[]
}

/** `n *= 2` reads nothing where `n = n * 2` does, so an effect would follow something else. */
function countUpdatesInEffects({ parsed }: Analysis): number {
  let count = 0
  walk(parsed.program, (node) => {
    const isUpdate =
      node.type === 'UpdateExpression' ||
      (node.type === 'AssignmentExpression' && node.operator !== '=') ||
      (node.type === 'SpreadElement' && placeOfOwnSpread(node))
    if (isUpdate && isUnderEffect(node)) count++
  })
  return count
}

function summaryOf(analysis: Analysis): Summary {
  const { file, scopes, declarations } = analysis
  const names = new Map<string, string[]>()
  for (const { name, kind, declaration } of scopes.bindings) {
    const declared = declarations.get(declaration)
    const isGiven = declared && /^(prop|rest|context)$/.test(declared.kind)
    const isState = declared && kind !== 'const'
    const role = isGiven ? declared.kind : isState ? 'state' : declared ? 'memo' : 'plain'
    names.set(name, [...(names.get(name) ?? []), role])
  }
  const parts = {
    isComponent: !!analysis.component,
    views: [...analysis.viewStatements].filter(({ type }) => type === 'ExpressionStatement').length,
    effects: scopes.statements.filter((statement) => analysis.isEffect(statement)).length,
    cleanups: analysis.cleanups.size,
    lists: analysis.lists.size,
    bodies: analysis.inlineComponents.size + analysis.reuseFunctions.size,
    updates: countUpdatesInEffects(analysis),
    css: analysis.styleBlocks.map(({ quasis }) =>
      quasis.map((quasi) => file.slice(quasi).replace(/\s+/g, ' ')),
    ),
  }
  const warnings = remainingWarnings(file, analysis.parsed, analysis.styleBlocks)
  return { parts: JSON.stringify(parts), names, warnings: warnings.map(({ code }) => code) }
}

/** There is none for a file with an error. */
function summarise(source: string): Summary | undefined {
  try {
    const file = new SourceFile(source, 'App.alef')
    const analysis = analyze(file, parse(file))
    check(analysis, describe(analysis))
    return summaryOf(analysis)
  } catch (error) {
    if (error instanceof CompileError) return undefined
    throw error
  }
}

/**
 * Gives a test for rewrites of a source. One passes if it compiles with no new kind of warning, and
 * state is still state, a view still a view, and so on. None passes if the source has an error.
 */
export function rewriteTest(source: string): (rewritten: string) => boolean {
  const before = summarise(source)
  return (rewritten) => {
    const after = before && summarise(rewritten)
    if (!after || after.parts !== before.parts) return false
    const keepsRoles = [...after.names].every(([name, roles]) => {
      const old = before.names.get(name)
      return old?.length !== roles.length || String(old) === String(roles)
    })
    return keepsRoles && after.warnings.every((code) => before.warnings.includes(code))
  }
}
