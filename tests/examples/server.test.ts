import type { Page } from 'playwright-core'
import { computedStyle, describeInBrowser, openUrl } from '../support/browser'
import { Command } from '../support/command'
import { copyExample } from './example'

describeInBrowser('the site on a server', () => {
  let server: Command
  let url: string
  let page: Page
  let problems: string[]
  let requests: string[]

  /** Keeps these requests waiting, until the result is called. */
  async function holdBack(pattern: RegExp) {
    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route(pattern, (route) => released.then(() => route.continue()))
    return release
  }

  const visit = (path: string) => page.goto(url + path, { waitUntil: 'commit' })
  const textOf = async (path: string, options?) => (await fetch(url + path, options)).text()
  const post = (fields) =>
    fetch(`${url}trails/heron-marsh`, {
      method: 'POST',
      body: new URLSearchParams(fields),
      redirect: 'manual',
    })

  beforeAll(async () => {
    // The copy has no repository above it to set up.
    const start = ['start', '--ignore-scripts', '--', '--port', '0']
    server = new Command(copyExample('server').root, 'npm', ...start)
    ;[, url] = await server.waitForOutput(/Serving (\S+)\n/)
    expect(server.output.match(/compiled successfully/g)).toHaveLength(2)
  })

  beforeEach(async () => {
    ;({ page, problems } = await openUrl('about:blank'))
    requests = []
    page.on('request', (request) =>
      requests.push(`${request.method()} ${new URL(request.url()).pathname}`),
    )
  })

  afterEach(async () => {
    await page.close()
    expect(problems).toEqual([])
    expect(requests.filter((request) => request.includes('/api/'))).toEqual([])
    expect(server.output).not.toMatch(/Error|shared-write|write-outside-render/)
  })

  test.each([
    ['', 200, 'Waymark'],
    ['trails/raven-ridge', 200, 'Raven Ridge · Waymark'],
    ['trails/nowhere', 404, 'Not found · Waymark'],
  ])('/%s has its status and one title', async (path, status, title) => {
    const response = await fetch(url + path)
    expect(response.status).toBe(status)
    expect((await response.text()).match(/(?<=<title>)[^<]*/g)).toEqual([title])
  })

  test('the slow part follows the page, and then works', async () => {
    expect(await textOf('trails/raven-ridge')).toMatch(/Asking[^]*Add note[^]*main\.js[^]*km\/h/)
    await visit('trails/raven-ridge')
    await page.getByLabel('Fahrenheit').check()
    await page.getByText('48 °F').waitFor()
    expect(await page.locator('.waiting').count()).toBe(0)
    expect(await page.title()).toBe('Raven Ridge · Waymark')
  })

  test('each response has a nonce of its own, on every script', async () => {
    const nonces = new Set()
    for (const response of [await fetch(url), await fetch(url)]) {
      const [, nonce] = /'nonce-(.+?)'/.exec(response.headers.get('content-security-policy')!)!
      const scripts = (await response.text()).match(/<script[^>]*>/g)!
      expect(scripts.filter((tag) => tag.includes(`nonce="${nonce}"`))).toEqual(scripts)
      nonces.add(nonce)
    }
    expect(nonces.size).toBe(2)
  })

  test('the lazy component is styled before its chunk arrives, and the rest works meanwhile', async () => {
    const release = await holdBack(/assets\/\d+\./)
    await visit('trails/raven-ridge')
    await page.getByText('200 left').waitFor()
    expect(await computedStyle(page, 'polygon', 'fill')).toBe('rgb(181, 207, 189)')
    await page.getByLabel('Place on the trail').fill('6')
    expect(await page.textContent('output b')).toBe('930 m')
    release()
    await page.getByText('1480 m').waitFor()
  })

  test('what is typed before the script arrives is kept, and is sent without a new page', async () => {
    const release = await holdBack(/main\.js/)
    await visit('trails/larch-valley')
    await page.getByLabel('Your name').fill('Early')
    await page.getByLabel('How was it?').pressSequentially('<b>Wet')
    release()
    await page.getByText('194 left').waitFor()
    await page.keyboard.type(' feet')
    await page.getByText('Add note').click()
    await page.getByText('Hello, Early').waitFor()
    expect(await page.textContent('li')).toBe('Early<b>Wet feet')
    expect(await page.inputValue('textarea')).toBe('')
    expect(requests.filter((request) => request.includes('/trails/'))).toEqual([
      'GET /trails/larch-valley',
      'POST /trails/larch-valley',
    ])
  })

  test('without JavaScript the form posts, and a link leads to the slow part', async () => {
    const plain = await page.context().browser()!.newPage({ javaScriptEnabled: false })
    await plain.goto(`${url}trails/raven-ridge`)
    await plain.getByLabel('Your name').fill('Zoë')
    await plain.getByLabel('How was it?').fill('Windy')
    await plain.getByText('Add note').click()
    await plain.getByText('Hello, Zoë').waitFor()
    expect(await plain.textContent('li')).toBe('ZoëWindy')
    await plain.getByText('Load the page with its forecast').click()
    await plain.getByText('9 °C').waitFor()
    await plain.close()
  })

  test('a note without text is refused', async () => {
    expect((await post({ name: 'Blank', text: ' ' })).status).toBe(400)
  })

  test('each visitor is greeted by their own name', async () => {
    const names = ['One', 'Two', 'Three']
    const posts = await Promise.all(names.map((name) => post({ name, text: 'Fine' })))
    const cookies = [...posts.map(({ headers }) => headers.get('set-cookie')!.split(';')[0]), '']
    const pages = cookies.map((cookie) => textOf('trails/heron-marsh', { headers: { cookie } }))
    const greetings = (await Promise.all(pages)).map((html) => /Hello, \w+|Welcome/.exec(html)![0])
    expect(greetings).toEqual(['Hello, One', 'Hello, Two', 'Hello, Three', 'Welcome'])
  })

  test('the render stops when the visitor leaves', async () => {
    // Leaving has to come before the slow part, which a busy machine may miss.
    const isStopped = () => server.output.includes('Stopped /trails/heron-marsh?leaving')
    for (let attempt = 0; attempt < 20 && !isStopped(); attempt++) {
      await (await fetch(`${url}trails/heron-marsh?leaving`)).body!.cancel()
    }
    await server.waitForOutput(/Stopped \/trails\/heron-marsh\?leaving/)
  })
})
