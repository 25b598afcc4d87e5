import { compileSource } from '../support/inline'
import { compileStyled, cssOf } from './compile'

/** Anything may match here, so nothing is pruned. */
const VIEW = `const rest: Prop<Rest>
;<div {...rest}><p {...rest} /><a {...rest} /><li {...rest} /></div>`

const raw = String.raw

test.each([
  ['p', 'p.s'],
  ['*', '*.s'],
  ['.a  >  p + a ~ li', '.a.s>p:where(.s)+a:where(.s)~li:where(.s)'],
  ['p , a', 'p.s,a.s'],
  ['p/* gone */ a', 'p.s a:where(.s)'],
  ['p/* gone */.a', 'p.a.s'],
  ['a:hover::before', 'a:hover.s::before'],
  ['p:before', 'p.s:before'],
  ['::selection', '.s::selection'],
  ['p::-webkit-scrollbar-thumb:hover', 'p.s::-webkit-scrollbar-thumb:hover'],
  ['[data-a="x,  y" i]', '[data-a="x,  y" i].s'],
  [raw`.sm\:flex`, raw`.sm\:flex.s`],
  [raw`.\31 0 p`, raw`.\31 0.s p:where(.s)`],
  [raw`.a\,b`, raw`.a\,b.s`],
  ['li:nth-child(2n + 1 of .a)', 'li:nth-child(2n+1 of .a).s'],
  [':is(p, a)', ':is(p,a).s'],
  [':where(.a p)', ':where(.a:where(.s) p).s'],
  ['p:not(.a, .b)', 'p:not(.a,.b).s'],
  ['div:has(> img)', 'div:has(>img).s'],
  ['div:has(:global(img))', 'div:has(img).s'],
  [':global(.a p)', '.a p'],
  [':global(.a, .b) p', ':is(.a,.b) p.s'],
  ['p :global(b) a', 'p.s b a:where(.s)'],
  ['p:global(.a)', 'p.a.s'],
  ['.a:global(p)', '.a:is(p).s'],
  [':global(.a).b:hover', '.a.b:hover'],
  ['p :global b i', 'p.s b i'],
  ['p :is(:global(b), a)', 'p.s :is(b,a:where(.s))'],
  [':where(:global(b), a)', ':where(b,a:where(.s)):is(.s,*)'],
  [':root', ':root'],
  ['html.dark body > p', 'html.dark body>p.s'],
  [':is(html, body) p', ':is(html,body) p.s'],
  [':host(.a) p', ':host(.a) p.s'],
  ['::view-transition-old(root)', '::view-transition-old(root)'],
])('%s is scoped as %s', (selector, scoped) => {
  expect(cssOf(VIEW, `${selector} { top: 0 }`)).toBe(`${scoped}{top:0}`)
})

