import type { FilterPattern } from '@rollup/pluginutils'
import { inspect, types } from 'node:util'

export interface Options {
  /** The .alef files to compile. By default, all of them. */
  include?: FilterPattern
  /** The .alef files to leave to other plugins. */
  exclude?: FilterPattern
  /** Full run-time messages and readable CSS. Off by default, except in Vite's development mode. */
  dev?: boolean
  /** `'extract'` (the default) makes CSS a file; with `'inject'` each component adds its own. */
  css?: 'extract' | 'inject'
  /** `'server'` gives code for `alef/server`. The default is `'browser'`, except in Vite's SSR. */
  target?: 'browser' | 'server'
  /** The codes of warnings to leave out, such as `'unused-selector'`. */
  ignoreWarnings?: string[]
}

interface Rule {
  expected: string
  accepts(value: unknown): boolean
}

const isString = (value: unknown) => typeof value === 'string'

const patterns: Rule = {
  expected: 'a glob, a regular expression or an array of these',
  accepts: (value) => [value ?? []].flat().every((item) => isString(item) || types.isRegExp(item)),
}

const rules: Record<keyof Options, Rule> = {
  include: patterns,
  exclude: patterns,
  dev: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  css: {
    expected: "'extract' or 'inject'",
    accepts: (value) => value === 'extract' || value === 'inject',
  },
  target: {
    expected: "'browser' or 'server'",
    accepts: (value) => value === 'browser' || value === 'server',
  },
  ignoreWarnings: {
    expected: "an array of codes, such as ['unused-selector']",
    accepts: (value) => Array.isArray(value) && value.every(isString),
  },
}

export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new TypeError(`rollup-plugin-alef has no option "${name}". Its options are ${known}.`)
    }
    const { expected, accepts } = rules[name as keyof Options]
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(
        `The option "${name}" of rollup-plugin-alef must be ${expected}, not ${inspect(value)}.`,
      )
    }
  }
}
