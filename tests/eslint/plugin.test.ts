import js from '@eslint/js'
import alef from 'alef-language-tools/eslint'
import typescript from 'typescript-eslint'
import { applied, configWith, fix, lint, RECOMMENDED, reports } from './lint'

/** Rules that no recommended set has, and that would object to Alef's own forms. */
const STRICT = [
  ...['prefer-const', 'no-labels', 'no-sequences', 'no-lone-blocks', 'no-use-before-define'],
  ...['init-declarations', 'no-unmodified-loop-condition', 'no-unused-expressions'],
]

describe('right code raises nothing', () => {
  test.each(
    Object.entries({
      views: 'let a = 1\n<p>a > b</p>\n<hr />\na && <b />\n$t: a\n$t: {a}\n{a && <i />}',
      'views in branches': 'let a = 1\n$t: if (a) {\n  <p />\n  <b />\n} else { a }',
      'a view above what it reads': '<p>{a}</p>\nconst a = 1',
      tags: "import A from './A.alef'\nimport * as kit from './kit.alef'\n<A><kit.B /></A>",
      'built-in tags': '<window.self />\n<transition.fade><Fragment key="a" /></transition.fade>',
      props: 'const a: Prop<(value: string) => void>\nconst b: Prop<Slots>\n<p>{a(b)}</p>',
      'a prop that is kept from the rest':
        'const a: Prop<number>\nconst rest: Prop<Rest>\n<p {...rest} />',
      context: "const a: Context<'a', string>\nconst B: FC = () => <p>{a}</p>\n<B />",
      'labelled memos': 'let a = 1\n$: name = a + 1\n$: ({ b } = { b: name })\n<p>{b}</p>',
      'a labelled memo in an inline component':
        'export const A: FC = ({ a }) => {\n  $: b = a + 1\n  return <p>{b}</p>\n}',
      effects: 'let a = 1\n$: a && alert(a)\n$: () => alert(a), [a]\n$: function () { alert(a) }',
      'an effect that only reads': 'let a = 1\n$: {\n  a\n  alert(1)\n}',
      cleanups: '$: {\n  alert(1)\n  () => alert(2)\n}\n$: {\n  alert(1)\n  function stop() {}\n}',
      'state that is written for the view': 'let a = 0\n<p>{a}</p>\n$: { a = 1 }',
      'an announcement': 'let a = new Image()\n<button onClick={() => a = a}>{a.alt}</button>',
      'a loop that waits for a prop':
        'const on: Prop<boolean>\n$: async () => { while (on) await fetch("/") }, []',
      refs: 'let node\n<input ref={node} />\n$: node.focus()',
      styles:
        '<p className="a:b" />\n$style: `.a\\:b { content: "\\2014" }`\nstyle: `p { top: 0 }`',
      'a style below a return': 'return <p />\n$style: `p { top: 0 }`',
      sass: '<p />\n$scss: `$a: 0; p { top: $a }`',
      TypeScript: `export enum E { A }
        export class C { constructor(readonly a: NodeJS.Timeout) {} }
        export function f(a: string): string
        export function f(a) { return a }`,
    }),
  )('%s', (_, source) => {
    expect(reports(source, configWith(STRICT))).toEqual([])
    expect(reports(source, configWith(STRICT, [js.configs.recommended]))).toEqual([])
  })
})

test('the same rules still find mistakes, at their places', () => {
  const source = `\uFEFFimport Unused from './Unused.alef'
const forgotten: Prop<any>
let a = 1
$: idle = a
$: function () { a === 2; alert(missing) }, [a]
<p>{a}</p> // an added semicolon moves nothing
<button onClick={() => { let b = '\\d'; loop: for (;;) alert(b) }}>Go</button>
$style: \`p { content: "\\2014"; top: \${a == 1 ? nowhere : '\\d'} }\``
  expect(reports(source, configWith(['prefer-const', 'eqeqeq']))).toEqual([
    '@typescript-eslint/no-unused-vars Unused',
    '@typescript-eslint/no-unused-vars forgotten',
    '@typescript-eslint/no-explicit-any any',
    '@typescript-eslint/no-unused-vars idle',
    '@typescript-eslint/no-unused-expressions a === 2;',
    'no-undef missing',
    'prefer-const b',
    'no-useless-escape \\',
    'no-unused-labels loop',
    'eqeqeq ==',
    'no-undef nowhere',
    'no-useless-escape \\',
  ])
})

test("a prop's default is not taken for its value", () => {
  const source = (type: string) => `const a: ${type} = 'b'\n$: setTimeout(a)`
  const config = configWith(['no-implied-eval'])
  expect(reports(source('string'), config)).toHaveLength(1)
  expect(reports(source('Prop<TimerHandler>'), config)).toEqual([])
})

test('comments turn rules off', () => {
  expect(reports('<p>\n  {/* eslint-disable-next-line no-undef */}\n  {a}\n</p>')).toEqual([])
})

