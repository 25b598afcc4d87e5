/** @jest-environment jsdom */
/** Awkward text stays text in every kind of hole: in the server's HTML, and after hydration. */
import '../support/jsdom-setup'
import { expectSameNodes, settle, unmountAll } from '../support/render'
import { whileLoading } from '../support/server'
import { siteOf } from '../support/visit'
import { asHtmlHoldsIt, AWKWARD } from './awkward'

const textOf = (element) => element.textContent
const valueOf = (element) => element.value
const attribute = (name: string) => (element) => element.getAttribute(name)
const json = (element) => JSON.parse(element.textContent)
const chosen = (element) => element.selectedIndex

/** A view with one `#it`, and how to read what that shows. */
const HOLES: [string, (element) => unknown][] = [
  ['<p id="it">{text}</p>', textOf],
  ['<p id="it">{text}{text}-{text}<b />{[text, <i>{text}</i>, text]}{text && text}</p>', textOf],
  ['<svg><text id="it">{text}</text></svg>', textOf],
  ['<svg><title id="it">{text}</title></svg>', textOf],
  ['<p id="it" title={text} />', attribute('title')],
  ['<a id="it" href={text} />', attribute('href')],
  ['<p id="it" {...{ title: text, [text]: null }} />', attribute('title')],
  ['<p id="it" {...{ children: text }} />', textOf],
  ['<x-y id="it" label={text} />', attribute('label')],
  ['<p id="it" className={[text, { b: true }]} />', attribute('class')],
  [
    '<p id="it" style={{ "--a": JSON.stringify(text), color: text, width: 1 }} />',
    (element) => element.style.color,
  ],
  ['<input id="it" value={text} />', valueOf],
  ['<textarea id="it" value={text} />', valueOf],
  ['<textarea id="it" defaultValue={text} />', valueOf],
  ['<textarea id="it" {...{ value: text }} />', valueOf],
  ['<pre id="it">{text}</pre>', textOf],
  ['<pre id="it">{""}{[text]}<b /></pre>', textOf],
  ['<pre id="it" innerHTML={text.replace(/[<&\\0]/g, "")} />', textOf],
  ['const Tag = text.length < 0 ? "p" : "pre"\n<Tag id="it">{text}</Tag>', textOf],
  ['<window.head><title id="it">{text}!{[text]}</title></window.head>', textOf],
  [
    '<select id="it" value={text}><option>a</option><option title={text} value={text} /><option>z</option></select>',
    chosen,
  ],
  [
    '<select id="it" value="a"><option>z</option><option title={text}>a</option><option>{text}</option></select>',
    chosen,
  ],
  [
    '<select id="it" value={text}><option>z</option><option value={text} /><option value={text} /></select>',
    chosen,
  ],
  ['<script id="it" type="application/ld+json">{JSON.stringify(text)}</script>', json],
  [
    'const got = await Promise.resolve([text])\n<p id="it" title={escape(got[0])} />',
    attribute('title'),
  ],
]

/** These are written otherwise for a parser, so only the hydrated page can be compared. */
const SEALED = [
  '<style id="it">{text}</style>',
  '<svg><style id="it">{text}</style></svg>',
  '<script id="it">{text}</script>',
  '<p id="it" style={text} />',
  '<p id="it" />\n$style: `p { color: ${text}; content: "${text}"; background: url(${text}) }`',
  '<p id="it" />\n$style: `p.${text} { top: 0 } p { ${text}; } body { content: "${text}" }`',
]

const it = () => document.getElementById('it')
const everything = () => [
  ...document.querySelectorAll(':is(head, body) :not([data-alef], style:not(#it))'),
]
const outline = () => everything().map(({ localName }) => localName)

function clear() {
  unmountAll()
  for (const node of [...document.head.childNodes]) if (node.nodeName !== 'STYLE') node.remove()
}

test.each([...HOLES, ...SEALED.map((view) => [view, undefined])])('%s', async (view, read) => {
  const site = siteOf(`const text: Prop<string>\n${view}`)
  const shown = () => (read ?? textOf)(it())
  for (const text of AWKWARD) {
    site.mount({ text })
    await settle()
    const expected = { text, shown: shown(), outline: outline() }
    clear()

    const page = await site.visit({ text })
    expect({ text, outline: outline() }).toEqual({ text, outline: expected.outline })
    if (read)
      expect([text, asHtmlHoldsIt(`${shown()}`)]).toEqual([
        text,
        asHtmlHoldsIt(`${expected.shown}`),
      ])
    const elements = everything()
    page.hydrate({ text })
    await settle()
    expect({ text, shown: shown(), outline: outline() }).toEqual(expected)
    expectSameNodes(everything(), elements)
    clear()
  }
})

test.each(AWKWARD)('in a part of a stream, its value and its nonce: %j', (text) =>
  whileLoading(async () => {
    const page = siteOf(`const ask: Prop<Function>
      const Part: FC = async () => { const text = await ask(); return <p title={text}>{text}</p> }
      <await><Part /></await>`).stream({ ask: async () => text }, { nonce: text })
    await page.ended
    expect(page.text()).toBe(asHtmlHoldsIt(text))
    page.hydrate()
    await settle()
    expect([page.text(), page.all('p')[0].title, outline()]).toEqual([text, text, ['div', 'p']])
  }),
)

test('a comparison in a <style> stays one', async () => {
  const page = await siteOf('const css: Prop<string>\n<style>{css}</style>').visit({
    css: '@media (40em<width) { a::after { content: "<b>" } }',
  })
  expect(page.text()).toBe('@media (40em< width) { a::after { content: "\\3c b>" } }')
})
