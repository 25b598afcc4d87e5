/** @jest-environment jsdom */
import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import * as acorn from 'acorn'
import { compile, CompileError } from 'alef-core'
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { compileSource, load } from '../support/inline'

const MODES = [{ dev: false }, { dev: true }, { dev: true, hot: true, css: 'inject' }]

/** webpack 4 reads ES2019 and `import()`. */
const parseAsWebpack4 = (code: string) =>
  acorn.parse(code.replace(/\bimport\(/g, 'load('), { ecmaVersion: 2019, sourceType: 'module' })

/** Errs towards finding some: a line of a class body, or one at the top level that waits. */
const NEWER_SYNTAX =
  /\?\.|\?\?|\|\|=|&&=|import\.meta|export \* as|\bwith \{|\dn\b|\d_\d|^(export )?(const|let|await) .*\bawait\b|\bclass\b[^=]*\{[^]*^\s+((static|private|public|readonly) )*#?\w+(: [^=\n]+)?( = |$)/m

describe('output that webpack 4 can parse', () => {
  test('for each file of the repository that has no newer syntax itself', () => {
    const files = execSync("git ls-files '*.alef'", { encoding: 'utf8' }).trim().split('\n')
    let checked = 0
    const failures = files.flatMap((filename) => {
      const source = fs.readFileSync(filename, 'utf8')
      if (NEWER_SYNTAX.test(source)) return []
      return MODES.flatMap((mode) => {
        try {
          parseAsWebpack4(compile(source, { filename, ...mode }).code)
          checked++
          return []
        } catch (error) {
          return error instanceof CompileError ? [] : `${filename}: ${error.message}`
        }
      })
    })
    expect(failures).toEqual([])
    expect(checked).toBeGreaterThan(files.length * 2)
  })

  test.each([
    'let run = () => {}\nconst stop = () => run = null\n$: run, []\n<p />',
    'const html: Prop<object>\n<p dangerouslySetInnerHTML={html} />',
    "const Tag: Prop<string>\n<Tag dangerouslySetInnerHTML={{ __html: 'a' }} />",
    'namespace A.B { export enum C { D } }',
    'const name: Prop<string>\nconst user = await load(name)\n<p>{user}</p>',
    'export class A { run() {} }',
    'export default class { run() {} }',
    'export const make = () => new class { run() {} }',
    'export abstract class A { x: number; private y?: string; declare z: 1; abstract w: 2 }',
    "import Base from './base'\nexport class A extends Base { x!: number; constructor(public y = 1) { super() } }",
  ])('%s', (source) => {
    for (const mode of MODES) {
      expect(() => parseAsWebpack4(compileSource(source, mode).code)).not.toThrow()
    }
  })

  test.each([
    ['$t: rows?.map(row => <p key={row} />)', /\?\?/],
    ['export class A { #run = () => {}; static all = []; go() { this.#run() } }', /\?\.|static \{/],
  ])('%s brings in no other', (source, other) => {
    expect(compileSource(source).code).not.toMatch(other)
  })

  test('fields that only have a type exist all the same, in the order of TypeScript', () => {
    const { A, B, make } = load(`
      export class A { x: number; constructor(public y: number) {} }
      export class B extends A { z?: string }
      export function make() { const Local = class {}; return Local }`)
    expect(Object.keys(new A(1))).toEqual(['y', 'x'])
    expect(Object.entries(new B(1))).toEqual(Object.entries({ y: 1, x: undefined, z: undefined }))
    expect(make().name).toBe('Local')
  })
})

describe.each(['lodash-es', './tools', './tools.alef'])('a namespace import of %s', (from) => {
  test.each([
    'const a = _.get(user, path), b = _.has(user, user)',
    'const go = () => { _.set(user, "a", 1); _.add(user); _.fill(user); _.sort(); _.delete(user) }',
    'const a = _.includes(user, user) && _.union(user) && _.update(user) && _.indexOf(user)',
    'function go() { const copy = { user }; _.merge(copy, user); _.cache.keep(copy) }',
    'function go(item) { _.keep(item) }\nfunction push(item) { _.list.push(item) }',
    'const a = _.settings.size + _.count + _.size + _.href + (_ as any).get(user)',
    '$: _.track(user.name)\n$: { _.settings.size++ }',
    '$t: <_.Icon title={_.names[path]} onClick={() => _.reverse(user)} {..._.rest} />',
  ])('is used only for its members in %s', (code) => {
    const source = `import * as _ from '${from}'\nconst user: Prop<any>\nconst path: Prop<any>\n${code}`
    for (const dev of [false, true]) {
      const mentions = new Set()
      const objects = new Set()
      const [declaration, ...rest] = parse(compileSource(source, { dev }).code, {
        sourceType: 'module',
      }).program.body
      expect(declaration.type).toBe('ImportDeclaration')
      for (const statement of rest) {
        traverseFast(statement, (node) => {
          if (node.type === 'Identifier' && node.name === '_') mentions.add(node)
          if (node.type !== 'MemberExpression') return
          if (node.object.type === 'Identifier' && node.object.name === '_')
            objects.add(node.object)
        })
      }
      expect(objects.size).toBeGreaterThan(0)
      expect(mentions.size).toBe(objects.size)
    }
  })
})
