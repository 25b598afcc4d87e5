import fs from 'node:fs'
import path from 'node:path'
import * as oniguruma from 'vscode-oniguruma'
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate'
import { repository } from '../support/project'

const GRAMMARS = {
  'source.alef': 'language-tools/vscode/syntaxes/alef.tmLanguage.json',
  'source.tsx': 'node_modules/tm-grammars/grammars/tsx.json',
  'source.css': 'node_modules/tm-grammars/grammars/css.json',
}

let grammar

beforeAll(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
  const registry = new Registry({
    onigLib: Promise.resolve(oniguruma),
    async loadGrammar(scope) {
      const file = path.join(repository, GRAMMARS[scope])
      return parseRawGrammar(fs.readFileSync(file, 'utf8'), file)
    },
  })
  grammar = await registry.loadGrammar('source.alef')
})

/** The scopes, separated by spaces, of the character after the `‸` in `marked`. */
function scopesAt(marked) {
  const before = marked.slice(0, marked.indexOf('‸')).split('\n')
  const lines = marked.replace('‸', '').split('\n').slice(0, before.length)
  let result = { ruleStack: INITIAL, tokens: [] }
  for (const line of lines) result = grammar.tokenizeLine(line, result.ruleStack)
  return result.tokens.find((token) => token.endIndex > before.at(-1).length).scopes.join(' ')
}

describe('code', () => {
  test.each([
    ['‸let count = 0', 'storage.type'],
    ['const id: ‸Prop<string>', 'entity.name.type'],
    ['‸$: console.log(count)', 'keyword.control.alef'],
    ['‸$t: if (open) { <p /> }', 'keyword.control.alef'],
    ['$t: ‸if (open) { <p /> }', 'keyword.control.conditional'],
    ['$t: if (open) { <‸p /> }', 'entity.name.tag'],
    ['$: { ‸const a = 1 }', 'storage.type'],
    ['$: <‸p>text</p>', 'entity.name.tag'],
    ['$: open && <‸p>text</p>', 'entity.name.tag'],
    ['const Row: FC = () => {\n  ‸$: log()\n}', 'keyword.control.alef'],
    ["let a = 'x'\n<‸p>text</p>", 'entity.name.tag'],
    ['let a = b\n<‸p>text</p>', 'entity.name.tag'],
    ['const id: Prop<string>\n<‸p>text</p>', 'entity.name.tag'],
    ['type A = string\n<‸p>text</p>', 'entity.name.tag'],
    ['type A = {\n  a: 1\n}\n‸$style: ``', 'keyword.control.alef'],
    ['type A = 1\ntype B = 2\n<‸p />', 'entity.name.tag'],
    ["import A from './A.alef'\n<‸A />", 'support.class.component'],
    ['$: log()\n<‸p>text</p>', 'entity.name.tag'],
    ['<p>one</p>\n<‸p>two</p>', 'entity.name.tag'],
    ['<await ‸fallback={<p />}></await>', 'entity.other.attribute-name'],
    ['<transition.fade ‸duration={1} />', 'entity.other.attribute-name'],
    ['<p on:‸my-event={handle} />', 'entity.other.attribute-name'],
  ])('%j is %s', (source, scope) => {
    expect(scopesAt(source)).toContain(scope)
  })

  test.each([
    'const a = {\n  ‸$: 1,\n}',
    'const a = `\n‸$: text`',
    '/*\n‸$: text */',
    '<p>\n‸$: text\n</p>',
    'const a = {\n  style: `‸color: red`,\n}',
  ])('%j is neither a label nor CSS', (source) => {
    expect(scopesAt(source)).not.toMatch(/keyword\.control\.alef|\.css/)
  })
})

