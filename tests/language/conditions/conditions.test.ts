import { takeLog } from '../../support/log'
import { casesIn, expectSameNodes } from '../../support/render'

const open = casesIn(__dirname)

test('each operator chooses as it does in JavaScript', async () => {
  const app = open('operators')
  const no = '<i>no</i>'
  const steps = [
    ['a', ['<b>a</b>', '<b>a</b>', 'a', 'a', '<b>a</b>']],
    [0, [no, '0', no, '0', no]],
    ['', [no, '', no, '', no]],
    [null, [no, '', no, no, no]],
    [false, [no, '', no, '', no]],
    [NaN, [no, 'NaN', no, 'NaN', no]],
    [7, ['<b>7</b>', '<b>7</b>', '7', '7', '<b>7</b>']],
  ]
  for (const [value, expected] of steps) {
    await app.update({ value })
    const shown = [...app.all('p').map((p) => p.innerHTML), app.target.lastElementChild.outerHTML]
    expect(shown).toEqual(expected)
  }
})

test.each([
  ['a', 'b', 'b', 3],
  [null, undefined, 'i', 4],
])('a branch keeps its nodes from %p to %p', async (from, to, tag, count) => {
  const app = open('operators', { value: from })
  const before = app.all(tag)
  expect(before).toHaveLength(count)
  await app.update({ value: to })
  expectSameNodes(app.all(tag), before)
})

test('a branch that is chosen again starts afresh', async () => {
  const app = open('alike', { first: true })
  app.get('#first').value = 'typed'
  await app.update({ first: false })
  expect(app.get('#second').value).toBe('')
  await app.update({ first: true })
  expect(app.get('#first').value).toBe('')
})

test('a change that is undone in the same batch keeps the branch', async () => {
  const app = open('flicker')
  const input = app.get('input')
  await app.click()
  expect(app.get('input')).toBe(input)
})

test('nested conditions go from any state to any other', async () => {
  const states = [
    [{ outer: true, inner: true }, 'a<b>b</b><i>d</i>'],
    [{ outer: true, inner: false }, 'ac'],
    [{ outer: false, inner: true }, '<u>e</u>'],
    [{ outer: false, inner: false }, ''],
  ]
  const app = open('nested')
  for (const [from] of states) {
    for (const [to, html] of states) {
      await app.update(from)
      await app.update(to)
      expect(app.html()).toBe(`<p>[${html}]</p>`)
    }
  }
})

test('an operand that is both tested and shown is evaluated once', async () => {
  const app = open('once', { value: 'a' })
  await app.update({ value: 'b' })
  expect(app.text()).toBe('b')
  expect(takeLog()).toEqual(['tested', 'tested'])
})

test("a guard runs before what it guards, a child's props and cleanup included", async () => {
  const app = open('guard')
  expect(app.text()).toBe('AdaADAAdaA')
  takeLog()
  await app.click('#out')
  expect(app.text()).toBe('nobody')
  expect(takeLog()).toEqual(['signed out', 'cleanup string string'])
  await app.click('#in')
  expect(app.text()).toBe('GraceGRACEGraceG')
})

test('a branch that is not chosen evaluates nothing', async () => {
  const app = open('hidden', { open: false, text: 'a' })
  await app.update({ open: true, text: 'b' })
  await app.update({ text: 'c', open: false })
  await app.update({ text: 'd' })
  expect(takeLog()).toEqual(['b'])
})
