import { defineElement } from 'alef/element'
import { types } from 'node:util'
import { takeErrors } from '../support/console'
import { load } from '../support/inline'
import { createTarget, settle } from '../support/render'

let count = 0
const newTag = () => `x-case-${++count}`

function define(source: string, options?, tag = newTag()) {
  defineElement(tag, load(source).default, options)
  return tag
}

/** Puts the element in the document by parsing HTML, as a server's page would. */
function place(tag: string, attributes = '', children = '') {
  const target = createTarget()
  target.innerHTML = `<${tag} ${attributes}>${children}</${tag}>`
  return target.firstElementChild
}

const ECHO = `
const label: Prop<string> = 'none'
const rest: Prop<Rest>
<p>{JSON.stringify({ label, ...rest })}</p>`

const TYPES = { label: String, maxCount: Number, open: Boolean, items: Array, day: (t) => t.length }

const COUNTER = `
const onEnd: Prop<() => void>
let count = 0
$: () => () => onEnd()
<button onClick={() => count++}>{count}</button>`

const shown = (element) => JSON.parse(element.shadowRoot.textContent)

describe('props', () => {
  test('are read from attributes by their types', () => {
    const attributes = `label="007" max-count="3" open items='[1,"a"]' day="Monday"`
    expect(shown(place(define(ECHO, { props: TYPES }), attributes))).toEqual({
      label: '007',
      maxCount: 3,
      open: true,
      items: [1, 'a'],
      day: 6,
    })
  })

  test('in a list are strings', () => {
    const element = place(define(ECHO, { props: ['label', 'zipCode'] }), 'zip-code="01"')
    expect(shown(element)).toEqual({ label: 'none', zipCode: '01' })
  })

  test('follow attributes, and return to their defaults without them', async () => {
    const element = place(define(ECHO, { props: TYPES }), 'label="a" open max-count="1"')
    element.removeAttribute('label')
    element.setAttribute('open', 'false')
    element.setAttribute('max-count', '')
    await settle()
    expect(shown(element)).toEqual({ label: 'none', open: false })
  })

  test('are properties too, before and after the element is connected', async () => {
    const element = document.createElement(define(ECHO, { props: TYPES }))
    const items = [{ id: 1 }]
    element.items = items
    createTarget().append(element)
    element.label = 'b'
    await settle()
    expect(shown(element)).toEqual({ label: 'b', items })
    expect(element.items).toBe(items)
  })

  test('set before the tag was defined win over attributes, and stay live', async () => {
    const tag = newTag()
    const element = Object.assign(place(tag, 'label="old"'), { label: 'early', maxCount: 1 })
    define(ECHO, { props: TYPES }, tag)
    expect(shown(element)).toEqual({ label: 'early', maxCount: 1 })
    element.maxCount = 2
    element.setAttribute('label', 'new')
    await settle()
    expect(shown(element)).toEqual({ label: 'new', maxCount: 2 })
  })

  test.each([
    ['max-count', 'many'],
    ['items', '[1,'],
  ])('%s="%s" is reported, and the prop keeps its value', async (name, text) => {
    const element = place(define(ECHO, { props: TYPES }), 'max-count="1" items="[]"')
    element.setAttribute(name, text)
    await settle()
    expect(takeErrors().join()).toContain(`invalid-attribute: The attribute "${name}=${text}"`)
    expect(shown(element)).toEqual({ label: 'none', maxCount: 1, items: [] })
  })
})

test('events bubble, with the plain value as their detail', () => {
  const source = `
    const onItemPicked: Prop<(item: object) => void>
    let item = { id: 7 }
    <button onClick={() => onItemPicked(item)} />`
  const element = place(define(source, { events: ['item-picked'] }))
  const details = []
  element.parentNode.addEventListener('item-picked', (event) => details.push(event.detail))
  element.shadowRoot.querySelector('button').click()
  expect(details).toEqual([{ id: 7 }])
  expect(types.isProxy(details[0])).toBe(false)
})

test('a property that a listener sets during mounting is not lost', async () => {
  const source = `const onReady: Prop<() => void>\n$: onReady()\n${ECHO}`
  const element = document.createElement(define(source, { props: ['label'], events: ['ready'] }))
  element.addEventListener('ready', () => (element.label = 'answered'))
  createTarget().append(element)
  await settle()
  expect(shown(element).label).toBe('answered')
})

test('children stay in place and fill slots, whose fallbacks return without them', async () => {
  const tag = define('<h2><slot name="title">Untitled</slot></h2>\n<main><slot>Empty</slot></main>')
  const element = place(tag, '', '\n  <b slot="title">News</b>\n')
  expect(element.shadowRoot.innerHTML).toBe('<h2><slot name="title"></slot></h2><main>Empty</main>')
  element.querySelector('b').removeAttribute('slot')
  await settle()
  expect(element.shadowRoot.innerHTML).toBe('<h2>Untitled</h2><main><slot></slot></main>')
  expect(element.querySelector('b').assignedSlot.parentNode.localName).toBe('main')
})

test('a move keeps the state, a removal ends it, and a return starts afresh', async () => {
  const onEnd = jest.fn()
  const element = Object.assign(place(define(COUNTER, { props: ['onEnd'] })), { onEnd })
  element.shadowRoot.querySelector('button').click()
  createTarget().append(element)
  await settle()
  expect([element.shadowRoot.textContent, onEnd.mock.calls.length]).toEqual(['1', 0])
  element.remove()
  await settle()
  expect([element.shadowRoot.innerHTML, onEnd.mock.calls.length]).toEqual(['', 1])
  createTarget().append(element)
  expect(element.shadowRoot.textContent).toBe('0')
})

test('with no shadow root the component follows the children', () => {
  const element = place(define('<p>own</p>', { shadow: false }), '', '<i>given</i>')
  expect([element.shadowRoot, element.innerHTML]).toEqual([null, '<i>given</i><p>own</p>'])
})

test('a missing component or type is refused at once', () => {
  expect(() => defineElement(newTag(), undefined)).toThrow('undefined-tag')
  expect(() => define(ECHO, { props: { label: 'string' } })).toThrow(/invalid-prop-type.*"label"/)
})
