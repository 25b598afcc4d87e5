import { takeErrors, takeWarnings } from '../support/console'
import '../support/jsdom-setup'
import { takeLog } from '../support/log'
import { unmountAll } from '../support/render'
import { play, type Program, type Steps, warningsOf } from '../support/scenario'

interface Advice {
  code: string
  program: Program
  /** The part of the warning that names the fix. */
  says: string
  /** That fix, as replacements in the program's text. */
  fix: [from: string, to: string][]
  /** What the author expected. */
  steps: Steps
}

/** Longer than a development build takes to find a stale view. */
const PATIENCE = 150

async function runTimeWarnings(program: Program, steps: Steps) {
  try {
    await steps(play(program, { dev: true }))
  } catch {
    // It is the wrong program, so its steps may fail.
  }
  await new Promise((resolve) => setTimeout(resolve, PATIENCE))
  unmountAll()
  takeLog()
  takeErrors()
  return takeWarnings()
}

function mended(program: Program, fix: Advice['fix']) {
  const files = typeof program === 'string' ? { 'App.alef': program } : { ...program }
  for (const [from, to] of fix) {
    const name = Object.keys(files).find((each) => files[each].includes(from))
    if (!name) throw new Error(`The program does not contain ${from}`)
    files[name] = files[name].replace(from, () => to)
  }
  return files
}

/** A mistake gets a warning, and doing as that says gives a program that is right and gets none. */
export function advice(name: string, { code, program, says, fix, steps }: Advice) {
  describe(name, () => {
    test(`is warned of as ${code}`, async () => {
      const early = warningsOf(program).filter((warning) => warning.code === code)
      const all =
        early.length > 0
          ? early.map(({ message }) => message)
          : await runTimeWarnings(program, steps)
      const ours = early.length > 0 ? all : all.filter((text) => text.startsWith(`Alef: ${code}`))
      expect(ours).toContainEqual(expect.stringContaining(says))
    })

    test('is right once the advice is followed', async () => {
      const files = mended(program, fix)
      expect(warningsOf(files).map(({ message }) => message)).toEqual([])
      const app = play(files, { dev: true })
      await steps(app)
      await app.wait(PATIENCE)
    })
  })
}