test.each([
  ['p { &:hover { X } }', 'p:hover.s{X}'],
  ['.a { p { X } > a { X } }', '.a.s p:where(.s){X}.a.s>a:where(.s){X}'],
  ['.a { &-b { X } }', '.a-b.s{X}'],
  ['p, a { &.b { X } }', 'p.b.s,a.b.s{X}'],
  ['p { .a & { X } }', '.a.s p:where(.s){X}'],
  ['p { .a& { X } }', '.a:is(p).s{X}'],
  ['p, a { & + & { X } }', ':is(p,a).s+:is(p,a):where(.s){X}'],
  ['p, a { :not(&) { X } }', ':not(:is(p,a)).s{X}'],
  ['.a p { .b & { X } }', '.b.s :is(.a:where(.s) p):where(.s){X}'],
  ['p { [title="&"] { X } }', 'p.s [title="&"]:where(.s){X}'],
  ['p { X; @media print { X } X }', 'p.s{X}@media print{p.s{X}}p.s{X}'],
  ['p { @starting-style { X } }', '@starting-style{p.s{X}}'],
  [
    'p { @supports (a: b) { @container c (width > 1px) { a { X } } } }',
    '@supports (a: b){@container c (width > 1px){p.s a:where(.s){X}}}',
  ],
  ['@layer a, b; @layer b { p { X } }', '@layer a,b;@layer b{p.s{X}}'],
  ['@layer b { u { X } } @media print { u { X } }', '@layer b{}'],
  [
    '@scope (.a) to (:global(.b)) { X; > p { X } }',
    '@scope (.a) to (.b){:where(:scope).s{X}>p.s{X}}',
  ],
  ['.a { @scope (.b) { p { X } } }', '@scope (.a .b){p.s{X}}'],
  [':global { b { X; .a & { X } } }', 'b{X}.a b{X}'],
  ['p { :global { b, i { X } } }', 'p.s b,p.s i{X}'],
  ['p :global { b { &.a { X } } }', 'p.s b.a{X}'],
  [
    '@font-face { font-family: A; src: url(a.woff2) }',
    '@font-face{font-family:A;src:url(a.woff2)}',
  ],
  ['@page :first { X; @top-left { X } }', '@page :first{X;@top-left{X}}'],
  ['@charset "utf-8"; @layer a; p { X } @import "a.css";', '@layer a;@import "a.css";p.s{X}'],
  ['p { @apply a b; }', 'p.s{@apply a b}'],
  ['/*! licence */ /* note */ p { X }', '/*! licence */p.s{X}'],
])('%s becomes %s', (css, expected) => {
  expect(cssOf(VIEW, css.replaceAll('X', 'top: 0'))).toBe(expected.replaceAll('X', 'top:0'))
})

test.each([
  [raw`content: "\2014  a , b"`, raw`content:"\2014  a , b"`],
  ['margin: calc( 1px  +\n 2px ) /* a */ 0  !important', 'margin:calc(1px + 2px) 0!important'],
  ['background: url(a/*b*/,c.png) , red', 'background:url(a/*b*/,c.png),red'],
  ['margin: 1px/**/2px', 'margin:1px/**/2px'],
  ['--empty: ;', '--empty: '],
  ['--a: { b: c }', '--a:{ b: c }'],
  ['*zoom: 1', '*zoom:1'],
  ['content: "\\`\\${a}"', 'content:"\\`\\${a}"'],
])('%s is minified to %s', (declaration, minified) => {
  expect(cssOf(VIEW, `p { ${declaration} }`)).toBe(`p.s{${minified}}`)
})

test.each([
  ['animation: in 1s ease-in, out 2s', 'in', 'animation:in-s 1s ease-in,out 2s'],
  ['-webkit-animation-name: in', 'in', '-webkit-animation-name:in-s'],
  ['animation: "in" 1s', '"in"', 'animation:"in-s" 1s'],
  ['animation: reverse 1s reverse', 'reverse', 'animation:reverse 1s reverse-s'],
  ['animation: end 1s steps(2, end)', 'end', 'animation:end-s 1s steps(2,end)'],
  [
    'animation: var(--a, in); --a: in 1s; --b: in',
    'in',
    'animation:var(--a,in-s);--a:in-s 1s;--b:in',
  ],
  ['transition: top 1s', 'top', 'transition:top 1s'],
])('in %s, only the keyframes %s are renamed', (declarations, name, renamed) => {
  expect(cssOf(VIEW, `p { ${declarations} } @keyframes ${name} { from, 50.5% { top: 0 } }`)).toBe(
    `p.s{${renamed}}@keyframes ${name.replace(/\w+/, '$&-s')}{from,50.5%{top:0}}`,
  )
})

test.each([
  '@keyframes :global(in) { to { top: 0 } }',
  ':global { @keyframes in { to { top: 0 } } }',
])('%s keeps its name', (css) => {
  expect(cssOf(VIEW, `${css} p { animation: in 1s }`)).toBe(
    '@keyframes in{to{top:0}}p.s{animation:in 1s}',
  )
})

