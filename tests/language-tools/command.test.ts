import fs from 'node:fs'
import { bin, Command, run } from '../support/command'
import { temporaryFolder } from '../support/project'
import { alefCheck, problemsIn, tsconfig, typedProject } from './checked'

const WRONG = `let count = 0\n\n<p>{count.length}</p>\n`
const WARNED = '<p />\n$style: `h1 { color: red }`\n'

const places = (problems) =>
  problems.map(({ filename, line, column, code }) => `${filename}:${line}:${column} ${code}`)

describe('in a project with an error and a warning', () => {
  const project = typedProject(
    { 'src/App.alef': WRONG, 'src/deep/Warned.alef': WARNED, 'other/Left.alef': WRONG },
    'my app #1 é',
  )

  test('it prints each with its place and frame, and exits with 1', () => {
    const { status, stdout, stderr } = alefCheck(project.root)
    expect([status, stderr]).toEqual([1, ''])
    expect(stdout)
      .toContain(`src/App.alef:3:11: error: Property 'length' does not exist on type 'number'. (TS2339)

  1 | let count = 0
  2 |
> 3 | <p>{count.length}</p>
    |           ^^^^^^
`)
    expect(stdout).toMatch(/^src\/deep\/Warned.alef:2:10: warning: .* \(unused-selector\)$/m)
    expect(stdout).toMatch(/\nFound 1 error and 1 warning.\n$/)
  })

  test('--json prints the same as data, from the nearest tsconfig.json', () => {
    const { status, stdout } = alefCheck(project.path('src/deep'), '--json')
    expect(status).toBe(1)
    expect(JSON.parse(stdout)).toEqual([
      {
        severity: 'error',
        code: 'TS2339',
        message: "Property 'length' does not exist on type 'number'.",
        filename: '../App.alef',
        line: 3,
        column: 10,
        start: 25,
        end: 31,
        frame: expect.stringContaining('^^^^^^'),
      },
      expect.objectContaining({ severity: 'warning', filename: 'Warned.alef' }),
    ])
  })

  test('--project takes a file, and warnings alone exit with 0', () => {
    project.write({ 'deep.json': tsconfig({}, { include: ['src/deep'] }) })
    const { status, stdout } = alefCheck(project.root, '--project', 'deep.json')
    expect([status, stdout]).toEqual([0, expect.stringContaining('Found 0 errors and 1 warning.')])
  })

  test('--project takes a folder, and follows references without a build', () => {
    project.write({
      'all/tsconfig.json':
        '{ "files": [], "references": [{ "path": "../other" }, { "path": ".." }] }',
      'other/tsconfig.json': tsconfig({ composite: true }, {}),
    })
    expect(places(problemsIn(project.root, '-p', 'all'))).toEqual([
      'other/Left.alef:3:10 TS2339',
      'src/App.alef:3:10 TS2339',
      'src/deep/Warned.alef:2:9 unused-selector',
    ])
  })
})

test("it checks imported files and aliases, but not a dependency's files", () => {
  const project = typedProject({
    'tsconfig.json': tsconfig({ paths: { '@/*': ['./parts/*'] } }, { files: ['main.ts'] }),
    'main.ts': `import { mount } from 'alef'
import Chip from 'kit/Chip.alef'
export { default } from '@/Part.alef'
mount(Chip, document.body, { id: 'one' })`,
    'parts/Part.alef': WRONG,
    'node_modules/kit/package.json': '{ "name": "kit" }',
    'node_modules/kit/Chip.alef': `const id: Prop<number>\n${WRONG}`,
  })
  expect(places(problemsIn(project.root))).toEqual([
    'main.ts:4:29 TS2322',
    'parts/Part.alef:3:10 TS2339',
  ])
})

test('it reads files as a build does, and goes on after one that is broken', () => {
  const project = typedProject({
    'src/bom.alef': `\uFEFF$: [].a`,
    'src/broken.alef': `const a = <p>\n`,
    'src/latin.alef': Buffer.from('<p>caf\xe9</p>', 'latin1'),
    'src/wide.alef': Buffer.from(`\uFEFF${WRONG}`, 'utf16le'),
  })
  expect(places(problemsIn(project.root))).toEqual([
    'src/bom.alef:1:6 TS2339',
    expect.stringMatching(/^src\/broken.alef:.* syntax-error$/),
    'src/latin.alef:1:6 invalid-encoding',
    'src/wide.alef:3:10 TS2339',
  ])
})

