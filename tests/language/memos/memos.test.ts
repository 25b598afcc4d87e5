import { takeLog } from '../../support/log'
import { casesIn } from '../../support/render'

const open = casesIn(__dirname)

test('follows what it read directly, in a function, an IIFE, an alias or another file', async () => {
  const app = open('reads')
  expect(app.text()).toBe('2 3 4 5 1')
  await app.click()
  expect(app.text()).toBe('4 6 8 10 6')
})

test('is first evaluated in source order, even if nothing reads it', () => {
  const app = open('source-order')
  const entries = takeLog()
  expect(entries.slice(0, 3)).toEqual(['unread 1', 'between', 'double 1'])
  expect(entries).toContain('after 10')
  expect(app.text()).toBe('10')
})

test('gives the current value on the line after a write', async () => {
  await open('current').click()
  expect(takeLog()).toEqual([5, 6])
})

test('keeps each destructured name live, and evaluates their source once', async () => {
  const app = open('destructured', {
    user: { name: 'Ada', address: { city: 'London' }, tags: ['a', 'b'], x: 1 },
  })
  expect(app.text()).toBe('Ada London guest a b x')
  await app.update({
    user: { name: 'Grace', address: { city: 'York' }, role: 'admin', tags: ['c', 'd', 'e'], y: 1 },
  })
  expect(app.text()).toBe('Grace York admin c de y')
  expect(takeLog()).toEqual(['read', 'read'])
})

test('is computed once for a change, and never from a mix of old and new', async () => {
  const app = open('diamond', { count: 1 })
  expect(takeLog()).toEqual(['left', 'right', 'both 2 2'])
  await app.update({ count: 5 })
  expect(takeLog().sort()).toEqual(['both 6 10', 'left', 'right'])
  expect(app.text()).toBe('16 16')
})

test('wakes nobody when its value comes out the same', async () => {
  const app = open('unchanged', { count: 0 })
  takeLog()
  await app.update({ count: 2 })
  expect(takeLog()).toEqual([])
  await app.update({ count: 3 })
  expect(takeLog()).toEqual(['label', 'effect false'])
})

test('depends on the properties that it read, and no others', async () => {
  const app = open('properties')
  takeLog()
  await app.click('#age')
  await app.click('#same')
  expect(app.text()).toBe('Ada 37')
  expect(takeLog()).toEqual([])
  await app.click('#name')
  expect(takeLog()).toEqual(['memo', 'effect Grace'])
})

test('depends on what it read the last time', async () => {
  const app = open('switching', { useA: true, a: 'a', b: 'b' })
  await app.update({ useA: false })
  takeLog()
  await app.update({ a: 'A' })
  expect(takeLog()).toEqual([])
  await app.update({ b: 'B' })
  expect(app.text()).toBe('B')
})

test('a labelled assignment is a memo for a new name, and an effect for a declared one', async () => {
  const app = open('labelled')
  expect(takeLog()).toEqual(['set-up 11 0'])
  await app.click('#add')
  expect(takeLog()).toEqual([12])
  expect(app.text()).toBe('12 4')
  await app.click('#overwrite')
  expect(app.text()).toBe('12 0')
})

test('a write through its result reaches the state that it came from', async () => {
  const app = open('filtered')
  await app.click()
  expect(app.text()).toBe('1 of 2')
  await app.click()
  expect(app.text()).toBe('0 of 2')
})
