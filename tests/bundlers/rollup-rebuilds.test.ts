import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rollup, watch, type RollupCache } from 'rollup'
import alef from 'rollup-plugin-alef'
import cssOnly from 'rollup-plugin-css-only'
import postcss from 'rollup-plugin-postcss'
import { createProject } from '../support/project'
import { describeLog, rollupConfig } from '../support/rollup'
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
    // Rollup starts to watch a moment after a build, and polling cannot miss a save in between.
    const chokidar = { usePolling: true, interval: 20 }
    const watcher = watch(rollupConfig(project, { plugins: plugins(), watch: { chokidar } }))
    watcher.on('event', (event) => {
      if (event.code !== 'ERROR' && event.code !== 'BUNDLE_END') return
      const errors = event.code === 'ERROR' ? [describeLog(event.error)] : []
      builds.add({ errors, warnings: [], files: project.readFolder('dist') })
    })
    try {
      await builds.until(({ files }) => files['main.css'].includes('blue'))

      project.write({ 'src/Child.alef': BROKEN })
      const failed = await builds.until(({ errors }) => errors.length > 0)
      expect(failed.errors).toEqual([expect.stringContaining('src/Child.alef:3:')])

      project.write({ 'src/Child.alef': styled('fixed', 'top: 0') })
      const fixed = await builds.until(({ errors }) => errors.length === 0)
      expect(fixed.files['main.css']).toMatch(/\.fixed[^]*green/)
      expect(fixed.files['main.css']).not.toContain('blue')

      project.write({ 'src/Child.alef': '<p>unstyled</p>' })
      const plain = await builds.until(({ files }) => files['main.js'].includes('unstyled'))
      expect(plain.files['main.css']).toContain('green')
      // rollup-plugin-postcss keeps every stylesheet that it has seen, whatever its source.
      expect(plain.files['main.css'].includes('.fixed')).toBe(name === 'rollup-plugin-postcss')
    } finally {
      await watcher.close()
    }
  })
})
