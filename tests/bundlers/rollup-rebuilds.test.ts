import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rollup, watch, type RollupCache } from 'rollup'
import alef from 'rollup-plugin-alef'
import cssOnly from 'rollup-plugin-css-only'
import postcss from 'rollup-plugin-postcss'
import { createProject, type Build } from '../support/project'
import { describeLog, rollupConfig } from '../support/rollup'
import { saveUntil } from '../support/saving'
import { BROKEN, family, styled } from './components'
import { BuildQueue } from './watching'

describe.each([
  ['no CSS plugin', () => null],
  ['rollup-plugin-css-only', () => cssOnly({ output: 'main.css' })],
  ['rollup-plugin-postcss', () => postcss({ extract: true })],
])('with %s', (name, cssPlugin) => {
  const plugins = () => [alef(), nodeResolve(), cssPlugin()]

  test('a cache that was saved as JSON loses nothing, and hides no change', async () => {
    const project = createProject(family)
    let cache: RollupCache | undefined
    async function build() {
      const config = rollupConfig(project, { plugins: plugins(), cache })
      const bundle = await rollup(config)
      project.write({ 'dist/main.css': 'stale' })
      await bundle.write(config.output)
      cache = JSON.parse(JSON.stringify(bundle.cache))
      return project.readFolder('dist')
    }

    const cold = await build()
    expect(cold['main.css']).toContain('green')
    expect(await build()).toEqual(cold)

    project.write({ 'src/Child.alef': styled('edited', 'color: blue') })
    expect((await build())['main.css']).toMatch(/\.edited[^]*green/)

    project.write({ 'package.json': '{ "name": "renamed" }' })
    const renamed = await build()
    const [, scope] = /\.edited\.(a-\w+)/.exec(renamed['main.css'])!
    expect(renamed['main.js']).toContain(scope)
    expect(cold['main.js']).not.toContain(scope)
  })

  test('watch mode goes through an error, its fix, and the removal of the styles', async () => {
    const project = createProject(family)
    const builds = new BuildQueue()
    const save = (source: string, wanted: (build: Build) => boolean) =>
      saveUntil(project, { 'src/Child.alef': source }, builds.until(wanted))
    const watcher = watch(rollupConfig(project, { plugins: plugins() }))
    watcher.on('event', (event) => {
      if (event.code !== 'ERROR' && event.code !== 'BUNDLE_END') return
      const errors = event.code === 'ERROR' ? [describeLog(event.error)] : []
      builds.add({ errors, warnings: [], files: project.readFolder('dist') })
    })
    try {
      await builds.until(({ files }) => files['main.css'].includes('blue'))

      const failed = await save(BROKEN, ({ errors }) => errors.length > 0)
      expect(failed.errors).toEqual([expect.stringContaining('src/Child.alef:3:')])

      const fixed = await save(styled('fixed', 'top: 0'), ({ errors }) => errors.length === 0)
      expect(fixed.files['main.css']).toMatch(/\.fixed[^]*green/)
      expect(fixed.files['main.css']).not.toContain('blue')

      const plain = await save('<p>unstyled</p>', ({ files }) =>
        files['main.js'].includes('unstyled'),
      )
      expect(plain.files['main.css']).toContain('green')
      // rollup-plugin-postcss keeps every stylesheet that it has seen, whatever its source.
      expect(plain.files['main.css'].includes('.fixed')).toBe(name === 'rollup-plugin-postcss')
    } finally {
      await watcher.close()
    }
  })
})
