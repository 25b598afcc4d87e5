import { takeLog } from '../../support/log'
import { casesIn, expectSameNodes, recordMutations, textsOf } from '../../support/render'

const open = casesIn(__dirname)

test('a default applies whenever the value is undefined, and is live itself', async () => {
  const app = open('sized')
  expect(app.text()).toBe('1 2')
  const steps = [
    [{ size: 3 }, '3 6'],
    [{ size: 0, double: 9 }, '0 9'],
    [{ size: null }, 'null 9'],
    [{ size: undefined, double: undefined }, '1 2'],
  ]
  for (const [props, text] of steps) {
    await app.update(props)
    expect(app.text()).toBe(text)
  }
})

test('Rest holds the props that are not declared, as they come and go', async () => {
  const app = open('field-user', { extra: { id: 'extra', lang: 'extra', title: 'a' } })
  const input = app.get('input')
  expect([app.text('p'), input.id, input.lang]).toEqual(['id,lang,title', 'extra', 'after'])
  await app.update({ extra: { label: 'Age', dir: 'rtl' } })
  expect([app.text('label'), app.text('p')]).toEqual(['Age!', 'dir,id,lang'])
  expect([input.id, input.title, input.dir]).toEqual(['before', '', 'rtl'])
})

test('Rest follows a prop that mount did not give at first', async () => {
  const app = open('field', { label: 'Name' })
  await app.update({ title: 'late' })
  expect([app.text('p'), app.get('input').title]).toEqual(['title', 'late'])
})

describe.each([
  ['directly', 'card-user'],
  ['through spreads, renames and layers', 'card-spread'],
])('a child that gets its props %s', (_, name) => {
  test('is set up once, and wakes only for a prop that came out different', async () => {
    const app = open(name, { title: 'a', body: 'x' })
    await app.update({ body: 'y' })
    await app.update({ title: 'a ' })
    await app.update({ title: 'b' })
    expect(app.html()).toBe('<h1>b</h1><p lang="y">y</p>')
    expect(takeLog()).toEqual(['set-up', 'title a', 'title b'])
  })

  test('touches only the nodes that read the changed prop', async () => {
    const app = open(name, { title: 'a', body: 'x' })
    const records = await recordMutations(app.target, () => app.update({ title: 'b' }))
    expect(records).toHaveLength(1)
    expect(app.get('h1').contains(records[0].target)).toBe(true)
  })
})

test('a prop is computed once for a change, however often it is read', async () => {
  const app = open('computed', { id: 1 })
  await app.update({ id: 2 })
  expect(app.text()).toBe('2 true')
  expect(takeLog()).toEqual(['computed', 'computed'])
})

test('props arrive under the names and with the values that were written', () => {
  const inspect = jest.fn()
  open('literals', { inspect })
  expect(inspect.mock.calls).toEqual([
    [{ flag: true, text: 'a & b', count: 1, 'aria-label': 'x', class: 'c', nothing: null }],
  ])
})

test("a write inside a prop reaches the parent's state", async () => {
  const app = open('shared')
  await app.click()
  expect(app.text('p')).toBe('true a')
})

test('a prop is current on the line after the parent wrote its source', async () => {
  await open('current').click()
  expect(takeLog()).toEqual([10])
})

test('a prop may be JSX, or a function that returns it', async () => {
  const app = open('markup', { name: 'a' })
  const before = app.all('h1, small')
  await app.update({ name: 'b' })
  expect(app.html()).toBe('<main><h1>b</h1>|<small>b2</small></main>')
  expectSameNodes(app.all('h1, small'), before)
})

test('`undefined` and `null` may stand beside the types that declare props', async () => {
  const texts = await textsOf(
    {
      'App.alef': "import Child from './Child.alef'\n<Child a={3} b={4}>c</Child>",
      'Child.alef': `const a: Prop<number> | undefined = 1
        const b: null | Prop<number>
        const content: Prop<Slots | undefined>
        <p>{a}{b}{content}</p>`,
    },
    0,
  )
  expect(texts).toEqual(['34c'])
})

test('the rest has a plain snapshot, and refuses to be changed', async () => {
  const source = (action: string) => `import { snapshot } from 'alef'
    const Child: FC = ({ ...rest }) => <p>{${action}}</p>
    <Child a={{ b: 1 }} />`
  const isPlain = 'String(Object.getPrototypeOf(snapshot(rest)) === Object.prototype)'
  expect(await textsOf(source(`${isPlain} + snapshot(rest).a.b`), 0)).toEqual(['true1'])
  await expect(textsOf(source('delete rest.a'), 0)).rejects.toThrow('deleteProperty')
})

test.each(['let', 'var'])('%s declares a prop too', async (keyword) => {
  expect(await textsOf(`${keyword} size: Prop<number> = 2\n<p>{size}</p>`, 0)).toEqual(['2'])
})

test('a prop that is always the same object still follows what changes inside it', async () => {
  const source = `let day = new Date(2020, 0, 1), box = { n: 1 }
    function Both({ date, data }) { return <i>{date.getDate()} {data.n}</i> }
    <button onClick={() => day.setDate(2)}><Both date={day} data={box} /></button>`
  expect(await textsOf(source)).toEqual(['1 1', '2 1'])
})
