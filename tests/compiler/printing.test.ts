/** @jest-environment jsdom */
import { compileSource, load } from '../support/inline'
import { render, unmountAll } from '../support/render'

afterEach(unmountAll)

/** Places that the compiler wraps or moves, each of which hands `CODE` to `report`. */
const places = {
  'a statement': 'report(CODE)',
  'the initialiser of state': 'let value = CODE\nconst change = () => value++\nreport(value)',
  'a memo': 'const value = (one, CODE)\nreport(value)',
  'an effect': '$: {\n  if (one) {\n    report(CODE)\n  }\n}',
  'an attribute in a row': '$t: [1].map(id => <p key={id} title={report(CODE)} />)',
  'an inline component': 'const A: FC = () => <p>{one && <b>{report(CODE)}</b>}</p>\n<A />',
}

describe.each(Object.entries(places))('in %s, the value is that of JavaScript', (_, place) => {
  test.each([
    ['a template of several lines', '`a\n  b\n\n      c\nd`'],
    ['a template with code in it', '`a\n  ${one}\n${`\n b`}\n`'],
    ['a template with trailing spaces and blank lines', '`a  \n   \n\n\n\n b`'],
    ['a template with tabs', '`\ta\tb\n\t\tc`'],
    ['a template with Windows line endings', '`a\r\n  b`'],
    ['a tagged template', 'String.raw`a\\n\\u\n\t${one}\\\n b`'],
    ['a continued string', "'a\\\n    b\\\nc'"],
    ['a string with a tab', "'a\tb'"],
    ['a string with line and paragraph separators', "'a\u2028b\u2029c'"],
    ['a string with escapes', String.raw`'\x41\u{1F600}\0\'"\\ $& $1'`],
    ['a regular expression', '/[/\t]\\/<p>/u.source'],
    ['numbers', '[0x10, 1_000, 1e21, .5, 0b11, 10n ** 20n, 1..toFixed(1)].join()'],
    ['an optional chain in brackets', '(() => { try { (none?.a).b } catch { return 1 } })()'],
    ['operators in brackets', '[(one + 1) * 2, (-one) ** 2, - -one, (none ?? 0) || 2].join()'],
    ['a call in a constructor', 'new ((() => Array)(one))(3).length'],
    ['an arrow that returns an object', '(() => ({ one }))().one'],
    ['a comment after return', '(() => { return ( // note\n one\n) })()'],
    ['a function called through a name', '(function () { "use strict"; return typeof this })()'],
  ])('%s', (_, code) => {
    const report = jest.fn()
    const props = 'const report: Prop<Function>\nconst one: Prop<1>\nconst none: Prop<null>\n'
    render(load(props + place.replace('CODE', () => code)).default, { report, one: 1 })
    expect(report.mock.calls).toEqual([[new Function('one', 'none', `return ${code}`)(1)]])
  })
})

test('statements without semicolons stay apart, whatever is removed between them', async () => {
  const { default: App } = load(`
    let a = 1, b = 2, list = []
    function run() {
      const first = list
      type Removed = string
      ;[a, b] = [b, a]
      const second = String
      a++
      const third = String
      b ||= 5
      interface Gone {}
      (list as unknown[]).push(first.length, second.name, third.name)
    }
    <button onClick={run}>{a} {b} {list.join()}</button>`)
  const app = render(App)
  await app.click()
  expect(app.text()).toBe('3 1 0,String,String')
})

describe("the user's own text survives", () => {
  const source = `/*! licence */
// on an import
import { save } from './save'

/** on state */
let quantity = 0 // after state
// on a memo
const grandTotal = quantity * 2

// on a function
function addOne(/* on a parameter */ pressEvent) {
  // in a function
  quantity++
}

// on an effect
$: save(/* #__PURE__ */ String(grandTotal))

const loadPage = () => import(/* webpackChunkName: "page" */ './page')

<button onClick={addOne} onFocus={() => { /* in a handler */ loadPage() }}>{grandTotal}</button>
`

  test.each(source.match(/\/\*.*?\*\/|\/\/.*/g))('the comment %s, once', (comment) => {
    expect(compileSource(source).code.split(comment)).toHaveLength(2)
  })

  test.each(['quantity', 'grandTotal', 'addOne', 'pressEvent', 'loadPage'])(
    'the name %s',
    (name) => {
      expect(compileSource(source).code).toMatch(new RegExp(`(?<![\\w$])${name}(?![\\w$])`))
    },
  )

  test('import attributes and import.meta', () => {
    const { code } = compileSource(
      `import data from './data.json' with { type: 'json' }\n<p>{data.a}{import.meta.url}</p>`,
    )
    expect(code).toMatch(/with \{\s*type: ['"]json['"]\s*\}/)
    expect(code).toContain('import.meta.url')
  })
})
