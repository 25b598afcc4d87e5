import type { Plugin } from 'rollup'
import type { Settings } from './compiler'
import { componentHooks } from './components'
import { ServerPartials, type Watcher } from './partials'
import { reportQuickSaves } from './quick-saves'
import { reactModulesOf } from './react'

interface ResolvedConfig {
  root: string
  command: 'serve' | 'build'
  isProduction: boolean
  server: { hmr?: unknown }
  plugins: readonly { name: string }[]
}

/** The hooks that only Vite calls. */
export function viteHooks(settings: Settings) {
  return {
    config(
      this: { meta?: { rolldownVersion?: string } } | undefined,
      { root = '.' }: { root?: string },
    ) {
      // Pre-bundled before compiled code asks for `alef/internal`, the runtime would load twice.
      const lists = { exclude: ['alef'], include: reactModulesOf(root) }
      if (!this?.meta?.rolldownVersion) return { optimizeDeps: lists }

      // The pre-bundler has plugins of its own. With this one it follows the imports of components,
      // and compiles those that it finds in dependencies. Their CSS it leaves to the server.
      const { load, transform } = componentHooks(settings)
      const plugins: Plugin[] = [{ name: 'alef', load, transform }]
      return { optimizeDeps: { ...lists, extensions: ['.alef'], rolldownOptions: { plugins } } }
    },

    configureServer({ watcher }: { watcher: Watcher }) {
      const partials = (settings.partials = new ServerPartials(watcher))
      reportQuickSaves(watcher, (file) => partials.has(file))
    },

    configResolved({ root, command, isProduction, server, plugins }: ResolvedConfig) {
      settings.root = root
      settings.dev ??= !isProduction
      settings.vite = command
      settings.isVitest = plugins.some(({ name }) => name.startsWith('vitest'))
      settings.hot = command === 'serve' && server.hmr !== false
    },
  }
}
