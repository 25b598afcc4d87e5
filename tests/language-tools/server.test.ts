import { spawnSync } from 'node:child_process'
import { bin } from '../support/command'
import { typedProject } from './checked'
import { Editor } from './editor'

const BADGE = `/** How many there are. */
const count: Prop<number>
const size: Prop<'small' | 'large'> = 'small'

<b class={size}>{count}</b>
`
const LIST = `import Badge from './Badge.alef'

<Badge count={2} />
`
const MAIN = `import { mount } from 'alef'
import Badge from './Badge.alef'

const count = 3
mount(Badge, document.body, { count })
`
const IMPORT = `import Badge from './Badge.alef'\n`
const APP = 'src/App.alef'

const project = typedProject({
  [APP]: '',
  'src/Badge.alef': BADGE,
  'src/List.alef': LIST,
  'src/main.ts': MAIN,
  'src/prices.ts': 'export const formatPrice = (cents: number) => `${cents / 100}`\n',
  'src/Card.alef': '<p><slot name="title" /></p>',
  'loose/Loose.alef': '',
  '.prettierrc': '{ "semi": false, "singleQuote": true }',
})
let editor: Editor

beforeAll(async () => {
  editor = await new Editor(project, bin('alef-language-server')).start()
})
afterEach(() => editor.closeAll())
afterAll(async () => expect(await editor.stop()).toBe(0))

const complete = async (marked) => (await editor.ask('completion', APP, marked)).items
const labels = async (marked) => (await complete(marked)).map(({ label }) => label.replace('?', ''))
const hover = async (marked) => (await editor.ask('hover', APP, marked)).contents.value

async function definitions(name, marked) {
  const links = await editor.ask('definition', name, marked)
  return links.map(({ targetUri, targetSelectionRange }) => {
    const file = editor.nameOf(targetUri)
    return `${file}:${targetSelectionRange.start.line + 1} ${editor.textAt(file, targetSelectionRange)}`
  })
}

/** The new text of each file that changes. */
async function rename(name, marked, newName) {
  const { changes } = await editor.ask('rename', name, marked, { newName })
  const files = Object.entries(changes).map(([uri, edits]) => [editor.nameOf(uri), edits] as const)
  return Object.fromEntries(files.map(([file, edits]) => [file, editor.edited(file, edits)]))
}

describe('diagnostics', () => {
  test('come from the compiler and from TypeScript, and go when they are fixed', async () => {
    editor.type(APP, `${IMPORT}<Badge count="1" />\n$style: \`h1 { color: red }\``)
    await editor.expectProblems(APP, ['2322 count', 'unused-selector h1'])
    editor.type(APP, `${IMPORT}<Badge count={1} />`)
    await editor.expectProblems(APP, [])
  })

  test('say once what both would say', async () => {
    editor.type(APP, `const a: Prop<number>\n<p onClick={() => a = 1}>{a.b}</p>`)
    await editor.expectProblems(APP, ['2339 b', 'assign-to-prop a'])
  })

  test('follow an unsaved edit of another file', async () => {
    editor.type('src/List.alef')
    editor.type('src/main.ts')
    editor.type('src/Badge.alef', BADGE.replace('Prop<number>', 'Prop<string>'))
    await editor.expectProblems('src/List.alef', ['2322 count'])
    await editor.expectProblems('src/main.ts', ['2322 count'])
  })

  test('follow a file that is created outside the editor', async () => {
    editor.type(APP, `import Late from './Late.alef'\n<Late />`)
    await editor.expectProblems(APP, ["2307 './Late.alef'"])
    project.write({ 'src/Late.alef': 'const id: Prop<number>' })
    const changes = [{ uri: editor.uriOf('src/Late.alef'), type: 1 }]
    editor.notify('workspace/didChangeWatchedFiles', { changes })
    await editor.expectProblems(APP, ['2322 Late'])
  })

  test('are in place after a byte-order mark', async () => {
    editor.type(APP, `\uFEFFconst a: Prop<number>; $: a.b; $: a = 1`)
    await editor.expectProblems(APP, ['2339 b', 'assign-to-prop a'])
  })

  test('are given for a file that no tsconfig.json includes', async () => {
    const source = `const Badge = await import('../src/Badge.alef')\n<Badge count={[1].at(0)} size="x" />`
    editor.type('loose/Loose.alef', source)
    await editor.expectProblems('loose/Loose.alef', ['2322 size'])
  })
})

