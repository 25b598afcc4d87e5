import { analyze } from '../analyze'
import { Analysis } from '../analyze/analysis'
import { CompileError } from '../diagnostics/diagnostic'
import { outlineComponent } from './component'
import { findConstructs } from './constructs'
import type { Outline } from './description'
import { guessConstructs, isCutShort } from './guesses'
import { recover, type Recovered } from './recover'

/** After an error, the analysis knows only the scopes. */
function analyzeLeniently({ file, parsed }: Recovered): { analysis: Analysis; errorCode?: string } {
  try {
    return { analysis: analyze(file, parsed) }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return { analysis: new Analysis(file, parsed), errorCode: error.code }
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
  const { broken, blanked } = recovered
  const { analysis, errorCode } = analyzeLeniently(recovered)
  const isCertain = !errorCode && broken.length === 0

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
    errorCode,
    broken,
    declaredNames,
  }
}
