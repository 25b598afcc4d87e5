import type { Configuration, RuleSetRule } from 'webpack'
import { checkOptions, type Options } from './options'
import { AlefPlugin } from './plugin'

interface NextContext {
  isServer: boolean
  dev: boolean
}

interface NextConfig {
  webpack?: ((config: Configuration, context: NextContext) => Configuration) | null
}

const NO_TURBOPACK = `withAlef needs webpack, and Next was started with Turbopack.
Remove --turbopack (or --turbo) from the command, which is usually under "scripts" in package.json.`

/**
 * Makes Next compile .alef files. `config` is anything that next.config.js may export: an object,
 * a promise of one, or a function that returns either. `options` are those of the loader.
 */
export function withAlef<Config extends object>(config = {} as Config, options?: Options): Config {
  return extend(config, options) as Config
}

function extend(config: object, options?: Options): object {
  if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args), options)
  if ('then' in config) return (config as Promise<object>).then((value) => extend(value, options))
  if (process.env.TURBOPACK) throw new Error(NO_TURBOPACK)

  checkOptions(options ?? {}, 'withAlef')
  const { webpack: ownWebpack } = config as NextConfig
  return {
    ...config,
    webpack(webpackConfig: Configuration, context: NextContext) {
      allowComponentCss(webpackConfig)
      webpackConfig.plugins!.push(new AlefPlugin({ ...options, ...optionsFor(context, options) }))
      return ownWebpack ? ownWebpack.call(this, webpackConfig, context) : webpackConfig
    },
  }
}

/** With `target: 'browser'`, components are left out of the server's HTML. */
function optionsFor({ isServer, dev }: NextContext, { target }: Options = {}): Options {
  if (target === 'browser') return {}
  return isServer ? { target: 'server', hot: dev } : { target: 'browser', reactHydration: true }
}

/**
 * In the pages router, the rule for global CSS takes only that of libraries, because an app's own
 * would leak from page to page. A component's is scoped, so it may go the same way.
 */
function allowComponentCss(config: Configuration): void {
  const rules = (config.module!.rules as RuleSetRule[]).flatMap((rule) => rule?.oneOf ?? [])
  for (const rule of rules) {
    if (!rule || !rule.include || !(rule.test instanceof RegExp)) continue
    if (!rule.test.test('App.alef.css')) continue
    rule.include = [rule.include, /\.alef\.css$/]
    rule.issuer &&= [rule.issuer, /\.alef$/]
  }
}
