/** @jest-environment jsdom */
import { hydrate, mount } from 'alef'
import { compile } from 'alef-core'
import { examples, files } from '../prettier/sources'
import { takeWarnings } from '../support/console'
import { load } from '../support/inline'
import '../support/jsdom-setup'
import { createTarget } from '../support/render'
import { loadOnServer, receive, server, whileLoading } from '../support/server'
import { SERVER_CODES, type ServerCode } from './server-codes'

const repairsIn = (source: string, target: 'server' | 'browser' = 'server') =>
  compile(source, { filename: 'App.alef', target, sass: false }).warnings.filter(
    ({ code }) => code === 'repaired-markup',
  )

describe('repaired-markup', () => {
  test.each([
    ['<p>‸<div /></p>', '`<div>` cannot stand here inside `<p>`'],
    ['<p><b>{on && ‸<ul />}</b></p>', '`<ul>` cannot stand here inside `<p>`'],
    [
      '<table>{rows.map(row => ‸<tr key={row} />)}</table>',
      '`<tr>` cannot stand here inside `<table>`',
    ],
    ['<table><tbody>‸<div /></tbody></table>', '`<div>` cannot stand here inside `<tbody>`'],
    ['<table><tbody>‸<tr>none</tr></tbody></table>', 'Text cannot stand here inside `<tr>`'],
    ['<div>‸<td /></div>', '`<td>` cannot stand here inside `<div>`'],
    ['<a href="/"><b>‸<a href="/b" /></b></a>', '`<a>` cannot stand here inside `<a>`'],
    ['<form><div>‸<form /></div></form>', '`<form>` cannot stand here inside `<form>`'],
    ['<button>‸<button /></button>', '`<button>` cannot stand here inside `<button>`'],
    ['<h1>‸<h2 /></h1>', '`<h2>` cannot stand here inside `<h1>`'],
    ['<li><await>‸<li /></await></li>', '`<li>` cannot stand here inside `<li>`'],
    ['<svg>‸<div /></svg>', '`<div>` cannot stand here inside `<svg>`'],
    ['<textarea>‸<b /></textarea>', '`<b>` cannot stand here inside `<textarea>`'],
    ['export const tip = <p>‸<hr /></p>', '`<hr>` cannot stand here inside `<p>`'],
    ['const A = () => <p>‸<p /></p>\n<A />', '`<p>` cannot stand here inside `<p>`'],
  ])('is raised for %j, only for a server', (text, words) => {
    const source = text.replace('‸', '')
    const expected = { column: text.indexOf('‸'), message: expect.stringContaining(words) }
    expect(repairsIn(source)).toMatchObject([expected])
    expect(repairsIn(source, 'browser')).toEqual([])
  })

  test.each([
    '<tr><td><p>a</p></td></tr>',
    '<td><table><tbody><tr><td>a</td></tr></tbody></table></td>',
    '<table><caption>a</caption><colgroup><col /></colgroup><thead /><tfoot /></table>',
    '<table><tbody><input type="hidden" /><template><div /></template></tbody></table>',
    '<colgroup><col /></colgroup>',
    '<ul><li><ul><li>a</li></ul></li></ul>',
    '<dl><div><dt>a</dt><dd><dl><dt>b</dt></dl></dd></div></dl>',
    '<select><optgroup><option>a</option></optgroup><hr /></select>',
    '<p><button><div /></button></p>',
    '<p><portal><div /></portal></p>',
    'const A = () => <b />\n<p><A><div /></A></p>',
    '<p><window.head><title>a</title><meta name="a" /></window.head></p>',
    '<svg><title>a</title><image /><a><text>a</text></a><foreignObject><p>a</p></foreignObject></svg>',
    '<g><a><text>a</text></a><style>{"a {}"}</style></g>',
    '<foreignObject><div /></foreignObject>',
    '<math><mrow><mi>x</mi><mtext><b>a</b></mtext></mrow></math>',
    '<ruby>a<rp>(</rp><rt>b</rt></ruby>',
    '<p><noscript><img alt="" /></noscript></p>',
    '<video><source /><track /><p>a</p></video>',
    '<iframe>No frames</iframe>',
  ])('is not raised for %j', (source) => {
    expect(repairsIn(source)).toEqual([])
  })

  test('is raised in the repository only where a test means it to be', () => {
    const raised = [...files(), ...examples()].filter(({ source }) => repairsIn(source).length > 0)
    expect(raised.map(({ name }) => name)).toEqual(['tests/language/views/unrepaired.alef'])
  })
})

const GREETING = 'const name: Prop<string>\n<p id="hello">Hello, {name}</p>'

/** Each brings the problem about, and is followed by what the message must say. */
const cases: Record<ServerCode, [() => unknown, string]> = {
  'hydration-mismatch': [
    async () => {
      const target = createTarget()
      receive(target, (await server().render(loadOnServer(GREETING).default, { name: 'Ann' })).html)
      hydrate(load(GREETING, { dev: true }).default, target, { name: 'Bo' })
    },
    ' in <App>: In p#hello the server wrote "Hello, Ann", and the browser renders "Hello, Bo"',
  ],
  'hydrated-too-soon': [
    async () => {
      const target = createTarget()
      const { html } = await server().render(loadOnServer(GREETING).default)
      receive(target, html.slice(0, html.indexOf('</p>')))
      await whileLoading(() => hydrate(load(GREETING, { dev: true }).default, target))
    },
    ': `hydrate` was called before',
  ],
  'compiled-for-server': [
    () => mount(load(GREETING, { target: 'server' }).default, createTarget()),
    'Leave out the option `target`',
  ],
  'compiled-for-browser': [
    () => server().render(loadOnServer(GREETING, { target: 'browser' }).default),
    "`target: 'server'`",
  ],
  'left-to-browser': [
    () => {
      Object.assign(globalThis, {
        TextEncoder: require('node:util').TextEncoder,
        setImmediate: setTimeout,
      })
      const App = require('alef/react').toReact(
        load('<p>{missing}</p>', { target: 'server' }).default,
      )
      require('react-dom/server.node').renderToString(require('react').createElement(App))
    },
    'missing is not defined',
  ],
  'shared-write': [
    async () => {
      const App = loadOnServer({
        'App.alef': "import { seen } from './seen.ts'\nseen.push(1)\n<p />",
        'seen.ts': "import { reactive } from 'alef'\nexport const seen = reactive([])",
      }).default
      await server().render(App)
      expect(takeWarnings()).toEqual([])
      await server().render(App)
    },
    'Two renders have changed the same object',
  ],
  'write-outside-render': [
    () => loadOnServer('let user\nexport const logIn = name => user = name').logIn('Ann'),
    'Code outside any render',
  ],
}

test.each(SERVER_CODES)('%s is explained', async (code) => {
  const [provoke, words] = cases[code]
  const thrown: string[] = []
  try {
    await provoke()
  } catch (error) {
    thrown.push(error.message)
  }
  const problems = [...thrown, ...takeWarnings()]
  expect(problems).toEqual([expect.stringMatching(`^Alef: ${code}[: ]`)])
  expect(problems[0]).toContain(words)
})
