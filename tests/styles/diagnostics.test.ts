import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { compileError } from '../support/inline'
import { compileStyled, sourceOf } from './compile'

const VIEW = 'const n: Prop<number>\n;<p />'

// `‸` marks where the error has to point.
test.each([
  ['‸p { top: 0', 'no closing `}`'],
  ['p { top: 0 } ‸}', 'closes nothing'],
  ['p { top: #{n +\n 1}px; content: ‸"a }', 'no closing quote'],
  ["p { top: #{'1' + '000000000000'}px; ‸left 0 }", 'property: value;'],
  ['p { top: 0‸\n left: 0 }', 'Put a `;`'],
  ['p { ‸top: #{n}px@left: 0 }', 'Put a `;`'],
  ['p { ‸top: calc(#{n}px [+ 2%) }', 'brackets'],
  ['p { ‸// note\n top: 0 }', 'no `//` comments'],
  ['‸// note\np { top: 0 }', 'no `//` comments'],
  ['‸top: 0', 'needs a rule'],
  ['p, ‸{ top: 0 }', 'selector is missing'],
  ['‸&:hover { top: 0 }', 'nest it in a rule'],
  ['p, ‸a > { top: 0 }', 'ends in a combinator'],
  ['p { ‸a: { top: 0 } }', 'not a selector'],
  ['p, ‸:global(}b) { top: 0 }', 'not a selector'],
  ['‸:global(@) { top: 0 }', 'not a selector'],
  ['‸:global() { top: 0 }', ':global'],
  ['@media print { ‸@import "a.css"; }', 'top level'],
  ['p { content: "‸\uFDD0" }', '\\fdd0'],
])('%j is a syntax error', (css, message) => {
  const source = sourceOf(VIEW, css)
  const error = compileError(source.replace('‸', ''))
  expect(error.code).toBe('css-syntax-error')
  expect(error.message).toContain(message)
  expect(source.slice(0, error.start).trimEnd()).toBe(source.split('‸')[0].trimEnd())
})

test.each([
  ['css-dynamic-rule', '#{n}'],
  ['await-in-style', 'p { top: #{await n}px }'],
  ['css-nesting-too-large', `${'p, a, b {'.repeat(30)} top: 0 ${'}'.repeat(30)}`],
  ['css-nesting-too-large', `p {${'& + & {'.repeat(60)} top: 0 ${'}'.repeat(61)}`],
  ['nested-too-deep', `${'@media print {'.repeat(5000)}${'}'.repeat(5000)}`],
  ['nested-too-deep', `${':is('.repeat(5000)}p${')'.repeat(5000)} { top: 0 }`],
  ['nested-too-deep', `p { top: ${'calc('.repeat(5000)}#{n}${')'.repeat(5000)} }`],
])('%s, case %#', (code, css) => expect(compileError(sourceOf(VIEW, css)).code).toBe(code))

test("a style cannot give an instance's value to an exported view", () => {
  const view = `export const Item: FC = () => <p />\n${VIEW}`
  expect(compileError(sourceOf(view, 'p { top: #{n}px }')).code).toBe('style-reads-instance')
})

test.each([true, false])('the map leads to the line and column in the file (dev: %s)', (dev) => {
  const css = `
  p {
    top: #{n
      + 1}px; left: #{'1000000' + 'px'}; color: red;
    @media print {
      &:hover { margin: 0 }
    }
  }`
  const { code, map } = compileStyled(VIEW, css, { dev }).css
  const lines = sourceOf(VIEW, css).split('\n')
  const sourceAt = (text: string) => {
    const before = code.slice(0, code.indexOf(text)).split('\n')
    const generated = { line: before.length, column: before.at(-1).length }
    const { line, column } = originalPositionFor(new TraceMap(map), generated)
    return lines[line - 1].slice(column, column + 3)
  }
  expect(['p.s', 'top', 'left', 'color', '@media', 'p:hover', 'margin'].map(sourceAt)).toEqual([
    'p {',
    'top',
    'lef',
    'col',
    '@me',
    '&:h',
    'mar',
  ])
})

test('a constant that opens a comment is not folded, so it hides nothing after it', () => {
  const { css } = compileStyled(VIEW, 'p { #{"/*!"}; top: #{n}px; left: 0 /* note */ }')
  expect(css.code).toContain('left:0')
})
