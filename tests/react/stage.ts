/** A page with one version of React and the runtime, on which programs of both kinds are run. */
import { transformSync } from '@swc/core'
import { npmInstall } from '../install/packages'
import { serve } from '../support/browser'
import type { Tab } from '../support/engines'
import { compileSource } from '../support/inline'
import { createProject, Project, temporaryFolder } from '../support/project'
import { buildWithWebpack } from '../support/webpack'

declare const start, idle, useHydration

/** The oldest that has hooks, and the last of each later major version. */
export const VERSIONS = ['16.8.6', '17.0.2', '18.3.1', require('react').version as string]

/** Old versions run in Chromium alone, as what differs between them is the same in every engine. */
export const versionsFor = (tab: Tab) => (tab.engine === 'Chromium' ? VERSIONS : VERSIONS.slice(-1))

const mainFor = (version: string) => `
import * as alef from 'alef'
import * as internal from 'alef/internal'
import * as interop from 'alef/react'
import React from 'react'
import ReactDom from 'react-dom'
import * as scheduler from 'scheduler'
import server from 'react-dom/server'
${parseInt(version) < 18 ? 'const client = null' : "import client from 'react-dom/client'"}

const libraries = {
  alef, 'alef/internal': internal, 'alef/react': interop,
  react: React, 'react-dom': ReactDom, 'react-dom/server': server,
}

const legacy = (name) => ReactDom[name]

const { unstable_IdlePriority: IDLE, unstable_runWithPriority, unstable_scheduleCallback } = scheduler
const whenIdle = (action) => ${parseInt(version) < 17} ?
  unstable_runWithPriority(IDLE, () => unstable_scheduleCallback(action)) :
  unstable_scheduleCallback(IDLE, action)

Object.assign(window, {
  idle: () => new Promise((resolve) => whenIdle(() => resolve())),
  React,
  logged: [],
  log: (entry) => void logged.push(entry),
  $: (selector) => document.querySelector(selector),
  $$: (selector) => [...document.querySelectorAll(selector)],
  render(element) {
    if (!client) return legacy('render')(element, $('main'))
    const root = (window.root ||= client.createRoot($('main')))
    ReactDom.flushSync(() => root.render(element))
  },
  hydrate: (element) => client ? client.hydrateRoot($('main'), element) : legacy('hydrate')(element, $('main')),
  useHydration(isEnabled) {
    if (isEnabled) interop.enableHydration()
    window.render = hydrate
  },
  start(modules) {
    const loaded = { ...libraries }
    const load = (request) => {
      const name = request.replace('./', '')
      if (!loaded[name]) new Function('exports', 'require', modules[name])((loaded[name] = {}), load)
      return loaded[name]
    }
    load('main.jsx')
  },
})`

const SERVER = `
import * as alef from 'alef'
import * as internal from 'alef/internal/server'
import * as interop from 'alef/react'
import React from 'react'
import ReactDom from 'react-dom'
import server from 'react-dom/server'
import { PassThrough } from 'stream'
import { text } from 'stream/consumers'

const libraries = {
  alef, 'alef/internal/server': internal, 'alef/react': interop, react: React, 'react-dom': ReactDom,
}

function toHtml(element, isAtOnce) {
  if (isAtOnce || !server.renderToPipeableStream) return server.renderToString(element)
  return new Promise((resolve, onShellError) => {
    const onShellReady = () => resolve(text(stream.pipe(new PassThrough())))
    const stream = server.renderToPipeableStream(element, { onShellReady, onShellError })
  })
}

export function run(modules, isAtOnce) {
  let html
  const globals = { React, window: {}, log() {}, render: (element) => (html = toHtml(element, isAtOnce)) }
  const loaded = { ...libraries }
  const load = (request) => {
    const name = request.replace('./', '')
    if (!loaded[name]) {
      const evaluate = new Function('exports', 'require', ...Object.keys(globals), modules[name])
      evaluate((loaded[name] = {}), load, ...Object.values(globals))
    }
    return loaded[name]
  }
  load('main.jsx')
  return html
}`

function once<T>(make: (version: string) => T) {
  const made = new Map<string, T>()
  return (version: string) => made.get(version) ?? made.set(version, make(version)).get(version)!
}

const settingsFor = once(async (version) => {
  const alias = {}
  if (version !== VERSIONS.at(-1)) {
    const folder = new Project(temporaryFolder())
    folder.write({ 'package.json': '{}' })
    await npmInstall(folder, `react@${version}`, `react-dom@${version}`)
    for (const name of ['react', 'react-dom', 'scheduler'])
      alias[name] = folder.path('node_modules', name)
  }
  return { mode: 'development', devtool: false, resolve: { alias } }
})

const urlFor = once(async (version) => {
  const project = createProject({
    'src/main.js': mainFor(version),
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <style>div, form, section { padding: 14px 0 0 2px }</style>
      <body><main></main><aside></aside><script src="dist/main.js"></script>`,
  })
  const overrides = await settingsFor(version)
  expect(await buildWithWebpack(project, overrides)).toMatchObject({ errors: [], warnings: [] })
  return serve(project.root)
})

const serverFor = once(async (version) => {
  const project = createProject({ 'src/main.js': SERVER })
  const output = { path: project.path('dist'), library: { type: 'commonjs2' } }
  const overrides = { ...(await settingsFor(version)), target: 'node', output }
  expect(await buildWithWebpack(project, overrides)).toMatchObject({ errors: [] })
  return require(project.path('dist/main.js'))
})

function modulesOf(files: Record<string, string>, target = 'browser') {
  const entries = Object.entries(files)
  return Object.fromEntries(entries.map(([name, text]) => [name, toCommonJs(name, text, target)]))
}

function toCommonJs(filename: string, source: string, target: string): string {
  const options = { filename, dev: true, css: 'inject', target }
  const code = filename.endsWith('.alef') ? compileSource(source, options).code : source
  const jsc = { target: 'esnext', parser: { syntax: 'ecmascript', jsx: true } } as const
  return transformSync(code, { jsc, module: { type: 'commonjs' } }).code
}

/** Waits until React has nothing left to render, and no effect to run. */
export async function rest(tab: Tab) {
  await tab.evaluate(() => idle())
  await tab.settle()
}

/** Opens a fresh page and runs `main.jsx`, which finds `React`, `render`, `hydrate` and `log` there. */
export async function perform(tab: Tab, version: string, files: Record<string, string>) {
  await tab.open(await urlFor(version))
  await tab.evaluate((modules) => start(modules), modulesOf(files))
  await rest(tab)
}

/** Runs `main.jsx` on a server, and opens a page with the HTML of what it renders. */
export async function serveFrom(tab: Tab, version: string, files, isAtOnce = false) {
  const html: string = await (await serverFor(version)).run(modulesOf(files, 'server'), isAtOnce)
  await tab.open(await urlFor(version))
  await tab.evaluate((html) => {
    const main = document.querySelector('main')!
    main.append(document.createRange().createContextualFragment(html))
    window['served'] = [...main.querySelectorAll(':not(template, script, style, [hidden])')]
  }, html)
  return html
}

/** Runs `main.jsx` in that page, where its `render` then hydrates. */
export async function hydrateWith(tab: Tab, files, isEnabled = true) {
  await tab.evaluate((isEnabled) => useHydration(isEnabled), isEnabled)
  await tab.evaluate((modules) => start(modules), modulesOf(files))
  await rest(tab)
}

/** The tags of the server's elements that have since left the page. */
export const lostElements = (tab: Tab) =>
  tab.evaluate(() =>
    window['served'].filter((each) => !each.isConnected).map((each) => each.localName),
  )
