/** @jest-environment jsdom */
import '../support/jsdom-setup'
import { expectSameNodes, settle } from '../support/render'
import { chunksOf, loadOnServer, server, whileLoading } from '../support/server'
import { backEnd, siteOf } from '../support/visit'

const { render, renderToStream } = server()

const withParts = (view: string) => `const ask: Prop<Function>
  const Part: FC = async ({ name, children }) => { const text = await ask(name); return <b>{text}{children}</b> }
  const Broken: FC = () => { throw new Error('broken') }
  const EarlyBroken: FC = async () => { let text = await missing(); return text }
  ${view}`

const served = (view: string) => loadOnServer(withParts(view)).default
const textOf = (html: string) => html.replace(/<script.*<\/script>|<[^>]*>/g, '')

/** Streams a view into the document while `steps` answer its requests. */
function streaming(
  view: string,
  steps: (page, data: ReturnType<typeof backEnd>) => unknown,
  options = {},
) {
  return whileLoading(async () => {
    const data = backEnd()
    const page = siteOf(withParts(view)).stream({ ask: data.ask }, options)
    await settle()
    await steps(page, data)
    await page.ended
    return page
  })
}

const TWO = `<><await fallback="1?"><Part name="a" /></await>|<await fallback="2?"><Part name="b" /></await></>`

describe('render', () => {
  test('loads siblings at once, waits for all, and shows no fallback', async () => {
    const data = backEnd()
    const result = render(served(TWO), { ask: data.ask })
    expect(data.asked).toEqual(['a', 'b'])
    await data.answer('b')
    await data.answer('a')
    expect(textOf((await result).html)).toBe('a|b')
  })

  test.each(['<Broken />', '<EarlyBroken />', '<await><Part name="a" /></await>'])(
    'rejects for an error with no boundary, and tells onError once: %s',
    async (view) => {
      const onError = jest.fn()
      const ask = () => Promise.reject(new Error('refused'))
      const error = await render(served(view), { ask }, { onError }).catch((error) => error)
      expect(error.message).toMatch(/broken|missing|refused/)
      expect(onError.mock.calls).toEqual([[error]])
    },
  )

  test('shows the fallback of <error>, and hands a failing one to the next', async () => {
    const App = served(`<error fallback={({ error }) => error.message}>
      <error fallback={<Broken />}>lost<Part name="a" /></error>
    </error>`)
    const heard = []
    const ask = () => Promise.reject(new Error('refused'))
    const { html } = await render(App, { ask }, { onError: ({ message }) => heard.push(message) })
    expect(textOf(html)).toBe('broken')
    expect(heard).toEqual(['refused', 'broken'])
  })

  test.each(['<EarlyBroken />', '<error fallback={<Broken />}><Broken /></error>'])(
    'does nothing more for children that have failed: %s',
    async (failing) => {
      const data = backEnd()
      const App = served(`const Title: FC = () => <window.head><title>lost</title></window.head>
        <error fallback="failed">${failing}<Part name="a" /><Title /></error>`)
      const result = render(App, { ask: data.ask })
      expect(data.asked).toEqual([])
      expect(await result).toMatchObject({ html: expect.stringContaining('failed'), head: '' })
    },
  )

  test('runs no effect, ref or handler, and leaves portals out', async () => {
    const ran = jest.fn()
    const App = served(`$: ask('effect')
      <p ref={() => ask('ref')} onClick={() => ask('click')}>a<portal>b</portal></p>`)
    expect(textOf((await render(App, { ask: ran })).html)).toBe('a')
    expect(ran).not.toHaveBeenCalled()
  })
})

