/** @jest-environment jsdom */
/** A program gives the same values as a component as it does as plain TypeScript. */
import { flush } from 'alef'
import fc from 'fast-check'
import ts from 'typescript'
import '../support/jsdom-setup'
import { load } from '../support/inline'
import { runs } from '../support/random'
import { render, settle, unmountAll } from '../support/render'
import { DECLARATIONS, MEMO, programText, SHOWN } from './program-grammar'

/** Most of these are also names that the compiler would like to use, or that the DOM has. */
const NAMES =
  'a b c props last state memo bind template value p button text same live reactive is on App Text é 名'

const EVERYTHING = `[${SHOWN}].join('')`
const VIEW = `<button onClick={act}>{${SHOWN.join('}{')}}</button>`
const body = (setUp: string, action: string, wait = '') =>
  `${DECLARATIONS}\n${wait}\n@MEMO§\n${setUp}\nfunction act() {\nif (waiting.kept++ > 4) return waiting.value.forEach(run => run())§\n${action}\n}`

/**
 * The places where `let` is state. Each runs the set-up once, the action on two clicks, and
 * what those have left waiting on a third.
 */
const homes: Record<string, (setUp: string, action: string) => string> = {
  component: (...code) => `${body(...code)}\n${VIEW}`,
  asynchronous: (...code) => `${body(...code, 'await 0§')}\n${VIEW}`,
  inline: (...code) => `const Inner: FC = () => {\n${body(...code)}\nreturn ${VIEW}§\n}\n<Inner />`,
  reuse: (...code) =>
    `function $all() {\n${body(...code)}\nreturn [act, ${EVERYTHING}]§\n}
    const [run, shown] = $all()§
    <button onClick={run}>{shown}</button>`,
  module: (...code) => `${body(...code)}\nexport default () => ${VIEW}§`,
}

interface Format {
  names: string[]
  semicolon: string
  indent: string
  lineEnd: string
}

function write(program: string, { names, semicolon, indent, lineEnd }: Format, isPlain = false) {
  return program
    .replace('@MEMO', `const derived = ${isPlain ? '() => ' : ''}${MEMO}`)
    .replaceAll('@M', isPlain ? 'derived()' : 'derived')
    .replace(/@([A-Z])/g, (_, letter) => names['ABCSOPNLF'.indexOf(letter)])
    .replaceAll('§', semicolon)
    .replaceAll('´', '`')
    .replaceAll('#{', '${')
    .replace(/\n(?=\w)/g, `\n${indent}`)
    .replaceAll('\n', lineEnd)
}

function runPlain(setUp: string, action: string, format: Format) {
  const program = `${body(setUp, action)}\nexpose(act, () => ${EVERYTHING})`
  const source = write(program, { ...format, semicolon: ';', lineEnd: '\n' }, true)
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022' } })
  const seen = []
  const expose = (act, show) => seen.push(show(), ...[1, 2, 3].map(() => (act(), show())))
  const logged = []
  try {
    new Function('log', 'expose', `'use strict'\n${outputText}`)(logged.push.bind(logged), expose)
  } catch (error) {
    // The grammar does not know that a name is unusable within its own declaration.
    fc.pre(!/before initialization/.test(error.message))
    throw error
  }
  return { seen, logged }
}

async function runCompiled(source: string, dev: boolean) {
  const logged = []
  globalThis.log = logged.push.bind(logged)
  const app = render(load(source, { dev }).default)
  await settle()
  const act = () => (app.get('button').click(), flush(), app.text())
  return { seen: [app.text(), act(), act(), act()], logged }
}

const statements = fc
  .array(
    fc.oneof(programText('statement', 4), programText('statement', 3), programText('local', 3)),
    { maxLength: 5 },
  )
  .map((lines) => lines.join('\n'))

const formats = fc.record({
  names: fc.shuffledSubarray(NAMES.split(' '), { minLength: 9, maxLength: 9 }),
  semicolon: fc.constantFrom('', ';'),
  indent: fc.constantFrom('', '\t', '    '),
  lineEnd: fc.constantFrom('\n', '\r\n'),
})

test.each(Object.keys(homes))('as the body of: %s', (home) =>
  fc.assert(
    fc
      .asyncProperty(statements, statements, formats, fc.boolean(), async (...given) => {
        const [setUp, action, format, dev] = given
        const source = write(homes[home](setUp, action), format)
        const expected = runPlain(setUp, action, format)
        expect(await runCompiled(source, dev)).toEqual(expected)
      })
      .afterEach(unmountAll),
    runs(60),
  ),
)

/** Values that are logged as they are. A memo that the run did not read would be current. */
const READ = `[${SHOWN.filter((shown) => !/day|cells/.test(shown))}].join('')`

test('a cleanup sees what its run saw, whatever has been done since', () =>
  fc.assert(
    fc
      .asyncProperty(statements, formats, fc.boolean(), async (action, format, dev) => {
        const effect = `$: () => {\nconst before = ${READ}§\nreturn () => void compare(${READ}, before)§\n}`
        runPlain('', action, format)
        const pairs = []
        globalThis.compare = (...pair) => pairs.push(pair)
        await runCompiled(write(`${body('', action)}\n${effect}\n${VIEW}`, format), dev)
        unmountAll()
        expect(pairs.length).toBeGreaterThan(0)
        expect(pairs.map(([now]) => now)).toEqual(pairs.map(([, before]) => before))
      })
      .afterEach(unmountAll),
    runs(60),
  ))

const updates = fc
  .array(programText('update', 1), { minLength: 1, maxLength: 6 })
  .map((lines) => lines.join('\n'))

test('effects that only make updates each run once', () =>
  fc.assert(
    fc
      .asyncProperty(
        updates,
        updates,
        formats,
        fc.boolean(),
        async (first, second, format, dev) => {
          const effects = `$: {\n${first}\n}\n$: {\n${second}\n}`
          const expected = runPlain(`${first}\n${second}`, second, format)
          expect(
            await runCompiled(write(`${body(effects, second)}\n${VIEW}`, format), dev),
          ).toEqual(expected)
        },
      )
      .afterEach(unmountAll),
    runs(60),
  ))
