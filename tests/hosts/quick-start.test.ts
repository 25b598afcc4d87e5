/** The README's two quick starts, word for word, with whatever versions its commands install today. */
import { fencesOf } from '../docs/pages'
import { npmInstall, tarballs } from '../install/packages'
import { computedStyle, openFolder, testInBrowser } from '../support/browser'
import { run } from '../support/command'
import { Host, recipes } from './host'

testInBrowser.each(['webpack', 'rollup'])('with %s, after npm init -y', async (bundler) => {
  const app = new Host()
  const { 'App.alef': component, ...files } = recipes('README.md')
  await run(app.root, 'npm', 'init', '-y')
  await npmInstall(app, ...(await tarballs()))
  app.write({
    ...files,
    'src/App.alef': component,
    'index.html': fencesOf('README.md', ['html'])[0].source,
  })
  const commands = fencesOf('README.md', ['sh']).find(({ source }) =>
    source.includes(`npx ${bundler}`),
  )
  expect(await run(app.root, 'sh', '-ec', commands.source)).not.toMatch(/warning|\(!\)|ERESOLVE/i)

  const { page } = await openFolder(app.root)
  await page.click('button')
  expect(await page.textContent('button')).toBe('1 × 2 = 2')
  expect(await computedStyle(page, 'button', 'color')).toBe('rgb(46, 139, 87)')
})