describe('hover', () => {
  test.each([
    ['state', `let user: string | null = null\n<p>{us‸er}</p>`, 'let user: string | null'],
    ['a labelled memo', `let a = 1\n$: to‸tal = a * 2`, 'const total: number'],
    ['the type of a prop', `${IMPORT}<Badge co‸unt={1} />`, 'count: number'],
    ['the comment of a prop', `${IMPORT}<Badge co‸unt={1} />`, 'How many there are.'],
    ['a component', `${IMPORT}<Bad‸ge count={1} />`, 'size?:'],
    ['a type that needs no import', `const a: Pr‸op<string>`, 'Declares a prop.'],
    ['a built-in tag', `<por‸tal />`, 'document.body'],
    ['a value in CSS', `let gap = 1\n<p />\n$style: \`p { gap: \${g‸ap}px }\``, 'let gap: number'],
  ])('shows %s', async (_, source, text) => {
    expect(await hover(source)).toContain(text)
  })
})

test('hover shows a component as the user would write its type', async () => {
  expect(await hover(`${IMPORT}<Ba‸dge count={1} />`)).toMatch(/Badge: Component<\{[^}]*\}>\n/)
  expect(await hover("import Card from './Card'\n<Ca‸rd />")).toMatch(
    /\?: Children;\s*\}> \/\* slots: "title" /,
  )
})

