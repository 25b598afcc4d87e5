import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { compileSource } from '../support/inline'

/** Every name that starts with `at` is written once, so that it can be found in the output. */
const component = `import { atImport } from './helpers'

interface Row { id: number }
enum Size { Small }

const title: Prop<string> = atDefault()
let count: number = atState()
let rows: Row[] = []
const text = \`first
  second \${atTemplate(count)}\`
const double = atMemo(count)

function add(step: number) {
  const next = atLocal(step) as number
  if (atTest(next)) {
    count += atWrite(next)
  }
  throw new Error(atThrow())
}

const Item: FC = ({ row }) => {
  let open = atInline(row)
  return <li onClick={() => open = atToggle(open)}>{atChild(open)}</li>
}

$: {
  atEffect(double)
  () => atCleanup()
}

<h1 title={atAttribute(title)}>{atText(count)}</h1>
<ul onClick={() => atHandler(add)}>
  {atGuard(count) && <li>😀 {atBranch(text)}</li>}
  {rows.map(row => <Item key={atKey(row)} row={atProp(row)} />)}
</ul>

$style: \`
  h1 {
    color: tomato;
    &:hover { cursor: wait }
  }
\`
`

function positionOf(text: string, word: string) {
  expect(text).toContain(word)
  const lines = text.slice(0, text.indexOf(word)).split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}

describe.each([
  ['spaces', component, false],
  ['development output', component, true],
  ['tabs', component.replace(/ {2}/g, '\t'), false],
  ['Windows line endings', component.replace(/\n/g, '\r\n'), false],
])('with %s', (_, source, dev) => {
  function expectMapped({ code, map }, words: string[]) {
    const trace = new TraceMap(map)
    const found = words.map((word) => {
      const { source, line, column } = originalPositionFor(trace, positionOf(code, word))
      return { word, source, line, column }
    })
    expect(found).toEqual(
      words.map((word) => ({ word, source: 'App.alef', ...positionOf(source, word) })),
    )
  }

  test("each of the user's calls maps to its line and column", () => {
    expectMapped(compileSource(source, { dev }), source.match(/\bat[A-Z]\w+\(/g))
  })

  test('each line with a statement has a mapping, so that a breakpoint stays on it', () => {
    const lines = new Set()
    eachMapping(new TraceMap(compileSource(source, { dev }).map), ({ originalLine }) =>
      lines.add(originalLine),
    )
    const starts = ['let rows', 'function add', 'const next', 'count +=', 'throw', '$: {', '<h1']
    expect(starts.filter((start) => !lines.has(positionOf(source, start).line))).toEqual([])
  })

  test('each CSS declaration maps to its line and column', () => {
    expectMapped(compileSource(source, { dev }).css, ['color', 'cursor'])
  })
})

test('a long file without semicolons maps every name, also after a statement that ends mid-line', () => {
  const numbers = Array.from({ length: 400 }, (_, n) => n)
  const source = numbers
    .map((n) => `export const f${n} = [() => { atFirst${n}_() }, () => { return }, atLast${n}_]`)
    .join('\n')
  const { code, map } = compileSource(source, { dev: false })
  expect(code).not.toContain(';')
  const trace = new TraceMap(map)
  for (const word of numbers.flatMap((n) => [`atFirst${n}_`, `atLast${n}_`])) {
    expect(originalPositionFor(trace, positionOf(code, word))).toMatchObject(
      positionOf(source, word),
    )
  }
})
