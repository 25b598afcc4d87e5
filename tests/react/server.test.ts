/** `toReact` and `fromReact` under React's own server rendering and hydration. */
import { describeInEngines, type Tab } from '../support/engines'
import { hydrateWith, lostElements, rest, serveFrom, versionsFor } from './stage'

declare const $, $$, logged

const HEAD = `import { toReact } from 'alef/react'
const { createContext, lazy, Suspense, useContext, useId, useState } = React
const Card = toReact(require('./Card.alef').default)
`

const PARTS = `export const Theme = React.createContext('none')
export const Themed = () => <i>{React.useContext(Theme)}</i>
export const Field = () => <input id={React.useId?.()} className="field" />
export const Menu = ({ children }) => <ul title={React.Children.count(children)}>{children}</ul>
export const Item = ({ children }) => <li>{children}</li>
export const Table = ({ renderCell }) => <div>{renderCell(1)}{renderCell(2)}</div>`

const IMPORTS = `import { fromReact } from 'alef/react'
import * as parts from './parts.jsx'
const Themed = fromReact(parts.Themed), Field = fromReact(parts.Field), Table = fromReact(parts.Table)
const Menu = fromReact(parts.Menu), Item = fromReact(parts.Item)
`

function define(tab: Tab, version: string) {
  const adopts = parseInt(version) >= 18
  const from18 = adopts ? test : () => {}
  const text = () => tab.evaluate(() => $('main').innerText.replace(/\s+/g, ' ').trim())
  const filesOf = (card: string, main: string, others = {}) => ({
    'Card.alef': card,
    'parts.jsx': PARTS,
    'main.jsx': `${HEAD}import { Field, Theme, Themed } from './parts.jsx'\n${main}`,
    ...others,
  })
  /** The text is there before the script, and after it. */
  async function play(files, expected: string, meanwhile?: () => Promise<unknown>) {
    await serveFrom(tab, version, files)
    // React shows what it has streamed in a later frame.
    await tab.until(async () => (await text()) === expected)
    await meanwhile?.()
    await hydrateWith(tab, files)
    expect(await text()).toBe(expected)
    if (adopts) expect(await lostElements(tab)).toEqual([])
  }

  let warnings
  beforeEach(() => void (warnings = jest.spyOn(console, 'warn').mockImplementation(() => {})))
  afterEach(async () => {
    const said = warnings.mock.calls
    warnings.mockRestore()
    expect([...said, ...(await tab.takeProblems())]).toEqual([])
  })

  test("children are in their slots, with React's context, and go on working", async () => {
    const files = filesOf(
      `let open = true
      <section><h2><slot name="head" /></h2>{open && <slot />}<button onClick={() => open = !open}>x</button></section>`,
      `function App() {
        const [n, setN] = useState(0)
        return <Theme.Provider value="dark"><Card><Themed /> <b onClick={() => setN(n + 1)}>{n}</b><u slot="head">Top</u></Card></Theme.Provider>
      }
      render(<App />)`,
    )
    await play(files, 'Top dark 0x')
    await tab.click('b')
    await rest(tab)
    expect(await text()).toBe('Top dark 1x')
    for (const expected of ['Top x', 'Top dark 1x']) {
      await tab.click('button')
      await rest(tab)
      expect(await text()).toBe(expected)
    }
    expect(await tab.evaluate(() => $$('main template, main [data-alef]').length)).toBe(0)
  })

  test("a React parent gets its children as in the browser, and Alef's context passes through", () =>
    play(
      filesOf(
        `${IMPORTS}
        const Word: FC = () => { const word: Context<'word', string> = '-'; return <b>{word}</b> }
        let n = 1
        <context word="deep">
          <Menu>{[1, 2].map(k => <Item key={k}>no {k} of {n + 1}</Item>)}<Item><Word /> <Themed /></Item></Menu>
          <Table renderCell={k => <p>cell {k}</p>} />
        </context>`,
        'render(<Theme.Provider value="dark"><Card /></Theme.Provider>)',
      ),
      'no 1 of 2 no 2 of 2 deep dark cell 1 cell 2',
    ))

  test('the styles that travel in the code apply before the script, and leave with it', async () => {
    const card =
      'let color = "rgb(0, 0, 255)"\n<p>a</p>\n$style: `p { color: ${color}; margin: 3px }`'
    const look = () =>
      tab.evaluate(() => [getComputedStyle($('p')).color, getComputedStyle($('p')).margin])
    const expectStyled = async () => expect(await look()).toEqual(['rgb(0, 0, 255)', '3px'])
    await play(filesOf(card, 'render(<Card />)'), 'a', expectStyled)
    await expectStyled()
    expect(await tab.evaluate(() => $$('main style').length)).toBe(0)
  })

  test('a component that needs a browser is left to one', async () => {
    const files = filesOf(
      'let where = location.protocol\n<p>{where}<slot /></p>',
      'render(<div>a <Card><b>b</b></Card></div>)',
    )
    await serveFrom(tab, version, files)
    expect(await text()).toBe('a')
    expect(String(warnings.mock.calls.splice(0))).toMatch(
      /left-to-browser in <Card>.*location is not defined/s,
    )
    await hydrateWith(tab, files)
    expect(await text()).toBe('a http:b')
  })

  test('without `enableHydration` the HTML stays until the component has been made anew', async () => {
    const files = filesOf('<p>card <slot /></p>', 'render(<Card><b>child</b></Card>)')
    await serveFrom(tab, version, files)
    await hydrateWith(tab, files, false)
    expect([await text(), await lostElements(tab)]).toEqual([
      'card child',
      ['span', 'p', 'span', 'b'],
    ])
  })

  const WAITING = `const name = await new Promise(resolve => { log('asked'); setTimeout(resolve, 10, 'Ada') })
    <p>{name} <slot /></p>`

  test('`renderToString`, which cannot wait, gets the fallback of an <await>', async () => {
    const card = 'import Name from "./Name.alef"\n<await fallback="wait"><Name /></await>'
    const files = filesOf(card, 'render(<Card />)', { 'Name.alef': WAITING })
    await serveFrom(tab, version, files, true)
    expect(await text()).toBe('wait')
    await hydrateWith(tab, files)
    await tab.until(async () => (await text()) === 'Ada')
  })

  from18('a stream waits for an asynchronous component, whose value travels', async () => {
    const files = filesOf(WAITING, 'render(<Card><b>child</b></Card>)')
    await serveFrom(tab, version, files)
    expect(await text()).toBe('Ada child')
    await hydrateWith(tab, files)
    // React has hydrated the page by the time that the component gets to its slot.
    expect([await text(), await lostElements(tab)]).toEqual(['Ada child', ['b']])
    expect(await tab.evaluate(() => logged)).toEqual([])
  })

  from18('`useId` gives on both sides the same, at any depth', async () => {
    const files = filesOf(
      `${IMPORTS}<div><Field /><slot /><Menu><Item><Field /></Item><p><Field /></p></Menu></div>`,
      'render(<><Field /><Card><Field /><Card><Field /></Card></Card></>)',
    )
    // React says so if an id differs.
    await play(files, '')
    const ids = await tab.evaluate(() => $$('input').map((each) => each.id))
    expect(new Set(ids).size).toBe(9)
  })

  from18('focus and what was typed are kept, on both sides of the boundary', async () => {
    const files = filesOf(
      'let text = ""\n<div><input id="own" value={text} onChange={e => text = e.target.value} /><output>{text}</output><slot /></div>',
      'render(<Card><Field /></Card>)',
    )
    await serveFrom(tab, version, files)
    for (const field of ['#own', '.field']) {
      await tab.click(field)
      await tab.press('a')
    }
    await hydrateWith(tab, files)
    const state = () => [
      $('#own').value,
      $('output').textContent,
      (document.activeElement as HTMLInputElement).value,
    ]
    expect(await tab.evaluate(state)).toEqual(['a', 'a', 'a'])
    expect(await lostElements(tab)).toEqual([])
  })

  from18.each?.(['', 'Suspense'])('hydration waits for lazy content, inside <%s>', async (tag) => {
    const files = filesOf(
      'let n = 0\n<div><button onClick={() => n++}>{n}</button><slot /></div>',
      `const Late = lazy(() => new Promise(resolve => setTimeout(resolve, 60, { default: () => {
        React.useEffect(() => log('late'), [])
        return <b>late</b>
      } })))
      render(<Card><${tag}><Late /></${tag}></Card>)`,
    )
    await play(files, '0late')
    await tab.until(async () => (await tab.evaluate(() => logged.length)) > 0)
    await tab.click('button')
    await rest(tab)
    expect([await text(), await lostElements(tab)]).toEqual(['1late', []])
  })
}

describeInEngines((tab) => {
  describe.each(versionsFor(tab))('React %s', (version) => define(tab, version))
})
