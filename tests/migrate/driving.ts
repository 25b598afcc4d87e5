/** Runs a React app by a script, and records all that a user or the rest of the app could observe. */
import { transformSync } from '@swc/core'
import { compile } from 'alef-core'
import { posix } from 'node:path'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'

export interface Case {
  /** The text of App.jsx, or files by name. The first has the component as its default export. */
  files: string | Record<string, string>
  props?: object
  /**
   * `click S`, `type S text`, `key S name`, `focus S` and `submit S` for a selector `S`, `resume` for
   * what waits in `pause()`, `advance ms`, or an object of new props.
   */
  steps: (string | object)[]
  /** The page's text at the end, which shows that the script has done what it is meant to. */
  ends: string
}

function run(files: Record<string, string>, tools: object) {
  const loaded = new Map<string, object>()
  function load(request: string) {
    const endings = ['', '.tsx', '.ts', '.jsx', '.js', '/index.js']
    const filename = endings.map((end) => request + end).find((name) => name in files)
    if (!filename) throw new Error(`There is no ${request}`)
    if (loaded.has(filename)) return loaded.get(filename)
    let source = files[filename]
    if (filename.endsWith('.alef')) {
      const { code, warnings } = compile(source, { filename, dev: true })
      expect(warnings).toEqual([])
      source = code
    }
    const { code } = transformSync(source, {
      jsc: {
        target: 'esnext',
        parser: { syntax: 'typescript', tsx: !filename.endsWith('.ts') },
        transform: { react: { runtime: 'automatic' } },
      },
      module: { type: 'commonjs' },
    })
    const exports = {}
    loaded.set(filename, exports)
    const resolve = (name: string) =>
      name.startsWith('.') ? load(posix.join(posix.dirname(filename), name)) : require(name)
    new Function('exports', 'require', ...Object.keys(tools), code)(
      exports,
      resolve,
      ...Object.values(tools),
    )
    return exports
  }
  return load
}

/** The page without the wrappers, and with what its controls hold. */
function describe(node: Node): string {
  if (!(node instanceof Element)) return node.textContent!
  const content = [...node.childNodes].map(describe).join('')
  if ((node as HTMLElement).style?.display === 'contents') return content
  const isControl = node.matches('input, textarea, select')
  const attributes = [...node.attributes]
    .filter(
      ({ name, value }) =>
        !/^(value|checked|selected|autofocus)$/.test(name) &&
        (value || !/^(class|style)$/.test(name)),
    )
    .map(({ name, value }) => `${name}="${value}"`)
  const { value, checked } = node as HTMLInputElement
  const state = [
    isControl && `[${value}]`,
    checked && 'checked',
    node === document.activeElement && 'focused',
  ]
  const inside = node.matches('textarea') ? '' : content
  return `<${[node.localName, ...attributes.sort(), ...state].filter(Boolean).join(' ')}>${inside}</>`
}

function perform(step: string, waiting: (() => void)[]): void {
  const [action, selector, ...words] = step.split(' ')
  if (action === 'resume') return waiting.splice(0).forEach((resume) => resume())
  if (action === 'advance') return void jest.advanceTimersByTime(Number(selector))
  const element = document.querySelector<HTMLInputElement>(selector)
  if (!element) throw new Error(`No ${selector} in ${document.body.innerHTML}`)
  const options = { bubbles: true, cancelable: true }
  if (action === 'click' || action === 'focus') return element[action]()
  if (action === 'submit') return void element.dispatchEvent(new Event('submit', options))
  if (action === 'key')
    return void element.dispatchEvent(new KeyboardEvent('keydown', { ...options, key: words[0] }))
  if (action !== 'type') throw new Error(`There is no step ${action}`)
  // React watches the property of the element itself.
  Reflect.set(Object.getPrototypeOf(element), 'value', words.join(' '), element)
  element.dispatchEvent(new Event('input', options))
  if (element.matches('select')) element.dispatchEvent(new Event('change', options))
}

/** The files may call the globals `log` and `pause`. A prop named `on…` that is `true` logs its calls. */
export async function drive(
  files: Record<string, string>,
  entry: string,
  { props = {}, steps }: Case,
) {
  const trace: string[] = []
  const waiting: (() => void)[] = []
  const show = (value: unknown) =>
    value instanceof Element ? value.localName : JSON.stringify(value)
  const log = (...values: unknown[]) => void trace.push(`log ${values.map(show).join(' ')}`)
  const pause = () => new Promise<void>((resolve) => waiting.push(resolve))
  const complaints = (['error', 'warn'] as const).map((kind) =>
    jest.spyOn(console, kind).mockImplementation(() => {}),
  )
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] })
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  document.body.innerHTML = '<div></div>'
  const root = createRoot(document.body.firstElementChild!)
  const current = {}

  try {
    const App = run(files, { log, pause })(entry).default
    const render = (changes: object) => {
      for (const [name, value] of Object.entries(changes))
        current[name] =
          /^on[A-Z]/.test(name) && value === true ? (...given) => log(name, ...given) : value
      root.render(createElement(App, { ...current }))
    }
    for (const step of [props, ...steps]) {
      await act(async () => (typeof step === 'string' ? perform(step, waiting) : render(step)))
      trace.push(describe(document.body))
    }
    const text = document.body.textContent
    await act(async () => root.unmount())
    trace.push(describe(document.body))
    return {
      trace,
      text,
      complaints: complaints.flatMap(({ mock }) => mock.calls.map(([first]) => String(first))),
    }
  } finally {
    await act(async () => root.unmount())
    jest.useRealTimers()
    jest.restoreAllMocks()
  }
}
