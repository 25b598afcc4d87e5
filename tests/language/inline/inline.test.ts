import { takeLog } from '../../support/log'
import { casesIn, textsOf } from '../../support/render'

const open = casesIn(__dirname)

test('each instance has its own state, memos and effects, and sees those around it', async () => {
  const app = open('body', { step: 2 })
  await app.click('#a')
  await app.update({ step: 5 })
  expect(app.texts('button')).toEqual(['5', '0'])
  expect(takeLog()).toEqual(['create a', 'create b', 'a 0', 'b 0', 'a 2', 'a 5'])
})

test('parameters are live through renames, defaults, nesting and rest', async () => {
  const app = open('parameters', { given: { name: 'ab' } })
  expect(app.html()).toBe('<li>ab 2 0 child</li><p>ab ab</p>')
  await app.update({ given: { name: 'xyz', user: { age: 7 }, id: 'row' } })
  expect(app.html()).toBe('<li id="row">xyz 3 7 child</li><p>xyz xyz</p>')
  await app.update({ given: { name: 'q', size: 9 } })
  expect(app.html()).toBe('<li>q 9 0 child</li><p>q q</p>')
})

test('an early return is live, guards what follows it, and keeps the state before it', async () => {
  const app = open('early', { user: null })
  expect(app.html()).toBe('<i>nobody</i>')
  await app.update({ user: { name: 'a' } })
  await app.click()
  await app.update({ user: null })
  expect(app.html()).toBe('<i>nobody</i>')
  await app.update({ user: { name: 'b' } })
  expect(app.html()).toBe('<button>B 1</button>')
  await app.update({ hidden: true })
  expect(app.html()).toBe('')
  expect(takeLog()).toEqual(['start A', 'stop', 'start B', 'stop'])
})

test('a capitalised top-level function that returns JSX needs no type', async () => {
  const app = open('forms', { name: 'a' })
  for (const button of app.all('button')) button.click()
  await app.update({ name: 'b' })
  expect(app.texts('button')).toEqual(['b1', 'b1', 'b1'])
})

test('an inline component may be exported', async () => {
  const app = open('kit-user', { count: 1 })
  await app.click()
  await app.update({ count: 2 })
  expect(app.texts('b, button')).toEqual(['2', 'true', 'false'])
})

test('an inline component may recurse', async () => {
  const app = open('tree')
  await app.click('#a > button')
  await app.click('#a0 > button')
  expect(app.texts('b')).toEqual(['r@0', 'a@1', 'a0@2', 'a00@3', 'b@1'])
  await app.click('#a > b')
  expect(app.texts('b')).toEqual(['r@0', 'a@1', 'b@1'])
})

describe('a function that only a component could be', () => {
  const BODY = '{ let n = 0; return <button onClick={() => n++}>{n}</button> }'

  test.each([
    [
      'returned by a function',
      `const make = () => function Inner() ${BODY}\nconst A = make()\n<A />`,
    ],
    ['given to a wrapper', `const wrap = f => f\nconst A = wrap(() => ${BODY})\n<A />`],
    ['as a property', `const ui = { 'A': () => ${BODY} }\n<ui.A />`],
    ['as a method', `const ui = { A() ${BODY} }\n<ui.A />`],
    [
      'assigned to a member',
      `function Card() { return <p /> }\nCard.A = function () ${BODY}\n<Card.A />`,
    ],
    ['cast to FC', `const parts = [(() => ${BODY}) as FC]\nconst A = parts[0]\n<A />`],
    [
      'without JSX of its own',
      `const Count = ({ children }) => { let n = 0; return children(n, () => n++) }
       <Count>{(n, add) => <button onClick={add}>{n}</button>}</Count>`,
    ],
    [
      'with nothing but an effect',
      `let n = 0, shown
       function Copy({ value }) { $: shown = value; return null }
       <Copy value={n} />
       <button onClick={() => n++}>{shown}</button>`,
    ],
  ])('is one: %s', async (_, source) => {
    expect(await textsOf(source)).toEqual(['0', '1'])
  })

  test('is not a constructor, a factory or the callback of a list', async () => {
    const source = `
      function Counter(this: any) { let n = 1; this.next = () => n++ }
      function Store() { let n = 5; return { next: () => n++ } }
      const Rows = [7].map(row => <i key={row}>{row}</i>)
      <p>{new Counter().next()} {Store().next()} {Rows}</p>`
    expect(await textsOf(source, 0)).toEqual(['1 5 7'])
  })
})

test('a cleanup sees the last value of a memo over state that a guard has since refused', async () => {
  const source = `
    let user = { name: 'a' }, last = ''
    const Name: FC = () => {
      const name = user.name
      $: () => () => last = name
      return <p>{name}</p>
    }
    <button onClick={() => user = null}>[{last}]</button>
    $: user && <Name />`
  expect(await textsOf(source)).toEqual(['[]a', '[a]'])
})

describe.each([
  ['a switch', 'switch (n) { case 0: return <b>zero</b>; default: return <i>more</i> }'],
  ['a try', 'try { if (n) throw 0; return <b>zero</b> } catch { return <i>more</i> }'],
  ['a loop', 'for (const k of [0]) if (k === n) return <b>zero</b>\nreturn <i>more</i>'],
])('returns in %s are live', (_, body) => {
  test.each([
    ['a component', `const Word: FC = ({ n }) => { ${body} }`, '<Word n={count} />'],
    ['a reuse function', `function $word(n) { ${body} }`, '{$word(count)}'],
    ['a row', '', `{[count].map(n => { ${body} })}`],
  ])('in %s', async (_, declaration, view) => {
    const source = `let count = 0\n${declaration}\n<button onClick={() => count++}>${view}</button>`
    expect(await textsOf(source)).toEqual(['zero', 'more'])
  })
})
