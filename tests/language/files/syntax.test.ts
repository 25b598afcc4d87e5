import { load } from '../../support/inline'
import { render } from '../../support/render'

const html = (source: string) => render(load(source).default).html()

describe('a line that starts with a tag', () => {
  test.each([
    ['a string', `let a = 'x'`],
    ['a number', `let a = 'x', b = 1`],
    ['a name', `let b = 'x'\nlet a = b`],
    ['a call', `let a = String('x')`],
    ['an index', `let a = ['x'][0]`],
    ['an object', `let a = 'x', b = {}`],
    ['a template', 'let a = `x`'],
    ['a regular expression', `let a = 'x', b = /</`],
    ['an arrow function', `let a = 'x', b = () => a`],
    ['a function body', `let a = 'x', b = () => {}`],
    ['an increment', `let a = 'x', b = 0\nb++`],
    ['a cast', `let a = 'x' as string`],
    ['a non-null assertion', `let a = 'x'!`],
    ['a type annotation', `let a = 'x', b: Date`],
    ['a type alias', `let a = 'x'\ntype B = Date`],
    ['a prop with no initialiser', `let a = 'x'\nconst b: Prop<string>`],
    ['a property named as a keyword', `let a = 'x', b = {}.in`],
    ['a line comment', `let a = 'x' // <b>`],
    ['a block comment', `let a = 'x'\n/*\n<b>\n*/`],
    ['an effect', `let a = 'x'\n$: String(a)`],
    ['a semicolon', `let a = 'x';`],
  ])('is a new statement after %s', (_, before) => {
    expect(html(`${before}\n<p>{a}</p>`)).toBe('<p>x</p>')
  })

  test.each([
    ['spaces', '\n    '],
    ['a tab', '\n\t'],
    ['blank lines', '\n\n\n'],
    ['a Windows line ending', '\r\n'],
    ['a comment on its line', '\n/* note */ '],
  ])('is a new statement after another tag and %s', (_, gap) => {
    expect(html(['<p>a</p>', '<br />', '<>b</>', '<i />'].join(gap))).toBe('<p>a</p><br>b<i></i>')
  })

  test('is a new statement inside a block', () => {
    const source = `
      let open = true
      $t: if (open) {
        const a = 'x'
        <p>{a}</p>
        <p>y</p>
      }`
    expect(html(source)).toBe('<p>x</p><p>y</p>')
  })

  test.each([
    ['=', 'const view =\n<p>x</p>\n$t: view'],
    ['&&', '$: true &&\n<p>x</p>'],
    ['? and :', '$: false ?\n<b /> :\n<p>x</p>'],
    ['=>', 'const view = () =>\n<p>x</p>\n$t: view()'],
    ['a bracket', 'const view = (\n<p>x</p>\n)\n$t: view'],
    ['a comma', 'const views = [null,\n<p>x</p>]\n$t: views'],
    ['a label', '$t:\n<p>x</p>'],
    ['the head of an if', '$t: if (true)\n<p>x</p>'],
    ['else', '$t: if (false) <b />\nelse\n<p>x</p>'],
  ])('continues a statement that is incomplete after %s', (_, source) => {
    expect(html(source)).toBe('<p>x</p>')
  })

  test('is a comparison when a space or an operator follows the <', () => {
    expect(
      html('const a = 1\n< 2\nconst b = 1\n<= 0\nconst c = 1\n<< 3\n<p>{`${a} ${b} ${c}`}</p>'),
    ).toBe('<p>true false 8</p>')
  })

  test('is a comparison inside brackets, where no statement can start', () => {
    expect(html('const b = 2\nconst less = (1\n<b)\n<p>{String(less)}</p>')).toBe('<p>true</p>')
  })

  test('is left alone in templates, strings and JSX', () => {
    const source = [
      'const template = `a',
      '<b>${`c',
      '<d>`}`',
      "const string = 'e\\",
      "<f>'",
      '<p>it\'s "text" `too`',
      '<b>{template}</b>',
      '<i>{string}</i>',
      '</p>',
    ].join('\n')
    const app = render(load(source).default)
    expect(app.texts('b, i')).toEqual(['a\n<b>c\n<d>', 'e<f>'])
    expect(app.get('p').firstChild.textContent).toBe('it\'s "text" `too`')
  })
})

test('a prop needs no initialiser', () => {
  expect(html('const id: Prop<string>\n<p>{typeof id}</p>')).toBe('<p>undefined</p>')
})

test('a backslash in a style template means what it means in CSS', () => {
  const source = '<p class="sm:flex" />\n$style: `.sm\\:flex { content: "\\2014"; display: flex }`'
  const style = getComputedStyle(render(load(source).default).get('p'))
  expect(style.display).toBe('flex')
  expect(style.content).toMatch(/^"(\\2014|—)"$/)
})

test('a file may start with a byte-order mark', () => {
  expect(html('\uFEFF<p>x</p>')).toBe('<p>x</p>')
})
