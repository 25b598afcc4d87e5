/** Pages from a real server, under a strict policy, in real parsers and with real input. */
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { compile } from 'alef-core'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { describeInEngines, type Tab } from '../support/engines'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { loadOnServer, server } from '../support/server'

declare const $, $$, start, seen, kept, logged, look, mountedLook

const PAGES = {
  form: `let name = 'Ann', note = '', isOn = false, size = 's', fruit = 'pear', idle = 'idle'
    <form>
      <input id="name" value={name} onChange={event => name = event.target.value} />
      <textarea value={note} onChange={event => note = event.target.value} />
      <input id="box" type="checkbox" checked={isOn} onChange={event => isOn = event.target.checked} />
      {['s', 'l'].map(each =>
        <input key={each} id={each} type="radio" name="size" checked={size === each} onChange={() => size = each} />)}
      <select value={fruit} onChange={event => fruit = event.target.value}><option>fig</option><option>pear</option></select>
      <input id="free" defaultValue="x" />
      <input id="idle" value={idle} onChange={() => idle = 'changed'} />
      <input type="range" value={500} onChange={() => idle = 'changed'} />
      <input type="color" value="#FF0000" onChange={() => idle = 'changed'} />
    </form>
    <output>{[name, note, isOn, size, fruit, idle].join()}</output>`,

  alive: `const Late: FC = async ({ children }) => { await Promise.resolve(); return <section>{children}</section> }
    let path = '/frame'
    <await>
      {path && <Late><iframe title="a" src={path} /><div id="spin">a</div></Late>}
    </await>
    {[1].map(n => <div key={n} id="scroller"><p>b</p></div>)}
    <textarea value={'line\\n'.repeat(50)} />
    $style: \`
      #spin { animation: spin 1000s }
      @keyframes spin { to { opacity: 0 } }
      #scroller { height: 50px; overflow: auto; p { height: 500px } }
    \``,

  missed: `let heard = [], isOpen = false
    const note = ({ type, target }) => heard.push(target.alt + ' ' + type)
    <img alt="good" src={'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'} onLoad={note} onError={note} />
    <img alt="bad" src="data:image/png," onLoad={note} onError={note} />
    <details open={isOpen} onToggle={event => isOpen = event.target.open}><summary>More</summary></details>
    <output>{[...heard].sort().join()} {String(isOpen)}</output>`,

  stream: `const ask: Prop<Function>
    const Part: FC = async ({ name }) => {
      const data = await ask(name)
      let clicks = 0
      return <>
        <window.head><title>{name}</title></window.head>
        <button id={name} onClick={() => clicks++}>{data.text}{clicks}</button>
      </>
    }
    const Shape: FC = async () => { const data = await ask('shape'); return <a><text>{data.text}</text></a> }
    const Row: FC = async () => { const data = await ask('row'); return <tr><td>{data.text}</td></tr> }
    <window.head><title>none</title></window.head>
    <await fallback="1?"><Part name="early" /></await>
    <await fallback="2?"><Part name="late" /></await>
    <svg><await><Shape /></await></svg>
    <table><tbody><await><Row /></await></tbody></table>`,

  repaired: `let n = 0
    <p>a<div>{n}</div>b</p>
    <table>{[1, 2].map(row => <tr key={row}><td>{row + n}</td></tr>)}</table>
    <a href="#1">c<a href="#2">{n}</a></a>
    <table><tbody>{n || 'none'}</tbody></table>
    <button onClick={() => n++}>more</button>`,

  // The inner `<li>` ends the outer one with its `<div>`, whose end tag then closes the target.
  escaping: `let n = 0
    <li><div><li>{n}</li></div>a</li>
    <button onClick={() => n++}>more</button>`,

  plain: `let n = 0
    <main><h1>Title</h1>{n < 5 && <p>Count: {n}</p>}<input id="field" /></main>
    <button onClick={() => n++}>more</button>`,
}

