import { nodeResolve } from '@rollup/plugin-node-resolve'
import path from 'node:path'
import alef from 'rollup-plugin-alef'
import { run } from './command'
import type { Build, Project } from './project'
import { buildWithRollup } from './rollup'
import { alefRule, buildWithWebpack, extractCssRule } from './webpack'

export interface Setup {
  /** For the loader or the plugin. */
  options?: object
  sourceMap?: boolean
}

export interface Bundler {
  name: string
  /** Builds src/main.js to dist/main.js and dist/main.css. A build that fails resolves too. */
  build(project: Project, setup?: Setup): Promise<Build>
}

/** Rspack and Vite are ES modules, which Jest cannot load, so each runs in a script. */
function scripted(name: string): Bundler {
  const script = path.join(__dirname, `build-with-${name.toLowerCase()}.mjs`)
  return {
    name,
    async build(project, setup = {}) {
      await run(project.root, process.execPath, script, JSON.stringify(setup))
      return { ...JSON.parse(project.read('report.json')), files: project.readFolder('dist') }
    },
  }
}

export const webpack: Bundler = {
  name: 'webpack',
  build: (project, { options, sourceMap = false } = {}) =>
    buildWithWebpack(project, {
      module: { rules: [alefRule(options), extractCssRule] },
      devtool: sourceMap && 'source-map',
    }),
}

export const rollup: Bundler = {
  name: 'Rollup',
  build: (project, { options, sourceMap } = {}) =>
    buildWithRollup(project, {
      plugins: [alef(options), nodeResolve()],
      output: { sourcemap: sourceMap },
    }),
}

export const rspack = scripted('Rspack')
export const vite = scripted('Vite')

export const bundlers = [webpack, rspack, rollup, vite]
