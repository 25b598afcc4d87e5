import { GREEN } from '../bundlers/components'
import { computedStyle, describeInBrowser, openUrl } from '../support/browser'
import { bin, Command, freePort, run } from '../support/command'
import { Host } from './host'
import { expectHotReload, recipe, shows } from './webpack-card'
import { expectWorkingShop, reactFiles } from './webpack-react'

process.env.NEXT_TELEMETRY_DISABLED = '1'

const pagesRouter = {
  'src/pages/index.js': `import Link from 'next/link'
    export default function Home() { return <Link href="/shop">Enter</Link> }`,
  'src/pages/shop.js': `import Shop from '../Shop'
    export const getServerSideProps = () => ({ props: {} })
    export default function Page() { return <Shop><i>From the page</i></Shop> }`,
  'public/favicon.ico': '',
}

const appRouter = {
  'src/app/layout.js': `export default function Layout({ children }) {
    return <html><body>{children}</body></html>
  }`,
  'src/app/new/page.js': `import Link from 'next/link'
    export default function Home() { return <Link href="/new/shop">Enter</Link> }`,
  'src/app/new/shop/page.js': `import Shop from '../../../Shop'
    export default async function Page() { return <Shop><i>From the page</i></Shop> }`,
}

describeInBrowser('Next 15', () => {
  const host = new Host()

  beforeAll(async () => {
    await host.install({ next: '15.5.31', react: '19.3.1', 'react-dom': '19.3.1' })
    host.write({ ...pagesRouter, 'next.config.mjs': recipe['next.config.mjs'] })
  })
  beforeEach(() => host.write(reactFiles))

  async function start(...args: string[]) {
    const port = await freePort()
    const address = ['--hostname', '127.0.0.1', '--port', port]
    const server = new Command(host.root, 'npx', '--no', '--', 'next', ...args, ...address)
    return { server, url: `http://127.0.0.1:${port}` }
  }

  async function openShop(url: string) {
    const { page, problems } = await openUrl(url)
    await expectWorkingShop(page)
    await shows(page, 'From the page')
    expect(problems).toEqual([])
    return page
  }

  /** Loads the page again, and holds its scripts back until it has been looked at. */
  async function expectAdopted(page) {
    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route('**/*.js', (route) => released.then(() => route.continue()))
    await page.reload({ waitUntil: 'commit' })
    for (const text of ['Size 1', '0 likes', 'Larger than 1', 'From the page', 'Open daily'])
      await shows(page, text)
    expect(await computedStyle(page, 'section h2', 'color')).toBe(GREEN)
    const served = await page.evaluateHandle(() => [
      ...document.querySelectorAll('main :not(template)'),
    ])
    release()
    await expectWorkingShop(page)
    expect(await served.evaluate((all) => all.filter((each) => !each.isConnected).length)).toBe(0)
  }

  async function expectProduction(...routers: string[]) {
    expect(await host.npx('next', 'build')).not.toMatch(/warning/i)
    const { server, url } = await start('start')
    await server.waitForOutput(/Ready in/)
    for (const router of routers) {
      expect(await (await fetch(`${url}${router}/shop`)).text()).toContain('<h2 id="outside">')
      await expectAdopted(await openShop(`${url}${router}/shop`))

      const { page, problems } = await openUrl(url + router)
      await page.click('a')
      await expectWorkingShop(page)
      expect(problems).toEqual([])
    }
    expect(server.output).not.toMatch(/error/i)
    await server.stop()
  }

  async function expectDevelopment(...routers: string[]) {
    const { server, url } = await start('dev')
    await server.waitForOutput(/Ready in/)
    for (const router of routers) {
      // Compiled first, since a route that is added reloads the open pages.
      await fetch(`${url}${router}/shop`)
      const page = await openShop(`${url}${router}/shop`)
      await expectHotReload(host, server, page)
      await page.close()
    }
    await server.stop()
  }

  // Next refuses global CSS only in a project that has no app router.
  describe('with the pages router alone', () => {
    test('next build and next start', () => expectProduction(''))
    test('next dev', () => expectDevelopment(''))
  })

  describe('with both routers', () => {
    beforeAll(() => host.write(appRouter))
    test('next build and next start', () => expectProduction('', '/new'))
    test('next dev', () => expectDevelopment('/new'))
  })

  // Each ends the build as soon as Next asks it for a webpack config, with what it was given.
  const own = `{ webpack(config, { dir }) {
    const names = config.plugins.map((plugin) => plugin.constructor.name)
    console.log('own function', names.includes('AlefPlugin'), dir === process.cwd())
    process.exit()
  } }`

  test.each([
    [
      'js',
      `module.exports = require('alef-loader/next').withAlef(async (phase) => phase && ${own})`,
    ],
    [
      'mjs',
      `import { withAlef } from 'alef-loader/next'\nexport default withAlef(Promise.resolve(${own}))`,
    ],
  ])('next.config.%s keeps its own webpack function', async (extension, source) => {
    const name = `next.config.${extension}`
    host.write({ [`${extension}/${name}`]: source, [`${extension}/pages/index.js`]: '' })
    const output = await run(host.path(extension), host.path('node_modules/.bin/next'), 'build')
    expect(output).toContain('own function true true')
  })

  test.each([
    ['commonjs', 'node10'],
    ['preserve', 'bundler'],
  ])('withAlef keeps the type of a config, with module %s', async (module, resolution) => {
    host.write({
      'types/config.ts': `import { withAlef } from 'alef-loader/next'
        import type { NextConfig } from 'next'
        const config: NextConfig = { webpack: (config) => config }
        export const object: NextConfig = withAlef(config, { css: 'inject' })
        export const promise: Promise<NextConfig> = withAlef(async (phase: string) => config)('')
        // @ts-expect-error
        withAlef(config, { css: 'elsewhere' })
        // @ts-expect-error
        export const wrong: number = withAlef(config)`,
    })
    const flags = `--noEmit --strict --skipLibCheck --target es2022 --module ${module} --moduleResolution ${resolution}`
    expect(await run(host.root, bin('tsc'), ...flags.split(' '), 'types/config.ts')).toBe('')
  })

  test('Turbopack is refused with the fix', async () => {
    const { server } = await start('dev', '--turbopack')
    await server.exitCode
    expect(server.output).toContain('Remove --turbopack')
  })
})
