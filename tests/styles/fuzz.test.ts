import { CompileError } from 'alef-core'
import fc from 'fast-check'
import { parse } from 'postcss'
import { runs } from '../support/random'
import { compileStyled } from './compile'

const VIEW = `import Card from './Card.alef'
const n: Prop<string>
;<div className="a"><p className={n} /><Card className="b" /></div>`

const hole = fc.oneof(
  fc.constantFrom(
    '#{n}',
    '#{n ? 1 : null}',
    '#{`}${n}`}',
    '#{1}',
    '#{<p />}',
    '#{await n}',
    '#{n, n}',
  ),
  fc
    .constantFrom(
      '',
      'p',
      'top: 0',
      'a { b: c }',
      '"',
      '/*',
      '}',
      '{',
      ';',
      '(',
      '\\',
      '\uFDD00\uFDD1',
    )
    .map((text) => `#{${JSON.stringify(text)}}`),
)

const token = fc.constantFrom(
  ...'{ } ; : , ( ) [ ] " \' & > + * . # = - / ! @ | /* */ \\\\ \\: \\31 url( var( calc('.split(
    ' ',
  ),
  ...'p .a .b top --x 1px in animation !important :global :global( :is( ::before :root'.split(' '),
  ...'@media @keyframes @font-face @scope @layer @import to é'.split(' '),
  ' ',
  '\n',
)

const noise = fc.array(fc.oneof(token, hole), { maxLength: 12 }).map((parts) => parts.join(''))

const SHEETS = [
  '.a > p:hover, :global(b) .b { top: 1px; content: "a"; &.a { background: url(a.png) } }',
  '@media (width > 1px) { p { animation: in 1s } } @keyframes in { 50% { top: calc(1px + 2%) } }',
  '@import url("a.css"); @font-face { src: url(a) } :root { --x: var(--y, 1) } [a="b"] { a: b }',
  '.a { @scope (p) to (.b) { top: 0 } :global { b { top: 0 !important } } } @layer a { p { a: b } }',
]

/** Noise alone seldom gets past the parser, so most inputs are good CSS with a few insertions. */
const edited = fc
  .tuple(
    fc.constantFrom(...SHEETS),
    fc.array(fc.tuple(fc.nat(100), fc.nat(3), fc.oneof({ arbitrary: hole, weight: 3 }, token)), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([sheet, edits]) => {
    const characters = [...sheet]
    for (const [at, removed, text] of edits) characters.splice(at, removed, text)
    return characters.join('')
  })

test('any style gives CSS or a CompileError that has a place in the file', () => {
  const outcomes = new Set()
  const check = (css: string, dev: boolean) => {
    let result
    try {
      result = compileStyled(VIEW, css, { dev })
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      expect(error.line).toBeGreaterThanOrEqual(4)
      expect(error.message).not.toMatch(/\uFDD0/)
      outcomes.add('error')
      return
    }
    const code = result.css?.code ?? ''
    expect(code).not.toMatch(/[\uFDD0\uFDD1]/)
    parse(code)
    outcomes.add(result.code.includes('cssRule') ? 'run-time rule' : 'static')
  }
  const input = fc.oneof({ arbitrary: edited, weight: 4 }, noise)
  fc.assert(fc.property(input, fc.boolean(), check), runs(1500))
  expect(outcomes).toEqual(new Set(['error', 'run-time rule', 'static']))
})
