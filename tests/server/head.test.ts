/** @jest-environment jsdom */
import '../support/jsdom-setup'
import { expectSameNodes, settle } from '../support/render'
import { chunksOf, receive, server, whileLoading } from '../support/server'
import { backEnd, siteOf } from '../support/visit'

const site = siteOf(`const ask: Prop<Function>
  const isOpen: Prop<boolean> = true
  const name: Prop<string> = 'Shop'
  const Item: FC = async () => {
    const item = await ask('item')
    return <>
      <window.head><title>{item.name} - {name}</title><meta name="item" content={item.name} /></window.head>
      <p>{item.name}</p>
    </>
  }
  <await fallback="wait">{isOpen && <Item />}</await>
  <window.head><title>{name}</title><link rel="canonical" href="/shop" /></window.head>`)

const PEAR = { name: 'Pear' }
const ask = async () => PEAR
const others = () => [...document.head.querySelectorAll('meta, link')]

afterEach(() => document.head.replaceChildren())

async function expectItFollows(app) {
  await settle()
  expect([document.title, others().length]).toEqual(['Pear - Shop', 2])
  await app.update({ name: 'Stall' })
  expect(document.title).toBe('Pear - Stall')
  await app.update({ isOpen: false })
  expect([document.title, others().length]).toEqual(['Stall', 1])
  app.unmount()
  await settle()
  expect(document.head.innerHTML).toBe('')
}

test('mounted', () => expectItFollows(site.mount({ ask })))

test("the page's own title comes back", async () => {
  document.title = 'Own'
  const app = site.mount({ ask })
  await settle()
  expect(document.title).toBe('Pear - Shop')
  app.unmount()
  expect(document.head.innerHTML).toBe('<title>Own</title>')
})

test('rendered, it has one title, and hydration keeps its elements', async () => {
  const page = await site.visit({ ask })
  expect(page.head.match(/<title/g)).toHaveLength(1)
  expect(document.title).toBe('Pear - Shop')
  const elements = others()
  const app = page.hydrate({ ask })
  await settle()
  expectSameNodes(others(), elements)
  await expectItFollows(app)
})

test("the server's title stays while its component waits in the browser", async () => {
  const page = await site.visit({ ask: async () => ({ ...PEAR, buy() {} }) })
  const data = backEnd()
  const app = page.hydrate({ ask: data.ask })
  await settle()
  expect(document.title).toBe('Pear - Shop')
  await data.answer('item', PEAR)
  await expectItFollows(app)
})

test.each(['before', 'after'])('streamed, and hydrated %s the part', (when) =>
  whileLoading(async () => {
    const data = backEnd()
    const page = site.stream({ ask: data.ask })
    await settle()
    let app = when === 'before' ? page.hydrate({ ask }) : undefined
    expect([document.title, others().length]).toEqual(['Shop', 1])
    await data.answer('item', PEAR)
    expect([document.title, others().length]).toEqual(['Pear - Shop', 2])
    app ??= page.hydrate({ ask })
    await expectItFollows(app)
  }),
)

test('a part that nothing waits for any more leaves the head alone', () =>
  whileLoading(async () => {
    const data = backEnd()
    const page = site.stream({ ask: data.ask })
    await settle()
    page.hydrate({ ask }).unmount()
    await data.answer('item', PEAR)
    expect(document.head.innerHTML).toBe('')
  }))

test("a fallback's title gives way with it", () =>
  whileLoading(async () => {
    const data = backEnd()
    siteOf(`const ask: Prop<Function>
      const Spinner: FC = () => <window.head><title>Loading</title></window.head>
      const Item: FC = async () => { const text = await ask('item'); return text }
      <window.head><title>Shop</title></window.head>
      <await fallback={<Spinner />}><Item /></await>`).stream({ ask: data.ask })
    await settle()
    expect(document.title).toBe('Loading')
    await data.answer('item')
    expect(document.title).toBe('Shop')
  }))

test('without the option document, a script fills the head', async () => {
  for await (const chunk of chunksOf(server().renderToStream(site.Served, { ask })))
    receive(document.body, chunk)
  expect([document.title, others().length]).toEqual(['Pear - Shop', 2])
})
