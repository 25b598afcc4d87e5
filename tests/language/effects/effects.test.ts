import { takeErrors } from '../../support/console'
import { takeLog } from '../../support/log'
import { casesIn, settle } from '../../support/render'

const open = casesIn(__dirname)

test('an expression, a block, an if, a function and a loop are effects, run in order', async () => {
  const app = open('forms', { count: 1 })
  expect(takeLog()).toEqual(['expression 1', 'block 1', 'arrow 1', 'loop 1'])
  await app.update({ count: 2 })
  expect(takeLog()).toEqual(['expression 2', 'block 2', 'if 2', 'arrow 2', 'loop 2'])
})

test('an effect runs once the component is in the document, and after the DOM caught up', async () => {
  const app = open('timing', { text: 'a' })
  await app.update({ text: 'b' })
  expect(takeLog()).toEqual(['set-up', 'a a', 'b b'])
})

test("an effect gets the element that the component's nodes are in", async () => {
  const app = open('container')
  const [child, container] = takeLog()
  expect(child).toBe('section true')
  expect(container).toBe(app.target)
  await app.update({ late: true })
  expect(takeLog()).toEqual(['article true'])
})

describe('a cleanup', () => {
  test('runs before each re-run, and on removal', async () => {
    const app = open('cleanup', { id: 1 })
    await app.update({ id: 2 })
    app.unmount()
    expect(takeLog()).toEqual(['start 1', 'stop 1', 'start 2', 'stop 2'])
  })

  test('needs no return when it is the last statement', async () => {
    const app = open('implicit-cleanup', { id: 1 })
    await app.update({ id: 2 })
    app.unmount()
    const entries = takeLog() as string[]
    for (const form of ['block', 'arrow']) {
      expect(entries.filter((entry) => entry.includes(form))).toEqual([
        `start ${form} 1`,
        `stop ${form} 1`,
        `start ${form} 2`,
        `stop ${form} 2`,
      ])
    }
  })

  test('is only ever a function', async () => {
    const app = open('returned-value', { id: 1 })
    await app.update({ id: 2 })
    app.unmount()
    expect(takeLog()).toEqual([1, 'async 1', 2, 'async 2'])
  })

  test('sees the last props', async () => {
    const app = open('last-props', { item: { id: 1 } })
    await app.update({ item: { id: 2 } })
    await app.update({ item: null })
    expect(takeLog()).toEqual(['leaving 2'])
  })
})

test('an effect depends on what it read while running, and on nothing else', async () => {
  const app = open('dependencies', { gate: false, guarded: 1 })
  await app.update({ guarded: 2 })
  await app.update({ gate: true })
  await app.update({ guarded: 3 })
  await settle()
  await app.update({ inCleanup: 1, afterAwait: 1 })
  expect(takeLog()).toEqual(['closed', 2, 3])
})

test('an effect that was due does not run after removal', async () => {
  const app = open('cleanup', { id: 1 })
  const updated = app.update({ id: 2 })
  app.unmount()
  await updated
  expect(takeLog()).toEqual(['start 1', 'stop 1'])
})

test("an effect's own writes do not re-run it, but another's do", async () => {
  const app = open('own-writes', { step: 'a' })
  await app.update({ step: 'b' })
  expect(app.text()).toBe('2 ab')
  await app.click()
  expect(app.text()).toBe('11 abb')
})

test('pushing in an effect does not subscribe it to the array', async () => {
  const app = open('pushing', { step: '1' })
  await app.update({ step: '2' })
  expect(app.text()).toBe('a1 b1 a2 b2')
})

test('effects that wake each other settle before tick resolves', async () => {
  const app = open('chain', { count: 1 })
  await app.update({ count: 5 })
  expect(app.text()).toBe('11')
})

describe('effects that keep waking each other', () => {
  test('may do so for a while', async () => {
    const app = open('loop')
    await app.update({ limit: 40 })
    expect(app.text('p')).toBe('40')
  })

  test('stop with an error, and the app stays alive', async () => {
    const app = open('loop')
    await app.update({ limit: Infinity })
    await settle()
    expect(takeErrors()).toEqual([expect.stringContaining('effect-loop')])
    expect(takeLog().length).toBeLessThanOrEqual(101)
    await app.click()
    expect(app.text('button')).toBe('1')
  })
})

test("children's effects run before their parent's, at first and on a change", async () => {
  const app = open('family', { count: 1 })
  expect(takeLog()).toEqual(['inner 1', 'first 1', 'second 1', 'parent 1'])
  await app.update({ count: 2 })
  expect(takeLog()).toEqual(['inner 2', 'first 2', 'second 2', 'parent 2'])
})
