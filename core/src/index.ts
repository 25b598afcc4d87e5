import { analyze, viewsOf } from './analyze'
import type { Analysis } from './analyze/analysis'
import type { Diagnostic } from './diagnostics/diagnostic'
import { remainingWarnings } from './diagnostics/ignore'
import { emit } from './emit'
import { guessDeepPlace } from './parse/deep-place'
import { parseOrExplain } from './parse/explain'
import { createScopeId } from './scope-id'
import { SourceFile, type SourceMap } from './source-file'
import { compileStyles, type Styles } from './style'
import { mayNameElement } from './view/tags'

export { CompileError, type Diagnostic } from './diagnostics/diagnostic'
export { createScopeId } from './scope-id'
export type { SourceMap } from './source-file'

export interface CompileOptions {
  /** Names the file in diagnostics and source maps, and gives the component its name. */
  filename: string
  /** Adds the full text of run-time errors, and checks. Keeps the CSS readable. */
  dev?: boolean
  /** Whether the CSS is left to the caller, which is the default, or travels in the code. */
  css?: 'extract' | 'inject'
  /** The class that scopes the styles. By default it is derived from `filename`. */
  scopeId?: string
  /** Prepares the code for hot reload. */
  hot?: boolean
}

export interface CssResult {
  css: { code: string; map: SourceMap } | null
  warnings: Diagnostic[]
}

export interface CompileResult extends CssResult {
  code: string
  map: SourceMap
}

function stylesOf(analysis: Analysis, options: CompileOptions): Styles | undefined {
  const { file, scopes, facts, styleBlocks: blocks } = analysis
  const { dev = false, hot = false } = options
  if (blocks.length === 0 && !hot) return undefined
  return compileStyles({
    file,
    blocks,
    views: viewsOf(analysis),
    strings: scopes.texts.map(({ value }) =>
      typeof value === 'string' ? value : (value.cooked ?? value.raw),
    ),
    constant: (expression) => facts.constant(expression),
    isDynamicTag: (node) => mayNameElement(analysis, node),
    scopeId: options.scopeId ?? createScopeId('', options.filename),
    dev,
    hot,
  })
}

function run<T>(
  source: string,
  options: CompileOptions,
  finish: (analysis: Analysis, styles?: Styles) => T,
): T & CssResult {
  const file = new SourceFile(source, options.filename)
  try {
    const analysis = analyze(file, parseOrExplain(file))
    const styles = stylesOf(analysis, options)
    const result = finish(analysis, styles)
    return {
      ...result,
      css: options.css === 'inject' ? null : (styles?.css ?? null),
      warnings: remainingWarnings(file, analysis.parsed, analysis.styleBlocks),
    }
  } catch (error) {
    // The parser recurses, so it can meet the end of the stack before any depth has been counted.
    const isOverflow = (error as Error).message?.includes('Maximum call stack')
    throw isOverflow ? file.error('nested-too-deep', guessDeepPlace(file.text)) : error
  }
}

/** Compiles a `.alef` file. Throws `CompileError`. */
export function compile(source: string, options: CompileOptions): CompileResult {
  const { dev = false, css = 'extract', hot = false } = options
  return run(source, options, (analysis, styles) => emit(analysis, styles, { dev, css, hot }))
}

/** Gives the same CSS as `compile`, without the cost of writing the code. */
export function compileCss(source: string, options: CompileOptions): CssResult {
  return run(source, options, () => ({}))
}
