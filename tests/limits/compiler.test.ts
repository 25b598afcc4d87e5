/** Large and deep sources. A step that took exponential or cubic time would never finish these. */
import { compile } from 'alef-core'
import { compileError, compileSource } from '../support/inline'

const STATE = 'let n = 0\n<p onClick={() => n++} />\n'
const repeat = (count: number, write: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator)

describe.each([
  ['arrays', 'const a = ', '[', 'n', ']'],
  ['calls', 'const a = ', 'f(', 'n', ')'],
  ['blocks', '$: ', '{', 'n++', '}'],
  ['functions', 'const a = ', '() => ', 'n', ''],
  ['elements', '', '<b>', '{n}', '</b>'],
  ['components', 'const A: FC = () => <slot />\n', '<A>', '{n}', '</A>'],
  ['conditions', '', '<b>{n && ', 'n', '}</b>'],
])('nested %s', (_, before, open, middle, close) => {
  const source = (depth) => STATE + before + open.repeat(depth) + middle + close.repeat(depth)

  test('compile at a depth of 256', () => {
    // Not through `compileSource`, whose parser would run out of stack on the output.
    expect(compile(source(256), { filename: 'App.alef' }).code).toContain('export default')
  })

  test.each([257, 100_000])('are refused at a depth of %i, on their line', (depth) => {
    const line = source(depth).split('\n').length
    expect(compileError(source(depth))).toMatchObject({ code: 'nested-too-deep', line })
  })
})

describe.each([
  ['operators', (count) => `const a = ${repeat(count, () => 'n', ' + ')}`],
  ['method calls', (count) => `const a = f${'.add(n)'.repeat(count)}`],
  ['choices', (count) => `<p>{${repeat(count, (i) => `n === ${i} ? <b /> : `, '')}null}</p>`],
  ['else if', (count) => `$t: ${repeat(count, (i) => `if (n === ${i}) { <b /> }`, ' else ')}`],
  [
    'early returns',
    (count) => `function A() { ${repeat(count, (i) => `if (n === ${i}) return <b />;`, '')} }`,
  ],
])('a chain of %s', (_, chain) => {
  test('compiles with 256 links', () => {
    expect(compileSource(STATE + chain(256)).code).toContain('export default')
  })

  test('is refused with 20,000', () => {
    expect(compileError(STATE + chain(20_000))).toMatchObject({ code: 'nested-too-deep', line: 3 })
  })
})

test.each([
  [
    'functions that call each other',
    `${repeat(5000, (i) => `const f${i} = (x) => f${i + 1}(x)`)}\nconst f5000 = (x) => (n = x, <p />)\nf0({})`,
  ],
  [
    'constants that each read two others',
    `const a0 = 1, b0 = 1\n${repeat(5000, (i) => `const a${i + 1} = a${i} + b${i}, b${i + 1} = a${i} - b${i}`)}\n$style: \`p { order: \${a5000} }\``,
  ],
])('5,000 %s compile', (_, code) => {
  expect(compileSource(STATE + code).code).toContain('5000')
})

test('a source of just under 5 MB compiles, and one byte more than 5 MB is refused', () => {
  const lines = repeat(150_000, (i) => `log('${String(i).padStart(26, '.')}')`)
  const source = `${STATE}${lines}\n// `.padEnd(5 * 1024 * 1024, '.')
  expect(compileSource(source).code).toContain('.149999')
  expect(compileError(`${source}.`).code).toBe('source-too-large')
})
