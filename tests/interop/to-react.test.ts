import { waitFor } from '@testing-library/dom'
import { toReact } from 'alef/react'
import { createContext, createElement as h, lazy, Suspense, useContext, useState } from 'react'
import { takeErrors } from '../support/console'
import { load } from '../support/inline'
import { settle } from '../support/render'
import { answer, request } from '../support/requests'
import { ErrorBoundary, renderReact, Throw } from './react-root'

const convert = (source: string, options?) => toReact(load(source).default, options)

const COUNTER = `
const label: Prop<string> = 'Count'
const onCount: Prop<(count: number) => void>
let count = 0
<button onClick={() => { count++; onCount?.(count) }}>{label} {count}</button>`

const PANEL = `
let open = true
<h2 onClick={() => open = !open}><slot name="title">Untitled</slot></h2>
open && <main><slot>Empty</slot></main>`

function Clicks() {
  const [count, setCount] = useState(0)
  return h('button', { onClick: () => setCount(count + 1) }, count)
}

describe('props', () => {
  test('arrive within the commit, and keep the nodes and the state', async () => {
    const Counter = convert(COUNTER)
    const view = renderReact(h(Counter, { label: 'Apples' }))
    const button = view.get('button')
    await view.click()
    view.show(h(Counter, { label: 'Pears' }))
    expect(view.text()).toBe('Pears 1')
    expect(view.get('button')).toBe(button)
  })

  test('that are taken away return to their defaults', () => {
    const Counter = convert(COUNTER)
    const view = renderReact(h(Counter, { label: 'Apples' }))
    view.show(h(Counter))
    expect(view.text()).toBe('Count 0')
  })

  test('the latest callback is called, and can set React state', async () => {
    const Counter = convert(COUNTER)
    function App() {
      const [total, setTotal] = useState(0)
      return h(Counter, { label: `Total ${total}, own`, onCount: (n) => setTotal(total + n) })
    }
    const view = renderReact(h(App))
    await view.click()
    await view.click()
    expect(view.text()).toBe('Total 3, own 2')
  })

  test("a callback gets React's own objects back", async () => {
    const List = convert(`
      const items: Prop<object[]>
      const onPick: Prop<(item: object) => void>
      <button onClick={() => onPick(items[1])} />`)
    const items = [{ id: 1 }, { id: 2 }]
    const onPick = jest.fn()
    await renderReact(h(List, { items, onPick })).click()
    expect(onPick.mock.calls[0][0]).toBe(items[1])
  })

  test('can be React elements and render functions', async () => {
    const Field = convert(`
      const icon: Prop<unknown>
      const renderHint: Prop<(count: number) => unknown>
      let count = 0
      <button onClick={() => count++}>{icon}{renderHint(count)}</button>`)
    const view = renderReact(
      h(Field, { icon: h('b', null, '!'), renderHint: (count) => h('i', null, count) }),
    )
    const hint = view.get('i')
    await view.click()
    expect([view.get('b').textContent, hint.textContent]).toEqual(['!', '1'])
  })
})

describe('children', () => {
  test('are there before the first paint, and keep their state while they change', async () => {
    const Panel = convert(PANEL)
    const view = renderReact(h(Panel, null, 'a', h(Clicks)))
    expect(view.get('main').textContent).toBe('a0')
    await view.click()
    view.show(h(Panel, null, null, h(Clicks)))
    await settle()
    expect(view.get('main').textContent).toBe('1')
  })

  test('fill named slots, and leave the others to their fallbacks', async () => {
    const Panel = convert(PANEL)
    const view = renderReact(h(Panel, null, false, h('b', { slot: 'title' }, 'News')))
    expect(view.text()).toBe('NewsEmpty')
    view.show(h(Panel, null, 'Total: ', 0))
    await settle()
    expect(view.target.firstElementChild.innerHTML).toBe('<h2>Untitled</h2><main>Total: 0</main>')
  })

  test('are mounted only while their slot is shown', async () => {
    const view = renderReact(h(convert(PANEL), null, h(Clicks)))
    await view.click()
    await view.click('h2')
    expect(view.text()).toBe('Untitled')
    await view.click('h2')
    expect(view.text()).toBe('Untitled0')
  })

  test("read React's context, and bubble each event to React ancestors once", async () => {
    const Panel = convert(PANEL)
    const Theme = createContext('none')
    const Reader = () => h('button', null, useContext(Theme))
    const onClick = jest.fn()
    const app = (value) => h(Theme, { value }, h('div', { onClick }, h(Panel, null, h(Reader))))
    const view = renderReact(app('light'))
    view.show(app('dark'))
    await view.click()
    expect(view.get('main').textContent).toBe('dark')
    expect(onClick).toHaveBeenCalledTimes(1)
  })

  test('can be a function', async () => {
    const Toggle = convert(`
      const children: Prop<(on: boolean) => unknown>
      let on = false
      <button onClick={() => on = !on}>{children(on)}</button>`)
    const view = renderReact(h(Toggle, null, (on) => (on ? h('b', null, 'on') : 'off')))
    expect(view.text()).toBe('off')
    await view.click()
    expect(view.get('b').textContent).toBe('on')
  })

  test('can suspend without ending the Alef component', async () => {
    const Box = convert(`let count = 0\n<button onClick={() => count++}>{count}</button>\n<slot />`)
    const Late = lazy(() => request('chunk'))
    const app = (child) => h(Suspense, { fallback: h('p', null, 'Wait') }, h(Box, null, child))
    const view = renderReact(app(null))
    await view.click()
    view.show(app(h(Late)))
    await settle()
    expect(view.get('p').textContent).toBe('Wait')
    await answer('chunk', { default: () => 'here' })
    await waitFor(() => expect(view.text()).toBe('1here'))
  })
})

