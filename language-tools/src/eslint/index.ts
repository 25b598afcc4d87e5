import type { ESLint, Linter } from 'eslint'
import fs from 'node:fs'
import path from 'node:path'
import { parseForESLint } from './parser'
import { typeAwareRules } from './peers'
import { createProcessor } from './processor'
import { rules } from './rules'

const { version } = JSON.parse(fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8'))
const meta = { name: 'alef-language-tools/eslint', version: version as string }

/** A component runs in a page. These are the names that the type checker knows there. */
function browserGlobals(): Linter.Globals {
  const declarations = fs.readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8')
  const names = declarations.matchAll(/^declare (?:var|const|function|namespace) (\w+)/gm)
  const isWritable = (name: string) => /^(location$|on)/.test(name)
  return Object.fromEntries(Array.from(names, ([, name]) => [name, isWritable(name)]))
}

const typeAware = typeAwareRules()
const plugin: ESLint.Plugin = { meta, rules }

const recommended: Linter.Config = {
  name: 'alef/recommended',
  files: ['**/*.alef'],
  plugins: { alef: plugin },
  languageOptions: {
    parser: { meta, parseForESLint } as Linter.Parser,
    sourceType: 'module',
    globals: browserGlobals(),
  },
  processor: { meta, ...createProcessor(typeAware) },
  rules: {
    'alef/errors': 'error',
    'alef/warnings': 'warn',
    // These take overloads for mistakes. The compiler refuses a name that is really declared twice.
    'no-dupe-class-members': 'off',
    'no-redeclare': 'off',
    ...Object.fromEntries(typeAware.map((name) => [name, 'off'])),
  },
}

// Some plugins give one config and others a list, so this may be written with `...` or without.
Object.defineProperty(recommended, Symbol.iterator, { value: () => [recommended].values() })

export = Object.assign(plugin, {
  configs: { recommended: recommended as Linter.Config & Iterable<Linter.Config> },
})
