import { load } from '../../support/inline'
import {
  casesIn,
  createTarget,
  expectSameNodes,
  recordMutations,
  render,
  textsOf,
} from '../../support/render'

const open = casesIn(__dirname)

test('every form of view renders in source order, with no wrapper', async () => {
  const app = open('forms', { step: 1 })
  const start = '<p>bare</p><p>labelled</p>'
  expect(app.html()).toBe(
    `${start}<p>labelled expression</p><p>bare expression</p>10<i>1</i><i>2</i><b>one</b><u>1</u><u>2</u>last`,
  )
  await app.update({ step: 2 })
  expect(app.html()).toBe(`${start}20<i>2</i><i>3</i><b>two</b><u>2</u><u>3</u>last`)
  await app.update({ step: 3 })
  expect(app.html()).toBe(`${start}30<i>3</i><i>4</i><b>many</b><u>3</u><u>4</u>last`)
})

test('whitespace, entities, fragments and comments follow standard JSX', () => {
  const app = open('whitespace')
  expect(app.texts('p')).toEqual([
    'one two   three',
    '  padded  ',
    'ab c d',
    'Hello, Ada!Ada',
    '<b> &amp; © AB \u00a0&unknown;',
    '\u00a0',
    'abcd',
    '&amp; \\n ` $ ${name}',
  ])
  expect([app.get('div').title, app.get('div').lang]).toEqual(['"a" & \\n', '"'])
})

describe('a value in braces', () => {
  const bold = () => Object.assign(document.createElement('b'), { textContent: 'node' })
  const values: [unknown, string][] = [
    [null, ''],
    [undefined, ''],
    [true, ''],
    [false, ''],
    ['', ''],
    [0, '0'],
    [NaN, 'NaN'],
    [-1.5, '-1.5'],
    ['<img src=x> &amp;', '&lt;img src=x&gt; &amp;amp;'],
    [[], ''],
    [['a', 1, null, [true, ['b']]], 'a1b'],
  ]

  test.each(values)('%p renders as %p', (value, html) => {
    expect(open('value', { value }).html()).toBe(`<p>[${html}]</p><div>${html}</div>`)
  })

  test('any of them can replace any other', async () => {
    const app = open('value')
    for (const [from] of values) {
      for (const [to, html] of values) {
        await app.update({ value: from })
        await app.update({ value: to })
        expect(app.html()).toBe(`<p>[${html}]</p><div>${html}</div>`)
      }
    }
  })

  test('a DOM node renders in place, as itself, and can be replaced', async () => {
    const [first, second] = [bold(), bold()]
    const app = open('neighbours', { c: first })
    expect(app.html()).toBe('<p><br><b>node</b>-</p>')
    await app.update({ c: ['x', second, first] })
    expectSameNodes(app.all('b'), [second, first])
    await app.update({ c: 'text' })
    expect(app.html()).toBe('<p><br>text-</p>')
  })

  test('a document fragment renders its nodes, which leave with it', async () => {
    const fragment = document.createDocumentFragment()
    fragment.append(bold(), 'text')
    const app = open('neighbours', { c: fragment })
    expect(app.html()).toBe('<p><br><b>node</b>text-</p>')
    await app.update({ c: null })
    expect(app.html()).toBe('<p><br>-</p>')
  })

  test('keeps its place between neighbours that come and go', async () => {
    const app = open('neighbours')
    await app.update({ b: 'b' })
    await app.update({ a: ['a', 'A'], c: 'c' })
    expect(app.html()).toBe('<p>aAb<br>c-aA</p>b')
    await app.update({ a: [], b: null })
    await app.update({ b: 2 })
    await app.update({ a: 1 })
    expect(app.html()).toBe('<p>12<br>c-1</p>2')
  })

  test('leaves the DOM alone when its text is the same', async () => {
    const app = open('neighbours', { a: 'a', b: 'b', c: 'c' })
    expect(await recordMutations(app.target, () => app.update({ a: 'a' }))).toEqual([])
  })
})

