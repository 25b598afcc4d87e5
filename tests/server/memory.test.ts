import { runOnServer } from './process'

test('memory is flat over 100,000 renders, however they end', () => {
  const { result, warnings } = runOnServer(
    {
      'shared.ts':
        "import { reactive } from 'alef'\nexport const settings = reactive({ title: 'Shop', tags: ['a', 'b'] })",
      'store.alef': `import { createContext } from 'alef'
        import { settings } from './shared.ts'
        export class Cart { static made = 0; items = [] }
        export const cart = new Cart()
        const size = cart.items.length + settings.tags.length
        export const sizeOf = () => size
        export const [$theme, Theme] = createContext({ color: 'red' })`,
      'App.alef': `import { settings } from './shared.ts'
        import { cart, sizeOf, $theme } from './store.alef'
        const id: Prop<number>
        const ask: Prop<Function>
        cart.items.push({ ['key' + id]: id })
        const title = settings.title + id
        const Item: FC = async () => {
          const theme = $theme()
          const item = await ask(id)
          return <><window.head><title>{title}</title></window.head><p className={theme.color}>{item.name}{sizeOf()}</p></>
        }
        <error fallback="failed"><await fallback="wait"><Item /></await></error>
        <ul>{settings.tags.map(tag => <li key={tag}>{tag}</li>)}</ul>
        $style: \`li:nth-child(\${id}) { color: red }\``,
      'main.ts': `import { render, renderToStream } from 'alef/server'
        import App from './App.alef'
        const { signal } = new AbortController()
        const ask = async (id) => ({ name: 'item ' + id })
        const never = () => new Promise(() => {})
        async function read(stream) { for await (const _ of stream); }
        function aborted(id) {
          const controller = new AbortController()
          const result = render(App, { id, ask: never }, { signal: controller.signal })
          controller.abort('gone')
          return result.catch(() => {})
        }
        const ways = [
          ...Array(16).fill((id) => render(App, { id, ask }, { signal })),
          (id) => render(App, { id, ask: () => Promise.reject('refused') }, { signal }),
          (id) => read(renderToStream(App, { id, ask }, { signal })),
          (id) => renderToStream(App, { id, ask: never }, { signal }).cancel(),
          aborted,
        ]
        const sizes = []
        for (let id = 1; id <= 100_000; id++) {
          await ways[id % ways.length](id)
          if (id % 20_000 > 0) continue
          for (let round = 0; round < 3; round++) await new Promise((done) => setTimeout(done, 0, gc()))
          sizes.push(process.memoryUsage().heapUsed)
        }
        export default sizes`,
    },
    '--expose-gc',
  )
  expect(warnings).toEqual([])
  // Less than one object for each render, and far less than one of the rarer renders holds.
  expect(result.at(-1) - result[0]).toBeLessThan(80_000 * 16)
}, 300_000)
