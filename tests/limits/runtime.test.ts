/** @jest-environment jsdom */
import '../support/jsdom-setup'
import { load } from '../support/inline'
import { render, textsOf } from '../support/render'

test('a change passes through a chain of 10,000 memos', async () => {
  const memos = Array.from({ length: 10_000 }, (_, i) => `const m${i + 1} = m${i} + 1`)
  const source = `let m0 = 0, read
    ${memos.join('\n')}
    <button onClick={() => { m0++; read = m10000 }}>{m10000} {read}</button>`
  expect(await textsOf(source)).toEqual(['10000 ', '10001 10001'])
})

test('and through one in which each link also reads the state', async () => {
  const memos = Array.from({ length: 10_000 }, (_, i) => `const m${i + 1} = m0 + m${i}`)
  const source = `let m0 = 0\n${memos.join('\n')}\n<button onClick={() => m0++}>{m10000}</button>`
  expect(await textsOf(source)).toEqual(['0', '10001'])
})

test('state may be a list of 100,000 links', async () => {
  const source = `import { snapshot } from 'alef'
    function chain() {
      let link = null
      for (let n = 0; n < 100_000; n++) link = { n, link }
      return link
    }
    let head = chain()
    <button onClick={() => head.link.n = 7}>{snapshot(head).link.n}</button>`
  expect(await textsOf(source)).toEqual(['99998', '7'])
})

test.each(['push(...many)', 'unshift(...many)', 'splice(1, 1, ...many)', 'splice(-1, 0, ...many)'])(
  '%s takes as many arguments as on a native array',
  (call) => {
    const many = Array.from({ length: 100_000 }, (_, n) => n)
    const body = `[rows.${call}, rows.length, rows.join()]`
    const { run } = load(`let rows = ['a', 'b', 'c']\nexport const run = many => ${body}`)
    expect(run(many)).toEqual(new Function('rows', 'many', `return ${body}`)(['a', 'b', 'c'], many))
  },
)

describe.each(['__proto__', 'constructor', 'toString'])('the key %s', (key) => {
  const data = () =>
    JSON.parse(`{ "${key}": { "polluted": "yes", "prototype": { "polluted": "yes" } }, "id": "a" }`)

  afterEach(() => {
    const prototypes = [Object, Array, Function, Element].map(({ prototype }) => prototype)
    expect(prototypes.filter((prototype) => 'polluted' in prototype)).toEqual([])
  })

  test('is data in state and in its snapshot', async () => {
    const { default: App } = load(`import { snapshot } from 'alef'
      const given: Prop<object>
      let held = given
      const copy = snapshot(held)
      <button onClick={() => held['${key}'].polluted = 'changed'}>
        {Object.keys(copy).join()} {copy['${key}'].polluted} {String(copy.polluted)}
      </button>`)
    const app = render(App, { given: data() })
    await app.click()
    expect(app.text()).toBe(`${key},id changed undefined`)
  })

  test('is data in props, their spreads and context', async () => {
    const { default: App } = load(`const rest: Prop<Rest>
      const Inner: FC = ({ polluted = 'no', ...others }) => {
        const provided: Context<'polluted', string> = 'no'
        const missing: Context<'valueOf', string> = 'none'
        return <p>{polluted} {provided} {missing} {Object.keys(others).join()}</p>
      }
      <context {...rest}><Inner {...rest} /></context>`)
    const app = render(App, data())
    await app.update(data())
    expect(app.text()).toBe(`no no none ${key},id`)
  })

  test('leaves an element and its style as they are', () => {
    const { default: App } = load(
      `const given: Prop<object>
      const prefixed = { ['prop:__proto__']: given['${key}'] }
      <p {...given} {...prefixed} />
      <b style={given} className={given} />`,
      { dev: false },
    )
    const app = render(App, { given: data() })
    expect(app.get('p')).toBeInstanceOf(HTMLParagraphElement)
    expect([app.get('p').id, 'polluted' in app.get('p'), 'polluted' in app.get('b').style]).toEqual(
      ['a', false, false],
    )
  })

  test('may be the key of a row', async () => {
    const source = `let keys = ['a', '${key}']
      <button onClick={() => keys.reverse()}>{keys.map(key => <i key={key}>{key} </i>)}</button>`
    expect(await textsOf(source)).toEqual([`a ${key} `, `${key} a `])
  })
})
