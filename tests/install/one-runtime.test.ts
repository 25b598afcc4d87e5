/** The entry points reach the runtime by the name `alef` alone, so a bundler may copy all else. */
import { nodeResolve } from '@rollup/plugin-node-resolve'
import fs from 'node:fs'
import path from 'node:path'
import { rollup } from 'rollup'
import { run } from '../support/command'
import { createProject, repository } from '../support/project'

test.each(['alef/internal', 'alef/element', 'alef/react'])(
  'a bundle of %s with `alef` external has none of the runtime, and builds with no warning',
  async (specifier) => {
    const app = createProject({ 'entry.js': `export * from '${specifier}'` })
    const warnings = []
    const bundle = (input: string, external: RegExp) =>
      rollup({ input, external, plugins: [nodeResolve()], onwarn: (one) => warnings.push(one) })
    const runtime = await bundle(path.join(repository, 'runtime/dist/esm/index.js'), /^$/)
    const library = await bundle(app.path('entry.js'), /^(alef|react|react-dom.*)$/)

    expect(runtime.watchFiles.map((file) => path.basename(file))).toContain('graph.js')
    expect(library.watchFiles.filter((file) => runtime.watchFiles.includes(file))).toEqual([])
    expect((await library.generate({})).output[0].imports).toContain('alef')
    expect(warnings.filter(({ code }) => code !== 'CIRCULAR_DEPENDENCY')).toEqual([])
  },
)

test.each([
  ['require', 'cjs', 'require'],
  ['import', 'esm', 'await import'],
])('in Node, copies of the entry points give the same functions to %s', async (_, format, load) => {
  const app = createProject({
    'main.mjs': `import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      for (const name of ['internal', 'element', 'react']) {
        const first = ${load}('alef/' + name)
        const copy = ${load}('./copy/' + name + '.js')
        const functions = Object.keys(first).filter((key) => typeof first[key] === 'function')
        console.log(name, functions.length > 0, functions.filter((key) => first[key] !== copy[key]))
      }`,
  })
  fs.cpSync(path.join(repository, 'runtime/dist', format), app.path('copy'), { recursive: true })
  expect(await run(app.root, process.execPath, 'main.mjs')).toBe(
    'internal true []\nelement true []\nreact true []\n',
  )
})
