import { compileStyled, cssOf } from './compile'

const SCRIPT = `import Child from './Child.alef'
const on: Prop<boolean>
const text: Prop<string>
const rows: Prop<number[]>
const rest: Prop<Rest>
let node
;`

// A view, the selectors that stay, and those that go.
const cases: [string, string[], string[]][] = [
  [
    '<p className="a b" id="c" />',
    ['P', '.a.b', '#c', 'p:hover', ':not(p)'],
    ['a', '.c', '#a', 'a.a'],
  ],
  ['<p className="sm:a 10" />', ['.sm\\:a', '.\\31 0'], ['.sm']],
  ['<div><p><b /></p></div>', ['div b', 'p > b'], ['div > b', 'b p', 'div div']],
  ['<div><h1 /><p /><b /></div>', ['h1 + p', 'h1 ~ b'], ['h1 + b', 'b ~ h1', 'p + p', 'div + p']],
  ['<div><h1 />{on && <p />}<b /></div>', ['h1 + b', 'p + b'], ['p + p', 'b + p']],
  ['<ul>{rows.map(n => <><dt key={n} /><dd /></>)}</ul>', ['dd + dt', 'dt ~ dt'], ['dt dd']],
  ['<li />', ['li + li'], ['li li']],
  ['<><h1 /><p /><b /></>', ['b + h1', 'p ~ h1'], ['h1 + b', 'p + h1']],
  ['<div><h1 /><Child /><p /></div>', ['h1 + p', 'div div', 'h1 + div'], ['p + h1', 'p div']],
  ['<div><h1 /><slot><i /></slot><p /></div>', ['h1 + p', 'i + p', 'div > div'], ['p + i']],
  ['<div><h1 /><Child><p /></Child></div>', ['div > p', 'h1 + p'], ['h1 p']],
  ['<Child><p slot="a" /><b slot="b" /></Child>', ['b + p'], ['b p']],
  ['<div><i /><portal><p /></portal></div>', ['i > p', 'body > p'], ['p i']],
  ['<div><transition.fade>{on ? <a /> : <b />}</transition.fade></div>', ['b + a'], ['a b']],
  ['<div>{on ? <a /> : <b />}</div>', ['div > b'], ['b + a']],
  ['<div title={<p />} />', ['div > p'], ['p div']],
  ['<p className={text} />', ['.a', 'p.b'], ['a.a', '#a']],
  [
    "<p className={[on ? 'a' : 'b', on && 'c', { d: on, 'e f': on }]} />",
    ['.a', '.b', '.c', '.d', '.f'],
    ['.g', '.on'],
  ],
  ['<p {...rest} />', ['.a', '#a', '[b=c]'], ['a']],
  ["<p onClick={e => e.target.classList.add('a', `is-${text}`)} />", ['p.a', '.is-b'], ['.b']],
  ['<div className="a"><p /></div>', ['div.a'], ['p.a']],
  [
    '<label htmlFor="a" tabIndex={0} data-b="Cd" />',
    ['[for=a]', '[tabindex="0"]', '[data-b^=c i]', '[open]'],
    ['[for=b]', '[title]'],
  ],
  [
    '<p onClick={e => { e.target.dataset.myState = text; e.target.hidden = true }} />',
    ['[data-my-state=a]', '[hidden]'],
    ['[title]'],
  ],
  ['<svg><linearGradient strokeWidth="1" /></svg>', ['linearGradient[stroke-width]'], ['circle']],
  [
    '<div><p ref={node} className="a" /><my-tag /></div>',
    ['.a.b', 'p[c]', 'my-tag.b'],
    ['.b', 'div.b'],
  ],
  ['<Child className="a" />', ['.a', 'div.a.b', '.a :global(p)'], ['.b', 'div']],
  [
    '<p />',
    [':is(p, a)', ':where(:global(b) p)', 'p:has(b)'],
    [':is(a, b)', 'p:is(.a)', ':is(a p)'],
  ],
  ['<p />', [':global(a) p', 'p > :global(a) + p', 'body'], ['a :global(p)', 'p body']],
]

test.each(cases)('in %s, %j stay and %j go', (view, kept, unused) => {
  const selectors = [...kept, ...unused]
  const css = selectors.map((selector, index) => `${selector} { order: ${index} }`).join('\n')
  const result = compileStyled(SCRIPT + view, css)
  const printed = [...result.css.code.matchAll(/order:(\d+)/g)].map(([, index]) => selectors[index])
  expect(printed).toEqual(kept)
  const warnings = result.warnings.filter(({ code }) => code === 'unused-selector')
  expect(warnings.map(({ message }) => message.split('`')[1].replaceAll(', ', ','))).toEqual(
    unused.map((selector) => selector.replaceAll(', ', ',')),
  )
})

test('a tag held in a variable may be any element, but an imported one is a component', () => {
  expect(cssOf('const Tag: Prop<string>\n;<Tag />', 'h2 { top: 0 }')).toBe('h2.s{top:0}')
  expect(cssOf("import Tag from './Tag.alef'\n<Tag />", 'h2 { top: 0 }')).toBe('')
})

test('a warning points at the selector, and is not repeated for the rules inside it', () => {
  const css = `
  p, .gone {
    top: #{1 + 1}px;
    &:hover,  u { top: 0 }
  }
  .lost { top: 0; b { top: 0 } }
  .block { &-part { top: 0 } }`
  const { warnings } = compileStyled('<p className="block-part" />', css)
  expect(warnings.map(({ line, column, start, end }) => [line, column, end - start])).toEqual([
    [3, 5, 5],
    [5, 14, 1],
    [7, 2, 5],
  ])
})

test('with too many pairs to compare, nothing that matches is lost', () => {
  const count = 1500
  const each = (make: (index: number) => string) => Array.from({ length: count }, (_, n) => make(n))
  const view = `<main>${each((n) => `<div className="c${n}"><p /></div>`).join('')}</main>`
  const { css, warnings } = compileStyled(
    view,
    `${each((n) => `.c${n} ~ div p, .c${n} p { top: 0 }`).join('')} .gone p { top: 0 }`,
  )
  expect(css.code.match(/\.c\d+\.s p/g)).toHaveLength(count)
  expect(warnings.at(-1).message).toContain('.gone p')
})
