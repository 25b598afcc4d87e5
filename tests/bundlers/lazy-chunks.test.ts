import fs from 'node:fs'
import { computedStyle, describeInBrowser, openFolder } from '../support/browser'
import { rollup, webpack } from '../support/bundlers'
import { createProject, type Project } from '../support/project'

const files = {
  'src/App.alef': `
import Report from './Report.alef'

let open = false

<button onClick={() => open = !open}>Toggle</button>
<error fallback={({ reset }) => <a onClick={reset}>Retry</a>}>
  <await fallback={<i>Loading</i>}>{open && <Report />}</await>
</error>

$style: \`button { font-weight: bold }\`
`,
  'src/Report.alef': `
const Chart = await import('./Chart.alef')

<Chart title="Sales" />
`,
  'src/Chart.alef': `
const title: Prop<string>
let zoom = 1

<figure onClick={() => zoom++}>{title} at a zoom of {zoom}</figure>

$style: \`figure { color: rgb(0, 128, 0) }\`
`,
}

describe.each([webpack, rollup])('a lazy component built by $name', (bundler) => {
  let project: Project
  let chunks: string[]

  beforeAll(async () => {
    project = createProject(files)
    const build = await bundler.build(project)
    expect(build).toMatchObject({ errors: [], warnings: [] })
    chunks = Object.keys(build.files).filter((name) => build.files[name].includes('at a zoom of'))
  })

  test('is in a chunk of its own', () => {
    expect(chunks).toEqual([expect.not.stringMatching(/^main\.js$/)])
  })

  describeInBrowser('in Chromium', () => {
    test('loads on first use behind the fallback, and is styled and live', async () => {
      const { page, problems } = await openFolder(project.root)
      const loaded = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      )
      expect(loaded.filter((url) => url.endsWith('.js'))).toEqual([`${page.url()}dist/main.js`])

      const held = new Promise<() => void>((resolve) => {
        page.route(`**/${chunks[0]}`, (route) => resolve(() => route.continue()))
      })
      await page.click('button')
      const release = await held
      expect(await page.textContent('#app')).toBe('ToggleLoading')
      release()
      await page.click('figure')
      expect(await page.textContent('#app')).toBe('ToggleSales at a zoom of 2')
      expect(await computedStyle(page, 'figure', 'color')).toBe('rgb(0, 128, 0)')
      expect(problems).toEqual([])
    })

    test('fails into <error> while its chunk is missing, and loads on reset', async () => {
      const { page, problems } = await openFolder(project.root)
      const chunk = project.path('dist', chunks[0])
      fs.renameSync(chunk, `${chunk}.away`)
      await page.click('button')
      await page.locator('a').waitFor()
      expect(await page.textContent('#app')).toBe('ToggleRetry')

      fs.renameSync(`${chunk}.away`, chunk)
      await page.click('a')
      expect(await page.textContent('figure')).toBe('Sales at a zoom of 1')
      expect(problems).toEqual([expect.stringContaining('404')])
    })
  })
})
