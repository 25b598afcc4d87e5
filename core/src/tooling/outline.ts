import { analyze } from '../analyze'
import { Analysis } from '../analyze/analysis'
import { check } from '../check'
import { describe } from '../describe'
import { CompileError } from '../diagnostics/diagnostic'
import { outlineComponent } from './component'
import { findConstructs } from './constructs'
import type { Outline } from './description'
import { guessConstructs, isCutShort } from './guesses'
import { recover, type Recovered } from './recover'

/** Gives nothing for a file with an error. */
function tryAnalyze({ file, parsed }: Recovered): Analysis | undefined {
  try {
    const analysis = analyze(file, parsed)
    check(analysis, describe(analysis))
    return analysis
  } catch (error) {
    if (error instanceof CompileError) return undefined
    throw error
  }
}

/**
 * What a type checker must know to read a file as TSX, whatever errors the file has. There is none
 * for a file that is too large or too deep to parse.
 */
export function outline(source: string): Outline | undefined {
  let recovered: Recovered
  try {
    recovered = recover(source)
  } catch (error) {
    if (error instanceof CompileError || error instanceof RangeError) return undefined
    throw error
  }
  const { file, parsed, broken, blanked } = recovered
  const complete = tryAnalyze(recovered)
  // A new analysis knows the scopes, and no more.
  const analysis = complete ?? new Analysis(file, parsed)
  const isCertain = complete !== undefined && broken.length === 0

  const { top, types } = analysis.scopes
  const declaredNames = new Set([...top.bindings.keys(), ...types.keys()])
  const { constructs, views } = findConstructs(analysis, isCertain)
  const found = constructs.filter(
    ({ range }) => !blanked.some((lines) => isCutShort(source, range, lines)),
  )
  const guessed = blanked.flatMap((lines) => guessConstructs(source, lines, declaredNames))

  return {
    component: outlineComponent(analysis, isCertain),
    constructs: [...found, ...guessed],
    views,
    broken,
    declaredNames,
  }
}