describe('the wrapper', () => {
  test('has no box, and moves with its key', () => {
    const Counter = convert(COUNTER)
    const list = (labels) => labels.map((label) => h(Counter, { key: label, label }))
    const view = renderReact(list(['a', 'b']))
    view.show(list(['b', 'a']))
    expect(view.target.innerHTML).toBe(
      '<span style="display: contents;"><button>b 0</button></span>' +
        '<span style="display: contents;"><button>a 0</button></span>',
    )
  })

  test('can be a named element', () => {
    const Rows = convert('<tr><td>cell</td></tr>', { wrapper: 'tbody' })
    expect(renderReact(h('table', null, h(Rows))).target.innerHTML).toBe(
      '<table><tbody><tr><td>cell</td></tr></tbody></table>',
    )
  })

  test('is a group in SVG', () => {
    const view = renderReact(h('svg', null, h(convert('<a><circle /></a>'))))
    expect(view.target.innerHTML).toBe('<svg><g><a><circle></circle></a></g></svg>')
    expect(view.get('a').namespaceURI).toBe('http://www.w3.org/2000/svg')
  })
})

test('one instance is running under StrictMode, and none after removal', () => {
  const Subscriber = convert(`
    const open: Prop<Set<object>>
    $: () => {
      const handle = new Date()
      open.add(handle)
      return () => open.delete(handle)
    }
    <p>on</p>`)
  const open = new Set()
  const view = renderReact(h(Subscriber, { open }))
  expect([open.size, view.text()]).toEqual([1, 'on'])
  view.show(null)
  expect([open.size, view.target.innerHTML]).toEqual([0, ''])
})

describe('errors', () => {
  test("in set-up reach React's boundary", () => {
    const Faulty = convert(`throw new Error('an Alef fault')\n<p />`)
    expect(renderReact(h(ErrorBoundary, null, h(Faulty))).text()).toBe('React caught an Alef fault')
  })

  test("of React children reach React's boundary above the Alef component", () => {
    const view = renderReact(h(ErrorBoundary, null, h(convert(PANEL), null, h(Throw))))
    expect(view.text()).toBe('React caught a React fault')
  })

  test('of React children stop at a nearer <error>', async () => {
    const Guard = convert(
      '<error fallback={({ error }) => `Alef caught ${error.message}`}><slot /></error>',
    )
    const view = renderReact(h(ErrorBoundary, null, h(Guard, null, h(Throw))))
    await settle()
    expect(view.text()).toBe('Alef caught a React fault')
  })

  test('in a handler are reported, and leave the React app standing', async () => {
    const Faulty = convert(`<button onClick={() => { throw new Error('late') }}>Go</button>`)
    const view = renderReact(h(Faulty))
    await view.click()
    expect(takeErrors()).toEqual([expect.stringContaining('late')])
    expect(view.text()).toBe('Go')
  })

  test('a file that became an asset is refused, with the fix', () => {
    expect(() => toReact('/static/media/Card.alef' as never)).toThrow('AlefPlugin')
  })

  test('a missing component is refused at once', () => {
    expect(() => toReact(undefined)).toThrow('undefined-tag')
  })
})
