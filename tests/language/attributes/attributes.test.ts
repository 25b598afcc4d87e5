import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, render, textsOf } from '../../support/render'
import { takeWarnings } from '../../support/console'

const open = casesIn(__dirname)

function attributesOf(element: Element) {
  return Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))
}

describe('class', () => {
  const classes = (app) => app.all('p').map((p) => [...p.classList].join(' '))

  test('takes a string, an object or an array of these, under either name', async () => {
    const app = open('class')
    const steps = [
      ['a b', 'a b'],
      [{ a: true, b: false, c: 1, d: null }, 'a c'],
      [['x', { y: true, z: false }, null, false, undefined, ['w']], 'x y w'],
      [null, ''],
      ['again', 'again'],
      [false, ''],
    ]
    for (const [value, expected] of steps) {
      await app.update({ value })
      expect(classes(app)).toEqual([expected, expected, expected])
    }
  })

  test('follows what is inside an object or array', async () => {
    const app = open('class-literals')
    expect(classes(app)).toEqual(['two words', 'base', ''])
    await app.click()
    expect(app.all('p').map((p) => [...p.classList].sort())).toEqual([
      ['active', 'two', 'words'],
      ['base', 'on', 'wide'],
      ['wide'],
    ])
  })

  test('works on an SVG element', async () => {
    const { default: App } = load('const on: Prop<boolean>\n<svg className={{ on }} />')
    expect(render(App, { on: true }).html()).toBe('<svg class="on"></svg>')
  })
})

describe('style', () => {
  test('takes a string or an object, and drops what a new value lacks', async () => {
    const app = open('style')
    const steps = [
      ['color: red', 'color: red;'],
      [{ fontSize: '2em' }, 'font-size: 2em;'],
      [{ width: 10, opacity: 0.5, zIndex: 2 }, 'width: 10px; opacity: 0.5; z-index: 2;'],
      [
        { lineHeight: 2, flexGrow: 1, fontWeight: 700 },
        'line-height: 2; flex-grow: 1; font-weight: 700;',
      ],
      [{ '--mainColor': 'red', '--count': 3 }, '--mainColor: red; --count: 3;'],
      [{ '--count': null, color: undefined, width: false }, ''],
      [{ color: 'blue' }, 'color: blue;'],
      ['width: 1px', 'width: 1px;'],
      [null, ''],
    ]
    for (const [value, expected] of steps) {
      await app.update({ value })
      expect(app.all('p').map((p) => p.style.cssText)).toEqual([expected, expected])
    }
  })

  test('follows what is inside an object', async () => {
    const app = open('style-literals')
    await app.click()
    const { style } = app.get('#literal')
    expect([style.width, style.marginTop, style.getPropertyValue('--gap')]).toEqual([
      '2px',
      '4px',
      '2',
    ])
    expect([app.get('#static').style.color, app.get('#state').style.color]).toEqual(['red', 'blue'])
  })
})

describe.each([
  ['label', 'htmlFor', 'for'],
  ['label', 'for', 'for'],
  ['p', 'tabIndex', 'tabindex'],
  ['p', 'tabindex', 'tabindex'],
  ['input', 'maxLength', 'maxlength'],
  ['input', 'list', 'list'],
  ['input', 'form', 'form'],
  ['td', 'colSpan', 'colspan'],
  ['img', 'srcSet', 'srcset'],
  ['form', 'acceptCharset', 'accept-charset'],
  ['meta', 'httpEquiv', 'http-equiv'],
  ['path', 'strokeWidth', 'stroke-width'],
  ['path', 'stroke-width', 'stroke-width'],
  ['path', 'fillOpacity', 'fill-opacity'],
  ['path', 'pathLength', 'pathLength'],
  ['svg', 'viewBox', 'viewBox'],
  ['svg', 'tabIndex', 'tabindex'],
  ['feGaussianBlur', 'stdDeviation', 'stdDeviation'],
  ['use', 'xlinkHref', 'xlink:href'],
  ['use', 'xlink:href', 'xlink:href'],
])('%s with %s', (tag, written, attribute) => {
  test(`sets ${attribute}, whether static, computed or spread`, () => {
    const { default: App } = load(`
      const value: Prop<number>
      <${tag} ${written}="2" />
      <${tag} ${written}={value} />
      <${tag} {...{ '${written}': value }} />`)
    const elements = render(App, { value: 2 }).all('*')
    expect(elements.map(attributesOf)).toEqual(Array(3).fill({ [attribute]: '2' }))
    const namespace = attribute.startsWith('xlink:') ? 'http://www.w3.org/1999/xlink' : null
    for (const element of elements) expect(element.attributes[0].namespaceURI).toBe(namespace)
  })
})

