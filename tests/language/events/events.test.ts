import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, createTarget, render } from '../../support/render'

const open = casesIn(__dirname)

test.each([
  ['onClick', 'click'],
  ['onKeyUp', 'keyup'],
  ['onDoubleClick', 'dblclick'],
  ['onMouseEnter', 'mouseenter'],
  ['onScroll', 'scroll'],
  ['onPointerDown', 'pointerdown'],
  ['onAnimationEnd', 'animationend'],
  ['onKeyDownCapture', 'keydown'],
  ['onDoubleClickCapture', 'dblclick'],
  ['onGotPointerCapture', 'gotpointercapture'],
  ['onLostPointerCapture', 'lostpointercapture'],
  ['on:exact-Name', 'exact-Name'],
  ['on:myCapture', 'myCapture'],
])('%s gets the native %s event, written out or spread', (attribute, type) => {
  const { default: App } = load(`
    const handle: Prop<(event: Event) => void>
    <p ${attribute}={handle} />
    <p {...{ '${attribute}': handle }} />`)
  const handle = jest.fn()
  const app = render(App, { handle })
  for (const p of app.all('p')) {
    const event = new Event(type)
    handle.mockClear()
    p.dispatchEvent(event)
    expect(handle).toHaveBeenCalledTimes(1)
    expect(handle.mock.calls[0][0]).toBe(event)
  }
  expect(app.html()).toBe('<p></p><p></p>')
})

describe('handlers behave as native listeners', () => {
  const all = ['capture main 1', 'target button 2', 'bubble main 3']

  test('in order, phase and currentTarget, on every event', async () => {
    const app = open('phases')
    await app.click()
    await app.click()
    expect(takeLog()).toEqual([...all, ...all])
  })

  test.each([
    ['capture', 1],
    ['target', 2],
  ])('when the %s handler stops the event', async (stop, reached) => {
    const app = open('phases', { stop })
    const foreign = jest.fn()
    app.get('p').addEventListener('click', foreign)
    await app.click()
    expect(takeLog()).toEqual(all.slice(0, reached))
    expect(foreign).not.toHaveBeenCalled()
  })

  test("when another library's listener stops the event", async () => {
    const app = open('phases')
    app.get('p').addEventListener('click', (event) => event.stopPropagation())
    await app.click()
    expect(takeLog()).toEqual(all.slice(0, 2))
  })

  test('for an event that does not bubble', () => {
    open('phases').get('button').dispatchEvent(new MouseEvent('click'))
    expect(takeLog()).toEqual(all.slice(0, 2))
  })

  test('in a shadow root, for an event that stays inside it', () => {
    const app = open('phases', {}, createTarget().attachShadow({ mode: 'open' }))
    app.get('button').dispatchEvent(new MouseEvent('click', { bubbles: true, composed: false }))
    expect(takeLog()).toEqual(all)
  })

  test('in a tree that is not in the document', async () => {
    await open('phases', {}, document.createElement('div')).click()
    expect(takeLog()).toEqual(all)
  })

  test('after another library has moved the element out of the app', () => {
    const app = open('phases')
    const button = app.get('button')
    createTarget().append(button)
    button.click()
    expect(takeLog()).toEqual(['target button 2'])
  })

  test('once each, when one app is mounted inside another', async () => {
    const outer = open('phases')
    await open('phases', {}, outer.get('p')).click('main main button')
    expect(takeLog()).toEqual([all[0], ...all, all[2]])
  })
})

test('a handler held in state, in a prop or behind a condition is live', async () => {
  const onPress = jest.fn()
  const app = open('live')
  const pressAll = () => app.all('#state, #prop, #chosen').forEach((button) => button.click())
  pressAll()
  expect(takeLog()).toEqual(['first'])

  await app.click('#change')
  await app.update({ onPress })
  pressAll()
  expect(takeLog()).toEqual(['second', 'armed'])

  await app.click('#change')
  await app.update({ onPress: null })
  pressAll()
  expect(takeLog()).toEqual(['second'])
  expect(onPress).toHaveBeenCalledTimes(1)
})

test('a handler made by a call follows its arguments', async () => {
  const app = open('factory', { name: 'a' })
  await app.update({ name: 'b' })
  await app.click()
  expect(takeLog()).toEqual(['b'])
})

test('the window and the document are listened to for as long as they are rendered', async () => {
  const app = open('global', { listening: true })
  const fire = () => {
    window.dispatchEvent(new Event('resize'))
    document.body.dispatchEvent(new KeyboardEvent('keyup', { key: 'a', bubbles: true }))
    return takeLog()
  }
  expect(app.html()).toBe('')
  expect(fire()).toEqual(['resize true', 'a true'])
  await app.update({ listening: false })
  expect(fire()).toEqual([])
  await app.update({ listening: true })
  expect(fire()).toEqual(['resize true', 'a true'])
  app.unmount()
  expect(fire()).toEqual([])
})

test('what a handler reads does not wake the effect that fired its event', async () => {
  const app = open('in-effect')
  await app.click('#add')
  expect(takeLog()).toEqual(['effect', 'clicked 0'])
})
