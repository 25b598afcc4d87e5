import { waitFor } from '@testing-library/dom'
import { fromReact, toReact } from 'alef/react'
import {
  createContext,
  createElement as h,
  lazy,
  memo,
  useContext,
  useEffect,
  useState,
} from 'react'
import { takeErrors } from '../support/console'
import { load } from '../support/inline'
import { render, settle } from '../support/render'
import { answer, request } from '../support/requests'
import { renderReact, Throw } from './react-root'

/** Compiles a component in which `<R>` is a tag that comes from outside. */
const withTag = (source: string) => load(`const R: Prop<unknown>\n${source}`).default

async function show(ReactComponent, source: string, props = {}, options?) {
  const view = render(withTag(source), { R: fromReact(ReactComponent, options), ...props })
  await settle()
  return view
}

function Clicks({ label, onCount }) {
  const [count, setCount] = useState(0)
  const onClick = () => {
    setCount(count + 1)
    onCount?.(count + 1)
  }
  return h('button', { onClick }, `${label} ${count}`)
}

const Frame = ({ title, children }) => [h('h2', { key: 1 }, title), h('main', { key: 2 }, children)]

describe('props', () => {
  test('are live, callbacks write state, and React keeps its own', async () => {
    const view = await show(
      Clicks,
      'let seen = 0\n<R label={`Seen ${seen}, own`} onCount={count => seen = count * 10} />',
    )
    await view.click()
    await settle()
    expect(view.html()).toBe(
      '<span style="display: contents;"><button>Seen 10, own 1</button></span>',
    )
  })

  test('come and go with a spread', async () => {
    const Names = (props) => Object.keys(props).join()
    const view = await show(Names, 'const given: Prop<object>\n<R {...given} />', {
      given: { a: 1, b: 2 },
    })
    await view.update({ given: { c: 3 } })
    await settle()
    expect(view.text()).toBe('c')
  })

  test('a change in place renders just the memo components that it concerns', async () => {
    const rendered = []
    const Row = memo(({ item }) => (rendered.push(item.name), item.name))
    const List = memo(({ items }) => items.map((item, key) => h(Row, { key, item })))
    const view = await show(
      List,
      `let items = [{ name: 'a' }, { name: 'b' }]
      <R items={items} />
      <i onClick={() => items[1].name += '!'} />
      <b onClick={() => items.push({ name: 'c' })} />`,
    )
    for (const tag of ['i', 'b', 'i']) {
      await view.click(tag)
      await settle()
    }
    expect(view.text()).toBe('ab!!c')
    expect(rendered).toEqual(['a', 'b', 'b!', 'c', 'b!!'])
  })

  test('maps, sets and cycles are followed too', async () => {
    const Sizes = memo(({ data }) => `${data.map.get('a').n} ${[...data.set]} ${data.self.name}`)
    const view = await show(
      Sizes,
      `let data = { name: 'loop', map: new Map([['a', { n: 1 }]]), set: new Set(), self: null }
      data.self = data
      <R data={data} />
      <button onClick={() => { data.map.get('a').n++; data.set.add('x') }} />`,
    )
    await view.click()
    await settle()
    expect(view.text()).toBe('2 x loop')
  })

  test('unchanged data, refs and component types arrive as themselves', async () => {
    const given = { data: { list: [1] }, inputRef: { current: null }, icon: memo(() => null) }
    let received
    const Probe = (props) => ((received = props), h('input', { ref: props.inputRef }))
    const view = await show(Probe, 'const rest: Prop<Rest>\n<R {...rest} />', given)
    await view.update({ other: 1 })
    await settle()
    for (const name in given) expect(received[name]).toBe(given[name])
    expect(given.inputRef.current).toBe(view.get('input'))
  })

  test('a callback gets the state that a copy stands for', async () => {
    const Pick = ({ item, onPick }) => h('button', { onClick: () => onPick(item) }, item.count)
    const view = await show(
      Pick,
      'let item = { count: 0 }\n<R item={item} onPick={picked => picked.count++} />',
    )
    for (let count = 0; count < 3; count++) {
      await view.click()
      await settle()
    }
    expect(view.text()).toBe('3')
  })

  test('JSX is shown from any depth of a prop', async () => {
    const Table = ({ columns }) => h('p', null, columns[0].title)
    const view = await show(
      Table,
      'let count = 0\n<R columns={[{ title: <b onClick={() => count++}>{count}</b> }]} />',
    )
    await view.click('p b')
    await settle()
    expect(view.text()).toBe('1')
  })
})