describe('an empty value', () => {
  test.each([null, undefined, false])('%p removes an attribute', async (value) => {
    const app = open('absent', { value: 1 })
    expect(app.get('button').attributes).toHaveLength(4)
    await app.update({ value })
    expect(attributesOf(app.get('button'))).toEqual({})
    expect(attributesOf(open('absent', { value }).get('button'))).toEqual({})
  })

  test('zero is a value, and yet does not switch a boolean attribute on', () => {
    expect(attributesOf(open('absent', { value: 0 }).get('button'))).toEqual({
      title: '0',
      tabindex: '0',
    })
  })

  test('attributes that spell out true and false get the word', async () => {
    const app = open('absent')
    for (const value of [false, true]) {
      await app.update({ value })
      expect(Object.values(attributesOf(app.get('p')))).toEqual(Array(5).fill(String(value)))
    }
    await app.update({ value: null })
    expect(attributesOf(app.get('p'))).toEqual({})
  })

  test('an attribute with no value is true', () => {
    expect(attributesOf(open('bare').get('input'))).toEqual({
      disabled: '',
      required: '',
      'aria-busy': 'true',
      'data-on': 'true',
      draggable: 'true',
      title: '',
    })
  })
})

describe('properties', () => {
  test('are set as properties, so they win over what the user did', async () => {
    const app = open('properties', { text: 'a', on: false })
    app.get('#text').value = app.get('textarea').value = 'typed'
    app.get('#box').checked = false
    await app.update({ text: 'b', on: true })
    expect([app.get('#text').value, app.get('textarea').value]).toEqual(['b', 'b'])
    expect(app.get('#box').checked).toBe(true)
    expect(app.get('#box').indeterminate).toBe(true)
    expect(app.get('select').value).toBe('b')
    expect([app.get('video').muted, app.get('audio').muted]).toEqual([true, true])
  })

  test('a missing value shows as empty', () => {
    expect(open('properties', { text: undefined }).get('#text').value).toBe('')
  })

  test('a range gets its value after its limits', () => {
    expect(open('properties').get('#range').value).toBe('150')
  })

  test('a prefix forces a property or an attribute', async () => {
    const app = open('forced', { value: 'a' })
    app.get('input').value = 'typed'
    await app.update({ value: 'b' })
    expect(app.html()).toBe('<input value="b"><p>b</p>')
    expect([app.get('input').value, app.get('p').payload]).toEqual(['typed', 'b'])
  })
})

describe('a spread', () => {
  test('lets the last source win, and uncovers the one before when it goes', async () => {
    const first = { id: 'first', title: 'first', dir: 'rtl' }
    const app = open('spread', { first, second: { title: 'second' } })
    const shown = () => attributesOf(app.get('a'))
    expect(shown()).toEqual({ id: 'first', lang: 'before', title: 'second', dir: 'ltr' })
    await app.update({ second: { lang: undefined } })
    expect(shown()).toEqual({ id: 'first', title: 'first', dir: 'ltr' })
    await app.update({ first: null, second: undefined })
    expect(shown()).toEqual({ id: 'before', lang: 'before', dir: 'ltr' })
  })

  test('follows keys that are added to and deleted from state', async () => {
    const app = open('spread-state')
    await app.click()
    expect(attributesOf(app.get('p'))).toEqual({ lang: 'en' })
  })

  test('adds, replaces and removes handlers', async () => {
    const calls = []
    const app = open('spread', { first: { onClick: () => calls.push('a') } })
    await app.click('a')
    await app.update({ second: { onClick: () => calls.push('b') } })
    await app.click('a')
    await app.update({ first: {}, second: {} })
    await app.click('a')
    expect(calls).toEqual(['a', 'b'])
  })

  test("keeps the file's styles when it replaces the class", async () => {
    const app = open('spread-styled', { className: 'given' })
    const p = app.get('p')
    expect([p.matches('.given'), p.matches('.own')]).toEqual([true, false])
    expect(getComputedStyle(p).color).toBe('rgb(255, 0, 0)')
    await app.update({ className: null })
    expect(getComputedStyle(p).color).toBe('rgb(255, 0, 0)')
  })

  test.each([
    'innerHTML',
    'outerHTML',
    'prop:innerHTML',
    'srcdoc',
    'srcDoc',
    'SRCDOC',
    'attr:srcdoc',
    'onclick',
    'onClick',
    'ONCLICK',
    'attr:onclick',
  ])('never lets a string under %s become markup or code', async (name) => {
    const app = open('spread-unsafe', { [name]: '<b>markup</b>' })
    await app.click('p')
    expect(app.get('p').innerHTML).toBe('text')
    expect(app.all('b, [srcdoc], [onclick]')).toEqual([])
    takeWarnings()
  })
})