describe('a stream', () => {
  test('sends the fallbacks at once, and each part when it is ready', () =>
    streaming(TWO, async (page, data) => {
      expect(page.text()).toBe('1?|2?')
      await data.answer('b')
      expect(page.text()).toBe('1?|b')
      await data.answer('a')
      expect(page.text()).toBe('a|b')
      expect(document.querySelectorAll('template, script')).toHaveLength(0)
    }))

  test('waits for what is outside any <await>, and needs no fallback for what is ready by then', () =>
    streaming(`<Part name="top" />\n${TWO}`, async (page, data) => {
      await data.answer('a')
      expect(page.chunks).toEqual([])
      await data.answer('top')
      expect(page.text()).toBe('topa|2?')
      await data.answer('b')
    }))

  const NESTED = `<await fallback="1?"><Part name="a" /><await fallback="2?"><Part name="b" /></await></await>`

  test.each([
    ['a', 'b', 'a2?'],
    ['b', 'a', '1?'],
  ])('nests: %s, then %s', (first, second, between) =>
    streaming(NESTED, async (page, data) => {
      await data.answer(first)
      expect(page.text()).toBe(between)
      await data.answer(second)
      expect(page.text()).toBe('ab')
    }),
  )

  test.each([
    '<await fallback="1?"><await fallback="2?"><Part name="a" /></await></await>',
    '<await fallback="1?">{null}</await>\n<await fallback="2?"><Part name="a" /></await>',
  ])('is hydrated with each boundary in its own place: %s', (view) =>
    streaming(view, async (page, data) => {
      const browser = backEnd()
      page.hydrate({ ask: browser.ask })
      await settle()
      expect(page.text()).toBe('2?')
      await data.answer('a')
      expect([page.text(), browser.asked]).toEqual(['a', []])
    }),
  )

  test('does not wait for a fallback that is no longer wanted', () =>
    streaming(
      '<await fallback={<await fallback="wait"><Part name="never" /></await>}><Part name="a" /></await>',
      async (page, data) => {
        await data.answer('a')
        expect(page.text()).toBe('a')
      },
    ))

  test.each([
    ['<svg>', '<a><circle /></a>', '</svg>', 'http://www.w3.org/2000/svg'],
    ['<svg><foreignObject>', '<a />', '</foreignObject></svg>', 'http://www.w3.org/1999/xhtml'],
    ['<math>', '<mi>x</mi>', '</math>', 'http://www.w3.org/1998/Math/MathML'],
    ['<table><tbody>', '<tr><td /></tr>', '</tbody></table>', 'http://www.w3.org/1999/xhtml'],
    ['<table><tbody><tr>', '<td />', '</tr></tbody></table>', 'http://www.w3.org/1999/xhtml'],
    ['<select>', '<option />', '</select>', 'http://www.w3.org/1999/xhtml'],
  ])('has parts in %s', (start, inner, end, namespace) =>
    streaming(
      `const Then: FC = async ({ name, children }) => { const _ = await ask(name); return <>{children}</> }
      ${start}<await><Then name="a"><await><Then name="b">${inner}</Then></await></Then></await>${end}`,
      async (page, data) => {
        await data.answer('a')
        await data.answer('b')
        const elements = page.all('*')
        expect(elements.at(-1).namespaceURI).toBe(namespace)
        expect(page.target.innerHTML.replace(/<!--.*?-->/g, '')).toBe(
          start + inner.replace(/<(\w+) \/>/, '<$1></$1>') + end,
        )
        page.hydrate({ ask: data.ask })
        await settle()
        expectSameNodes(page.all('*'), elements)
      },
    ),
  )

  test('chooses among options that come later', () =>
    streaming(
      `const Options: FC = async () => { const names = await ask('a'); return names.map(name => <option key={name}>{name}</option>) }
      <select value="y"><await fallback={<option>wait</option>}><Options /></await></select>`,
      async (page, data) => {
        await data.answer('a', ['x', 'y', 'z'])
        expect(page.all('select')[0].value).toBe('y')
      },
    ))

  const GUARDED = `<error fallback={({ error }) => <i>{error.message}</i>}>kept ${TWO}</error>`

  test('replaces what has been sent of an <error> that fails late, and waits for no more of it', async () => {
    const onError = jest.fn()
    const page = await streaming(GUARDED, (_, data) => data.refuse('a'), { onError })
    expect(page.text()).toBe('a failed')
    expect(onError).toHaveBeenCalledTimes(1)

    const shown = page.all('i')
    page.hydrate({
      ask: (name) =>
        Promise.reject(new Error(`${name} failed`)).finally(
          () => name === 'b' && new Promise(() => {}),
        ),
    })
    await settle()
    expectSameNodes(page.all('i'), shown)
  })

  test('leaves a late error to a browser that has hydrated, where it may not happen', async () => {
    const page = await streaming(GUARDED, async (page, data) => {
      page.hydrate({ ask: async (name) => name })
      await data.refuse('a')
    })
    await settle()
    expect(page.text()).toBe('kept a|b')
  })

  test('fails for a late error with no boundary, and the browser loads what is missing', async () => {
    const data = backEnd()
    const page = await whileLoading(async () => {
      const page = siteOf(withParts(TWO)).stream({ ask: data.ask })
      await data.answer('a')
      await Promise.all([expect(page.ended).rejects.toThrow('b failed'), data.refuse('b')])
      return page
    })
    page.hydrate({ ask: async (name) => name.toUpperCase() })
    await settle()
    expect(page.text()).toBe('a|B')
  })

  test('puts its parts before the end of the document, each with the nonce', async () => {
    const nonce = 'a"><b'
    const App = served(`${TWO}\n$style: \`b { color: red }\``)
    const document = ({ head, html }) => `<head>${head}</head><body>${html}</body></html>`
    let whole = ''
    for await (const chunk of chunksOf(
      renderToStream(App, { ask: async (name) => name }, { nonce, document }),
    ))
      whole += chunk
    expect(whole).toMatch(/<\/script><\/body><\/html>$/)
    const found = [
      ...new DOMParser().parseFromString(whole, 'text/html').querySelectorAll('style, script'),
    ]
    expect(found.map((element) => element.getAttribute('nonce'))).toEqual([nonce, nonce, nonce])
  })
})