describe('completion', () => {
  test('offers the props that are not given yet, and their values', async () => {
    expect((await labels(`${IMPORT}<Badge count={1} ‸ />`)).sort()).toEqual(['key', 'size', 'slot'])
    expect((await labels(`${IMPORT}<Badge size="‸" />`)).sort()).toEqual(['large', 'small'])
  })

  test.each([
    ['tags', `${IMPORT}<‸p />`, ['Badge', 'div', 'circle', 'portal', 'await']],
    ['presets', `<transition.‸fade />`, ['fade', 'slide']],
    ['attributes', `<label ‸ />`, ['for', 'htmlFor', 'class', 'onPointerDown']],
    ['keywords', `<input type="‸" />`, ['checkbox', 'email']],
    ['the types of the language', `const a: ‸P`, ['Prop', 'Context', 'FC']],
  ])('offers %s', async (_, source, expected) => {
    expect(await labels(source)).toEqual(expect.arrayContaining(expected))
  })

  test('offers no name of the virtual code', async () => {
    const offered = await labels(`let count = 0\n<p>{[1].map(n => <b>{count + c‸}</b>)}</p>`)
    expect(offered).toContain('count')
    expect(offered.filter((label) => label.startsWith('__'))).toEqual([])
  })

  test.each([
    ['Badge', `<Badg‸ />`, /^import Badge from ['"].\/Badge.alef['"];?\s+<Badg \/>$/],
    [
      'formatPrice',
      `${IMPORT}$: formatP‸`,
      /alef'\nimport { formatPrice } from '.\/prices';?\n\$:/,
    ],
  ])('imports %s', async (name, source, expected) => {
    const item = (await complete(source)).find(({ label }) => label === name)
    const { additionalTextEdits } = await editor.request('completionItem/resolve', item)
    expect(editor.edited(APP, additionalTextEdits)).toMatch(expected)
  })
})

describe('go to definition', () => {
  test.each([
    ['a component', APP, `${IMPORT}<Bad‸ge count={1} />`, 'src/Badge.alef:1 '],
    ['a module', APP, `import Badge from './Bad‸ge.alef'`, 'src/Badge.alef:1 '],
    ['a prop', APP, `${IMPORT}<Badge si‸ze="large" />`, 'src/Badge.alef:3 size'],
    [
      'a prop in mount',
      'src/main.ts',
      MAIN.replace('{ count }', '{ co‸unt: 1 }'),
      'src/Badge.alef:2 count',
    ],
    ['a labelled memo', APP, `let a = 1\n$: total = a\n<p>{tot‸al}</p>`, `${APP}:2 total`],
    [
      'a function',
      APP,
      `import { formatPrice } from './prices'\n$t: format‸Price(1)`,
      'src/prices.ts:1 formatPrice',
    ],
  ])('finds %s', async (_, name, source, expected) => {
    expect(await definitions(name, source)).toEqual([expected])
  })
})

describe('rename', () => {
  test.each([
    ['its declaration', 'src/Badge.alef', BADGE.replace('count:', 'co‸unt:')],
    ['a read of it', 'src/Badge.alef', BADGE.replace('{count}', '{co‸unt}')],
    ['an attribute', 'src/List.alef', LIST.replace('count', 'co‸unt')],
  ])('changes a prop in every file, from %s', async (_, name, source) => {
    expect(await rename(name, source, 'total')).toEqual({
      'src/Badge.alef': BADGE.replaceAll('count', 'total'),
      'src/List.alef': LIST.replace('count', 'total'),
      'src/main.ts': MAIN.replace('{ count }', '{ total: count }'),
    })
  })

  test('changes state in views, effects, refs and styles', async () => {
    const source =
      'let no‸de: Element\n$: node.id\n<p ref={node} />\n$style: `p { --a: ${node.id} }`'
    expect(await rename(APP, source, 'box')).toEqual({
      [APP]: source.replace('‸', '').replaceAll('node', 'box'),
    })
  })

  test('changes state in the rows of a list', async () => {
    const source = 'let user = { id: 1 }\nuser && [1].map(n => <p key={n}>{us‸er.id}</p>)'
    expect(await rename(APP, source, 'owner')).toEqual({
      [APP]: source.replace('‸', '').replaceAll('user', 'owner'),
    })
  })

  test('changes the local name of a component in one file only', async () => {
    expect(await rename('src/List.alef', LIST.replace('<Badge', '<Ba‸dge'), 'Pill')).toEqual({
      'src/List.alef': LIST.replace(/Badge(?!\.)/g, 'Pill'),
    })
  })
})

test('the references of a prop include its uses in other files', async () => {
  const context = { includeDeclaration: true }
  const source = BADGE.replace('count:', 'co‸unt:')
  const places = await editor.ask('references', 'src/Badge.alef', source, { context })
  expect(
    places.map(({ uri, range }) => `${editor.nameOf(uri)}:${range.start.line + 1}`).sort(),
  ).toEqual(['src/Badge.alef:2', 'src/Badge.alef:5', 'src/List.alef:3', 'src/main.ts:5'])
})

test("a file's symbols are the user's own", async () => {
  const symbols = await editor.ask('documentSymbol', 'src/Badge.alef', BADGE)
  expect(symbols.map(({ name }) => name).sort()).toEqual(['count', 'size'])
})

describe('CSS', () => {
  const styled = (css) => `let gap = 1\n<p><b /></p>\n$style: \`\n${css}\n\``

  test.each([
    ['p { col‸ }', 'color'],
    ['p { display: ‸; }', 'flex'],
    ['p { gap: ${gap}px; b { disp‸ } }', 'display'],
    ['p { ${gap > 1 ? "color: red" : ""}\n disp‸ }', 'display'],
    ['p:hov‸ { color: red }', ':hover'],
    ['p { gap: ${gap.‸} }', 'toFixed'],
  ])('completes %j', async (css, label) => {
    expect(await labels(styled(css))).toContain(label)
  })

  test('explains a property', async () => {
    expect(await hover(styled('p { disp‸lay: flex }'))).toContain('developer.mozilla.org')
  })

  test('finds colours', async () => {
    const colours = await editor.ask(
      'documentColor',
      APP,
      styled('p { gap: ${gap}px; color: #f00 }'),
    )
    expect(colours.map(({ range }) => editor.textAt(APP, range))).toEqual(['#f00'])
  })

  test('warns of an unknown property, and of nothing that the language adds', async () => {
    const css = `:global { a { top: 0 } }
      @media (min-width: \${gap}px) { p { \${'top: 0'}; b:hover { left: \${gap}px } } }
      p { \${'top'}: 0; colr: red; content: "\\2014" }`
    editor.type(APP, styled(css))
    await editor.expectProblems(APP, ['unknownProperties colr'])
  })
})

describe('SCSS', () => {
  test('offers its variables, and reports its faults of syntax', async () => {
    expect(await labels('<p />\n$scss: `$gap: 1px; p { margin: $‸ }`')).toContain('$gap')
    editor.type(APP, "<p />\n$scss: `@use 'sass:math'; // a\np { colr: red }\np { @include a(; }`")
    await editor.expectProblems(APP, ['css-rparentexpected ;', 'unknownProperties colr'])
  })

  test('takes any value for a `${…}`, and checks the code in it', async () => {
    editor.type(APP, 'let n = 1\n<p />\n$scss: `$a: 1; p { width: ${n}%; top: ${m}px; order: $a }`')
    await editor.expectProblems(APP, ['2304 m'])
  })
})

describe('quick fixes', () => {
  /** The text after each of the fixes that are offered at the cursor, by its title. */
  async function fixesAt(marked) {
    const { textDocument, position } = editor.type(APP, marked)
    const range = { start: position, end: position }
    const context = { diagnostics: [], only: ['quickfix'] }
    const actions = await editor.request('textDocument/codeAction', {
      textDocument,
      range,
      context,
    })
    return actions.map(({ title, edit }) => [
      title,
      editor.edited(APP, edit.changes[textDocument.uri]),
    ])
  }

  test('are offered for the warning at the cursor', async () => {
    const source = 'let rows = [1]\n<p aria-lable="a">{rows.len‸gth && <b />}</p>'
    expect(await fixesAt(source)).toEqual([
      ['Compare it with 0', 'let rows = [1]\n<p aria-lable="a">{rows.length > 0 && <b />}</p>'],
    ])
    expect(await fixesAt(`‸${source.replace('‸', '')}`)).toEqual([])
  })

  test('come without the refactorings of TSX', async () => {
    const { textDocument } = editor.type(APP, 'let a = 1\n$: console.log(a + 1)\n<p />')
    const range = { start: { line: 1, character: 15 }, end: { line: 1, character: 20 } }
    const request = { textDocument, range, context: { diagnostics: [] } }
    const actions = await editor.request('textDocument/codeAction', request)
    expect(actions.filter(({ kind }) => kind.startsWith('refactor'))).toEqual([])
  })

  test('make several edits, also after a byte-order mark', async () => {
    expect(await fixesAt('\uFEFF$: console.log(1), [‸]\r\n<p />')).toEqual([
      ['Make it a function', '\uFEFF$: () => { console.log(1) }, []\r\n<p />'],
    ])
  })
})

test('imports are organised', async () => {
  const source = `import { tick } from 'alef'\nimport Card from './Card'\n${IMPORT}\n<Card><Badge slot="title" count={1} /></Card>`
  const { textDocument } = editor.type(APP, source)
  const start = { line: 0, character: 0 }
  const context = { diagnostics: [], only: ['source.organizeImports'] }
  const request = { textDocument, range: { start, end: start }, context }
  const [offered] = await editor.request('textDocument/codeAction', request)
  const { edit } = offered.edit ? offered : await editor.request('codeAction/resolve', offered)
  expect(editor.edited(APP, edit.documentChanges[0].edits)).toBe(
    `${IMPORT}import Card from './Card'\n\n<Card><Badge slot="title" count={1} /></Card>`,
  )
})

test('an import needs no extension', async () => {
  const source = `import Badge from './Badge'\n<Badge cou‸nt="1" />`
  expect(await definitions(APP, source)).toEqual(['src/Badge.alef:2 count'])
  await editor.expectProblems(APP, ['2322 count'])
})

describe('a named child', () => {
  const card = (child) => `let count = 1
const Card = () => <p><slot name="title" /><slot name="foot" /></p>
<Card>${child}</Card>`

  test('is offered the names of the slots', async () => {
    expect((await labels(card('<b slot="‸" />'))).sort()).toEqual(['foot', 'title'])
  })

  test('takes part in a rename', async () => {
    const files = await rename(APP, card('<b slot="foot">{cou‸nt}</b>'), 'n')
    expect(files[APP]).toBe(card('<b slot="foot">{n}</b>').replace('count', 'n'))
  })
})

describe('a file that is half typed', () => {
  const around = (typed) => `${IMPORT}const title: Prop<string>
let user: { name: string } | null = null

${typed}

const after = { later: 1 }
<p>{title}</p>
$style: \`p { color: red }\`
`

  test.each([
    ['<Badge ‸', 'count'],
    ['<div>\n  <Badge co‸\n</div>', 'count'],
    ['<div>\n  <‸\n</div>', 'Badge'],
    ['<div>\n  {user?.‸}', 'name'],
    ['<p>{after.‸}</p>', 'later'],
    ['<input onChange={e => e.target.‸', 'value'],
    ['<transition.‸', 'fade'],
    ['<window.self on‸', 'onResize'],
    ['const name = user?.‸', 'name'],
    ['$: console.log(title.‸', 'length'],
    ['$: total = title\n  .split("")\n  .map(letter => letter.‸)', 'length'],
    ['$: container => {\n  container.‸\n}', 'clientWidth'],
    ['function open() {\n  user?.‸', 'name'],
    ['const Row: FC = () => {\n  let a: Date | null = null\n  return <p>{a?.‸}</p>\n}', 'getTime'],
    ['const a = (\n\n<p>{title.‸}</p>', 'length'],
  ])('completes %j', async (typed, label) => {
    expect(await labels(around(typed))).toContain(label)
  })

  test.each([
    ['<Badge ‸', 'count'],
    ['$: if (user) user.‸', 'name'],
    ['const name = user?.‸', 'name'],
  ])('completes %j at the very end of the file', async (typed, label) => {
    const source = `${IMPORT}let user: { name: string } | null = null\n${typed}`
    const offered = await labels(source)
    expect(offered).toContain(label)
    expect(offered).not.toContain('document')
  })

  test('keeps hover and CSS help below the break', async () => {
    const source = around('<div class=')
    expect(await hover(source.replace('{title}', '{tit‸le}'))).toContain('const title: string')
    expect(await labels(source.replace('color: red', 'col‸'))).toContain('color')
  })

  test('has one syntax error, and keeps the type errors elsewhere', async () => {
    const source = around('$: total = title.#;').replace('{title}', '{total}{title.size}')
    editor.type(APP, source)
    await editor.expectProblems(APP, ['2339 size', 'syntax-error #'])
  })

  test('keeps its props for other files', async () => {
    editor.type('src/Badge.alef', BADGE.replace('</b>', '<i ').replace("= 'small'", '= ('))
    editor.type(APP, `${IMPORT}<Badge size="large" count="1" />`)
    await editor.expectProblems(APP, ['2322 count'])
  })
})

describe('formatting', () => {
  async function formatted(source) {
    const options = { tabSize: 8, insertSpaces: false }
    const edits = await editor.ask('formatting', APP, source, { options })
    return editor.edited(APP, edits ?? [])
  }

  test("is Prettier's, with the project's options, and for whole files only", async () => {
    expect(await formatted('let n   = "a";\n<p   title={ n } />\n$style: `p{color:red}`')).toBe(
      "let n = 'a'\n<p title={n} />\n$style: `\n  p {\n    color: red;\n  }\n`\n",
    )
    expect(editor.capabilities).toHaveProperty('documentFormattingProvider')
    expect(editor.capabilities).not.toHaveProperty('documentRangeFormattingProvider')
  })

  test('leaves a file that does not parse', async () => {
    expect(await formatted('let n   = \n<p')).toBe('let n   = \n<p')
  })
})

test.each([
  ['<div>\n  <i>‸\n</div>', '$0</i>'],
  ['let a = 1\n<transition.fade>‸', '$0</transition.fade>'],
  ['<p>‸</p>', null],
  ['let a = 1 >‸', null],
])('typing the last `>` of %j adds %j', async (marked, snippet) => {
  const { textDocument, position } = editor.type(APP, marked)
  const change = { rangeOffset: marked.indexOf('‸') - 1, rangeLength: 0, text: '>' }
  const request = { textDocument, selection: position, change }
  expect(await editor.request('volar/client/autoInsert', request)).toBe(snippet)
})

test('without --stdio, the command says how to start it', () => {
  const { status, stderr } = spawnSync(process.execPath, [bin('alef-language-server')])
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('--stdio')])
})
