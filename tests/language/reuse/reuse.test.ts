import { tick } from 'alef'
import { takeErrors } from '../../support/console'
import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, dev, render, settle, textsOf } from '../../support/render'

const open = casesIn(__dirname)

function movePointer(clientX: number, clientY: number) {
  window.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY }))
  return tick()
}

test('arguments and results stay live, under let and const alike', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
  const app = open('search', { query: 'a' })
  const after = async (ms: number) => {
    jest.advanceTimersByTime(ms)
    await tick()
    return app.text()
  }
  await app.update({ query: 'ab' })
  expect(await after(150)).toBe('a A')
  await app.update({ query: 'abc' })
  expect(await after(150)).toBe('a A')
  expect(await after(50)).toBe('abc A')
  expect(await after(200)).toBe('abc ABC')
})

test('each call has its own state, live as an object, in parts or as a tuple', async () => {
  const app = open('counters', { step: 1 })
  await app.click('#whole')
  await app.update({ step: 10 })
  for (const id of ['#whole', '#parts', '#tuple']) await app.click(id)
  expect(app.texts('button')).toEqual(['11 22', '1 2', 'true'])
})

test('a default export and a re-export under another name stay live', async () => {
  const app = open('pointer')
  await movePointer(3, 4)
  expect(app.text()).toBe('3,4 3')
})

test('its effects end with the caller', async () => {
  const app = open('pointer')
  await movePointer(1, 1)
  expect(takeLog()).toEqual(['moved', 'moved'])
  app.unmount()
  await movePointer(2, 2)
  expect(takeLog()).toEqual([])
})

test('it is called once, while destructured, default and rest parameters stay live', async () => {
  const app = open('arguments', { name: 'a' })
  expect(app.text()).toBe('a.a- [a.]')
  await app.update({ name: 'b', mark: '!' })
  expect(app.text()).toBe('b!b- [b.]')
  expect(takeLog()).toEqual(['called', 'called'])
})

test('its state moves with the row that called it', async () => {
  const app = open('rows', { ids: ['a', 'bb'] })
  await app.click('#bb')
  await app.update({ ids: ['bb', 'c', 'a'] })
  expect(app.texts('button')).toEqual(['2', '0', '0'])
})

test('it may be declared in a component, and called for its effects alone', async () => {
  const app = open('local', { title: 'a' })
  await app.update({ title: 'b' })
  expect(takeLog()).toEqual(['A a', 'B b'])
})

test('a $name from ordinary JavaScript is called as any function is', async () => {
  const app = open('ordinary', { amount: 1 })
  await app.update({ amount: 2 })
  expect(app.text()).toBe('$2 $1')
  await app.click()
  expect(app.text()).toBe('$2 $-2')
})

test('calling one with effects where nothing owns them is an error', async () => {
  const { default: App } = load(`
    function $clock() {
      $: document.title = 'never'
    }
    <button onClick={() => $clock()} />`)
  await render(App).click()
  await settle()
  expect(takeErrors()).toEqual([
    expect.stringMatching(dev ? /unowned-effect.*\w+ \w+/ : /unowned-effect/),
  ])
  expect(document.title).toBe('')
})

describe('a call in a larger expression', () => {
  const OPEN = `
    const open = []
    function $open(name) {
      $: () => {
        open.push(name)
        return () => open.splice(open.indexOf(name), 1)
      }
      return name
    }`

  test('ends when its condition fails, and keeps its last arguments', async () => {
    const source = `${OPEN}
      let user = { name: 'a' }
      const name = user ? $open(user.name) : '-'
      <button onClick={() => user = user ? null : { name: 'b' }}>{name} {open.join()}</button>`
    expect(await textsOf(source, 2)).toEqual(['a a', '- ', 'b b'])
  })

  test('ends when a loop no longer reaches it', async () => {
    const source = `${OPEN}
      let names = ['a', 'b']
      const all = names.map(name => $open(name))
      <button onClick={() => names.pop()}>{all} {open.join()}</button>`
    expect(await textsOf(source, 2)).toEqual(['ab a,b', 'a a', ' '])
  })

  test('is live under `let` when a member is taken', async () => {
    const source = `
      const $double = n => ({ value: n * 2 })
      let n = 1
      let twice = $double(n).value
      <button onClick={() => n++}>{twice}</button>`
    expect(await textsOf(source)).toEqual(['2', '4'])
  })
})

test('state in a result can be assigned through it, even if nothing else assigns it', async () => {
  const source = `
    function $pair() { let n = 1; const twice = n * 2; return { n, twice } }
    const pair = $pair()
    <button onClick={() => pair.n++}>{pair.n} {pair.twice}</button>`
  expect(await textsOf(source)).toEqual(['1 2', '2 4'])
})

test('a method can be a reuse function', async () => {
  const source = `
    const hooks = { $count() { let n = 0; return { n, add: () => n++ } } }
    const { n, add } = hooks.$count()
    <button onClick={add}>{n}</button>`
  expect(await textsOf(source)).toEqual(['0', '1'])
})
