/** @jest-environment jsdom */
import { takeErrors, takeWarnings } from '../support/console'
import { load } from '../support/inline'
import '../support/jsdom-setup'
import { expectSameNodes, settle } from '../support/render'
import { siteOf } from '../support/visit'

const FORM = `const fails: Prop<string>
  const Last: FC = () => { if (fails === 'set-up') throw new Error('failed'); return 'end' }
  $: if (fails === 'effect') throw new Error('failed')
  <form onSubmit={event => event.preventDefault()} style={{ color: 'red' }} lang={fails ? 'de' : 'en'}>
    <input value="Ann" /><input type="checkbox" value="yes" checked /><textarea value="Hello" />
    <select value="b"><option>a</option><option>b</option></select>
    {[1, 2].map(n => <b key={n}>{n}</b>)} and {fails ? 'this' : 'that'}<hr /><Last />
  </form>`

const sorted = (element: Element) =>
  [...element.attributes].map(({ name, value }) => name + value).sort()
const stateOf = (page) => [
  page.text(),
  ...page.all('*').map((element) => [sorted(element), element.value, element.checked]),
]

test.each(['set-up', 'effect'])(
  'a hydration whose %s fails leaves a form that works',
  async (fails) => {
    const page = await siteOf(FORM).visit()
    const [elements, before] = [page.all('*'), stateOf(page)]
    expect(() => page.hydrate({ fails })).toThrow('failed')
    takeWarnings()
    await settle()
    expectSameNodes(page.all('*'), elements)
    expect(stateOf(page)).toEqual(before)
    expect(elements[0].dispatchEvent(new Event('submit', { cancelable: true }))).toBe(true)

    page.hydrate()
    expectSameNodes(page.all('*'), elements)
  },
)

test("an asynchronous component that fails in the browser leaves the server's HTML", async () => {
  const page = await siteOf('const ask: Prop<Function>\nawait ask()\n<p>text</p>').visit({
    ask() {},
  })
  page.hydrate({ ask: () => Promise.reject(new Error('failed')) })
  await settle()
  expect(takeErrors()).toEqual([expect.stringContaining('failed')])
  expect(page.text()).toBe('text')
})

test.each([
  '<error fallback="outer"><error fallback={<i>inner</i>}><Broken /></error></error>',
  '<error fallback="first">text</error>\n<error fallback={<i>second</i>}><Broken /></error>',
])('the fallback of an <error> is kept: %s', async (view) => {
  const page = await siteOf(`const Broken: FC = () => { throw new Error() }\n${view}`).visit()
  const elements = page.all('i')
  page.hydrate()
  await settle()
  expectSameNodes(page.all('i'), elements)
})

test('what is in a <noscript> does not come to life', async () => {
  const page = await siteOf(`let n = 0
    <noscript><style>{'button { display: none }'}</style><b title={n}>{n}</b>{n > 0 || <i />}</noscript>
    <button onClick={() => n++}>{n}</button>`).visit()
  const app = page.hydrate()
  await app.click()
  expect([app.all('noscript *'), app.text('button')]).toEqual([[], '1'])
})

test('live style values and rules apply before hydration, and follow state after it', async () => {
  const page = await siteOf(`let row = 1
    <ol onClick={() => row++}><li /><li /></ol>
    $style: \`ol { order: \${row} } li:nth-child(\${row}) { top: 1px }\``).visit()
  const styles = () => [
    page.all('ol')[0].style.cssText.replace(/--[\w-]+/, '--'),
    ...page.all('li').map((item) => getComputedStyle(item).top),
  ]
  expect(styles()).toEqual(['--: 1;', '1px', ''])
  await page.hydrate().click('ol')
  await settle()
  expect(styles()).toEqual(['--: 2;', '', '1px'])
})

test('a build for hot reload hydrates, and takes edits', async () => {
  const source = `let n = 0
    const Name: FC = async () => { const name = await Promise.resolve('Ann'); return <i>{name}</i> }
    const Rows: FC = () => [1, 2].map(row => <b key={row}>{row}</b>)
    <button onClick={() => n++}>old {n}<Rows /><Name /></button>
    $style: \`button { color: red }\``
  const options = { hot: true, dev: true, scopeId: 'hydrated' }
  const page = await siteOf(source, options).visit()
  const elements = page.all('*')
  const app = page.hydrate()
  await settle()
  expectSameNodes(page.all('*'), elements)
  await app.click()
  load(source.replace('old', 'new'), options)
  await settle()
  expect(app.text()).toBe('new 112Ann')
})

test.each([
  [
    '<b title={side} />',
    'main > b the server wrote title="server", and the browser renders title="browser"',
  ],
  [
    '<b hidden={isServer} />',
    'main > b the server wrote hidden="", and the browser renders no `hidden`',
  ],
  [
    '<b>On the {side}</b>',
    'main > b the server wrote "On the server", and the browser renders "On the browser"',
  ],
  ['{isServer ? <b /> : <i />}', 'main the server wrote <b>, and the browser renders <i>'],
  ['{isServer && <b />}', 'main the server wrote <b>, and the browser renders nothing'],
  [
    '{!isServer && <b><i title={side} /></b>}',
    'main the server wrote nothing, and the browser renders <b>',
  ],
])(
  'a development build says where and why %s does not fit, and keeps the rest',
  async (view, words) => {
    const site = siteOf(`const side: Prop<string>
    const isServer = side === 'server'
    const Card: FC = () => <main><hr />${view}<br /></main>
    <Card />`)
    const page = await site.visit({ side: 'server' })
    const kept = page.all('main, hr, br')
    const app = page.hydrate({ side: 'browser' })
    expect(takeWarnings()).toEqual([
      expect.stringContaining(`in <Card>: In body > div > ${words}.`),
    ])
    expectSameNodes(page.all('main, hr, br'), kept)
    expect(app.html()).toBe(site.mount({ side: 'browser' }).html())
  },
)
