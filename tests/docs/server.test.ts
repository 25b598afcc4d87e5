import { hydrate, tick } from 'alef'
import { render as mount, settle } from '../support/render'
import { chunksOf, loadOnServer, receive, server } from '../support/server'
import { fencesOf, loadExample } from './pages'

// tests/bundlers/server.test.ts builds the page's app with its configs.
const PAGE = 'docs/server.md'
const files = Object.fromEntries(
  fencesOf(PAGE, ['js', 'tsx']).map(({ name, source }) => [name, source]),
)
const load = (name: string) => loadOnServer({ [name]: files[name], ...files })

test('every render of Shop has one pear', async () => {
  const Shop = load('Shop.alef').default
  for (const gift of ['fig', 'plum'])
    expect((await server().render(Shop, { gift })).html).toContain(`<p>${gift} and pear</p>`)
})

test('Orders is not loaded again in the browser', async () => {
  const orders = [{ id: 1, placed: new Date(0) }]
  const { html } = await server().render(load('Orders.alef').default, { load: async () => orders })
  const target = document.createElement('div')
  receive(target, html)
  const row = target.querySelector('li')
  const loadAgain = jest.fn()
  const app = hydrate(loadExample(PAGE, 'Orders.alef'), target, { load: loadAgain })
  await settle()
  expect(loadAgain).not.toHaveBeenCalled()
  expect(target.querySelector('li')).toBe(row)
  expect(target.textContent).toBe('1970-01-01T00:00:00.000Z')
  app.unmount()
  expect(target.textContent).toBe('')
})

test('stream.js sends a whole document', async () => {
  // jsdom has no Response.
  globalThis.Response = function (body) {
    return { body }
  } as never
  let text = ''
  for await (const chunk of chunksOf(load('src/stream.js').respond({}).body)) text += chunk
  const { title, body } = new DOMParser().parseFromString(text, 'text/html')
  expect([title, body.querySelector('#app')!.textContent]).toEqual([
    'Hello, world',
    'Waved 0 times',
  ])
  expect(text).toMatch(/<\/body><\/html>$/)
})

test('views.md: Article keeps the title current', async () => {
  const view = mount(loadExample('docs/views.md', 'Article.alef'), { title: 'One' })
  await view.update({ title: 'Two' })
  await tick()
  expect(document.title).toBe('Two')
  view.unmount()
  expect(document.head.querySelector('meta')).toBeNull()
})
