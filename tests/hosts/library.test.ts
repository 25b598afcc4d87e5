import { GREEN } from '../bundlers/components'
import { fencesOf } from '../docs/pages'
import { computedStyle, openFolder, testInBrowser } from '../support/browser'
import { Command, run } from '../support/command'
import { Host, recipes } from './host'

const PAGE = 'docs/recipes.md'
const manual = recipes(PAGE)
const readme = recipes('README.md')
const tsconfig = fencesOf('docs/editor.md', ['json'])[0].source

const TOOLS = { rollup: '4.71.1', '@rollup/plugin-node-resolve': '16.1.0', typescript: '5.9.3' }

const library = new Host()
const app = new Host()

beforeAll(async () => {
  const manifest = fencesOf(PAGE, ['json'])[0].source
  await library.install(TOOLS)
  library.write({
    'package.json': manifest,
    'tsconfig.json': tsconfig,
    'rollup.config.mjs': manual['rollup.config.mjs'],
    'src/Stepper.alef': manual['src/Stepper.alef'],
    'src/index.alef': `import { reactive } from 'alef'
      ${manual['src/index.alef']}
      export { default as Spare } from './Spare.alef'
      export const basket = reactive({ items: [] as string[] })`,
    'src/Spare.alef': '<p>never shown</p>\n$style: `p { color: hotpink }`',
  })
  expect(await run(library.root, 'npm', 'run', 'build')).not.toContain('(!)')
  await run(library.root, 'npm', 'pack')

  await app.install({ ...TOOLS, kit: `file:${library.path('kit-1.0.0.tgz')}` })
  app.write({
    'tsconfig.json': tsconfig,
    'rollup.config.mjs': readme['rollup.config.mjs'],
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><script defer src="dist/main.js"></script>',
    'src/main.mjs': readme['src/main.mjs'],
    'src/App.alef': `import { basket, Stepper } from 'kit'

let step = 1

<Stepper label="Total" step={step}><b>by {step}</b></Stepper>
<button id="more" onClick={() => basket.items.push(String(++step))}>{basket.items.length}</button>
`,
  })
})

test('the library has no runtime of its own', () => {
  const code = library.read('dist/index.js')
  expect(new Set(code.match(/(?<=from ')[^']+/g))).toEqual(new Set(['alef']))
  expect(code).not.toMatch(/queueMicrotask|new Proxy|createElement/)
})

testInBrowser('an app shares props, children and state with it, and drops the rest', async () => {
  await app.npx('rollup', '--config', '--failAfterWarnings')
  expect(app.read('dist/main.js')).not.toMatch(/never shown|hotpink/)

  const { page, problems } = await openFolder(app.root)
  await page.click('.stepper')
  await page.click('#more')
  await page.click('.stepper')
  expect(await page.textContent('.stepper')).toBe('Total: 3 by 2')
  expect(await page.textContent('#more')).toBe('1')
  expect(await computedStyle(page, '.stepper', 'color')).toBe(GREEN)
  expect(await computedStyle(page, '#more', 'color')).not.toBe(GREEN)
  expect(problems).toEqual([])
})

/** The lines on which a checker reports an error. */
async function errorsOf(...command: string[]) {
  const checker = new Command(app.root, 'npx', '--no', '--', ...command)
  expect(await checker.exitCode).not.toBe(0)
  const errors = checker.output.matchAll(/^(?:(\S+?)[:(](\d+)\S* )?error\b.*/gm)
  return [...errors].map(([line, file, number]) => (file ? `${file}:${number}` : line))
}

describe('a wrong prop is the only error', () => {
  beforeAll(() =>
    app.write({
      'src/use.ts': `import { mount } from 'alef'
        import { Stepper } from 'kit'
        mount(Stepper, document.body, { label: 'Right', step: 2 })
        mount(Stepper, document.body, { label: 'Wrong', step: '2' })
        mount(Stepper, document.body, { step: 2 })`,
      'src/Wrong.alef': `import { Stepper } from 'kit'\n\n<Stepper label={1} />\n`,
    }),
  )

  test('for plain tsc', async () => {
    const errors = await errorsOf('tsc', '--noEmit', '--skipLibCheck', 'false')
    expect(errors).toEqual(['src/use.ts:4', 'src/use.ts:5'])
  })

  test('for alef-check', async () => {
    const errors = await errorsOf('alef-check')
    expect(errors).toEqual(['src/use.ts:4', 'src/use.ts:5', 'src/Wrong.alef:3'])
  })
})
