import type { Compiler, RuleSetRule } from 'webpack'
import { stylesheetName } from './css-request'
import { checkOptions, type Options } from './options'
import { isAssetLoader } from './other-rules'

const NAME = 'AlefPlugin'
const ALEF_FILE = /\.alef$/

type Rules = NonNullable<RuleSetRule['rules']>

/** Adds the rule for .alef files to a config that is someone else's, such as a framework's. */
export class AlefPlugin {
  constructor(private readonly options: Options = {}) {
    checkOptions(options, NAME)
  }

  /** The parameter is the compiler of webpack 4, webpack 5 or Rspack, whose types all differ. */
  apply(compiler: object): void {
    const { options, hooks } = compiler as Compiler
    // The last rule's loader runs first, so a transpiler that matches too gets compiled code.
    options.module.rules = [
      ...withoutAlefAssets(options.module.rules as Rules),
      { test: ALEF_FILE, loader: require.resolve('./index'), options: { ...this.options } },
    ]

    // style-loader and its like ask for a component's CSS again, under the component's own name.
    // Rules that choose by `issuer` would then take a `url()` for an import in a script.
    hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.afterResolve.tap(NAME, (resolved) => {
        // In webpack 4 these are one object.
        const module = resolved.createData ?? resolved
        const name = stylesheetName(module.resource ?? '')
        if (name) module.matchResource = name
      })
    })
  }
}

/** Copies the rules, since other compilers may share them. */
function withoutAlefAssets(rules: Rules): Rules {
  return rules.map((rule) => {
    if (!rule || typeof rule !== 'object' || needsQuery(rule)) return rule
    const copy = makesAssets(rule) ? excludeAlef(rule) : { ...rule }
    if (rule.oneOf) copy.oneOf = withoutAlefAssets(rule.oneOf)
    if (rule.rules) copy.rules = withoutAlefAssets(rule.rules)
    return copy
  })
}

/** Such a rule takes only what an import asks it to, as `./App.alef?raw` does. */
function needsQuery({ resourceQuery }: RuleSetRule): boolean {
  return resourceQuery instanceof RegExp ? ''.search(resourceQuery) === -1 : false
}

function makesAssets({ type, loader, use }: RuleSetRule): boolean {
  if (type?.startsWith('asset')) return true
  return [loader, use].flat().some((item) => {
    const name = item && typeof item === 'object' ? item.loader : item
    return typeof name === 'string' && isAssetLoader(name)
  })
}

function excludeAlef(rule: RuleSetRule): RuleSetRule {
  // webpack 4 allows no `exclude` beside `resource`.
  if (rule.resource) return { ...rule, resource: { and: [rule.resource, { not: [ALEF_FILE] }] } }
  return { ...rule, exclude: rule.exclude ? [rule.exclude, ALEF_FILE] : ALEF_FILE }
}
