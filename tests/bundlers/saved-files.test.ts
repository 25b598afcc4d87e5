import { computedStyle, testInBrowser } from '../support/browser'
import { bundlers } from '../support/bundlers'
import { createProject } from '../support/project'
import { BLUE, GREEN, openBuilt, parentOf } from './components'

const CLEAN = `let names = new Map([['größe', '日本語 🎉']])
const note = \`one
two\`

<p title={note} onClick={() => names.set('größe', 'да')}>
  Café
  {names.get('größe')}
</p>

$style: \`
  p { color: green }
  p::after { content: '→🎉' }
\`
`

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')
let lineEnds = 0

const variants = {
  'clean.alef': CLEAN,
  'bom.alef': `\uFEFF${CLEAN}`,
  'crlf.alef': CLEAN.replaceAll('\n', '\r\n'),
  'cr.alef': CLEAN.replaceAll('\n', '\r'),
  'mixed.alef': CLEAN.replaceAll('\n', () => (lineEnds++ % 2 ? '\r\n' : '\n')),
  'utf16le.alef': utf16(CLEAN.replaceAll('\n', '\r\n')),
  'utf16be.alef': utf16(CLEAN).swap16(),
  'tabs.alef': CLEAN.replaceAll('  ', '\t'),
  'no-last-newline.alef': CLEAN.trimEnd(),
  '404.alef': CLEAN,
  'my-button.alef': CLEAN,
  '[id].alef': CLEAN,
  'Map.alef': CLEAN,
  'default.alef': CLEAN,
  'names.alef': CLEAN,
  "it's (1).alef": CLEAN,
  'Кнопка.alef': CLEAN,
  '按钮.alef': CLEAN,
  '🎉.alef': CLEAN,
  // Decomposed, as macOS used to store names.
  'Cafe\u0301.alef': CLEAN,
}

const names = Object.keys(variants)

describe.each(bundlers)('$name', ({ build }) => {
  testInBrowser('every way to save or name a file gives what the clean file gives', async () => {
    const project = createProject({
      ...Object.fromEntries(Object.entries(variants).map(([name, text]) => [`src/${name}`, text])),
      'src/empty.alef': '',
      'src/only-bom.alef': '\uFEFF',
      'src/App.alef': `import './empty.alef'
import './only-bom.alef'
${parentOf(...names.map((name) => `./${name}`))}`,
    })
    const page = await openBuilt(project, build(project))
    const shown = await page.$$eval('p', async (paragraphs) => {
      const before = paragraphs.map((p) => p.textContent)
      for (const p of paragraphs) p.click()
      await new Promise((resolve) => setTimeout(resolve))
      return paragraphs.map((p, i) => ({
        texts: [before[i], p.textContent],
        title: p.title,
        color: getComputedStyle(p).color,
        after: getComputedStyle(p, '::after').content,
      }))
    })
    const expected = {
      texts: ['Café日本語 🎉', 'Caféда'],
      title: 'one\ntwo',
      color: GREEN,
      after: '"→🎉"',
    }
    expect(names.map((name, i) => [name, shown[i]])).toEqual(names.map((name) => [name, expected]))
  })

  testInBrowser('two files with the same text have scopes of their own', async () => {
    const text = '<p>text</p>\n$style: `p { color: blue }`'
    const project = createProject({
      'src/App.alef': parentOf('./a/Same.alef', './b/Same.alef'),
      'src/a/Same.alef': text,
      'src/b/Same.alef': text,
    })
    const page = await openBuilt(project, build(project))
    const classes = await page.$$eval('p', (all) => all.map((p) => p.className))
    expect(new Set(classes).size).toBe(2)
    expect(await computedStyle(page, 'p >> nth=1', 'color')).toBe(BLUE)
  })

  test.each([
    ['Windows-1252', Buffer.from('let a = 1\n<p>Café</p>\n', 'latin1'), /App\.alef:2:[67]/],
    ['UTF-16 without a mark', Buffer.from('<p>text</p>\n', 'utf16le'), /App\.alef:1:[01]/],
  ])('%s is an error that names the encoding as its cause', async (_, bytes, place) => {
    const { errors } = await build(createProject({ 'src/App.alef': bytes }))
    expect(errors).toEqual([expect.stringContaining('not valid UTF-8')])
    expect(errors[0]).toMatch(place)
  })
})
