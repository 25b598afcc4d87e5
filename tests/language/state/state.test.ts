import { tick } from 'alef'
import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, render, settle } from '../../support/render'

const open = casesIn(__dirname)

describe('a write is seen by the next read, and then by the view', () => {
  test('in a handler, to a let or a var', async () => {
    const app = open('writes')
    await app.click('#handler')
    expect(takeLog()).toEqual([1, 2])
    expect(app.text()).toBe('1 2')
  })

  test('in a timer', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
    const app = open('writes')
    await app.click('#timer')
    jest.advanceTimersByTime(100)
    await tick()
    expect(app.text()).toBe('2 0')
  })

  test('after an await', async () => {
    const app = open('writes')
    await app.click('#await')
    await settle()
    expect(takeLog()).toEqual([3])
    expect(app.text()).toBe('3 0')
  })

  test('through destructuring', async () => {
    const app = open('writes')
    await app.click('#destructure')
    expect(takeLog()).toEqual([4, 7])
    expect(app.text()).toBe('6 7')
  })

  test('in a callback that a library calls', async () => {
    const library = jest.fn()
    const app = open('writes', { library })
    library.mock.calls[0][0]()
    await tick()
    expect(app.text()).toBe('8 0')
  })
})

test.each([
  ['5', 'x++'],
  ['5', '--x'],
  ['5', 'x += 2'],
  ['5', 'x **= 2'],
  ['5', 'x >>>= 1'],
  ['5', 'x -= 1 - 3'],
  ['5', 'x *= 1 + 1'],
  ['5', 'x = x++ + ++x'],
  ['5', 'x += (x = 1)'],
  ['5', '(x = 1, x + 1)'],
  [`'5'`, 'x++'],
  ['5n', 'x--'],
  ['0', 'x ||= 3'],
  ['0', 'x &&= 3'],
  ['0', 'x ??= 3'],
  ['null', 'x ??= 3'],
  ['5', 'x ||= missing()'],
  ['5', '[x] = [1, 2]'],
  ['5', '[, ...x] = [1, 2, 3]'],
  ['5', '[x = 9] = []'],
  ['5', '({ x } = { x: 1 }).x'],
  ['5', '{ for (x of [1, 2]); }'],
  ['5', '{ for (x in { key: 1 }); }'],
  ['5', '{ for (x = 0; x < 3; x++); }'],
  ['5', 'typeof x + (x = 1)'],
])('from %s, %s gives what it gives in JavaScript', async (initial, write) => {
  const setUp = `let x = ${initial}\nconst run = () => ${write}\n`
  const expected = new Function(`${setUp}return String(run()) + ' ' + String(x)`)()
  const view = `let result\n<button onClick={() => result = run()}>{String(result)} {String(x)}</button>`
  const app = render(load(setUp + view).default)
  await app.click()
  expect(app.text()).toBe(expected)
})

test('an initialiser runs once, whatever it read', async () => {
  const app = open('initialiser', { start: 1 })
  await app.update({ start: 10 })
  expect(app.text()).toBe('1 1 1')
  await app.click()
  expect(app.text()).toBe('2 2 2')
  expect(takeLog()).toEqual(['initialised'])
})

test('the DOM and effects follow in one batch, in a microtask', async () => {
  const app = open('batch')
  takeLog()
  app.get('button').click()
  expect(app.text()).toBe('0 0')
  expect(takeLog()).toEqual([])
  await Promise.resolve()
  expect(app.text()).toBe('2 1')
  expect(takeLog()).toEqual(['2 1'])
})

test('a bare if or loop runs once', async () => {
  const { default: App } = load(`
    const size: Prop<number>
    let label = 'small', stars = ''
    if (size > 1) label = 'large'
    for (let i = 0; i < size; i++) stars += '*'
    <p>{size} {label} {stars}</p>`)
  const app = render(App, { size: 1 })
  await app.update({ size: 3 })
  expect(app.text()).toBe('3 small *')
})

test('untrack reads the current value without depending on it', async () => {
  const app = open('untrack', { tracked: 1, ignored: 10 })
  await app.update({ ignored: 20 })
  expect(app.text()).toBe('11')
  await app.update({ tracked: 2 })
  expect(app.text()).toBe('22')
})
