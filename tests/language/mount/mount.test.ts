import * as alef from 'alef'
import { takeErrors } from '../../support/console'
import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, createTarget, render, settle } from '../../support/render'

const open = casesIn(__dirname)

test('the package exports the documented functions', () => {
  for (const name of ['mount', 'tick', 'flush', 'createContext', 'snapshot', 'raw', 'untrack']) {
    expect(alef[name]).toEqual(expect.any(Function))
  }
})

describe('mount', () => {
  test("appends at once, and leaves the target's other children alone", async () => {
    const target = createTarget()
    target.append('before')
    const app = open('pair', { second: 'b' }, target)
    target.append('after')
    expect(app.html()).toBe('before<i>b</i>after')
    await app.update({ first: 'a' })
    expect(app.html()).toBe('before<b>a</b><i>b</i>after')
    app.unmount()
    expect([...target.childNodes].map((node) => node.textContent)).toEqual(['before', 'after'])
  })

  test('keeps two apps in one target apart', async () => {
    const first = open('pair', { second: '1' })
    const second = open('pair', { second: '2' }, first.target)
    await second.update({ first: 'a' })
    first.unmount()
    expect(second.html()).toBe('<b>a</b><i>2</i>')
  })

  test('leaves foreign children alone when a list that fills the target empties', async () => {
    const { default: App } = load(
      'const ids: Prop<number[]>\n$t: ids.map(id => <p key={id}>{id}</p>)',
    )
    const app = render(App, { ids: [1, 2] })
    app.target.append('foreign')
    await app.update({ ids: [] })
    expect(app.html()).toBe('foreign')
  })

  test('takes a shadow root', () => {
    const root = createTarget().attachShadow({ mode: 'closed' })
    expect(open('pair', { second: 'b' }, root).html()).toBe('<i>b</i>')
  })

  test('called from an effect gives an app that outlives that effect', async () => {
    const { default: App } = load(`
      import { mount } from 'alef'
      const round: Prop<number>
      const target: Prop<Element>
      function Inner() {
        let count = 0
        return <button onClick={() => count++}>{count}</button>
      }
      $: if (round === 1) mount(Inner, target)`)
    const target = createTarget()
    const app = render(App, { round: 1, target })
    await app.update({ round: 2 })
    target.querySelector('button').click()
    await alef.tick()
    expect(target.textContent).toBe('1')
  })
})

test('update merges props, and does not write to the object that mount was given', async () => {
  const props = { first: 'a', second: 'b' }
  const app = open('pair', props)
  await app.update({ second: 'c' })
  expect(app.text()).toBe('ac')
  expect(props).toEqual({ first: 'a', second: 'b' })
})

test('after unmount, update and unmount do nothing', async () => {
  const app = open('pair', { first: 'a', second: 'b' })
  app.unmount()
  await app.update({ first: 'c' })
  app.unmount()
  expect(app.target.childNodes).toHaveLength(0)
  expect(takeLog()).toEqual(['a b'])
})

test('flush runs pending updates and effects now, and not again later', async () => {
  const app = open('pair', { first: 'a', second: 'b' })
  const updated = app.update({ first: 'c' })
  alef.flush()
  expect([app.text(), takeLog()]).toEqual(['cb', ['a b', 'c b']])
  await updated
  expect(takeLog()).toEqual([])
})

test('tick resolves when nothing is pending', async () => {
  await expect(alef.tick()).resolves.toBeUndefined()
})

test.each([
  ['an effect', '$: check(count)'],
  ['a cleanup', '$: { const seen = count + 1; return () => check(seen) }'],
  ['a view', '<i>{check(count)}</i>'],
  ['a memo', 'const checked = check(count)\n<i>{checked}</i>'],
])('an exception in %s leaves everything else updating', async (_, failing) => {
  const { default: App } = load(`
    let count = 0
    function check(value) {
      if (value === 1) throw new Error('one')
    }
    ${failing}
    <button onClick={() => count++}>{count}</button>`)
  const app = render(App)
  await app.click()
  await settle()
  expect(takeErrors()).toEqual([expect.stringContaining('one')])
  expect(app.text()).toBe('1')
  await app.click()
  expect(app.text()).toBe('2')
})

test('1,000 mounts against a long-lived store leave no subscription, listener or node', async () => {
  const { store } = require('./store.alef')
  const target = createTarget()
  const disturb = async () => {
    takeLog()
    store.count++
    store.rows.push({ id: store.count + 1 })
    store.byId.set(1, String(store.count))
    window.dispatchEvent(new Event('resize'))
    document.dispatchEvent(new Event('keyup'))
    await alef.tick()
    return new Set(takeLog())
  }

  const living = open('subscriber', {}, target)
  expect([...(await disturb())].sort().join(' ')).toBe(
    'attribute condition effect key memo portal prop resize row',
  )
  living.unmount()

  for (let round = 0; round < 1000; round++) open('subscriber', {}, target).unmount()
  expect(await disturb()).toEqual(new Set())
  expect([target.childNodes.length, document.body.childNodes.length]).toEqual([0, 1])
})
