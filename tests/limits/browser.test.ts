import { fencesOf } from '../docs/pages'
import { describeInBrowser, openFolder, testInBrowser } from '../support/browser'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { buildWithWebpack } from '../support/webpack'

const ROWS = `
const create = (first) => Array.from({ length: 200_000 }, (_, n) => ({ id: first + n }))
let rows = create(0)

<button id="replace" onClick={() => rows = create(500_000)} />
<button id="reverse" onClick={() => rows.reverse()} />
<button id="splice" onClick={() => rows.splice(1, 199_998, ...create(0).slice(0, 100_000))} />
<button id="clear" onClick={() => rows.splice(0)} />
<main hidden>{rows.map(row => <p key={row.id}>{row.id}</p>)}</main>`

testInBrowser('200,000 rows are replaced, reversed and spliced', async () => {
  const project = createProject({ 'src/App.alef': ROWS })
  expect(await buildWithRollup(project)).toMatchObject({ errors: [], warnings: [] })
  project.write({ 'dist/main.css': '' })
  const { page, problems } = await openFolder(project.root)
  const after = (id: string) =>
    page.evaluate(async (id) => {
      document.getElementById(id).click()
      await undefined
      const { childElementCount, firstChild, lastChild } = document.querySelector('main')
      return [childElementCount, firstChild?.textContent, lastChild?.textContent]
    }, id)

  expect(await after('replace')).toEqual([200_000, '500000', '699999'])
  expect(await after('reverse')).toEqual([200_000, '699999', '500000'])
  expect(await after('splice')).toEqual([100_002, '699999', '500000'])
  expect(await after('clear')).toEqual([0, undefined, undefined])
  expect(problems).toEqual([])
})

const APP = `
import Note from './Note.alef'
const Lazy = await import('./Lazy.alef')
let size = 10
let markup = '<b>bold</b>'

<button style="margin-left: 3px" onClick={() => size += 10}>Grow</button>
<p style={{ paddingLeft: size }} {...{ title: 'spread' }}>text</p>
<svg style="width: 7px"><circle r={size} /></svg>
<transition.fade>{size > 10 && <portal><Lazy /></portal>}</transition.fade>
<Note markup={markup} />

$style: \`
  button { color: rgb(0, 128, 0); width: \${size * 10}px }
  @media (min-width: \${size}px) { p { order: 2 } }
\``

const policy = (names: string) => ({
  'content-security-policy': `default-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types ${names}`,
})

describeInBrowser('under a strict content security policy with Trusted Types', () => {
  const note = fencesOf('docs/limits.md').find(({ name }) => name === 'Note.alef').source
  const files = { 'src/App.alef': APP, 'src/Note.alef': note, 'src/Lazy.alef': '<i>lazy</i>' }
  const output = (project) => ({
    path: project.path('dist'),
    publicPath: 'dist/',
    trustedTypes: 'app',
  })

  test.each([
    ['Rollup', 'notes', buildWithRollup],
    ['webpack', 'notes app', (project) => buildWithWebpack(project, { output: output(project) })],
  ])('an app built by %s works', async (_, names, build) => {
    const project = createProject({
      ...files,
      'src/sanitise.js': 'export const sanitise = (markup) => markup',
    })
    expect(await build(project)).toMatchObject({ errors: [], warnings: [] })
    const { page, problems } = await openFolder(project.root, policy(names))
    await page.click('button')
    await page.waitForSelector('i')

    const seen = await page.evaluate(() => {
      const style = (selector) => getComputedStyle(document.querySelector(selector))
      const { color, width, marginLeft } = style('button')
      const { paddingLeft, order } = style('p')
      const bold = document.querySelector('b').textContent
      return [color, width, marginLeft, paddingLeft, order, style('svg').width, bold]
    })
    expect(seen).toEqual(['rgb(0, 128, 0)', '200px', '3px', '20px', '2', '7px', 'bold'])
    expect(problems).toEqual([])
    await expect(page.evaluate(() => (document.body.innerHTML = '<b></b>'))).rejects.toThrow(
      'TrustedHTML',
    )
  })
})
