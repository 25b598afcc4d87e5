import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { fencesOf } from '../docs/pages'
import { Editor } from '../language-tools/editor'
import { computedStyle, openFolder, testInBrowser } from '../support/browser'
import { bin, Command, run } from '../support/command'
import { Project, temporaryFolder } from '../support/project'
import {
  commitWorkingTree,
  INSTALL_TIMEOUT,
  lockedPackages,
  npmInstall,
  packages,
  tarballs,
} from './packages'

jest.setTimeout(INSTALL_TIMEOUT)

const readme = Object.fromEntries(
  fencesOf('README.md', ['js', 'tsx']).map(({ name, source }) => [name, source]),
)

/** What the README says to install beside Alef. */
const tools = fencesOf('README.md', ['sh'])
  .flatMap(({ source }) => /--save-dev (.*)/.exec(source)?.[1].split(' ') ?? [])
  .map((tool) => tool.replace(/(?<=.)@.*/, ''))

const peers = packages.flatMap(({ peerDependencies = {} }) => Object.keys(peerDependencies))

/** At the versions of the lock file, so that a release elsewhere cannot fail this test. */
const companions = [...tools, ...peers, ...[...peers, 'node'].map((name) => `@types/${name}`)]
  .map((name) => [name, lockedPackages[`node_modules/${name}`]?.version])
  .filter(([, version]) => version)
  .map((pair) => pair.join('@'))

const entryPoints = packages.flatMap(({ name, types, exports = { '.': { types, default: '' } } }) =>
  Object.entries<Record<string, string>>(exports)
    .filter(([subpath]) => subpath !== './package.json' && !subpath.includes('*'))
    .map(([subpath, targets]) => ({
      specifier: path.posix.join(name, subpath),
      // TypeScript also finds the declarations beside the target of a condition.
      typed: Boolean(targets.types ?? targets.import),
      runs: Object.keys(targets).some((condition) => condition !== 'types'),
    })),
)

const INBOX = 'src/Inbox.alef'
const inbox = (count: string) => `import Badge from './Badge.alef'\n\n<Badge count=${count} />\n`

const toModule = (config: string) =>
  config
    .replace(/const (.*) = require\((.*)\)/g, 'import $1 from $2')
    .replace('module.exports =', 'export default')

const toCommonJs = (config: string) =>
  config
    .replace(/import (.*) from (.*)/g, 'const $1 = require($2)')
    .replace('export default', 'module.exports =')

async function gitAddress() {
  return [`git+${pathToFileURL(await commitWorkingTree())}`]
}

