import fs from 'node:fs'
import path from 'node:path'

/** What the tests need of a browser, which each engine provides over its own protocol. */
export interface Driver {
  goto(url: string): Promise<unknown>
  /** The value of an expression, once it has settled. */
  run(expression: string): Promise<unknown>
  click(x: number, y: number): Promise<unknown>
  /** A character, or a name such as `Escape`. */
  press(key: string): Promise<unknown>
  wheel?(x: number, y: number): Promise<unknown>
  /** Runs a script ahead of every page's own. */
  preload?(script: string): Promise<unknown>
  reduceMotion?(isOn: boolean): Promise<unknown>
  close(): Promise<unknown>
}

export interface Engine {
  name: string
  /** What to install, if this machine lacks the engine. */
  missing?: string
  start(): Promise<Driver>
}

export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))
}

/** Playwright and Puppeteer agree on this much. */
export function driverOf(browser, page, wheel: () => Promise<unknown>): Driver {
  return {
    goto: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    wheel: (x, y) => page.mouse.move(x, y).then(wheel),
    close: () => browser.close(),
  }
}