describe('stopping', () => {
  const CHAIN = `const Chain: FC = async () => {
      let first
      try { first = await ask('first') } finally { ask('finally') }
      return <Part name={first + '!'} />
    }
    <await><Chain /></await>`

  test('a signal that has aborted lets nothing start', async () => {
    const ask = jest.fn()
    const signal = AbortSignal.abort('gone')
    await expect(render(served(CHAIN), { ask }, { signal })).rejects.toBe('gone')
    await expect(
      renderToStream(served(CHAIN), { ask }, { signal }).getReader().read(),
    ).rejects.toBe('gone')
    expect(ask).not.toHaveBeenCalled()
  })

  test.each(['aborted render', 'aborted stream', 'cancelled stream'])(
    'an %s goes no further',
    async (kind) => {
      const data = backEnd()
      const controller = new AbortController()
      const onError = jest.fn()
      const start = kind === 'aborted render' ? render : renderToStream
      const result = start(served(CHAIN), { ask: data.ask }, { signal: controller.signal, onError })
      if (kind === 'cancelled stream') {
        await result.cancel()
      } else {
        controller.abort('gone')
        await expect(result.getReader?.().closed ?? result).rejects.toBe('gone')
      }
      await data.answer('first')
      expect(data.asked).toEqual(['first', 'finally'])
      expect(onError).not.toHaveBeenCalled()
    },
  )

  test.each([
    ['one after another', '<await><Next /></await>', '<await><Next /></await>'],
    [
      'side by side',
      '{Array.from({ length: 200 }).map((_, i) => <await key={i}><Next /></await>)}',
      '',
    ],
  ])('a slow reader holds back parts that come %s', async (_, view, more) => {
    let made = 0
    const App =
      served(`const Next: FC = async () => { const text = await ask(); let size = text.length; count(); return <p>{text.repeat(16_000)}${more}</p> }
      const count: Prop<Function>
      <div>${view}</div>`)
    const reader = renderToStream(App, { ask: async () => 'a', count: () => made++ }).getReader()
    await settle()
    expect(made).toBeLessThan(8)
    for (let count = 0; count < 50; count++) await reader.read()
    await settle()
    expect(made).toBeGreaterThanOrEqual(49)
    expect(made).toBeLessThan(60)
    await reader.cancel()
  })
})