describe.each([
  ['git', gitAddress],
  ['tarballs', tarballs],
])('an install from %s', (_, sources) => {
  const app = new Project(temporaryFolder())

  beforeAll(async () => {
    await run(app.root, 'npm', 'init', '-y')
    const output = await npmInstall(app, ...(await sources()))
    expect(output).not.toContain('EBADENGINE')
    await npmInstall(app, '--save-dev', ...companions)
    app.write({
      'index.html': fencesOf('README.md', ['html'])[0].source,
      'src/App.alef': readme['App.alef'],
      'src/main.mjs': readme['src/main.mjs'],
      'src/Badge.alef': fencesOf('docs/editor.md', ['tsx'])[0].source,
      'tsconfig.json': fencesOf('docs/editor.md', ['json'])[0].source,
      'webpack.config.cjs': readme['webpack.config.cjs'],
      'webpack.config.mjs': toModule(readme['webpack.config.cjs']),
      'rollup.config.mjs': readme['rollup.config.mjs'],
      'rollup.config.cjs': toCommonJs(readme['rollup.config.mjs']),
    })
  })

  test('has every entry point, for require and for import', async () => {
    const specifiers = entryPoints.filter(({ runs }) => runs).map(({ specifier }) => specifier)
    expect(specifiers).toEqual(expect.arrayContaining(['alef', 'alef-core/jest', 'alef-loader']))
    app.write({
      'load.cjs': specifiers.map((specifier) => `require('${specifier}')`).join('\n'),
      'load.mjs': specifiers.map((specifier) => `import '${specifier}'`).join('\n'),
    })
    expect(await run(app.root, process.execPath, 'load.cjs')).toBe('')
    expect(await run(app.root, process.execPath, 'load.mjs')).toBe('')
  })

  test('alef-check passes a right project, and points at a wrong prop', async () => {
    const alefCheck = () => new Command(app.root, 'npx', '--no', '--', 'alef-check')
    app.write({ [INBOX]: inbox('{2}') })
    const right = alefCheck()
    expect([await right.exitCode, right.output]).toEqual([0, expect.stringContaining('0 errors')])

    app.write({ [INBOX]: inbox('"2"') })
    const wrong = alefCheck()
    expect(await wrong.exitCode).toBe(1)
    expect(wrong.output).toContain(`${INBOX}:3:8: error: Type 'string' is not assignable`)
    expect(wrong.output).toContain('Found 1 error')
  })

  test('alef-language-server gives diagnostics and hover', async () => {
    app.write({ [INBOX]: inbox('{2}') })
    const editor = await new Editor(app, app.path('node_modules/.bin/alef-language-server')).start()
    try {
      const source = `${inbox('"2"').replace('count', 'co‸unt')}$style: \`p { colr: red }\``
      const hover = await editor.ask('hover', INBOX, source)
      expect(hover.contents.value).toContain('count: number')
      await editor.expectProblems(INBOX, [
        '2322 count',
        'unknownProperties colr',
        'unused-selector p',
      ])
    } finally {
      await editor.stop()
    }
  })

  test.each([
    ['node16', 'node16', 'types.cts'],
    ['node16', 'node16', 'types.mts'],
    ['preserve', 'bundler', 'types.ts'],
  ])('has types for module %s, resolution %s, in %s', async (module, resolution, file) => {
    const imports = entryPoints
      .filter(({ typed }) => typed)
      .map(({ specifier }, i) => `import * as entry${i} from '${specifier}'`)
    app.write({
      [file]: `${imports.join('\n')}
        import { tick } from 'alef'
        import { compile } from 'alef-core'
        import type { Options } from 'alef-loader'
        import alef from 'rollup-plugin-alef'
        // @ts-expect-error
        export const promise: number = tick()
        // @ts-expect-error
        export const code: number = compile('', { filename: 'App.alef' }).code
        // @ts-expect-error
        export const options: Options = { css: 'elsewhere' }
        // @ts-expect-error
        alef({ css: 'elsewhere' })
        export const name: string = alef({ css: 'inject' }).name`,
    })
    const flags = `--noEmit --strict --target esnext --module ${module} --moduleResolution ${resolution}`
    expect(await run(app.root, bin('tsc'), ...flags.split(' '), file)).toBe('')
  })

  testInBrowser.each([
    ['webpack', 'cjs'],
    ['webpack', 'mjs'],
    ['rollup', 'mjs'],
    ['rollup', 'cjs'],
  ])("builds the README's app with %s and a .%s config", async (bundler, extension) => {
    fs.rmSync(app.path('dist'), { recursive: true, force: true })
    const config = `${bundler}.config.${extension}`
    const output = await run(app.root, 'npx', '--no', '--', bundler, '--config', config)
    expect(output).not.toMatch(/warning|\(!\)/i)
    expect(Object.keys(app.readFolder('dist'))).toEqual(['main.css', 'main.js'])

    const { page } = await openFolder(app.root)
    await page.click('button')
    expect(await page.textContent('button')).toBe('1 × 2 = 2')
    expect(await page.title()).toBe('Clicked 1 times')
    expect(await computedStyle(page, 'button', 'color')).toBe('rgb(46, 139, 87)')
  })
})
