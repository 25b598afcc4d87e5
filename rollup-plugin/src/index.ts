import type { Plugin } from 'rollup'
import type { Settings } from './compiler'
import { componentHooks } from './components'
import { exceptComponentCss } from './external'
import { checkOptions, type Options as PluginOptions } from './options'
import { BuildPartials } from './partials'
import { stylesheets } from './stylesheets'
import { viteHooks } from './vite'

function alef(options: PluginOptions = {}): Plugin {
  checkOptions(options)
  const partials = new BuildPartials()
  const settings: Settings = { ...options, root: process.cwd(), partials }

  return {
    name: 'alef',
    ...componentHooks(settings),
    ...viteHooks(settings),

    buildStart() {
      if (!settings.vite) partials.build = this
    },

    options: {
      // After the plugins that add to `external`.
      order: 'post',
      handler(input) {
        const options = { ...input, external: exceptComponentCss(input.external) }
        if (settings.vite) return options
        // A plugin has one `transform`, and unclaimed CSS needs a second that runs after all others.
        return { ...options, plugins: [input.plugins, stylesheets()].flat() }
      },
    },
  }
}

alef.default = alef

// eslint-disable-next-line @typescript-eslint/no-namespace -- The only way to add a type to `export =`.
declare namespace alef {
  export type Options = PluginOptions
}

export = alef
