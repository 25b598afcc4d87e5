import fs from 'node:fs'
import path from 'node:path'
import { Command, run } from '../support/command'
import { type Files, Project, repository, temporaryFolder } from '../support/project'
import { convertFolder } from './converting'

const LEAF = `export default function Leaf({ text }) {\n  return <b>{text}</b>\n}\n`

const APP = {
  'src/App.jsx': `import Leaf from './ui/Leaf'\nexport const App = () => <Leaf text="a" />\n`,
  'src/Old.jsx': `import { Component } from 'react'\nexport class Old extends Component {}\n`,
  'src/App.test.jsx': 'export const Probe = () => <p />\n',
  'src/node_modules/Other.jsx': LEAF,
  'src/sum.js': 'export const sum = (a, b) => a + b\n',
  'src/ui/Leaf.jsx': LEAF,
}

function projectWith(files: Files) {
  const project = new Project(temporaryFolder())
  project.write(files)
  return project
}

async function alefMigrate(project: Project, ...args: string[]) {
  const bin = path.join(repository, 'language-tools/bin/alef-migrate.js')
  const command = new Command(project.root, process.execPath, bin, ...args)
  return { code: await command.exitCode, output: command.output }
}

afterEach(() => jest.restoreAllMocks())

test('a folder gets a report, leaves first, and is not changed', async () => {
  const project = projectWith(APP)
  expect(await alefMigrate(project, 'src')).toEqual({
    code: 1,
    output: `[1/4] src/ui/Leaf.jsx is ready: Leaf
[2/4] src/App.jsx is ready: App
[3/4] src/Old.jsx is not ready
  src/Old.jsx:2:8: This is a class component. Rewrite it as a function, or move it to a file of its own.

2 files ready to convert, 1 not ready, 1 with nothing to convert.
Nothing was written.
Add --write to convert what is ready, or name the files.
`,
  })
  expect(project.readFolder('.')).toEqual(APP)
})

test('--dry-run shows a diff that gives what --write does, and a second run changes nothing', async () => {
  const [patched, written] = [projectWith(APP), projectWith(APP)]
  const { output } = await alefMigrate(patched, '--dry-run', 'src')
  expect(patched.readFolder('.')).toEqual(APP)
  fs.writeFileSync(written.path('changes.diff'), output)
  await run(patched.root, 'git', 'apply', written.path('changes.diff'))

  await alefMigrate(written, '--write', 'src')
  const converted = written.readFolder('src')
  const { 'App.jsx.orig': app, 'ui/Leaf.jsx.orig': leaf, ...others } = converted
  expect([app, leaf]).toEqual([APP['src/App.jsx'], LEAF])
  expect(others).toEqual(patched.readFolder('src'))
  expect(others['App.alef']).toContain("import Leaf from './ui/Leaf.alef'")

  expect(await alefMigrate(written, 'src/App.jsx')).toEqual({
    code: 0,
    output: expect.stringContaining('src/App.jsx is converted already'),
  })
  expect(written.readFolder('src')).toEqual(converted)
})

test('the original is copied only if git does not have it', async () => {
  const project = projectWith({ 'Leaf.jsx': LEAF, 'Edited.jsx': 'export {}\n' })
  const git = (...args: string[]) =>
    run(project.root, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'Start')
  project.write({ 'Edited.jsx': LEAF.replace('Leaf', 'Edited'), 'Edited.jsx.orig': 'older' })
  expect((await alefMigrate(project, 'Leaf.jsx', 'Edited.jsx')).code).toBe(0)
  expect(fs.readdirSync(project.root).filter((name) => name.includes('.orig'))).toEqual([
    'Edited.jsx.orig',
    'Edited.jsx.orig.2',
  ])
  expect(project.read('Edited.jsx.orig')).toBe('older')
})

test.each([
  [['--help'], 0, 'Usage: alef-migrate'],
  [[], 1, 'Name a file or a folder'],
  [['--force', 'src'], 1, "Unknown option '--force'"],
  [['src/ui/Leaf.jsx', 'src/Missing.jsx'], 1, 'src/Missing.jsx does not exist'],
  [['notes.txt'], 1, 'notes.txt is not a .js, .jsx, .ts or .tsx file'],
])('the arguments %j change nothing', async (args, code, message) => {
  const files = { ...APP, 'notes.txt': '' }
  const project = projectWith(files)
  expect(await alefMigrate(project, ...args)).toEqual({
    code,
    output: expect.stringContaining(message),
  })
  expect(project.readFolder('.')).toEqual(files)
})

test.each(['Leaf.alef', 'leaf.alef'])('%s is never overwritten', (name) => {
  const given = { 'Leaf.jsx': LEAF, [name]: '<p>mine</p>' }
  const { files, output } = convertFolder(given)
  expect(output).toContain('Leaf.alef exists already')
  expect(files).toEqual(given)
})

test('two files do not get one name, in a dry run either', () => {
  const { output } = convertFolder({ 'a.jsx': LEAF, 'b.jsx': LEAF }, 'dry-run')
  expect(output).toContain('b.jsx:1:1: Leaf.alef exists already')
})

test.each(['latin1', 'utf16le'] as const)('a file in %s is left untouched', (encoding) => {
  const bytes = Buffer.from(LEAF.replace('{text}', 'é'), encoding)
  const { project, output } = convertFolder({ 'Leaf.jsx': bytes })
  expect(output).toContain('not UTF-8')
  expect(fs.readFileSync(project.path('Leaf.jsx'))).toEqual(bytes)
})

test.each([1, 2, 3])('when write number %i fails, the folder is as it was', (failing) => {
  let count = 0
  jest.spyOn(fs, 'fsyncSync').mockImplementation(() => {
    if (++count === failing) throw new Error('ENOSPC: no space left on device')
  })
  const { code, output, files } = convertFolder({ 'Leaf.jsx': LEAF })
  expect(output).toContain('no space left')
  expect([code, files]).toEqual([1, { 'Leaf.jsx': LEAF }])
})