test('innerHTML and dangerouslySetInnerHTML write markup, and nothing else does', async () => {
  const app = open('markup', { markup: '<i>a</i>' })
  await app.update({ markup: '"><b>b</b>' })
  expect(app.texts('p > b')).toEqual(['b', 'b'])
  expect(app.all('i, [title] *')).toEqual([])
  expect([app.get('div').title, app.text('div')]).toEqual(['"><b>b</b>', '"><b>b</b>'])
  await app.update({ markup: null })
  expect(app.texts('p')).toEqual(['', ''])
})

describe('a computed URL', () => {
  const urls = (app) => app.all('*').map((element) => element.attributes[0]?.value)

  test.each(
    [
      'javascript:void 0',
      'JaVaScRiPt:void 0',
      ' \u0001javascript:void 0',
      'java\nscr\tipt:void 0',
      new URL('javascript:void 0'),
      ['javascript:void 0'],
    ].map((url) => [url]),
  )('is dropped when it is %j', async (url) => {
    const app = open('urls', { url: 'about:blank' })
    await app.update({ url })
    expect(urls(app)).toEqual(Array(5).fill(undefined))
    takeWarnings()
  })

  test.each(['about:blank', '#javascript:', 'javascript.html'])('is kept when it is %s', (url) => {
    expect(urls(open('urls', { url }))).toEqual(Array(5).fill(url))
  })

  test('is not what the author wrote out', () => {
    const { default: App } = load('<a href="javascript:void 0" />')
    expect(render(App).get('a').getAttribute('href')).toBe('javascript:void 0')
  })
})

describe('ref', () => {
  test('assigns a let before effects run, and null on removal', async () => {
    const app = open('ref-variable', { tag: 'p' })
    await app.update({ tag: 'b' })
    await app.update({ tag: 'p' })
    await app.update({ tag: 'none' })
    expect(takeLog()).toEqual(['p', 'b', 'p', null])
  })

  test('calls a function once the element is in the document, and its result on removal', async () => {
    const app = open('ref-function', { open: true })
    expect(takeLog()).toEqual(['attach p true', 'effect'])
    await app.update({ title: 'changed' })
    await app.update({ open: false })
    expect(takeLog()).toEqual(['detach p'])
    await app.update({ open: true })
    app.unmount()
    expect(takeLog()).toEqual(['attach p true', 'detach p'])
  })

  test('calls an inline function once for each row, however it moves', async () => {
    const app = open('ref-inline', { ids: ['a', 'b'] })
    await app.update({ ids: ['b', 'a'] })
    await app.update({ ids: ['b'] })
    expect(takeLog()).toEqual(['attach a', 'attach b', 'detach a'])
  })
})

describe('ref', () => {
  test('fills a member of an object, and empties it on removal', async () => {
    const source = `
      const nodes = {}
      let ids = ['a', 'b']
      <button onClick={() => ids.pop()}>{nodes.a?.id} {nodes.b?.id}</button>
      $t: ids.map(id => <p key={id} id={id} ref={nodes[id]} />)`
    expect(await textsOf(source)).toEqual(['a b', 'a '])
  })

  test.each([
    ['in a `let`', 'let tag\nlet ref = node => { tag = node.localName }', 'ref'],
    ['in an object', 'let tag\nconst refs = { p(node) { tag = node.localName } }', 'refs.p'],
    [
      'from a reuse function',
      'function $tag() { let tag; return { tag, ref(node) { tag = node.localName } } }\nlet { tag, ref } = $tag()',
      'ref',
    ],
  ])('calls a function %s', async (_, declarations, ref) => {
    expect(await textsOf(`${declarations}\n<p ref={${ref}}>{tag}</p>`, 0)).toEqual(['p'])
  })
})
