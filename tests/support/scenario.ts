import { setTimeout } from 'node:timers/promises'
import { compileSource, load } from './inline'
import { log, takeLog } from './log'
import { render } from './render'

export type Program = string | Record<string, string>

/** What the compiler says of each `.alef` file of a program. */
export function warningsOf(program: Program) {
  const files = typeof program === 'string' ? { 'App.alef': program } : program
  return Object.entries(files)
    .filter(([name]) => name.endsWith('.alef'))
    .flatMap(([filename, source]) => compileSource(source, { filename }).warnings)
}

/** Mounts a program, in which `log` is a global. */
export function play(program: Program, options = {}) {
  globalThis.log = log
  const app = render(load(program, options).default)
  return {
    ...app,
    wait: (milliseconds: number) => setTimeout(milliseconds),
    shows: (text: string) => expect(app.text()).toBe(text),
    /** What was logged since the last check. */
    logged: (...entries: unknown[]) => expect(takeLog()).toEqual(entries),
  }
}

export type Steps = (app: ReturnType<typeof play>) => unknown

/** A test of right code, which therefore also gets no warning. */
export function scenario(name: string, program: Program, steps: Steps) {
  test(name, async () => {
    expect(warningsOf(program).map(({ message }) => message)).toEqual([])
    await steps(play(program))
  })
}

/** Steps that expect the first text, and each of the others after one more click on the button. */
export const clicking =
  (first: string, ...later: string[]): Steps =>
  async (app) => {
    app.shows(first)
    for (const text of later) {
      await app.click()
      // In steps, or on a busy machine it could overtake a timer that another one starts.
      for (let step = 0; step < 5; step++) await app.wait(3)
      app.shows(text)
    }
  }