test.each([
  [
    'the strictest options',
    {
      noUnusedLocals: true,
      noUnusedParameters: true,
      allowUnusedLabels: false,
      allowUnreachableCode: false,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noImplicitReturns: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      composite: true,
      skipLibCheck: false,
    },
  ],
  [
    'CommonJS and no DOM library',
    { module: 'CommonJS', moduleResolution: 'Node10', lib: ['ES2020'], strict: false },
  ],
  [
    'Node16',
    { module: 'Node16', moduleResolution: 'Node16', jsx: 'react-jsx', jsxImportSource: 'preact' },
  ],
])('%s raise no false alarm', (_, options) => {
  const project = typedProject({
    'tsconfig.json': tsconfig(options),
    'src/Badge.alef': `const size: Prop<number> = 1\n<b>{size}</b>`,
    'src/App.alef': `import { tick } from 'alef'
const Badge = await import('./Badge.alef')
let field: HTMLInputElement | undefined
$: if (field) return () => tick()
$: wide = field?.size
<><input ref={field} /><Badge size={wide} /><Badge size="1" /></>
$style: \`input { color: red }\``,
  })
  expect(places(problemsIn(project.root))).toEqual(['src/App.alef:6:51 TS2322'])
})

test('a fault in tsconfig.json is an error', () => {
  const project = typedProject({ 'tsconfig.json': '{\n"compilerOptions": { "strickt": true } }' })
  const { status, stdout } = alefCheck(project.root)
  expect(status).toBe(1)
  expect(stdout).toContain("tsconfig.json:2:22: error: Unknown compiler option 'strickt'.")
  expect(stdout).toContain('tsconfig.json:1:1: error: No inputs were found')
})

test.each([
  [[], /no tsconfig.json in .* Create one/],
  [['--project', 'nowhere'], /nowhere does not exist/],
  [['--wach'], /Unknown option '--wach'[^]*--help/],
  [['--project'], /argument missing/],
])('with %j it says what is wrong', (args, message) => {
  const { status, stdout, stderr } = alefCheck(temporaryFolder(), ...args)
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(message)])
})

test('a wrong slot name is told with the right ones', () => {
  const { root } = typedProject({
    'src/App.alef': `const Card = () => <p><slot name="a" /><slot name="b" /></p>
      const Box = () => <slot />
      <Card><i slot="c" /></Card>
      <Box><i slot="c" /></Box>`,
  })
  expect(problemsIn(root).map(({ message }) => message)).toEqual([
    'The component has no slot "c". It has "a", "b".',
    'The component has no slot "c". Remove the attribute, or give the component a `<slot name="c" />`.',
  ])
})

test('--help names every option', () => {
  const { status, stdout } = alefCheck(temporaryFolder(), '--help')
  expect([status, stdout.match(/--\w+/g)]).toEqual([
    0,
    '--project --watch --json --declaration --emitDeclarationOnly --outDir --declarationDir --rootDir --help'.split(
      ' ',
    ),
  ])
})

test('--watch follows edits, new and deleted files, and the configuration', async () => {
  const project = typedProject({
    'src/App.alef': `import Badge from './parts/Badge.alef'\n<Badge size={null} />`,
  })
  const watcher = new Command(project.root, process.execPath, bin('alef-check'), '-w', '--json')
  async function expectNext(code: string) {
    await watcher.waitForOutput(code ? new RegExp(`^\\[.*"${code}".*\\]\\n`, 'm') : /^\[\]\n/m)
    watcher.output = ''
  }

  await expectNext('TS2307')
  project.write({ 'src/parts/Badge.alef': 'const size: Prop<number | null>' })
  await expectNext('')
  fs.writeFileSync(project.path('src/parts/Badge.alef'), 'const size: Prop<number')
  await expectNext('syntax-error')
  project.write({ 'src/parts/Badge.alef': 'const size: Prop<number>' })
  await expectNext('TS2322')
  project.write({ 'tsconfig.json': tsconfig({ strict: false }) })
  await expectNext('')
  fs.rmSync(project.path('src/parts'), { recursive: true })
  await expectNext('TS2307')
  await watcher.stop()
})

test('plain tsc accepts any import of a .alef file', async () => {
  const project = typedProject({
    'tsconfig.json': tsconfig({ noEmit: true, skipLibCheck: false }),
    'src/App.alef': WRONG,
    'src/main.ts': `import { mount } from 'alef'
import App, { named } from './App.alef'
mount(App, document.body)
mount(App, document.body, { named }).update({ other: 1 })`,
  })
  expect(await run(project.root, bin('tsc'))).toBe('')
})
