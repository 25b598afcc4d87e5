/** Lets a case that was written for `mount` be rendered on a server, and hydrated. */
import { hydrate, mount } from 'alef'
import { identifyFile } from 'alef-core/node'
import path from 'node:path'
import { loadFileOnServer, receive, server } from './server'

/** The cases whose set-up needs a browser. They are only mounted. */
const NEED_A_BROWSER = [
  // They show DOM nodes, or write to `window`.
  /^a value in braces a (DOM node|document fragment) /,
  /^identity, updates and the end of the subscription/,
  /^toggling quickly gives the user's own node back/,
  // They are about what `mount` does with a first render that fails.
  /^with no boundary a failing .* makes mount throw/,
  /^a tag that is undefined is an error/,
  /^the rest has a plain snapshot, and refuses to be changed/,
]

/** Those whose HTML cannot fit, and still has to end up right. The warning is expected. */
const DO_NOT_FIT = [
  // A parser repairs their markup.
  /^(td|path|feGaussianBlur|use) with /,
  /^the DOM is the tree that was written/,
  /^children's effects run before their parent's/,
  // The test has changed a module's state in the browser.
  /^1,000 mounts against a long-lived store/,
]

/** A case watches its own run. So the server's logs nothing, and its requests get no answer. */
const STAND_INS = {
  [path.join(__dirname, 'log.ts')]: 'export const log = (_, result) => result',
  [path.join(__dirname, 'requests.ts')]: 'export const request = () => new Promise(() => {})',
}

/** For each export of a `.alef` file, what gives the same one as compiled for a server. */
const twins = new WeakMap<object, () => unknown>()

export function noteTwins(exports: object, loadOnServer: () => object) {
  let loaded
  for (const [name, value] of Object.entries(exports))
    if (typeof value === 'function') twins.set(value, () => (loaded ??= loadOnServer())[name])
}

/** The transformer has each file call this. */
globalThis.noteTwinsOfFile = (exports, file) => {
  const root = path.resolve(__dirname, '../..')
  const optionsFor = (each) => ({ scopeId: identifyFile(each, root).scopeId })
  noteTwins(exports, () => loadFileOnServer(file, optionsFor, STAND_INS))
}

function twinOf(value) {
  if (jest.isMockFunction(value)) return value.getMockImplementation() ?? (() => {})
  return twins.get(value)?.() ?? value
}

/** Puts aside the warnings that `action` gives with this code. */
function without<T>(code: string, action: () => T): T {
  const { warn } = console
  console.warn = (message) => message.includes(code) || warn(message)
  try {
    return action()
  } finally {
    console.warn = warn
  }
}

/** What a stream sends at once, as cases do not wait for their first render. */
function firstChunk(Component, props = {}) {
  const { log } = globalThis
  globalThis.log = (_, result) => result
  let first
  let failure
  const given = Object.fromEntries(Object.entries(props).map(([name, v]) => [name, twinOf(v)]))
  const stream = server().renderToStream(twinOf(Component), given, {
    document: (rendered) => ((first = rendered), ''),
    onError: (error) => (failure ??= error),
  })
  stream.cancel().catch(() => {})
  globalThis.log = log
  if (!first && failure) throw failure
  return first
}

export function renderAndHydrate(Component, target, props) {
  const isAmong = (names: RegExp[]) =>
    names.some((name) => name.test(expect.getState().currentTestName!))
  // The browser's run gives the same warnings.
  const first = !isAmong(NEED_A_BROWSER) && without('Alef: ', () => firstChunk(Component, props))
  // Outside any `<await>`, a server waits for the answers that the case is holding back.
  if (!first) return mount(Component, target, props)

  receive(document.head, first.head)
  receive(target, first.html)
  const start = () => hydrate(Component, target, props)
  return isAmong(DO_NOT_FIT) ? without('hydration-mismatch', start) : start()
}
