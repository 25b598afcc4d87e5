/** The code that the compiler writes for a server. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse } from 'acorn'
import { compile } from 'alef-core'
import { examples, files, programs } from '../prettier/sources'

const codeFor = (source: string, target: 'server' | 'browser') =>
  compile(source, { filename: 'App.alef', target, sass: false, css: 'inject' })

/** The oldest edition from 2019 on that has all of its syntax. */
function editionOf(code: string): number | undefined {
  return ([2019, 2020, 2021, 2022, 2025] as const).find((ecmaVersion) => {
    try {
      return parse(code, { ecmaVersion, sourceType: 'module' })
    } catch {
      return false
    }
  })
}

test.each([
  ['files', files],
  ['examples of the manual', examples],
  ['programs of the language tests', () => programs('tests/language')],
])("all %s compile to code that parses, with no newer syntax than the browser's", (_, find) => {
  const sources = find()
  expect(sources.length).toBeGreaterThan(20)
  const faults = sources.filter(({ source }) => {
    const edition = editionOf(codeFor(source, 'server').code) ?? Infinity
    return edition > 2019 && edition > (editionOf(codeFor(source, 'browser').code) ?? Infinity)
  })
  expect(faults).toEqual([])
})

test.each([
  'let n = 0\nif (n) fail()\n<p />',
  'const n: Prop<number>\nconst twice =\n  fail(n)\n<p>{twice}</p>',
  'export const all = []\nall.push(\n  fail(),\n)',
  'let n = 0\nconst value = await\n  fail(n)\n<p />',
  '<div>\n  <p title="a">b</p>\n  <p\n    title={fail()} />\n</div>',
  '<div>\n  a `b`\n  {fail()}\n</div>',
  '<ul>\n  {rows.map(row =>\n    <li key={row}>{row.on &&\n      <b {...fail()} />}</li>)}\n</ul>',
  'const A = () => <p />\n<await>\n  <A\n    value={fail()} />\n</await>',
  '<p />\n$style: `\n  p { color: ${fail()} }\n`',
])('the source map leads to the line of the call in %j', (source) => {
  const placeIn = (text: string) => {
    const lines = text.slice(0, text.indexOf('fail(')).split('\n')
    return { line: lines.length, column: lines.at(-1).length }
  }
  const { code, map } = codeFor(source, 'server')
  expect(originalPositionFor(new TraceMap(map as never), placeIn(code))).toMatchObject(
    placeIn(source),
  )
})