const MAIN = `import { hydrate, mount } from 'alef'
  ${Object.keys(PAGES)
    .map((name) => `import ${name} from './${name}.js'`)
    .join('\n')}
  const App = { ${Object.keys(PAGES)} }[location.pathname.slice(1)]
  const look = (root) => root.innerHTML
  Object.assign(window, {
    seen: [],
    logged: [],
    look,
    $: (selector) => document.querySelector(selector),
    $$: (selector) => [...document.querySelectorAll(selector)],
    start() {
      window.kept = $$('#app *')
      hydrate(App, $('#app'), { ask: (name) => (logged.push(name), new Promise(() => {})) })
    },
    async mountedLook() {
      const target = document.createElement('div')
      mount(App, target)
      await target.querySelector('button').click()
      return look(target)
    },
  })
  addEventListener('error', ({ message }) => seen.push(message))
  addEventListener('securitypolicyviolation', (event) => seen.push(event.violatedDirective))
  console.warn = console.error = (message) => seen.push(String(message))
  for (const type of ['animationstart', 'animationcancel']) addEventListener(type, () => logged.push(type))`

const NONCE = 'bm9uY2U'
const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'content-security-policy': `default-src 'self'; img-src data:; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'; require-trusted-types-for 'script'; trusted-types 'none'`,
}

/** Some engines parse nothing until they have a kilobyte. */
const around = ({ head, html }) => `<!doctype html><html><head><link rel="icon" href="data:,">
  <script nonce="${NONCE}" src="/main.js"></script>${head}</head>
  <body><!--${' '.repeat(1024)}--><div id="app">${html}</div><footer></footer></body></html>`

const answers = new Map<string, (data: unknown) => void>()
const ask = (name: string) => new Promise((resolve) => answers.set(name, resolve))
const requests: string[] = []
let site: http.Server
let url: string

