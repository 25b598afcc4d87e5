/**
 * A bundler asks for a component's code, and soon after for its CSS. The first compile leaves the CSS
 * here for the second. Where that is in another thread, or has anything else to compile, it finds none.
 */
import { compile, compileCss, type CompileOptions, type CompileResult } from '../compile'
import type { ProjectSass } from './sass'

type Options = CompileOptions & { sass: ProjectSass }

/** Some are never asked for, as when the bundler has the CSS in a cache of its own. */
const MOST_WAITING = 2000

const waiting = new Map<string, { source: string; css: CompileResult['css'] }>()

const keyOf = (options: Options) => JSON.stringify({ ...options, sass: undefined })

/** Like `compile`, where `takeCss` may follow. */
export function compileLeavingCss(source: string, options: Options): CompileResult {
  const result = compile(source, options)
  const isImported = options.css !== 'inject' && options.target !== 'server'
  // What Sass gives depends on other files too, which the second request has to be told of.
  if (isImported && (result.css || options.hot) && !options.sass.hasRun) {
    waiting.set(keyOf(options), { source, css: result.css })
    if (waiting.size > MOST_WAITING) waiting.delete(waiting.keys().next().value!)
  }
  return result
}

/** Gives the CSS that `compile` would extract. */
export function takeCss(source: string, options: Options): CompileResult['css'] {
  const key = keyOf(options)
  const left = waiting.get(key)
  waiting.delete(key)
  return left?.source === source ? left.css : compileCss(source, options)
}