describe('children', () => {
  test('are live, and a named slot becomes a prop', async () => {
    const view = await show(
      Frame,
      `let count = 0
      <R><b slot="title">{count}</b><button onClick={() => count++}>{count * 2}</button></R>`,
    )
    const button = view.get('main button')
    await view.click()
    await settle()
    expect(view.texts('h2 b, main')).toEqual(['1', '2'])
    expect(view.get('button')).toBe(button)
  })

  test('can be a function, which follows both its arguments and state', async () => {
    function Counted({ children }) {
      const [count, setCount] = useState(0)
      return h('button', { onClick: () => setCount(count + 1) }, children(count))
    }
    const view = await show(Counted, 'const unit: Prop<string>\n<R>{n => `${n} ${unit}`}</R>', {
      unit: 'kg',
    })
    await view.click()
    await view.update({ unit: 'lb' })
    await settle()
    expect(view.text()).toBe('1 lb')
  })

  test("read Alef's context from above the React component", async () => {
    const view = await show(
      Frame,
      `const color: Prop<string>
      const Reader: FC = () => {
        const seen: Context<'color', string> = 'none'
        return <p>{seen}</p>
      }
      <context color={color}><R><Reader /></R></context>`,
      { color: 'red' },
    )
    await view.update({ color: 'blue' })
    expect(view.text('main p')).toBe('blue')
  })

  test('never outlive the condition that guards them', async () => {
    const view = await show(
      Frame,
      'const user: Prop<{ name: string } | null>\nuser && <R title={user.name}><p>{user.name}</p></R>',
      { user: { name: 'a' } },
    )
    expect(view.text()).toBe('aa')
    await view.update({ user: null })
    await settle()
    expect(view.html()).toBe('')
  })
})

test("React's context passes through Alef, and Alef's through React, at once", async () => {
  const Theme = createContext('none')
  const Themed = ({ children }) => h('p', null, useContext(Theme), children)
  const Reader = toReact(load(`const size: Context<'size', string> = 'none'\n$t: size`).default)
  const Outer = toReact(withTag('<context size=" large"><R /></context>'))
  const R = fromReact(() => h(Themed, null, h(Reader)))
  const view = renderReact(h(Theme, { value: 'dark' }, h(Outer, { R })))
  await settle()
  expect(view.text()).toBe('dark large')
})

test('removal ends the effects of the component and of its children', async () => {
  const running = new Set()
  const start = (name) => (running.add(name), () => void running.delete(name))
  function Watched({ children }) {
    useEffect(() => start('React'), [])
    return children
  }
  const view = await show(
    Watched,
    `const start: Prop<(name: string) => () => void>
    const Child: FC = () => {
      $: () => { return start('Alef') }
      return <p />
    }
    <R><Child /></R>`,
    { start },
  )
  expect([...running].sort()).toEqual(['Alef', 'React'])
  view.unmount()
  await settle()
  expect([...running, view.html()]).toEqual([''])
})

test('the wrapper can be a named element, and is a group in SVG', async () => {
  const Cell = () => h('td')
  const table = await show(Cell, '<table><R /></table>', {}, { wrapper: 'tr' })
  expect(table.html()).toBe('<table><tr><td></td></tr></table>')
  const svg = await show(({ children }) => h('a', null, children), '<svg><R><circle /></R></svg>')
  expect(svg.html()).toBe('<svg><g><a><g><circle></circle></g></a></g></svg>')
  expect(svg.get('a').namespaceURI).toBe('http://www.w3.org/2000/svg')
})

test('a lazy component shows nothing until it arrives, and holds up no other', async () => {
  const late = await show(
    lazy(() => request('chunk')),
    '<R />',
  )
  const other = await show(Clicks, '<R label="Ready" />')
  expect([late.text(), other.text()]).toEqual(['', 'Ready 0'])
  await answer('chunk', { default: () => 'here' })
  await waitFor(() => expect(late.text()).toBe('here'))
})

describe('errors', () => {
  const caught = (content: string) =>
    `<error fallback={({ error }) => 'Alef caught ' + error.message}>${content}</error>`

  test('reach <error>', async () => {
    const view = await show(Throw, caught('<R />'))
    expect(view.text()).toBe('Alef caught a React fault')
    // React logs each error that a boundary catches.
    expect(takeErrors()).toEqual([expect.stringContaining('a React fault')])
  })

  test('of Alef children reach the <error> above the React component', async () => {
    const view = await show(Frame, caught(`<R><b onClick={() => { throw Error('late') }} /></R>`))
    await view.click('b')
    await settle()
    expect(view.text()).toBe('Alef caught late')
  })

  test('with no boundary are reported, spare the rest, and end with new props', async () => {
    const view = await show(
      Throw,
      'const when: Prop<boolean>\n<R when={when} />\n<R when={false} />',
      {
        when: true,
      },
    )
    expect(view.text()).toBe('fine')
    expect(takeErrors().join()).toContain('a React fault')
    await view.update({ when: false })
    await settle()
    expect(view.text()).toBe('finefine')
  })

  test('a missing component is refused at once', () => {
    expect(() => fromReact(undefined)).toThrow('undefined-tag')
  })
})
