import { compileStyled, cssOf } from './compile'

const VIEW = '<div className="card"><p className="big" /></div>'

test.each(['@apply p-2 btn', '@extend .btn', 'composes: btn'])(
  '%s keeps the class',
  (statement) => {
    const { css, warnings } = compileStyled(
      VIEW,
      `.btn { top: 0 } .card .btn:hover { top: 1px } .other { top: 2px } .big { ${statement}; }`,
    )
    expect(css.code.match(/top:\w+/g)).toEqual(expect.arrayContaining(['top:0', 'top:1px']))
    const unused = warnings.filter(({ code }) => code === 'unused-selector')
    expect(unused).toMatchObject([{ message: expect.stringContaining('`.other`') }])
  },
)

test('a class that is composed from another file keeps nothing here', () => {
  expect(cssOf(VIEW, `.btn { top: 0 } .big { composes: btn from './a.css' }`)).not.toContain('top')
})

test('what Tailwind copies shares no class with the rule that applies it, and adds no weight', () => {
  expect(cssOf(VIEW, '.card .btn, p { top: 0 } .big { @apply btn; }')).toBe(
    '.card:where([class~="s"]) .btn:where([class~="s"]){top:0}' +
      '.card.s [class~="btn"]:where(.s),p.s{top:0}' +
      '.big.s{@apply btn}',
  )
})

test('a global class is applied as it is', () => {
  expect(cssOf(VIEW, ':global(.btn) { top: 0 } .big { @apply btn; }')).toBe(
    '.btn{top:0}.big.s{@apply btn}',
  )
})

test('a variant stays inside its rule, and a utility is left as it is', () => {
  const css = '@utility wide { width: 9px } .big { @variant hover { @variant md { top: 0 } } }'
  expect(cssOf(VIEW, css)).toBe(
    '@utility wide{width:9px}.big.s{@variant hover{@variant md{top:0}}}',
  )
})