test('several blocks make one sheet, and share their keyframes', () => {
  const source = '<p />\n$style: `p { animation: in }`\nstyle: `@keyframes in { to { top: 0 } }`'
  expect(compileSource(source, { scopeId: 's', dev: false }).css.code).toBe(
    'p.s{animation:in-s}@keyframes in-s{to{top:0}}',
  )
})

test('development output is readable, and keeps what is unused as a comment', () => {
  const css = 'div > p, u { margin: 0 !important; @media print { top: 0 } } b { content: "*/" }'
  expect(cssOf('<div><p /></div>', css, { dev: true })).toBe(raw`/* (unused) u { margin: 0 } */
div.s > p:where(.s) {
  margin: 0 !important;
}
@media print {
  /* (unused) u { top: 0 } */
  div.s > p:where(.s) {
    top: 0;
  }
}
/* (unused) b { content: "*\/" } */
`)
})

test("with css: 'inject' the CSS is in the code, and there is none to extract", () => {
  const { code, css } = compileStyled('<p />', 'p { top: 0 }', { css: 'inject' })
  expect(code).toContain('p.s{top:0}')
  expect(css).toBeNull()
})

test('a sheet with nothing left in it is no sheet', () => {
  expect(compileStyled('<p />', 'u { top: 0 } p {}').css).toBeNull()
})

describe('constants are folded', () => {
  const constants = `const wide = 600, name = 'a', mixin = 'top: 0; a { top: 1px }', plain = 'top: 0'\n${VIEW}`

  test.each([
    [
      '@media (width > #{wide}px) { p { top: #{wide / 2}px } }',
      '@media (width > 600px){p.s{top:300px}}',
    ],
    ['.#{name}:not(.#{name}) { #{name}: 0 }', '.a:not(.a).s{a:0}'],
    ['p { #{mixin} }', 'p.s{top:0}p.s a:where(.s){top:1px}'],
    ['p {\n#{plain}\nleft: 0 }', 'p.s{top:0;left:0}'],
    ["#{'p { top: 0 }'}", 'p.s{top:0}'],
    ["p { /* #{'*/ a: b'} */ top: 0 }", 'p.s{top:0}'],
  ])('%s', (css, expected) => expect(cssOf(constants, css)).toBe(expected))

  test('but never out of a declaration', () => {
    expect(cssOf(VIEW, "p { color: #{'red } body { top: 0'} }")).toBe('p.s{color:var(--s-0)}')
  })
})

test('only the parts of a value that change leave the stylesheet', () => {
  const view = 'const n: Prop<number>\n;<p />'
  const css = 'p { background: url(./a.png) calc(#{n}px + var(--gap)) !important }'
  expect(cssOf(view, css)).toBe(
    'p.s{background:url(./a.png) calc(var(--s-0) + var(--gap))!important}',
  )
})

test('a run-time rule takes no unrelated rule with it', () => {
  const { code, css } = compileStyled(
    'const n: Prop<number>\n;<div><p /><a /></div>',
    '@media (width > #{n}px) { p { color: red } } a { color: teal } p { margin: 7px }',
  )
  expect(css.code).toBe('a.s{color:teal}p.s{margin:7px}')
  expect(code).toContain('color:red')
  expect(code).not.toMatch(/teal|7px/)
})

test('under hot reload, an edit of static CSS leaves the JavaScript as it was', () => {
  const view = 'const n: Prop<number>\n;<div><p /><a /></div>'
  const codeOf = (css: string) => compileStyled(view, css, { dev: true, hot: true }).code
  expect(codeOf('a { color: red }\n\np { margin: 0; top: #{n}px }')).toBe(
    codeOf('p { top: #{n}px }'),
  )
})

test('`style:` labels CSS as `$style:` does', () => {
  const { css } = compileSource('<p />\nstyle: `p { top: 0 }`', { scopeId: 's', dev: false })
  expect(css.code).toBe('p.s{top:0}')
})