describe('JSX as a value', () => {
  test('renders in place from a variable, a function or an object, and stays current', async () => {
    const app = open('jsx-values', { name: 'a' })
    expect(app.get('main').innerHTML).toBe('<h1>a</h1><label>a<input></label><i>first</i><b>a</b>!')
    await app.update({ name: 'b' })
    await app.click()
    expect(app.get('main').innerHTML).toBe(
      '<h1>b</h1><label>b<input></label><u>second</u><b>b</b>!',
    )
  })

  test('keeps its nodes when it is evaluated again', async () => {
    const app = open('jsx-values', { name: 'a' })
    const before = app.all('h1, input, b')
    await app.update({ name: 'b' })
    expectSameNodes(app.all('h1, input, b'), before)
  })

  test('renders in each place where it is used', async () => {
    const app = open('twice', { name: 'a' })
    await app.update({ name: 'b' })
    expect(app.html()).toBe('<p><i>b</i><i>b</i></p>')
  })
})

test('the DOM is the tree that was written, even where a parser would repair it', async () => {
  const app = open('unrepaired', { text: 'a' })
  await app.update({ text: 'b' })
  expect([...app.target.children].map((element) => element.outerHTML)).toEqual([
    '<table><tr><td>b</td></tr></table>',
    '<p><div>b</div><span>b</span></p>',
    '<a><a>b</a></a>',
    '<button><button>b</button></button>',
    '<form><form>b</form></form>',
    '<table><div>b</div>b</table>',
    '<h1><h2>b</h2></h1>',
    '<td>b</td>',
    '<select><div>b</div></select>',
  ])
})

test('text is exact in elements that a parser treats specially', async () => {
  const app = open('raw-text', { text: 'a' })
  await app.update({ text: '<b>' })
  expect(app.texts('pre, title, style')).toEqual([
    '\nline',
    'a < <b>',
    '.a > .b::after { content: "<b>" }',
  ])
})

describe('namespaces', () => {
  const HTML = 'http://www.w3.org/1999/xhtml'
  const SVG = 'http://www.w3.org/2000/svg'
  const MATH = 'http://www.w3.org/1998/Math/MathML'
  const namespaces = (elements) => elements.map((element) => element.namespaceURI)

  test('SVG and MathML get theirs, with names in their own case', () => {
    const app = open('namespaces')
    const svg = app.get('svg')
    expect(namespaces(app.all('svg, g, math, mi'))).toEqual([SVG, SVG, MATH, MATH])
    expect(svg.getAttributeNames()).toEqual(['viewBox'])
    expect(svg.firstElementChild.localName).toBe('linearGradient')
  })

  test('a tag that HTML and SVG share follows the place where its component is used', () => {
    const app = open('namespaces')
    expect(namespaces(app.all('g *'))).toEqual([SVG, SVG])
    expect(namespaces(app.all('section *'))).toEqual([HTML, HTML])
  })

  test('foreignObject holds HTML', () => {
    const div = open('namespaces').get('div')
    expect(namespaces([div, div.firstElementChild])).toEqual([HTML, HTML])
  })

  test('rows and late branches follow their parent', async () => {
    const app = open('namespaces', { open: false })
    await app.update({ open: true })
    expect(namespaces(app.all('#conditional, #row'))).toEqual([SVG, SVG])
  })

  test('slot content follows the place where it is shown', () => {
    expect(namespaces(open('icon-user').all('*'))).toEqual([SVG, SVG, SVG, SVG])
  })

  test('a component inside math is MathML', () => {
    expect(namespaces(open('formula').all('*'))).toEqual([MATH, MATH, MATH])
  })

  test('a component mounts into an SVG element', async () => {
    const svg = createTarget().appendChild(document.createElementNS(SVG, 'svg'))
    const app = open('shape', { radius: 1 }, svg)
    await app.update({ radius: 2 })
    expect(namespaces(app.all('*'))).toEqual([SVG, SVG, SVG])
    expect(app.get('circle').getAttribute('r')).toBe('2')
  })
})

test('names of the file stay its own beside those that the bindings take', async () => {
  const source = `let part = 5, last = 6
    <button title={part} onClick={() => { part++; last++ }}>{part} {last}</button>`
  expect(await textsOf(source)).toEqual(['5 6', '6 7'])
})

test('a vertical tab stays in a text that has a tag at the start of a line', () => {
  const text = 'a~\v async\v\n<i>'
  const source = `const text = \`${text}\`\n<p title="${text}">{text}</p>`
  const { title, textContent } = render(load(source).default).get('p')
  expect([title, textContent]).toEqual([text, text])
})
