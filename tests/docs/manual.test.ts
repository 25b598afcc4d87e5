import { tick } from 'alef'
import { render, settle } from '../support/render'
import { loadExample } from './pages'

const show = (page: string, name: string, props?) =>
  render(loadExample(`docs/${page}.md`, `${name}.alef`), props)

test.each([
  ['files', 'Distance', { miles: 10 }, '<span>16.1 km</span>'],
  ['views', 'Stock', {}, '<h2>Stock</h2><p>Sold out</p>0 in the warehouse'],
  ['views', 'Parcel', { parcel: { place: 'Oslo' } }, '<p>Now in Oslo</p>'],
  [
    'elements',
    'Tag',
    { selected: true },
    '<span class="tag info selected" style="padding-left: 8px; --level: 2;">info</span>',
  ],
  [
    'elements',
    'TextField',
    { type: 'email', autoComplete: 'on' },
    '<input type="email" autocomplete="off">',
  ],
  ['components', 'Heading', { level: 3 }, '<h3>Title</h3>'],
  ['sharing', 'Welcome', {}, '<p>Hello</p><p>Bonjour</p>'],
])('%s.md: %s renders', (page, name, props, html) => {
  expect(show(page, name, props).html()).toBe(html)
})

test.each([
  ['state', 'Playlist', 'Morning: 1 plays, 1 tags'],
  ['state', 'Calendar', 'Fri Feb 01 2030'],
  ['state', 'Laps', '1 laps'],
  ['libraries', 'Todos', 'Done: Cook'],
  ['views', 'Queue', 'Test (running)BuildReverse'],
  ['events', 'Subscribe', 'SubscribeSent to me@example.com'],
  ['components', 'Volume', '15'],
  ['components', 'Lamp', 'Lit'],
  ['components', 'Questions', 'No.Do I call a setter?'],
  ['sharing', 'Trip', 'Use miles62 mi'],
  ['sharing', 'Game', 'Level 2 has 10 points'],
])('%s.md: %s answers a click', async (page, name, text) => {
  const view = show(page, name)
  await view.click()
  expect(view.text()).toBe(text)
})

test('files.md: Guests fills its seats', async () => {
  const view = show('files', 'Guests', { seats: 1 })
  await view.click()
  expect([document.title, view.get('button').disabled]).toEqual(['0 seats free', true])
})

test('state.md: Saver shows the writes before and after an await', async () => {
  let finish
  Object.assign(navigator, { clipboard: { writeText: () => new Promise((r) => (finish = r)) } })
  const view = show('state', 'Saver')
  await view.click()
  expect(view.text()).toBe('Saving')
  finish()
  await settle()
  expect(view.text()).toBe('Saved')
})

test('state.md: Search keeps destructured names current', async () => {
  const view = show('state', 'Search')
  await view.type('input', 'et')
  expect(view.text()).toBe('Found bet and 1 more')
  await view.type('input', 'x')
  expect(view.text()).toBe('Found nothing and 0 more')
})

test('effects.md: Unread runs both effects', async () => {
  const view = show('effects', 'Unread')
  for (let count = 0; count < 3; count++) await view.click()
  expect([document.title, localStorage.getItem('busy')]).toEqual(['Inbox (3)', 'yes'])
})

test('effects.md: Ticker replaces its timer and clears it', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
  const view = show('effects', 'Ticker')
  await view.update({ interval: 100 })
  await jest.advanceTimersByTimeAsync(1000)
  expect(view.text()).toBe('10')
  view.unmount()
  expect(jest.getTimerCount()).toBe(0)
})

test('effects.md: Busy marks its container', async () => {
  const view = show('effects', 'Busy')
  await tick()
  expect(view.target.outerHTML).toBe('<div aria-busy="true"><p>Loading</p></div>')
  view.unmount()
  expect(view.target.outerHTML).toBe('<div></div>')
})

test('elements.md: Rename focuses its field', async () => {
  const view = show('elements', 'Rename')
  await view.click()
  expect(document.activeElement).toBe(view.get('input'))
})

test('events.md: Menu closes on Escape', async () => {
  const view = show('events', 'Menu')
  await view.click()
  expect(view.text()).toBe('MenuHelp')
  document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }))
  await tick()
  expect(view.text()).toBe('Menu')
})

test('events.md: Pin refuses a letter', async () => {
  const view = show('events', 'Pin')
  await view.type('input', '12')
  await view.type('input', '12a')
  expect(view.get('input').value).toBe('12')
})

test('components.md: Confirm fills the slots of Dialog', () => {
  const texts = show('components', 'Confirm').texts('h2, section > p, footer button')
  expect(texts).toEqual(['Notice', 'Delete this file?', 'Delete', 'Keep'])
})

test('components.md: Toast appears in the body', async () => {
  await show('components', 'Toast').click()
  expect(document.querySelector('body > p').textContent).toBe('Copied')
})

test('sharing.md: Launch pauses and ends', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
  const view = show('sharing', 'Launch')
  await jest.advanceTimersByTimeAsync(1000)
  await view.click()
  await jest.advanceTimersByTimeAsync(5000)
  expect(view.text()).toBe('2')
  await view.click()
  await jest.advanceTimersByTimeAsync(5000)
  expect(view.text()).toBe('Lift-off')
})

test('api.md: Log scrolls to the line that it has just added', async () => {
  const scrolledTo = []
  Element.prototype.scrollIntoView = function () {
    scrolledTo.push(this.textContent)
  }
  await show('api', 'Log').click()
  await settle()
  expect(scrolledTo).toEqual(['Line 1'])
})

test('api.md: Undo restores a snapshot', async () => {
  const view = show('api', 'Undo')
  await view.click()
  await view.click()
  await view.click('button + button')
  expect(view.text('button')).toBe('Width 2')
})

test('api.md: Analytics follows the page and not the user', async () => {
  const send = jest.fn()
  const view = show('api', 'Analytics', { page: 'home', user: 'a', send })
  await tick()
  await view.update({ user: 'b' })
  await view.update({ page: 'shop' })
  expect(send.mock.calls).toEqual([
    ['home', 'a'],
    ['shop', 'b'],
  ])
})

test('effects.md: Autosave follows a change in place', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] })
  await show('effects', 'Autosave').click()
  jest.advanceTimersByTime(500)
  expect(localStorage.getItem('draft')).toBe('{"title":"","tags":["new"]}')
})

test('effects.md: Presence leaves the room that it joined', async () => {
  const send = jest.fn()
  await show('effects', 'Presence', { room: 'a', send }).update({ room: 'b' })
  expect(send.mock.calls.flat()).toEqual(['join a', 'leave a', 'join b'])
})

test('libraries.md: Route follows the hash', async () => {
  const view = show('libraries', 'Route')
  location.hash = 'shop'
  await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }))
  await tick()
  expect(view.text()).toBe('Now at #shop')
})
