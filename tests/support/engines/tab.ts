import { setTimeout } from 'node:timers/promises'
import type { Driver } from './driver'

declare const problems: string[]

function watchProblems() {
  if (window['problems']) return
  const seen = (window['problems'] = [])
  addEventListener('error', ({ message }) => seen.push(message))
  addEventListener('unhandledrejection', ({ reason }) => seen.push(String(reason)))
  addEventListener('securitypolicyviolation', (event) => seen.push(event.violatedDirective))
  console.warn = console.error = (...parts) => seen.push(parts.join(' '))
}

/** It also looks into open shadow roots. */
function findAll(root: ParentNode, selector: string): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(element.shadowRoot, selector) : []),
  ])
}

/** A page, used as a person would use it. Each action waits for the tasks that it has started. */
export class Tab {
  /** It is there once the engine has started. */
  private driver: Driver

  constructor(readonly engine: string) {}

  async attach(driver: Driver) {
    this.driver = driver
    await driver.preload?.(`(${watchProblems})()`)
  }

  async close() {
    await this.driver?.close()
  }

  async open(url: string) {
    await this.driver.goto(url)
    await this.evaluate(watchProblems)
  }

  /** Runs a function in the page. Its argument and its result travel as JSON. */
  async evaluate(action: string | ((argument) => unknown), argument?: unknown) {
    const result = await this.driver
      .run(`(async () => (${action})(${JSON.stringify(argument)}))().then(
      (value) => JSON.stringify({ value }), (error) => JSON.stringify({ error: String(error) }))`)
    const { value, error } = JSON.parse(result as string)
    if (error) throw new Error(`In the page: ${error}`)
    return value
  }

  /** Runs a function in the page with the elements that match. */
  evaluateAll(selector: string, action: (elements, argument) => unknown, argument?: unknown) {
    const all = `(${findAll})(document, ${JSON.stringify(selector)})`
    return this.evaluate(`(argument) => (${action})(${all}, argument)`, argument)
  }

  count(selector: string): Promise<number> {
    return this.evaluateAll(selector, (all) => all.length)
  }

  focus(selector: string) {
    return this.evaluateAll(selector, ([first]) => first.focus())
  }

  /** Only Chromium can be told to. */
  async reduceMotion(isOn: boolean) {
    await this.driver.reduceMotion?.(isOn)
  }

  /** Uncaught errors, and errors and warnings on the console, since the last call. */
  takeProblems(): Promise<string[]> {
    return this.evaluate(() => problems.splice(0))
  }

  settle() {
    return this.evaluate(async () => {
      for (let turn = 0; turn < 3; turn++) await new Promise((done) => window.setTimeout(done))
    })
  }

  /** Waits for what arrives in its own time, such as a request. */
  async until(isThere: () => unknown) {
    for (let tries = 0; !(await isThere()); tries++) {
      if (tries === 600) throw new Error(`This never came true: ${isThere}`)
      await setTimeout(50)
    }
  }

  async click(selector: string) {
    await this.clickAt(...(await this.middleOf(selector)))
  }

  async clickAt(x: number, y: number) {
    await this.driver.click(x, y)
    await this.settle()
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.driver.press(key)
      await this.settle()
    }
  }

  type(text: string) {
    return this.press(...text)
  }

  /** WebKit's driver has no reliable wheel. */
  get hasWheel() {
    return !!this.driver.wheel
  }

  async wheel(selector: string) {
    await this.driver.wheel(...(await this.middleOf(selector)))
  }

  private middleOf(selector: string): Promise<[number, number]> {
    return this.evaluate((selector) => {
      const element = document.querySelector(selector)
      element.scrollIntoView({ block: 'nearest' })
      const { x, y, width, height } = element.getBoundingClientRect()
      return [x + width / 2, y + height / 2]
    }, selector)
  }
}
