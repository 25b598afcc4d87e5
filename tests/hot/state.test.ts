/** @jest-environment jsdom */
import { settle } from '../support/render'
import { start } from './editing'

/** What is shown after a click and an edit of the view. */
async function afterEdit(script: string, onClick: string, shown: string) {
  const app = start(`${script}\n<button onClick={() => { ${onClick} }}>old {${shown}}</button>`)
  await app.click()
  await app.edit('old', 'new')
  return app.text()
}

test.each([
  ['a number', 'let n = 1', 'n++', 'n', '2'],
  ['a var', 'var n = 1', 'n++', 'n', '2'],
  ['a destructured name', 'let { a, b } = { a: 1, b: 2 }', 'a += 10', 'a + b', '13'],
  ['a let without an initialiser', 'let n', 'n = 5', 'n', '5'],
  ['an array that is only pushed to', 'let rows = []', 'rows.push(7)', 'rows.join()', '7'],
  ['an object in a const', 'const form = { name: "" }', 'form.name = "Ada"', 'form.name', 'Ada'],
  ['a Map', 'const seen = new Map()', 'seen.set(1, [2])', 'seen.get(1)', '2'],
  ['a Date', 'let day = null', 'day = new Date(86400000)', 'day?.getTime()', '86400000'],
  ['a cycle', 'let a = null', 'a = { n: 3 }; a.self = a', 'a?.self.n', '3'],
  ['what a memo reads', 'let n = 1\nconst twice = n * 2', 'n++', 'twice', '4'],
  ['what a bare statement only logs', 'let n = [1]\nfalse && console.log(n)', 'n = [2]', 'n', '2'],
  ['what a bare callback writes', 'let n = 1\nonresize = () => n--', 'n++', 'n', '2'],
  [
    'the identity of objects',
    'const rows = [{}, {}]\nlet chosen = null',
    'chosen = rows[1]',
    'rows.indexOf(chosen)',
    '1',
  ],
])('an edit keeps %s', async (_, script, onClick, shown, value) => {
  expect(await afterEdit(script, onClick, shown)).toBe(`new ${value}`)
})

test.each([
  ['a node', 'document.createElement("p")'],
  ['a class instance', 'new AbortController()'],
  ['a function', '() => {}'],
  ['a promise', 'Promise.resolve()'],
  ['a timer', 'setTimeout(() => {})'],
  ['a frame request', 'window.requestAnimationFrame(() => {})'],
  ['data with a handle deep inside', '{ list: [new Map([[1, { stop() {} }]])] }'],
  ['a getter', '{ get now() { return 1 } }'],
  ['a raw object', 'raw({})'],
])('an edit never carries over %s', async (_, value) => {
  const script = "import { raw } from 'alef'\nlet held = null"
  expect(await afterEdit(script, `held = ${value}`, 'held ? "held" : "free"')).toBe('new free')
})

test('a ref gets the new node', async () => {
  const app = start(`let field = null
    <input ref={field} name="old" />
    <button onClick={() => field.focus()} />`)
  await app.edit('old', 'new')
  await app.click()
  expect(document.activeElement).toBe(app.get('[name=new]'))
})

test.each([
  ['directly', 'rows.push(1)'],
  ['in a loop', 'for (const n of [1]) rows[rows.length] = n'],
  ['in a callback', ';[1].forEach(n => rows.push(n))'],
  ['through a function', 'const add = n => rows.push(n)\nadd(1)'],
  ['as an argument', 'function fill(list) { list.push(1) }\nfill(rows)'],
])('state that the set-up fills %s is not filled twice', async (_, seed) => {
  expect(await afterEdit(`const rows = []\n${seed}`, 'rows.push(2)', 'rows.join()')).toBe('new 1')
})

describe('state starts afresh when its initialiser changes', () => {
  const source = `const START = 1
    const first = () => START
    let a = 0, b = first()
    <button onClick={() => { a++; b++ }}>{a} {b}</button>`

  test.each([
    ['itself', 'a = 0', 'a = 5', '5 2'],
    ['in a function that it calls', '() => START', '() => START + 4', '1 5'],
    ['in a constant that it leads to', 'START = 1', 'START = 5', '1 5'],
    [
      'but not when other state is declared before it',
      'let a',
      'let z = 9; $: z = 8; let a',
      '1 2',
    ],
  ])('%s', async (_, from, to, text) => {
    const app = start(source)
    await app.click()
    await app.edit(from, to)
    expect(app.text()).toBe(text)
  })

  test('in an import', async () => {
    const app = start({
      'App.alef': `import { START } from './start.js'
        let a = 0, b = START
        <button onClick={() => { a++; b++ }}>{a} {b}</button>`,
      'start.js': 'export const START = 1',
    })
    await app.click()
    await app.edit('1', '5', 'start.js')
    expect(app.text()).toBe('1 5')
  })

  test('in the argument of a reuse function', async () => {
    const app = start(`function $counter(start) {
        let value = start
        return { value, add: () => value++ }
      }
      const a = $counter(10), b = $counter(20)
      <button onClick={() => { a.add(); b.add() }}>{a.value} {b.value}</button>`)
    await app.click()
    await app.edit('(10)', '(50)')
    expect(app.text()).toBe('50 21')
  })
})

