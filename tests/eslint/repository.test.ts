import js from '@eslint/js'
import { compile } from 'alef-core'
import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
import { examples, files } from '../prettier/sources'
import { configWith, reports } from './lint'

test('the examples in the manual raise nothing false', () => {
  const config = [...configWith(), { languageOptions: { globals: { trustedTypes: false } } }]
  const found = examples().flatMap(({ name, source }) =>
    reports(source, config).map((report) => `${name}: ${report}`),
  )
  // The converter writes that type for a prop of a JavaScript component.
  expect(found).toEqual(['docs/migration.md: @typescript-eslint/no-explicit-any any'])
})

test('with every rule on, none throws, and each example still compiles as it did after the fixes', async () => {
  const all = [js.configs.all, ...typescript.configs.all]
  const rules = Object.assign({}, ...all.map(({ rules }) => rules))
  const overrideConfig = [...configWith([], all), { rules }]
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig, fix: true })
  function outcome(source: string) {
    const { css, warnings } = compile(source, { filename: 'App.alef', sass: false })
    return { css: css?.code, warnings: warnings.map(({ code }) => code) }
  }

  let changed = 0
  for (const { name, source } of files().filter(({ name }) => name.startsWith('examples/'))) {
    const [{ output }] = await eslint.lintText(source, { filePath: name })
    if (output) changed++
    expect({ name, ...outcome(output ?? source) }).toEqual({ name, ...outcome(source) })
  }
  expect(changed).toBeGreaterThan(20)
})
