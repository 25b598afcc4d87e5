import { unzipSync } from 'fflate'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import readline from 'node:readline'
import { bin, run } from '../support/command'
import { Project, repository, temporaryFolder } from '../support/project'
import { tsconfig, typedProject } from './checked'

jest.setTimeout(600_000)

const FILES = {
  'src/Badge.alef': 'const count: Prop<number>\n\n<b>{count}</b>\n',
  'src/main.ts': `import { mount } from 'alef'
import Badge from './Badge.alef'
import Missing from './Missing.alef'
mount(Badge, document.body, { count: '1' })
mount(Missing, document.body)
`,
}

/** Opens src/main.ts in the real tsserver, and returns the answers to the requests about it. */
async function askTsserver(project: Project, flags: string[], requests: [string, object][]) {
  const args = [bin('tsserver'), '--disableAutomaticTypingAcquisition', ...flags]
  const server = spawn(process.execPath, args, { cwd: project.root })
  const file = project.path('src/main.ts')
  const all = [['open', {}], ...requests] as const
  all.forEach(([command, more], seq) => {
    server.stdin.write(`${JSON.stringify({ seq, command, arguments: { file, ...more } })}\n`)
  })

  const answers = []
  for await (const line of readline.createInterface(server.stdout)) {
    const message = line.startsWith('{') && JSON.parse(line)
    if (message.type === 'response' && message.request_seq > 0) answers.push(message.body)
    if (answers.length === requests.length) break
  }
  server.kill()
  await once(server, 'exit')
  return answers
}

async function errorsInMain(project: Project, flags: string[]) {
  const [errors] = await askTsserver(project, flags, [['semanticDiagnosticsSync', {}]])
  return errors.map(({ code, start }) => `${start.line}:${start.offset} ${code}`)
}

test('as a plugin in tsconfig.json, it checks and renames props from a .ts file', async () => {
  const plugins = [{ name: 'alef-language-tools' }]
  const project = typedProject({ ...FILES, 'tsconfig.json': tsconfig({ plugins }) })
  const [errors, { locs }] = await askTsserver(
    project,
    [],
    [
      ['semanticDiagnosticsSync', {}],
      ['rename', { line: 4, offset: 32 }],
    ],
  )
  expect(errors.map(({ code }) => code)).toEqual([2307, 2322])
  const places = locs.flatMap(({ file, locs }) =>
    locs.map(({ start }) => `${path.basename(file)}:${start.line}:${start.offset}`),
  )
  expect(places.sort()).toEqual(['Badge.alef:1:7', 'Badge.alef:3:5', 'main.ts:4:31'])
})

test('as a plugin, it resolves an import that has no extension', async () => {
  const project = typedProject({
    ...FILES,
    'src/main.ts': FILES['src/main.ts'].replaceAll('.alef', ''),
    'tsconfig.json': tsconfig({ plugins: [{ name: 'alef-language-tools' }] }),
  })
  expect(await errorsInMain(project, [])).toEqual(['3:21 2307', '4:31 2322'])
})

describe('the packed extension', () => {
  const installed = new Project(temporaryFolder())
  let manifest

  beforeAll(async () => {
    const clone = new Project(temporaryFolder())
    const sources = ['package.json', 'tsconfig.base.json', 'LICENSE', 'language-tools/vscode']
    const filter = (file) => !/(node_modules|dist|\.vsix)$/.test(file)
    for (const name of sources) {
      fs.cpSync(path.join(repository, name), clone.path(name), { recursive: true, filter })
    }
    await run(clone.root, 'npm', 'run', 'vsix')
    // The name is the one that the manual gives.
    const [vsix] = /language-tools\S*\.vsix/.exec(new Project(repository).read('docs/editor.md'))!
    installed.write(unzipSync(fs.readFileSync(clone.path(vsix))))
    manifest = JSON.parse(installed.read('extension/package.json'))
  })

  test('holds the files that its manifest names', () => {
    const { languages, grammars } = manifest.contributes
    expect(JSON.parse(installed.read(`extension/${languages[0].configuration}`))).toHaveProperty(
      'brackets',
    )
    expect(JSON.parse(installed.read(`extension/${grammars[0].path}`)).scopeName).toBe(
      grammars[0].scopeName,
    )
  })

  /** What the extension does when VS Code starts it with this file open. */
  async function activate(file: string) {
    const main = installed.path('extension', manifest.main)
    const host = path.join(__dirname, 'extension-host.cjs')
    return JSON.parse(await run(installed.root, process.execPath, host, main, file))
  }

  test("starts the server that the file's project has installed", async () => {
    expect(await activate(typedProject(FILES).path('src/Badge.alef'))).toEqual({
      server: fs.realpathSync(bin('alef-language-server')),
      selector: [{ language: 'alef', scheme: 'file' }],
    })
  })

  test('says what to install in a project that has no server', async () => {
    const { warning } = await activate(path.join(temporaryFolder(), 'App.alef'))
    expect(warning).toContain('install alef-language-tools')
  })

  test('makes tsserver understand .alef files, where the project has the tools', async () => {
    const [{ name }] = manifest.contributes.typescriptServerPlugins
    const flags = ['--globalPlugins', name, '--pluginProbeLocations', installed.path('extension')]
    expect(await errorsInMain(typedProject(FILES), flags)).toEqual(['3:21 2307', '4:31 2322'])

    const other = new Project(temporaryFolder())
    other.write({ 'tsconfig.json': tsconfig(), 'src/main.ts': 'export const a: number = "1"' })
    expect(await errorsInMain(other, flags)).toEqual(['1:14 2322'])
  })
})
