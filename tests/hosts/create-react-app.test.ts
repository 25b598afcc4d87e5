import { describeInBrowser, openFolder, openUrl } from '../support/browser'
import { Command, freePort, run } from '../support/command'
import { Host } from './host'
import { expectHotReload, recipe } from './webpack-card'
import { expectWorkingShop, reactFiles } from './webpack-react'

const app = {
  ...reactFiles,
  'craco.config.js': recipe['craco.config.js'],
  'public/index.html': '<!doctype html><link rel="icon" href="data:,"><div id="root"></div>',
  'src/index.js': `import { StrictMode } from 'react'
    import { createRoot } from 'react-dom/client'
    import Shop from './Shop'
    createRoot(document.getElementById('root')).render(<StrictMode><Shop /></StrictMode>)`,
  'src/Shop.test.js': `import { act } from 'react'
    import { createRoot } from 'react-dom/client'
    import Shop from './Shop'

    globalThis.IS_REACT_ACT_ENVIRONMENT = true
    const get = (selector) => document.querySelector(selector)

    test('the shop works', async () => {
      const root = createRoot(document.body.appendChild(document.createElement('div')))
      await act(async () => root.render(<Shop />))
      await act(async () => get('section p').click())
      await act(async () => get('button').click())
      expect(get('section').textContent).toBe('Size 2Larger than 21 likes')
      expect(getComputedStyle(get('section h2')).color).toBe('green')
    })`,
}

describeInBrowser('Create React App 5', () => {
  const host = new Host()
  const craco = ['npx', '--no', '--', 'craco']
  // In CI a warning fails the build, and Jest does not watch.
  const inCi = (...args: string[]) => run(host.root, 'env', 'CI=true', ...craco, ...args)

  beforeAll(async () => {
    await host.install(
      { '@craco/craco': '7.1.0', 'react-scripts': '5.0.1', react: '18.3.1', 'react-dom': '18.3.1' },
      { browserslist: ['>0.2%', 'not dead', 'not op_mini all'] },
    )
  })
  beforeEach(() => host.write(app))

  test('craco build', async () => {
    await inCi('build')
    const { page, problems } = await openFolder(host.path('build'))
    await expectWorkingShop(page)
    expect(problems).toEqual([])
  })

  test('craco start', async () => {
    const port = await freePort()
    const settings = ['CI=true', 'BROWSER=none', 'HOST=127.0.0.1', `PORT=${port}`]
    const server = new Command(host.root, 'env', ...settings, ...craco, 'start')
    expect((await server.waitForOutput(/webpack compiled (.*)\n/))[1]).toBe('successfully')
    const { page, problems } = await openUrl(`http://127.0.0.1:${port}/`)
    await expectWorkingShop(page)
    expect(problems).toEqual([])
    await expectHotReload(host, server, page)
    await server.stop()
  })

  test('craco test', async () => {
    const output = await inCi('test')
    expect(output).toMatch(/Tests: +1 passed/)
    expect(output).not.toContain('console.')
  })

  test('the bare rule fails the build, and names the plugin', async () => {
    host.write({
      'bare.config.js': `exports.webpack = {
        configure(config) {
          config.module.rules.push({ test: /\\.alef$/, loader: 'alef-loader' })
          return config
        },
      }`,
    })
    await expect(inCi('build', '--config', 'bare.config.js')).rejects.toThrow(
      /type 'asset\/resource' also takes this file[^]*AlefPlugin/,
    )
  })
})
