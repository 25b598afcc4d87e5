import { tick } from 'alef'
import { render } from '../support/render'
import { fencesOf, loadExample } from './pages'

const PAGE = 'docs/mapping.md'

function fire(target: EventTarget, event: Event) {
  target.dispatchEvent(event)
  return tick()
}

function createStore(value) {
  const listeners = new Set<() => void>()
  return {
    listeners,
    get: () => value,
    set(next) {
      value = next
      for (const listener of listeners) listener()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

/** What a reader would try with each example. `show` mounts it. */
const scripts = {
  async 'Counter.alef'(show) {
    const view = show()
    await view.click()
    expect(view.text()).toBe('2² = 4')
  },

  async 'Door.alef'(show) {
    const view = show()
    const seen = []
    for (const action of ['turn', 'push', 'turn', 'push']) {
      await view.click(`[name=${action}]`)
      seen.push(view.text('output'))
    }
    expect(seen).toEqual(['locked', 'locked', 'shut', 'open'])
  },

  async 'Room.alef'(show) {
    const view = show({ room: 'A' })
    await tick()
    expect([document.title, document.body.className]).toEqual(['Room A', 'chatting'])
    await view.update({ room: 'B' })
    expect(document.title).toBe('Room B')
    view.unmount()
    expect(document.body.className).toBe('')
  },

  async 'Focus.alef'(show) {
    const view = show()
    await view.click()
    expect(document.activeElement).toBe(view.get('input'))
  },

  async 'Subscriber.alef'(show) {
    const [inside, outside] = [createStore(20), createStore(-3)]
    const view = show({ temperature: inside })
    await tick()
    inside.set(21)
    await tick()
    expect(view.text()).toBe('21 °C')
    await view.update({ temperature: outside })
    expect(view.text()).toBe('-3 °C')
    view.unmount()
    expect([inside.listeners.size, outside.listeners.size]).toEqual([0, 0])
  },

  async 'Themed.alef'(show) {
    const view = show()
    await view.click()
    expect([view.text('.dark'), view.text('.light')]).toEqual(['admin', 'nobody'])
  },

  async 'Editor.alef'(show) {
    const view = show()
    expect(view.get('button').outerHTML).toBe(
      '<button title="Hold Shift to save a copy">Save</button>',
    )
    await fire(view.get('button'), new MouseEvent('click', { shiftKey: true }))
    expect(view.text('output')).toBe('Saved: copy')
  },

  async 'Bind.alef'(show) {
    const view = show({ active: true })
    const read = () => [
      view.get('a').getAttribute('title'),
      view.get('a').className,
      view.get('p').style.color,
      view.get('input').indeterminate,
    ]
    expect(read()).toEqual(['You are here', 'tab active', 'red', false])
    await view.update({ active: false })
    expect(read()).toEqual([null, 'tab', 'gray', true])
  },

  async 'On.alef'(show) {
    const view = show()
    const click = new MouseEvent('click', { bubbles: true, cancelable: true })
    await fire(view.get('a'), click)
    await view.click('div')
    await fire(view.get('div'), new CustomEvent('color-picked'))
    await fire(window, new Event('resize'))
    await fire(document, new KeyboardEvent('keydown', { key: 'a' }))
    await fire(document, new KeyboardEvent('keydown', { key: 'Enter' }))
    expect(view.text('output')).toBe('link,box,color,resize,enter')
    expect(click.defaultPrevented).toBe(true)
  },

  async 'Invoice.alef'(show) {
    const view = show()
    await view.click('li')
    expect(view.texts('li')).toEqual(['1. Paper: 12', '2. Ink: 15'])
    await view.click()
    expect(view.texts('li, p')).toEqual(['1. Ink: 15'])
    await view.click()
    expect(view.texts('li, p')).toEqual(['No lines'])
  },

  async 'Battery.alef'(show) {
    const view = show({ charge: 90 })
    const button = view.get('button')
    expect([view.texts('p'), button.hidden]).toEqual([['Full'], true])
    await view.update({ charge: 50 })
    expect(view.texts('p')).toEqual(['Fine'])
    await view.update({ charge: 5 })
    expect([view.texts('p'), button.hidden]).toEqual([['Low'], false])
  },

  async 'Model.alef'(show) {
    const view = show()
    expect(view.get('[name=country]').value).toBe('fr')
    await view.type('[name=name]', 'Box')
    await view.click('[name=gift]')
    await view.click('[name=speed]:not(:checked)')
    for (const option of view.all('[value=de], [name=extras] option')) {
      option.selected = true
      for (const type of ['input', 'change']) {
        await fire(option.parentNode, new Event(type, { bubbles: true }))
      }
    }
    expect(JSON.parse(view.text('output'))).toEqual({
      name: 'Box',
      gift: true,
      speed: 'express',
      country: 'de',
      extras: ['card', 'ribbon'],
    })
  },

  'Html.alef'(show) {
    expect(show({ markup: '<b>Hi</b>' }).html()).toBe(
      '<article><b>Hi</b></article><pre>&lt;b&gt;Hi&lt;/b&gt;</pre>',
    )
  },

  'Library.alef'(show) {
    const view = show()
    expect(view.texts('header h1, main li cite, footer')).toEqual([
      'Library',
      'Emma',
      'Ulysses',
      'No notes',
    ])
  },

  async 'Popup.alef'(show) {
    const view = show()
    await tick()
    await fire(view.get('aside'), new Event('pointerdown', { bubbles: true }))
    expect(view.all('aside')).toHaveLength(1)
    await fire(document.body, new Event('pointerdown', { bubbles: true }))
    expect(view.html()).toBe('')
  },
}

test.each(Object.keys(scripts))('%s does what the page says', (name) =>
  scripts[name]((props) => render(loadExample(PAGE, name), props)),
)

test('every example has a script, or is imported by one that has', () => {
  const examples = fencesOf(PAGE)
  const scripted = examples.filter(({ name }) => name in scripts)
  const forgotten = examples.filter(
    ({ name }) =>
      !(name in scripts) && !scripted.some(({ source }) => source.includes(`./${name}`)),
  )
  expect(forgotten).toEqual([])
})
