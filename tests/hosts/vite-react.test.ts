import { lockedPackages } from '../install/packages'
import { describeInBrowser, openFolder, openUrl, type OpenPage } from '../support/browser'
import { Command, freePort } from '../support/command'
import { Host, recipes } from './host'

const versionOf = (name: string) => lockedPackages[`node_modules/${name}`].version

describeInBrowser.each(['17.0.2', versionOf('react')])('React %s under Vite', (react) => {
  const app = new Host()

  beforeAll(async () => {
    await app.install({ vite: versionOf('vite'), react, 'react-dom': react })
    app.write({
      'vite.config.mjs': recipes('docs/rollup.md')['vite.config.mjs'],
      'index.html': `<!doctype html><link rel="icon" href="data:,">
        <script type="module" src="/src/main.mjs"></script>`,
      'src/main.mjs': recipes('README.md')['src/main.mjs'],
      'src/App.alef': recipes('docs/migration.md')['Booking.alef'],
      // Nothing here imports react-dom, so only the runtime asks for it.
      'src/DatePicker.js': `import { createElement } from 'react'
        export default ({ value, onChange }) =>
          createElement('button', { onClick: () => onChange('2030-02-02') }, value)`,
    })
  })

  async function expectBooking({ page, problems }: OpenPage) {
    await page.click('button')
    expect(await page.textContent('p')).toBe('Booked for 2030-02-02')
    expect(problems).toEqual([])
  }

  test('in a build', async () => {
    expect(await app.npx('vite', 'build')).not.toMatch(/warn|resolve/i)
    await expectBooking(await openFolder(app.path('dist')))
  })

  test('in the server', async () => {
    const port = await freePort()
    const options = ['--host', '127.0.0.1', '--port', port]
    const vite = new Command(app.root, 'npx', '--no', '--', 'vite', ...options)
    await vite.waitForOutput(/ready in/)
    await expectBooking(await openUrl(`http://127.0.0.1:${port}/`))
    await vite.stop()
  })
})