describe('the components below one that is edited', () => {
  const counter = `const label: Prop<string>
    let count = 0
    <button id={label} onClick={() => count++}>{label}{count}</button>`

  const withCounter = (source: string) =>
    start({
      'App.alef': `import Counter from './Counter.alef'\n${source}`,
      'Counter.alef': counter,
    })

  test('each instance keeps its own state, and stays live', async () => {
    const app = withCounter(`let second = 'b'
      <Counter label="a" />
      <Counter label={second} />
      <hr onClick={() => second = 'c'} />`)
    await app.click('#b')
    await app.edit('{count}', ':{count}', 'Counter.alef')
    await app.click('hr')
    expect(app.texts('button')).toEqual(['a:0', 'c:1'])
  })

  test('rows keep theirs after they have moved, and when the edit reorders them', async () => {
    const app = withCounter(`let labels = ['a', 'b', 'c']
      <hr onClick={() => labels.reverse()} />
      <p>{labels.map(label => <Counter key={label} label={label} />)}</p>`)
    await app.click('#a')
    await app.click('hr')
    await app.edit('<hr', '<br />\n<hr')
    expect(app.texts('button')).toEqual(['c0', 'b0', 'a1'])
    await app.edit('labels.map', 'labels.toSorted().map')
    expect(app.texts('button')).toEqual(['a1', 'b0', 'c0'])
  })

  test('rows with equal props keep theirs in the order of the page', async () => {
    const app = withCounter(`let keys = [1, 2]
      <hr onClick={() => keys.reverse()} />
      <p>{keys.map(key => <Counter key={key} label="x" />)}</p>`)
    await app.click('button')
    await app.click('hr')
    await app.edit('<hr', '<br />\n<hr')
    expect(app.texts('button')).toEqual(['x0', 'x1'])
  })

  test('the only one of its kind keeps its state when its props are edited', async () => {
    const app = withCounter('<Counter label="a" />')
    await app.click()
    await app.edit('"a"', '"b"')
    expect(app.text()).toBe('b1')
  })

  test('one that the edit removed leaves nothing to one that appears later', async () => {
    const app = withCounter(`let open = true
      <hr onClick={() => open = !open} />
      $: open && <Counter label="a" />`)
    await app.click()
    await app.edit('open = true', 'open = false')
    await app.click('hr')
    expect(app.text()).toBe('a0')
  })

  test('inline components keep theirs', async () => {
    const app = start(`const Tally: FC = ({ name }) => {
        let count = 0
        return <button id={name} onClick={() => count++}>old {count}</button>
      }
      <Tally name="a" />
      <Tally name="b" />`)
    await app.click('#b')
    await app.edit('old', 'new')
    expect(app.texts('button')).toEqual(['new 0', 'new 1'])
  })

  test('so do those that appear after an await', async () => {
    const app = withCounter(
      'await null\nlet n = 0\n<Counter label="a" />\n<hr onClick={() => n++} />\n$t: n',
    )
    await settle()
    await app.click()
    await app.click('hr')
    await app.edit('<hr', '<br />\n<hr')
    expect([app.all('br').length, app.text()]).toEqual([1, 'a11'])
  })
})

describe('an instance of a class', () => {
  const plain = 'class Tally { n = 0; add() { this.n++ } }'
  const hidden = 'class Tally { #n = 0; get n() { return this.#n }; add = () => this.#n++ }'
  const stateful =
    'let step = 1\nconst reset = () => step = 1\nclass Tally { n = 0; add() { this.n += step } }'
  const app = (head: string) => `${head}
    let all = []
    function act() { all.push(new Tally()); all[0].add() }
    <button onClick={act}>old {all.map(each => each instanceof Tally && each.n).join()}</button>`

  test.each([
    ['with public fields', app(plain)],
    ['with private and arrow fields', app(hidden)],
    ['that uses the state of its component', app(stateful)],
    ['that extends another', app(`${plain.replace('Tally', 'Base')}\nclass Tally extends Base {}`)],
    ['that is exported', app(`export ${hidden}`)],
    [
      'from another file',
      {
        'App.alef': app("import { Tally } from './tally.alef'"),
        'tally.alef': `let made = 0\nexport ${hidden.replace('#n = 0', '#n = 0; id = made++')}`,
      },
    ],
  ])('is kept, %s', async (_, program) => {
    const view = start(program)
    await view.click()
    await view.edit('old', 'new')
    expect(view.text()).toBe('new 1')
    await view.click()
    await view.edit('new {', 'newer {')
    expect(view.text()).toBe('newer 2,0')
  })

  test('sees the new state of its component', async () => {
    const view = start(app(stateful))
    await view.click()
    await view.edit('let step = 1', 'let step = 10')
    await view.click()
    expect(view.text()).toBe('old 11,0')
  })

  test.each([plain, hidden, stateful])('starts afresh when this changes: %s', async (head) => {
    const view = start(app(head))
    await view.click()
    await view.edit('n = 0', 'n = 5')
    expect(view.text()).toBe('old ')
  })

  test('starts afresh when it holds a handle', async () => {
    const view = start(app(plain.replace('n = 0', 'n = 0; stop = new AbortController()')))
    await view.click()
    await view.edit('old', 'new')
    expect(view.text()).toBe('new ')
  })
})

test('a Date that was changed in place is kept, and still followed', async () => {
  const view = start(`const day = new Date(2030, 0, 1)
    <button onClick={() => day.setDate(day.getDate() + 1)}>old {day.getDate()}</button>`)
  await view.click()
  await view.edit('old', 'new')
  await view.click()
  expect(view.text()).toBe('new 3')
})
