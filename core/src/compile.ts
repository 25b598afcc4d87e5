import { analyze } from './analyze'
import type { Analysis } from './analyze/analysis'
import { check } from './check'
import { remainingWarnings } from './check/ignore'
import { checkNesting } from './check/nesting'
import { describe } from './describe'
import type { Views } from './describe/description'
import type { Diagnostic } from './diagnostics/diagnostic'
import { emit, type Target } from './emit'
import { guessDeepPlace } from './parse/deep-place'
import { parseOrExplain } from './parse/explain'
import { SourceFile, type SourceMap } from './source/file'
import { compileStyles } from './style'
import { checkStyles } from './style/dependencies'
import type { Styles } from './style/description'
import { createScopeId } from './style/scope-id'
import type { SassCompiler } from './style/scss-compiler'

export interface CompileOptions {
  /** Names the file in diagnostics and source maps, and gives the component its name. */
  filename: string
  /** Adds the full text of run-time errors, and checks. Keeps the CSS readable. */
  dev?: boolean
  /** Whether the CSS is left to the caller, which is the default, or travels in the code. */
  css?: 'extract' | 'inject'
  /** The class that scopes the styles. By default it is derived from `filename`. */
  scopeId?: string
  /** Prepares the code for hot reload. Code for a server only gets the same scope classes. */
  hot?: boolean
  /** Whether the code makes DOM nodes, which is the default, or writes HTML. */
  target?: Target
  /** Compiles the `$scss` blocks: a `ProjectSass` of `alef-core/node`. With `false` they give no CSS. */
  sass?: SassCompiler | false
}

export interface CompileResult {
  code: string
  map: SourceMap
  css: { code: string; map: SourceMap } | null
  warnings: Diagnostic[]
}

function stylesOf(analysis: Analysis, views: Views, options: CompileOptions): Styles | undefined {
  const { filename, dev = false, hot = false, sass } = options
  if (analysis.styleBlocks.length === 0 && !hot) return undefined
  const scopeClass = options.scopeId ?? createScopeId('', filename)
  return compileStyles(analysis, views, { scopeClass, dev, hot, sass })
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
  const { filename, dev = false, css = 'extract', hot = false, target = 'browser' } = options
  return withFile(source, filename, (file) => {
    const analysis = analyze(file, parseOrExplain(file))
    const views = describe(analysis)
    const doubts = check(analysis, views)
    if (target === 'server') checkNesting(file, views)
    const styles = stylesOf(analysis, views, options)
    if (styles) checkStyles(analysis, styles)
    const warnings = remainingWarnings(file, analysis.parsed, analysis.styleBlocks)

    const { code, map } = emit({ analysis, views, doubts, styles }, target, { dev, css, hot })
    return { code, map, css: css === 'inject' ? null : (styles?.css ?? null), warnings }
  })
}

/** Gives the CSS that `compile` would extract, without the cost of checking and writing the code. */
export function compileCss(source: string, options: CompileOptions): CompileResult['css'] {
  return withFile(source, options.filename, (file) => {
    const analysis = analyze(file, parseOrExplain(file))
    return stylesOf(analysis, describe(analysis), options)?.css ?? null
  })
}
