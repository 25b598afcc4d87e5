/** A page with one version of React and the runtime, on which programs of both kinds are run. */
import { transformSync } from '@swc/core'
import { npmInstall } from '../install/packages'
import { serve } from '../support/browser'
import type { Tab } from '../support/engines'
import { compileSource } from '../support/inline'
import { createProject, Project, temporaryFolder } from '../support/project'
import { buildWithWebpack } from '../support/webpack'

declare const start, idle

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

async function build(version: string): Promise<string> {
  const alias = {}
  if (version !== VERSIONS.at(-1)) {
    const folder = new Project(temporaryFolder())
    folder.write({ 'package.json': '{}' })
    await npmInstall(folder, `react@${version}`, `react-dom@${version}`)
    for (const name of ['react', 'react-dom', 'scheduler'])
      alias[name] = folder.path('node_modules', name)
  }
  const project = createProject({
    'src/main.js': mainFor(version),
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <style>div, form, section { padding: 14px 0 0 2px }</style>
      <body><main></main><aside></aside><script src="dist/main.js"></script>`,
  })
  const overrides = { mode: 'development', devtool: false, resolve: { alias } }
  expect(await buildWithWebpack(project, overrides)).toMatchObject({ errors: [], warnings: [] })
  return serve(project.root)
}

const urls = new Map<string, Promise<string>>()

function toCommonJs(filename: string, source: string): string {
  const isAlef = filename.endsWith('.alef')
  const code = isAlef ? compileSource(source, { filename, dev: true, css: 'inject' }).code : source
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
  if (!urls.has(version)) urls.set(version, build(version))
  await tab.open(await urls.get(version))
  const modules = Object.entries(files).map(([name, source]) => [name, toCommonJs(name, source)])
  await tab.evaluate((modules) => start(modules), Object.fromEntries(modules))
  await rest(tab)
}
