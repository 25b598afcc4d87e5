/** Small programs, built together by Rollup, each of which is opened and used in every engine. */
import { nodeResolve } from '@rollup/plugin-node-resolve'
import alef from 'rollup-plugin-alef'
import { serve } from '../browser'
import { createProject } from '../project'
import { buildWithRollup } from '../rollup'
import type { Program } from '../scenario'
import { describeInEngines, type Tab } from '.'

declare const logged, show

function toolsOf(tab: Tab, requests: string[]) {
  const is = async (read: () => unknown, expected: unknown) =>
    expect(await tab.evaluate(read)).toEqual(expected)
  const run = async (action: (argument) => unknown, argument?: unknown) => {
    const result = await tab.evaluate(action, argument)
    await tab.settle()
    return result
  }
  return {
    tab,
    /** The paths that the page has asked for. */
    requests,
    /** Checks the result of a function that runs in the page, where `$` and `$$` find elements. */
    is,
    run,
    click: (selector: string) => tab.click(selector),
    press: (...keys: string[]) => tab.press(...keys),
    type: (text: string) => tab.type(text),
    /** A click from script, which needs nothing visible and leaves the focus alone. */
    trigger: (selector: string) => run((one) => document.querySelector(one).click(), selector),
    /** Replaces the text of a field by typing. */
    async retype(selector: string, text: string) {
      await tab.click(selector)
      await run((one) => document.querySelector(one).select(), selector)
      await (text ? tab.type(text) : tab.press('Backspace'))
    },
    shows: (text: string) => is(() => document.querySelector('main').textContent, text),
    logged: (...entries: unknown[]) => is(() => logged.splice(0), entries),
  }
}

export type Scene = [name: string, Program, steps: (page: ReturnType<typeof toolsOf>) => unknown]

const mainFor = (count: number) => `import { mount } from 'alef'

const scenes = [${Array.from({ length: count }, (_, i) => `() => import('./${i}/App.alef')`)}]

Object.assign(window, {
  logged: [],
  log: (entry) => void logged.push(entry),
  $: (selector) => document.querySelector(selector),
  $$: (selector) => [...document.querySelectorAll(selector)],
  show: async (index) => void (window.app = mount((await scenes[index]()).default, $('main'))),
})`

export function playScenes(scenes: Scene[]) {
  const requests: string[] = []
  let url: string

  beforeAll(async () => {
    const files = scenes.flatMap(([, program], index) =>
      Object.entries(typeof program === 'string' ? { 'App.alef': program } : program).map(
        ([name, text]) => [`src/${index}/${name}`, text],
      ),
    )
    const project = createProject({
      ...Object.fromEntries(files),
      'src/main.js': mainFor(scenes.length),
      'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
        <body><main></main><script type="module" src="dist/main.js"></script>`,
    })
    const plugins = [alef({ css: 'inject', dev: false }), nodeResolve()]
    const build = await buildWithRollup(project, { plugins })
    expect(build).toMatchObject({ errors: [], warnings: [] })
    url = await serve(project.root, { 'cache-control': 'no-store' }, requests)
  })

  describeInEngines((tab) => {
    for (const [index, [name, , steps]] of scenes.entries()) {
      test(name, async () => {
        await tab.open(`${url}?${index}`)
        requests.length = 0
        await tab.evaluate((index) => show(index), index)
        await tab.settle()
        await steps(toolsOf(tab, requests))
        expect(await tab.takeProblems()).toEqual([])
      })
    }
  })
}
