import { parse } from '@babel/parser'
import { compile } from 'alef-core'
import { compileSource } from '../support/inline'

const styled = `
import Child from './Child.alef'
let count = 0
<p onClick={() => count++}><Child count={count} /></p>
$style: \`p { color: tomato }\`
`

function importsOf(code: string) {
  const { body } = parse(code, { sourceType: 'module' }).program
  return body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.source.value : []))
}

test('the result has code, CSS, a map for each, and warnings', () => {
  const map = { version: 3, sources: ['src/App.alef'], sourcesContent: [styled] }
  expect(compileSource(styled, { filename: 'src/App.alef' })).toMatchObject({
    code: expect.stringContaining('export default'),
    map,
    css: { code: expect.stringContaining('tomato'), map },
    warnings: [],
  })
})

test('the result is plain data, so that it can be cached and sent between threads', () => {
  const result = compileSource(`${styled}<ul>{[1].map(n => <li />)}</ul>`)
  expect(result.warnings).toHaveLength(1)
  expect(JSON.parse(JSON.stringify(result))).toEqual(result)
})

test('a file without styles has no CSS', () => {
  expect(compileSource('<p />').css).toBeNull()
})

test("the code imports the user's modules and the runtime's helpers, and no CSS", () => {
  expect(importsOf(compileSource(styled).code).sort()).toEqual(['./Child.alef', 'alef/internal'])
})

test('the defaults are production and extracted CSS', () => {
  const filename = 'App.alef'
  const result = compile(styled, { filename })
  expect(result).toEqual(compile(styled, { filename, dev: false, css: 'extract' }))
  expect(result.code).not.toContain('tomato')
})

test('injected CSS travels in the code', () => {
  expect(compileSource(styled, { css: 'inject' }).code).toContain('tomato')
})

test('a given scope id is used in the code and in the CSS', () => {
  const { code, css } = compileSource(styled, { scopeId: 'given-id' })
  expect([code, css.code]).toEqual(Array(2).fill(expect.stringContaining('given-id')))
})

test('the output does not depend on what was compiled before', () => {
  const first = compileSource(styled)
  compileSource('let p = 1, count = 2\n<p>{p++}{count++}</p>', { filename: 'Other.alef' })
  expect(compileSource(styled)).toEqual(first)
})

test.each(['', '\n', '// a comment', 'type A = 1', 'import type { A } from "./a"'])(
  '%j is a module that imports nothing',
  (source) => {
    const { code } = compileSource(source)
    expect(importsOf(code)).toEqual([])
    expect(code).not.toContain('export default')
  },
)

test('what can never change stays a plain variable', () => {
  const { code } = compileSource(`let size = 2\nconst unit = 'px'\n<p>{size}{unit}</p>`)
  expect(code).toContain('let size = 2')
  expect(code).toContain(`const unit = 'px'`)
})

test('thousands of statements that start with a tag compile', () => {
  const lines = Array.from({ length: 2000 }, (_, n) => `let v${n} = ${n}\n<p>{v${n}}</p>`)
  expect(compileSource(lines.join('\n')).code).toContain('v1999')
})
