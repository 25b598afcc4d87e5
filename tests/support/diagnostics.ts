import { compileError, compileSource } from './inline'

/** Splits source that has a `‸` before the expected place into that source and the place. */
function marked(text: string) {
  const before = text.slice(0, text.indexOf('‸')).split('\n')
  const place = { line: before.length, column: before.at(-1).length }
  return { source: text.replace('‸', ''), place }
}

export function expectError(code: string, text: string) {
  const { source, place } = marked(text)
  const error = compileError(source)
  const { line, column } = error
  expect({ code: error.code, line, column }).toEqual({ code, ...place })
  return error
}

export function expectWarning(code: string, text: string) {
  const { source, place } = marked(text)
  const { warnings } = compileSource(source)
  expect(warnings).toMatchObject([{ code, ...place }])
  return warnings[0]
}
