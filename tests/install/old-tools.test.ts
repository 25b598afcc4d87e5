/** What webpack 4, Jest 27 and TypeScript's `node` resolution need of the runtime's package. */
import { Linter } from 'eslint'
import path from 'node:path'
import ts from 'typescript'
import webpack from 'webpack'
import { run } from '../support/command'
import { createProject, Project, repository } from '../support/project'
import { readJson } from './packages'

const runtime = new Project(path.join(repository, 'runtime'))

const entryPoints = Object.entries<Record<string, string>>(readJson('runtime/package.json').exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, targets]) => ({
    subpath,
    specifier: path.posix.join('alef', subpath),
    main: runtime.path(targets.require ?? targets.default),
    module: runtime.path(targets.webpack ?? targets.import ?? targets.default),
    types: runtime.path(targets.types ?? targets.import.replace(/js$/, 'd.ts')),
  }))

test.each([
  ['esm', 'module'],
  ['cjs', 'commonjs'],
] as const)('the %s build has no syntax after ES2019', (format, sourceType) => {
  const linter = new Linter()
  const config = { languageOptions: { ecmaVersion: 2019, sourceType } } as const
  const faultsIn = (code: string) => linter.verify(code, config, { allowInlineConfig: false })
  const scripts = Object.entries(runtime.readFolder(`dist/${format}`)).filter(([name]) =>
    name.endsWith('.js'),
  )
  expect(scripts.map(([name]) => name)).toContain('mount.js')
  expect(faultsIn('a?.b')).toHaveLength(1)
  expect(
    scripts.flatMap(([name, code]) =>
      faultsIn(code)
        .filter(({ fatal }) => fatal)
        .map(({ line, message }) => `${name}:${line} ${message}`),
    ),
  ).toEqual([])
})

describe.each(entryPoints)('without `exports`, $specifier', (entryPoint) => {
  const app = createProject({})

  test.each(['main', 'module'])(
    'leads by `%s` to the file that it would with them',
    async (field) => {
      const resolver = webpack({}).resolverFactory.get('normal', {
        exportsFields: [],
        mainFields: [field, 'main'],
        extensions: ['.js'],
      })
      const found = await new Promise((resolve) =>
        resolver.resolve({}, app.root, entryPoint.specifier, {}, (error, file) =>
          resolve(error ?? file),
        ),
      )
      expect(found).toBe(entryPoint[field])
    },
  )

  test('has types', () => {
    const options = { moduleResolution: ts.ModuleResolutionKind.Node10 }
    const found = ts.resolveModuleName(entryPoint.specifier, app.path('a.ts'), options, ts.sys)
    expect(found.resolvedModule.resolvedFileName).toBe(entryPoint.types)
  })
})

test.each([
  ['its tarball', ['--workspace', 'runtime'], '.'],
  ['an install from git', [], 'runtime'],
])('%s has the folders that stand in for `exports`', async (_, options, folder) => {
  const pack = ['pack', '--dry-run', '--json', '--ignore-scripts', '--silent', ...options]
  const [{ files }] = JSON.parse(await run(repository, 'npm', ...pack))
  expect(files.map((file) => file.path)).toEqual(
    expect.arrayContaining(
      entryPoints.map(({ subpath }) => path.posix.join(folder, subpath, 'package.json')),
    ),
  )
})
