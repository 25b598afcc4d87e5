import js from '@eslint/js'
import alef from 'alef-language-tools/eslint'
import { Linter } from 'eslint'
import typescript from 'typescript-eslint'

export const RECOMMENDED = [js.configs.recommended, ...typescript.configs.recommended]

/** Alef's config between these, and `rules` turned on after it. */
export const configWith = (rules: string[] = [], before: object[] = RECOMMENDED) => [
  ...before,
  alef.configs.recommended,
  { rules: Object.fromEntries(rules.map((rule) => [rule, 'error'])) },
]

export const lint = (source: string, config = configWith()) =>
  new Linter().verify(source, config, 'App.alef')

export const fix = (source: string, config = configWith()) =>
  new Linter().verifyAndFix(source, config, 'App.alef').output

/** Each as its rule and the text that it points at. */
export function reports(source: string, config = configWith()): string[] {
  const lines = source.replace(/^\uFEFF/, '').split('\n')
  return lint(source, config).map(({ ruleId, line, column, endLine, endColumn }) => {
    const text = lines[line - 1].slice(column - 1, endLine === line ? endColumn! - 1 : undefined)
    return `${ruleId} ${text}`
  })
}

export const applied = (source: string, { range: [start, end], text }) =>
  source.slice(0, start) + text + source.slice(end)
