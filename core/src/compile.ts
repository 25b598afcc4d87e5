import { analyze, understand, viewsOf } from './analyze'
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

export interface CompileResult {
  code: string
  map: SourceMap
  css: { code: string; map: SourceMap } | null
  warnings: Diagnostic[]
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

function withFile<T>(source: string, filename: string, run: (file: SourceFile) => T): T {
  const file = new SourceFile(source, filename)
  try {
    return run(file)
  } catch (error) {
    // The parser recurses, so it can meet the end of the stack before any depth has been counted.
    const isOverflow = (error as Error).message?.includes('Maximum call stack')
    throw isOverflow ? file.error('nested-too-deep', guessDeepPlace(file.text)) : error
  }
}

/** Compiles a `.alef` file. Throws `CompileError`. */
export function compile(source: string, options: CompileOptions): CompileResult {
  const { filename, dev = false, css = 'extract', hot = false } = options
  return withFile(source, filename, (file) => {
    const analysis = analyze(file, parseOrExplain(file))
    const styles = stylesOf(analysis, options)
    const { code, map } = emit(analysis, styles, { dev, css, hot })
    return {
      code,
      map,
      css: css === 'inject' ? null : (styles?.css ?? null),
      warnings: remainingWarnings(file, analysis.parsed, analysis.styleBlocks),
    }
  })
}

/** Gives the CSS that `compile` would extract, without the cost of checking and writing the code. */
export function compileCss(source: string, options: CompileOptions): CompileResult['css'] {
  return withFile(source, options.filename, (file) => {
    return stylesOf(understand(file, parseOrExplain(file)), options)?.css ?? null
  })
}