beforeAll(async () => {
  const options = { filename: 'App.alef', dev: true, css: 'inject' } as const
  const modules = Object.entries(PAGES).map(([name, text]) => [
    `src/${name}.js`,
    compile(text, options).code,
  ])
  const project = createProject({ ...Object.fromEntries(modules), 'src/main.js': MAIN })
  const build = await buildWithRollup(project, {
    plugins: [nodeResolve()],
    output: { format: 'iife' },
  })
  expect(build.errors).toEqual([])

  site = http.createServer(async (request, response) => {
    const name = request.url.slice(1)
    requests.push(name)
    if (name === 'main.js')
      return response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(build.files['main.js'])
    response.writeHead(200, HEADERS)
    if (!(name in PAGES))
      return response.end('<!doctype html><link rel="icon" href="data:,"><body>')
    const App = loadOnServer(PAGES[name]).default
    for await (const chunk of server().renderToStream(
      App,
      { ask },
      { nonce: NONCE, document: around },
    ))
      response.write(chunk)
    response.end()
  })
  await once(site.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${(site.address() as AddressInfo).port}/`
})

afterAll(() => {
  site.close()
  site.closeAllConnections()
})

describeInEngines((tab: Tab) => {
  const is = async (read: () => unknown, expected: unknown) =>
    expect(await tab.evaluate(read)).toEqual(expected)
  const hydrate = () => tab.evaluate(() => start()).then(() => tab.settle())
  /** The page listens from its start, and the tab takes the console over once that has loaded. */
  const problems = async () => [...(await tab.evaluate(() => seen)), ...(await tab.takeProblems())]
  async function expectAllKept() {
    await is(() => $$('#app *').filter((node, index) => node !== kept[index]).length, 0)
    expect(await problems()).toEqual([])
  }

  test('what was typed, ticked and chosen stays, and reaches onChange', async () => {
    await tab.open(`${url}form`)
    await tab.click('#box')
    await tab.click('#l')
    await tab.focus('select')
    await tab.type('f')
    await tab.click('textarea')
    await tab.type('hi')
    await tab.click('#free')
    await tab.press('End', 'y')
    await tab.click('#name')
    await tab.press('End', 'e')
    await tab.evaluate(() => $('#name').setSelectionRange(1, 1))
    await hydrate()

    await is(() => $('output').textContent, 'Anne,hi,true,l,fig,idle')
    await is(
      () => [$('#box').checked, $('#l').checked, $('select').value, $('#free').value],
      [true, true, 'fig', 'xy'],
    )
    await tab.type('-')
    await is(() => [$('#name').value, $('output').textContent.split(',')[0]], ['A-nne', 'A-nne'])
    await expectAllKept()
  })

  test.each([
    ['#idle', 'idle'],
    ['#free', 'x'],
  ])('the selection in the untouched field %s stays', async (selector, text) => {
    await tab.open(`${url}form`)
    await tab.click(selector)
    await tab.evaluate(() => document.activeElement['setSelectionRange'](0, 1, 'backward'))
    await hydrate()
    const read = () => {
      const { value, selectionStart, selectionEnd, selectionDirection } =
        document.activeElement as HTMLInputElement
      return [value, selectionStart, selectionEnd, selectionDirection]
    }
    await is(read, [text, 0, 1, 'backward'])
  })

  test('a frame does not reload, an animation does not restart, and scrolling stays', async () => {
    await tab.open(`${url}alive`)
    await tab.until(() =>
      tab.evaluate(() => logged.length > 0 && !!$('iframe')?.contentDocument.URL.endsWith('frame')),
    )
    await tab.evaluate(() => {
      $('#scroller').scrollTop = $('textarea').scrollTop = 100
      $('iframe').contentWindow.mark = 'first'
      $('#spin').getAnimations()[0].id = 'first'
    })
    requests.length = 0
    await hydrate()
    await is(
      () => [
        $('iframe').contentWindow.mark,
        $('#spin')
          .getAnimations()
          .map(({ id }) => id),
        $('#scroller').scrollTop,
        $('textarea').scrollTop,
      ],
      ['first', ['first'], 100, 100],
    )
    await is(() => $$('[data-alef]').length, 0)
    expect(requests).toEqual([])
    await expectAllKept()
  })

  test('images that have loaded or failed, and a <details> that was opened, are heard of', async () => {
    await tab.open(`${url}missed`)
    await tab.click('summary')
    await hydrate()
    await tab.until(() => tab.evaluate(() => $('output').textContent.includes(',')))
    await is(() => [$('output').textContent, $('details').open], ['bad error,good load true', true])
  })

  test('parts arrive before and after hydration', async () => {
    // In a frame, since a driver waits for its own page to end.
    await tab.open(`${url}empty`)
    await tab.evaluate(() => {
      document.body.appendChild(document.createElement('iframe')).src = '/stream'
    })
    const inFrame = (action: (frame) => unknown) => tab.evaluate(`() => (${action})(frames[0])`)
    const shows = (text: string) =>
      tab.until(async () => (await inFrame((frame) => frame.$?.('#app')?.textContent)) === text)

    await shows('1?2?')
    answers.get('early')({ text: '</script>' })
    answers.get('shape')({ text: 's' })
    await shows('</script>02?s')
    await inFrame((frame) => (frame.start(), frame.document.title))
    await inFrame((frame) => frame.$('#early').click())
    await shows('</script>12?s')
    answers.get('late')({ text: 'b' })
    answers.get('row')({ text: 'r' })
    await shows('</script>1b0sr')
    await inFrame((frame) => frame.$('#late').click())
    await shows('</script>1b1sr')
    await tab.until(() => inFrame((frame) => frame.document.readyState === 'complete'))

    const outcome = await inFrame((frame) => ({
      title: frame.document.title,
      isSvg: frame.$('a') instanceof frame.SVGElement,
      left: frame.$$('template, [data-alef]').length,
      lost: frame.kept.filter((node) => !node.isConnected).length,
      problems: [...frame.seen, ...frame.logged],
    }))
    expect(outcome).toEqual({ title: 'late', isSvg: true, left: 0, lost: 0, problems: [] })
  })

  test.each(['repaired', 'escaping'])('%s markup ends up right', async (name) => {
    await tab.open(url + name)
    await hydrate()
    await tab.click('button')
    await is(() => look($('#app')), await tab.evaluate(() => mountedLook()))
    await is(() => [...document.body.children].map((node) => node.localName), ['div', 'footer'])
    const codes = (await problems()).map((text) => text.split(' ')[1])
    expect(new Set(codes)).toEqual(new Set(['hydration-mismatch']))
  })

  test('what an extension has added does not throw the page away', async () => {
    await tab.open(`${url}plain`)
    await tab.click('#field')
    await tab.evaluate(() => {
      window['own'] = $$('#app *')
      const added = () => document.createElement('x-added')
      for (const selector of ['main', 'h1', 'p', '#field', 'button']) $(selector).before(added())
      for (const selector of ['#app', 'main', 'p']) $(selector).append(added())
      $('#field').setAttribute('data-added', '')
    })
    await hydrate()
    await is(
      () => [window['own'].every((node) => node.isConnected), document.activeElement.id],
      [true, 'field'],
    )
    await tab.click('button')
    await is(() => $('main').textContent, 'TitleCount: 1')
  })
})
