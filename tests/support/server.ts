/** Runs programs as a server does: with a runtime of its own, and with no DOM in sight. */
import { transformSync } from '@swc/core'
import { compile } from 'alef-core'
import fs from 'node:fs'
import path from 'node:path'
import { ReadableStream } from 'node:stream/web'
import { TextDecoder, TextEncoder } from 'node:util'

export type Program = string | Record<string, string>

const HIDDEN = ['window', 'document', 'Node', 'Element', 'HTMLElement', 'MutationObserver']
const GLOBALS = { ...Object.fromEntries(HIDDEN.map((name) => [name])), ReadableStream, TextEncoder }

export function toCommonJs(source: string, filename: string) {
  const syntax = filename.endsWith('.ts') ? 'typescript' : 'ecmascript'
  return transformSync(source, {
    jsc: { target: 'esnext', parser: { syntax } },
    module: { type: 'commonjs' },
  }).code
}

function evaluate(code: string, exports: object, load: (request: string) => unknown) {
  const parameters = ['exports', 'require', ...Object.keys(GLOBALS)]
  // In a function of its own, so that it may declare those names.
  new Function(...parameters, `(() => {${code}\n})()`)(exports, load, ...Object.values(GLOBALS))
}

const runtime = new Map<string, object>()

/** Anything but Alef's own runtime is shared with the test. */
function requireFrom(folder: string, request: string) {
  if (!/^(\.|alef(\/(server|internal(\/server)?))?$)/.test(request)) return require(request)
  const file = require.resolve(request.startsWith('.') ? path.join(folder, request) : request)
  if (!runtime.has(file)) {
    runtime.set(file, {})
    const load = (next: string) => requireFrom(path.dirname(file), next)
    evaluate(fs.readFileSync(file, 'utf8'), runtime.get(file)!, load)
  }
  return runtime.get(file)
}

/** `alef/server` */
export const server = (): typeof import('alef/server') => requireFrom('', 'alef/server')

/** `read` gives the source of a file, and `resolve` the name of one that it imports. */
function loadWith(entry: string, read, resolve, options) {
  const loaded = new Map()
  function run(filename: string) {
    if (loaded.has(filename)) return loaded.get(filename)
    const settings = { css: 'inject', dev: globalThis.ALEF_DEV, filename, ...options(filename) }
    const source = filename.endsWith('.alef')
      ? compile(read(filename), { target: 'server', ...settings }).code
      : read(filename)
    loaded.set(filename, {})
    evaluate(toCommonJs(source, filename), loaded.get(filename), (request) =>
      request.startsWith('.') ? run(resolve(filename, request)) : requireFrom('', request),
    )
    return loaded.get(filename)
  }
  return run(entry)
}

/** The exports of a program's first file, as `load` gives them for the browser. */
export function loadOnServer(program: Program, options = {}) {
  const files = typeof program === 'string' ? { 'App.alef': program } : program
  const resolve = (from, request) => path.posix.join(path.posix.dirname(from), request)
  return loadWith(
    Object.keys(files)[0],
    (name) => files[name],
    resolve,
    () => options,
  )
}

/** The same for a file on disk. `standIns` has the source for any file that is not to be read. */
export function loadFileOnServer(
  file: string,
  optionsFor: (file: string) => object,
  standIns = {},
) {
  const resolve = (from, request) => require.resolve(path.join(path.dirname(from), request))
  return loadWith(
    file,
    (name) => standIns[name] ?? fs.readFileSync(name, 'utf8'),
    resolve,
    optionsFor,
  )
}

/** The chunks of a stream, as text. */
export async function* chunksOf(stream) {
  for await (const bytes of stream) yield new TextDecoder().decode(bytes)
}

/** Puts HTML into an element, and runs its scripts as a parser would have. */
export function receive(target: Element | ShadowRoot, html: string) {
  const start = target.childNodes.length
  if (target instanceof Element) target.insertAdjacentHTML('beforeend', html)
  else target.append(document.createRange().createContextualFragment(html))
  for (const script of [...target.childNodes].slice(start)) {
    if (!(script instanceof HTMLScriptElement && script.hasAttribute('data-alef'))) continue
    Object.defineProperty(document, 'currentScript', { value: script, configurable: true })
    new Function(script.text)()
    delete (document as { currentScript?: unknown }).currentScript
  }
}

/** Runs `action` as if the document's HTML were still arriving, and then ends that. */
export async function whileLoading<T>(action: () => T) {
  Object.defineProperty(document, 'readyState', { value: 'loading', configurable: true })
  try {
    return await action()
  } finally {
    delete (document as { readyState?: unknown }).readyState
    document.dispatchEvent(new Event('DOMContentLoaded'))
  }
}
