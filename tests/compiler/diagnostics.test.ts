import { CompileError } from 'alef-core'
import { expectError, expectWarning } from '../support/diagnostics'
import { compileError, compileSource } from '../support/inline'

test('an error has a code, a message, a file, a place and a frame', () => {
  const source = 'let a = 1\nconst double = a * 2\n<p onClick={() => double = 3} />\n<br />'
  const error = compileError(source, { filename: 'src/Sum.alef' })
  expect(error).toBeInstanceOf(CompileError)
  expect(error).toMatchObject({
    code: 'assign-to-memo',
    message: expect.stringMatching(/double[^]*let/),
    filename: 'src/Sum.alef',
    line: 3,
    column: 18,
  })
  expect(error.frame.split('\n')).toEqual([
    '  1 | let a = 1',
    '  2 | const double = a * 2',
    '> 3 | <p onClick={() => double = 3} />',
    expect.stringMatching(/^ {4}\| {19}\^+$/),
    '  4 | <br />',
  ])
})

test('a warning has them too', () => {
  const { warnings } = compileSource('<ul>\n  {[1].map(n => <li />)}\n</ul>')
  expect(warnings).toMatchObject([
    {
      code: 'missing-key',
      message: expect.stringContaining('key'),
      filename: 'App.alef',
      line: 2,
      column: 16,
      frame: expect.stringContaining('> 2 |   {[1].map(n => <li />)}'),
    },
  ])
})

describe('syntax-error', () => {
  test.each([
    'let a = ‸)',
    'let a = 1\n<p>{a}‸</b>',
    '<p />\n<p />\n<p title=‸1 />',
    '<p />‸<p />',
    'let a = 1\nlet ‸a = 2',
    'let text = ‸"open\n<p />',
  ])('is at its place in %j', (text) => {
    expectError('syntax-error', text)
  })

  test.each([
    ['tabs', '\t\tlet a =\t‸)'],
    ['Windows line endings', 'let a = 1\r\n<p />\r\nlet b = ‸)'],
    ['characters outside the basic plane', 'let a = "😀😀", b = ‸)'],
    ['a tag that starts a statement', 'let a = 1\n<p>{a +‸}</p>'],
    ['a prop with no initialiser', 'const id: Prop<string>; let a = ‸)'],
    ['a cleanup with no return', '$: {\n  start()\n  () => stop(‸;)\n}'],
  ])('is at its place after %s', (_, text) => {
    expectError('syntax-error', text)
  })

  test.each(['const id: string\n<p />', 'function f() { const id: Prop<string> }'])(
    'is raised for a constant with no initialiser that is not a prop: %j',
    (source) => {
      expect(compileError(source)).toMatchObject({ code: 'syntax-error', line: 1 })
    },
  )

  test("does not repeat the parser's own position in its message", () => {
    expect(compileError('let a = )').message).not.toMatch(/\(\d+:\d+\)/)
  })
})

describe.each([
  ['assign-to-memo', 'let a = 1\nconst x = a * 2'],
  ['assign-to-memo', 'let a = {}\nconst { x } = a'],
  ['assign-to-memo', 'let a = 1\n$: x = a * 2'],
  ['assign-to-prop', 'const x: Prop<number> = 1'],
])('%s, after %j', (code, declaration) => {
  const handle = (body: string) => `${declaration}\n<p onClick={() => { ${body} }} />`

  test.each(['‸x = 1', '‸x++', '‸x ||= 1', '[‸x] = [1]', '({ y: ‸x } = {})', 'for (‸x of []);'])(
    'is raised for %s',
    (write) => {
      expect(expectError(code, handle(write)).message).toMatch(/\bx\b/)
    },
  )

  test.each(['x.inner = 1', 'let x; x = 1', '(x => x++)(1)'])('is not raised for %s', (body) => {
    expect(compileSource(handle(body)).warnings).toEqual([])
  })
})

test("assign-to-prop is raised for an inline component's parameter", () => {
  expectError('assign-to-prop', 'const Row: FC = ({ n }) => <p onClick={() => ‸n++} />\n<Row />')
})

describe('an export', () => {
  test.each([
    'let count = 0\nexport const read = () => ‸count\n<p onClick={() => count++} />',
    'let count = 0\nexport function add() { ‸count++ }\n<p>{count}</p>',
    'const id: Prop<string>\nexport const copy = ‸id',
    'const id: Prop<string>\nexport const Label: FC = () => <p>{‸id}</p>',
  ])('may not read instance state: %j', (text) => {
    expect(expectError('export-reads-instance', text).message).toMatch(/\b(count|id)\b/)
  })

  test.each([
    ['export-state', 'export let ‸count = 0\nexport const add = () => count++'],
    ['export-state', 'let count = 0\nexport const add = () => count++\nexport { ‸count }'],
    ['export-memo', 'let n = 0\nexport const add = () => n++\nexport const ‸double = n * 2'],
    ['export-memo', 'let n = 0\nexport const add = () => n++\nexport default ‸n * 2'],
  ])('that could not stay live is an %s that shows the form that can: %j', (code, text) => {
    expect(expectError(code, text).message).toMatch(/export (const \w+ =|default) \{/)
  })
})

describe('runs-once', () => {
  const state = 'const size: Prop<number>\nlet count = 0\n<p onClick={() => count++} />\n'

  test.each([
    '‸if (count > 1) alert()',
    '‸if (size > 1) alert()',
    '‸for (let i = 0; i < count; i++) alert()',
    '‸while (size > Math.random()) alert()',
  ])('suggests $: for %s', (statement) => {
    expect(expectWarning('runs-once', state + statement).message).toContain('$:')
  })

  test.each([
    'if (window.name) alert()',
    '$: if (count > 1) alert()',
    'function check() { if (count > 1) alert() }',
    'for (const count of [1]) alert(count)',
  ])('is not raised for %s', (statement) => {
    expect(compileSource(state + statement).warnings).toEqual([])
  })
})

describe('missing-key', () => {
  const list = (callback: string) => `const rows: Prop<number[]>\n<ul>{rows.map(${callback})}</ul>`

  test.each(['row => ‸<li />', 'row => { return ‸<li><b key={row} /></li> }'])(
    'is raised for %s',
    (callback) => {
      expectWarning('missing-key', list(callback))
    },
  )

  test.each([
    'row => <li key={row} />',
    'row => row ? <li key={row} /> : null',
    'row => row * 2',
    'String',
  ])('is not raised for %s', (callback) => {
    expect(compileSource(list(callback)).warnings).toEqual([])
  })
})
