import { transformAsync } from '@babel/core'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import solid from 'babel-preset-solid'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import alef from 'rollup-plugin-alef'
import { compile } from 'svelte/compiler'
import { minify } from 'terser'
import { compileScript, parse } from 'vue/compiler-sfc'
import { graph } from '../apps/graph.js'

export const WORK = fileURLToPath(new URL('../dist/', import.meta.url))

const entries = {
  'by hand': `import './by-hand.js'`,
  Solid: `import { createComponent, render } from 'solid-js/web'; import App from './App.jsx'
    render(() => createComponent(App), document.body)`,
  Svelte: `import { mount } from 'svelte'; import App from './App.svelte'
    mount(App, { target: document.body })`,
  Vue: `import { createVaporApp } from 'vue'; import App from './App.vue'
    createVaporApp(App).mount(document.body)`,
  Alef: `import { mount } from 'alef'; import App from './App.alef'
    mount(App, document.body)`,
}

export const FRAMEWORKS = Object.keys(entries)

const solidOptions = {
  browser: { omitNestedClosingTags: true },
  hydrating: { omitNestedClosingTags: true, hydratable: true },
  server: { generate: 'ssr', hydratable: true },
}

/** What Vue's own bundler plugins put in for a production build. */
const vueFlags = /process\.env\.NODE_ENV|__VUE_(OPTIONS_API|PROD_\w+)__/g

const others = (side) => ({
  name: 'peers',
  async transform(source, filename) {
    if (filename.includes('/@vue/') || filename.includes('/vue/')) {
      return source.replace(vueFlags, (flag) => (flag.startsWith('_') ? 'false' : '"production"'))
    }
    if (filename.endsWith('.vue')) {
      const options = { id: filename, isProd: true, inlineTemplate: true }
      return compileScript(parse(source, { filename }).descriptor, options).content
    }
    if (filename.endsWith('.svelte')) {
      const generate = side === 'server' ? 'server' : 'client'
      const options = { filename, generate, runes: true, css: 'injected', discloseVersion: false }
      return compile(source, options).js.code
    }
    if (!filename.endsWith('.jsx')) return null
    const presets = [[solid, solidOptions[side]]]
    return (await transformAsync(source, { filename, presets, configFile: false, compact: false }))
      .code
  },
})

export function copyApps() {
  rmSync(WORK, { recursive: true, force: true })
  cpSync(new URL('../apps/', import.meta.url), WORK, { recursive: true })
  mkdirSync(join(WORK, 'graph'))
  for (const [name, source] of Object.entries(graph))
    writeFileSync(join(WORK, 'graph', name), source)
}

/** A production build of one app. `side` is a key of `solidOptions`. Gives its script and its CSS. */
export async function bundle(
  app,
  framework,
  { isMinified = true, entry = entries[framework], side = 'browser' } = {},
) {
  const input = join(WORK, app, `${framework}.js`)
  writeFileSync(input, entry)
  const isServer = side === 'server'
  const exportConditions = isServer ? ['node', 'production'] : ['production']
  const build = await rollup({
    input,
    plugins: [
      alef({ target: isServer ? 'server' : 'browser' }),
      others(side),
      nodeResolve({ browser: !isServer, exportConditions }),
    ],
    logLevel: 'silent',
  })
  const [{ code }, ...assets] = (await build.generate({})).output
  const script = isMinified
    ? (await minify(code, { module: true, compress: { passes: 2 } })).code
    : code
  return { script, css: assets.map(({ source }) => source).join('') }
}