describe('fixes', () => {
  test('apply in script, views and holes, and leave state and labels alone', () => {
    const source = `var a = 1
let b = [a]
$: function () { let c = b; alert(c) }
<p title={'' + b['length']} />
$style: \`p { content: "\\2014"; top: \${b['length']} }\``
    expect(fix(source, configWith(['no-var', 'prefer-const', 'dot-notation']))).toBe(
      source.replace('var', 'let').replace('let c', 'const c').replaceAll("['length']", '.length'),
    )
  })

  const rewriting = (selector: string, text: string) => ({
    plugins: {
      other: {
        rules: {
          rule: {
            meta: { fixable: 'code', hasSuggestions: true },
            create: (context) => ({
              [selector](node) {
                const fix = (fixer) => fixer.replaceText(node, text)
                context.report({ node, message: 'No', fix, suggest: [{ desc: 'Do', fix }] })
              },
            }),
          },
        },
      },
    },
    rules: { 'other/rule': 'error' },
  })

  test.each([
    ['keep the meaning', 'Literal', '2', true],
    ['make state a memo', '[kind=let]', 'const a = 1', false],
    ['make a prop a memo', '[kind=const]', 'const b: number = 1', false],
    ['make an effect run once', '[label.name="$"]', 'alert(a)', false],
    ['drop a view', 'JSXElement', ';', false],
    ['change the CSS', 'TemplateLiteral', '``', false],
    ['break the syntax', 'JSXClosingElement', '', false],
    ['assign to a prop', 'CallExpression', 'b = 2', false],
  ])("of another plugin's rule, if they %s", (_, selector, text, isOffered) => {
    const source = 'let a = 1\nconst b: Prop<number>\n$: alert(a)\n<p>{b}</p>\n$style: `p{top:0}`'
    const [report] = lint(source, configWith([], [rewriting(selector, text)]))
    expect(report.ruleId).toBe('other/rule')
    expect([!!report.fix, !!report.suggestions]).toEqual([isOffered, isOffered])
  })

  test('do not change what an effect follows', () => {
    const source = 'let a = 1\n$: a = a * 2\n<button onClick={() => a = a * 3}>Go</button>'
    expect(fix(source, configWith(['operator-assignment']))).toBe(
      source.replace('a = a * 3', 'a *= 3'),
    )
  })

  test('leave alef-ignore as it is', () => {
    const source = '// alef-ignore missing-alt\n<img src="a.png" />'
    expect(reports(source, configWith(['capitalized-comments']))).toEqual([])
  })
})

describe('the compiler', () => {
  test('warns, and suggests its fix', () => {
    const source = 'let a = 1\n// alef-ignore missing-alf\n<p>{a}</p>'
    const [report, ...others] = lint(source)
    expect(others).toEqual([])
    expect(report).toMatchObject({ ruleId: 'alef/warnings', severity: 1, line: 2, column: 1 })
    expect(report.message).toMatch(/\(unknown-ignore\)$/)
    expect(applied(source, report.suggestions![0].fix)).toBe(source.replace('alf', 'alt'))
  })

  test('gives its error, and the other rules go on without fixes', () => {
    const source = "let a = 1\nconst b: Prop<number>\n$: b = a['c']\n<p>{b}</p>"
    const config = configWith(['prefer-const', 'dot-notation'])
    expect(lint(source, config).map(({ ruleId, fix }) => [ruleId, fix])).toEqual([
      ['alef/errors', undefined],
      ['no-const-assign', undefined],
      ['dot-notation', undefined],
    ])
  })

  test('explains a syntax error', () => {
    expect(lint('let a\n<div>\n  <p>\n</div>')).toMatchObject([
      { fatal: true, line: 3, column: 3, message: expect.stringContaining('<p>') },
    ])
  })
})

describe('configs', () => {
  const source = 'const a: Prop<string> = ""\nlet b = false\n$: fetch(a)\n<p>{b && a.length}</p>'
  const typed = [
    ...typescript.configs.strictTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } } },
  ]

  test('rules that need types are off, and say nothing if they are turned on again', () => {
    expect(reports(source, configWith([], typed))).toEqual([])
    const again = ['no-unnecessary-condition', 'no-unsafe-call', 'no-floating-promises']
    const rules = again.map((name) => `@typescript-eslint/${name}`)
    expect(reports(source, configWith(rules, typed))).toEqual([])
  })

  test('it may be spread', () => {
    expect(reports('<img src="a.png" />', [...alef.configs.recommended])).toEqual([
      expect.stringMatching(/^alef\/warnings/),
    ])
  })

  test('the wrong order is explained', () => {
    expect(lint(source, [alef.configs.recommended, ...RECOMMENDED])).toMatchObject([
      { fatal: true, message: expect.stringContaining('Put alef.configs.recommended after it') },
    ])
  })
})
