/** Whatever is done to a file, it gives output that parses or a `CompileError`, and does so in time. */
import { CompileError } from 'alef-core'
import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import { runInNewContext } from 'node:vm'
import { compileSource } from '../support/inline'
import { repository } from '../support/project'
import { runs } from '../support/random'

const folder = path.join(repository, 'tests')
const cases = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.alef'))
  .sort()
  .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))

const tokensOf = (text: string) => text.match(/[\w$]+|=>|<\/|\/>|\$\{|\s+|[^]/g) ?? []

/** What the parsing of statement boundaries and of `${…}` in CSS has to tell apart. */
const scraps = [
  ...'\n \r\n \r \t \u2028 \uFEFF ~\uFEFF async\uFEFF \ue000 \ue0000\ue000 \0 😀'.split(' '),
  ...'; , . ?. ... : ? ! < > = => ( ) [ ] { } ` \' " / \\ ${ // /* */ # @ & * - ++'.split(' '),
  ...'<p> </p> <p/> <> </> <A/> <T> <slot/> \n<p/> \n<b>x</b>\n \n<T,>(x)=>x'.split(' '),
  ...['$:', '\n$: ', '\n$t: ', '\n$style: `', '\n() => ', '\n() => {}\n', '${n}', ': Prop<Slots>'],
  ...'let const var await async yield return export default function class else if break this arguments new typeof delete declare as in of enum'
    .split(' ')
    .map((word) => ` ${word} `),
]

const place = fc.nat(2000)
const edits = fc.array(
  fc.record({
    at: place,
    remove: fc.constantFrom(0, 0, 1, 1, 2, 7),
    insert: fc.oneof(
      fc.constant(''),
      fc.constantFrom(...scraps),
      fc
        .tuple(fc.constantFrom(...cases), place, fc.constantFrom(1, 1, 3, 12))
        .map(([text, at, length]) => {
          const tokens = tokensOf(text)
          return tokens.slice(at % tokens.length, (at % tokens.length) + length).join('')
        }),
      fc.tuple(fc.constantFrom(...cases), place).map(([text, at]) => {
        const lines = text.split('\n')
        return `\n${lines[at % lines.length]}\n`
      }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
)

const damaged = fc.tuple(fc.constantFrom(...cases), edits).map(([text, changes]) => {
  const tokens = tokensOf(text)
  for (const { at, remove, insert } of changes)
    tokens.splice(at % (tokens.length + 1), remove, insert)
  return tokens.join('')
})

const options = fc.record({
  dev: fc.boolean(),
  hot: fc.boolean(),
  css: fc.constantFrom('extract', 'inject'),
})

test('a damaged file compiles, or is refused at a place in it', () => {
  const property = fc.property(damaged, options, (source, given) => {
    try {
      // Only a script's time limit can end a loop that never yields.
      runInNewContext('run()', { run: () => compileSource(source, given) }, { timeout: 20_000 })
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      const line = source.split(/\r\n?|\n/)[error.line - 1]
      expect(error.column).toBeLessThanOrEqual(line.length)
    }
  })
  fc.assert(property, runs(3000))
})
