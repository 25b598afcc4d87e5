/** Prettier and ESLint, set up as the manual says. */
import { npmInstall } from '../install/packages'
import { Command } from '../support/command'
import { Host, recipes } from './host'

const MESSY = `const step:Prop<number>
let count=0
$: double=count*2
<button onClick={()=>{count+=step}}>{double}</button>
$style:\`button{&::after{content:"\\2014";top:\${count}px}}\``

const TIDY = `const step: Prop<number>
let count = 0
$: double = count * 2
<button
  onClick={() => {
    count += step
  }}
>
  {double}
</button>
$style: \`
  button {
    &::after {
      content: '\\2014';
      top: \${count}px;
    }
  }
\`
`

const app = new Host()

beforeAll(async () => {
  await app.install({})
  app.write({ ...recipes('docs/formatting.md'), ...recipes('docs/linting.md') })
})

async function failureOf(...command: string[]): Promise<string> {
  const started = new Command(app.root, ...(command as [string]))
  expect(await started.exitCode).toBe(1)
  return started.output
}

test.each([
  ['prettier', 'parsers.alef()', 'prettier'],
  [
    'eslint',
    "configs.recommended.languageOptions.parser.parseForESLint('')",
    '@typescript-eslint/parser',
  ],
])('before its peer is installed, the %s plugin names it', async (name, use, peer) => {
  const script = `require('alef-language-tools/${name}').${use}`
  expect(await failureOf(process.execPath, '-e', script)).toContain(`install --save-dev ${peer}`)
})

describe.each([
  ['prettier@3.1.1', 'eslint@9.39.5', '@eslint/js@9.39.5'],
  ['prettier@3.10.3', 'eslint@10.17.0', '@eslint/js@10.0.1'],
])('with %s and %s', (...tools) => {
  beforeAll(() => npmInstall(app, ...tools, 'typescript-eslint@8.76.0'))

  test('Prettier formats the folder', async () => {
    app.write({ 'src/App.alef': MESSY })
    await app.npx('prettier', '--write', 'src')
    expect(app.read('src/App.alef')).toBe(TIDY)
  })

  test('ESLint passes right code, fixes what it can and reports the rest', async () => {
    app.write({ 'src/App.alef': TIDY, 'src/Wrong.alef': '<img src={!!!missing} />\n' })
    const output = await failureOf('npx', '--no', '--', 'eslint', '--fix', '.')
    expect(output).not.toContain('App.alef')
    expect(output).toMatch(/1:\d+ +warning .*\(missing-alt\) +alef\/warnings/)
    expect(output).toMatch(/1:12 +error +'missing' is not defined +no-undef/)
    expect(app.read('src/Wrong.alef')).toBe('<img src={!missing} />\n')
    expect(app.read('src/App.alef')).toBe(TIDY)
  })
})
