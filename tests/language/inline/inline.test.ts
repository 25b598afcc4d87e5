import { takeLog } from '../../support/log'
import { casesIn } from '../../support/render'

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
