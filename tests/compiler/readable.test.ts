/** @jest-environment jsdom */
import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { fencesOf } from '../docs/pages'
import { compileSource, load } from '../support/inline'
import { render, unmountAll } from '../support/render'

afterEach(unmountAll)

const codeOf = (source: string, options = {}) => compileSource(source, options).code

describe("the output follows the author's", () => {
  const MODES = [{ dev: false }, { dev: true, hot: true, css: 'inject' }]
  const source = (quote: string, end: string) =>
    `import A from ${quote}./A.alef${quote}${end}
let name = ${quote}a${quote}${end}
const rename = () => { name += name }${end}
<p className="a" onClick={rename}>{name && <A />}</p>
$style: \`p { top: 0 }\``

  test.each(MODES)('single quotes, and lack of semicolons, with %j', (mode) => {
    expect(codeOf(source("'", ''), mode).replace(/'p.*'/, '')).not.toMatch(/[";]/)
  })

  test.each(MODES)('double quotes and semicolons, with %j', (mode) => {
    const code = codeOf(source('"', ';'), mode)
    expect(code).not.toMatch(/'|;;/)
    traverseFast(parse(code, { sourceType: 'module' }), (node) => {
      if (/^(ExpressionStatement|VariableDeclaration|ImportDeclaration)$/.test(node.type))
        expect(code[node.end - 1]).toBe(';')
    })
  })

  test('quotes, and a text keeps both kinds', () => {
    const app = render(load(`const a = "b"\n<p title='"a"'>it's "so" \\ \\'</p>`).default)
    expect(app.html()).toBe(`<p title="&quot;a&quot;">it's "so" \\ \\'</p>`)
  })

  test('lack of semicolons, except where one keeps two statements apart', () => {
    const { run } = load(`
      class Odd {
        a = 1
        get: number
        b() { return 2 }
        c = 3
        type: string
        ['d']?: number
      }
      export function run() {
        const first = String
        type Gone = 1
        (first as any).length
        if (!first) var unset
        const second = first
        interface Too {}
        [unset] = [4]
        return [Object.keys(new Odd()), new Odd().b(), second.name, unset]
      }`)
    expect(run()).toEqual([['a', 'get', 'c', 'type', 'd'], 2, 'String', 4])
  })
})

test.each([
  ['<button id="run" onClick={go} />', 'runButton'],
  ['<a className="remove big" onClick={go} />', 'removeLink'],
  ['<input name="firstName" onInput={go} />', 'firstNameInput'],
  ['<button onClick={go}>Add a row</button>', 'addButton'],
  ['<button onClick={() => clear()} />', 'clearButton'],
  ['<p>a {order.total} b</p>', 'totalEnd'],
])('a node of %s is called %s', (view, name) => {
  expect(codeOf(view)).toContain(`const ${name} = `)
})

test("a name for a node hides none of the user's, nor a helper", async () => {
  const { default: App } = load(`
    let saveButton = 'mine', fragment = 1
    const window = 2
    <button onClick={() => saveButton += fragment++}>Save</button>
    <list className="list" title={saveButton}>{[window].map(n => <b key={n}>{n}{saveButton}</b>)}</list>
    <window.self onResize={() => fragment++} />`)
  const app = render(App)
  await app.click()
  expect(app.text()).toBe('Save2mine1')
})

test('the output for the examples has nothing idle in it', () => {
  const files = execSync("git ls-files 'examples/*.alef'", { encoding: 'utf8' }).trim().split('\n')
  expect(files.length).toBeGreaterThan(30)
  for (const filename of files) {
    const code = codeOf(fs.readFileSync(filename, 'utf8'), { filename, scopeId: 'the-scope' })
    expect(code).not.toMatch(/\(0, |[,(] ?\(\{[^}]*\}\)[,)\]]|\b(\w+): \1\b[,\s]|;;/)
    // The text of CSS has it too.
    expect(code.split(/(?<![.-])the-scope/).length).toBeLessThan(3)
    traverseFast(parse(code, { sourceType: 'module' }), (node) => {
      const [first] = 'params' in node ? node.params : []
      if (first?.type === 'Identifier' && /^(last|props)$/.test(first.name))
        expect(code.slice(first.end, node.end)).toMatch(new RegExp(`\\b${first.name}\\b`))
    })
  }
})

test('docs/architecture.md shows the output for its example', () => {
  const [example] = fencesOf('docs/architecture.md')
  const [shown] = fencesOf('docs/architecture.md', ['js'])
  expect(`${shown.source}\n`).toBe(codeOf(example.source, { filename: example.name }))
})

test('a function in state can be a decorator', () => {
  const source = 'const sealed = make()\n@sealed() class A {}\n<p>{A.name}</p>'
  expect(codeOf(source)).toMatch(/@\(.*sealed.*\(\)\) class A/)
})