describe('CSS', () => {
  test.each([
    ['‸p { color: red }', 'entity.name.tag.css'],
    ['.‸card { color: red }', 'entity.other.attribute-name.class.css'],
    ['p { ‸color: red }', 'support.type.property-name.css'],
    ['p { color: ‸red }', 'support.constant.color'],
    ['p { ‸--gap: 1px }', 'variable.css'],
    ['p { width: ‸10px }', 'constant.numeric.css'],
    ['p {\n  transition: color 1s,\n    opacity ‸2s;\n}', 'meta.property-value.css'],
    ['p { content: "‸a" }', 'string.quoted.double.css'],
    ['/* ‸note */', 'comment.block.css'],
    ['a:‸hover { color: red }', 'pseudo-class'],
    ['a:‸hover,\nb { color: red }', 'pseudo-class'],
    ['a { &:‸hover { color: red } }', 'pseudo-class'],
    ['a { b { color: red }\n  ‸margin: 0 }', 'support.type.property-name.css'],
    ['‸:global(.x) { color: red }', 'keyword.control.alef'],
    ['‸@media (min-width: 1px) { p { color: red } }', 'keyword.control.at-rule.css'],
    ['@media (min-width: 1px) { p { ‸color: red } }', 'support.type.property-name.css'],
    ['p { ‸width: ${size}px }', 'support.type.property-name.css'],
    ['p { width: ${‸size}px }', 'variable.other.readwrite.tsx'],
    ['p { color: ${a ? `‸red` : b} }', 'string.template.tsx'],
    ['p { background: url("${‸file}") }', 'variable.other.readwrite.tsx'],
    ['p { width: ${size}px; ‸color: red }', 'support.type.property-name.css'],
  ])('%j is %s', (css, scope) => {
    const scopes = scopesAt(`$style: \`\n${css}\n\``)
    expect(scopes).toContain('meta.embedded.block.css')
    expect(scopes).toContain(scope)
  })

  test.each(['style: `p { ‸color: red }`', '$style:\n`p { ‸color: red }`'])('%j', (source) => {
    expect(scopesAt(source)).toContain('support.type.property-name.css')
  })

  test.each(['p { color: red }', 'p { color: red', 'p { a { color: ', '@media (', 'p'])(
    'the code after `%s` is code again',
    (css) => {
      expect(scopesAt(`$style: \`${css}\`\n‸let a = 1`)).toBe(scopesAt('‸let a = 1'))
    },
  )
})

describe('SCSS', () => {
  test.each([
    ['p { ‸color: red }', 'support.type.property-name.css'],
    ["‸@use 'sass:math';", 'keyword.control.at-rule.css'],
    ["@use '‸sass:math';", 'string.quoted'],
    ['‸$gap: 4px;', 'variable.scss'],
    ['$gap: ‸4px;', 'constant.numeric.css'],
    ['$sizes: (a: 1px, b: ‸2px);\np { color: red }', 'constant.numeric.css'],
    ['p { margin: calc(‸$gap * 2) }', 'variable.scss'],
    ['p { ‸width: #{$a}px }', 'support.type.property-name.css'],
    ['.a-#{‸$name} { color: red }', 'variable.scss'],
    ['@mixin ‸card($gap: 1px) { margin: $gap }', 'entity.name.function.scss'],
    ['@mixin card($gap: 1px) { ‸margin: $gap }', 'support.type.property-name.css'],
    ["// it's ‸a note", 'comment.line.scss'],
    ['p { background: url(//host/a.png); ‸color: red }', 'support.type.property-name.css'],
    ['p { width: ${‸$size()}px }', 'entity.name.function.tsx'],
  ])('%j is %s', (scss, scope) => {
    const scopes = scopesAt(`$scss: \`\n${scss}\n\``)
    expect(scopes).toContain('meta.embedded.block.scss')
    expect(scopes).toContain(scope)
  })

  test.each(['// note', '$a: (b: ', 'p { a: #{', '@include a'])(
    'the code after `%s` is code again',
    (scss) => {
      expect(scopesAt(`$scss: \`${scss}\`\n‸let a = 1`)).toBe(scopesAt('‸let a = 1'))
    },
  )
})

test('every example ends with no construct left open and nothing marked invalid', () => {
  const examples = path.join(repository, 'examples')
  const files = fs
    .readdirSync(examples, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.alef') && !file.includes('node_modules'))
  expect(files.length).toBeGreaterThan(5)

  const faults = files.filter((file) => {
    let ruleStack = INITIAL
    const lines = fs.readFileSync(path.join(examples, file), 'utf8').split('\n')
    const scopes = [...lines, 'end'].flatMap((line) => {
      const result = grammar.tokenizeLine(line, ruleStack)
      ruleStack = result.ruleStack
      return result.tokens.flatMap((token) => token.scopes)
    })
    return ruleStack.depth > 1 || scopes.some((scope) => scope.startsWith('invalid.illegal'))
  })
  expect(faults).toEqual([])
})
