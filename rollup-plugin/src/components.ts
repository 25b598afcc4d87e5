import { createFilter } from '@rollup/pluginutils'
import fs from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Plugin } from 'rollup'
import { compileOptions, loadCss, transformComponent, type Settings } from './compiler'
import { cssId, cssSpecifier, parseId } from './ids'
import { isReactRoot, loadReactRoot } from './react'
import { readSaved } from './source'

/** The hooks that turn a .alef file into a module of code and a module of CSS. */
export function componentHooks(settings: Settings) {
  const included = createFilter(settings.include, settings.exclude)

  function moduleOf(id: string) {
    const module = parseId(id)
    return module && included(module.file) ? module : null
  }

  return {
    resolveId: {
      // Ahead of the Node resolver, which would apply a package's `"sideEffects": false` to CSS.
      order: 'pre',
      handler(source, importer) {
        const file = importer && moduleOf(importer)?.file
        if (!file || source !== cssSpecifier(file)) return null
        return { id: cssId(file), moduleSideEffects: true }
      },
    },

    load(id) {
      if (isReactRoot(id)) return loadReactRoot(this, id)
      const module = moduleOf(id)
      if (!module) return null
      // Rollup only watches the files that it reads itself.
      if (!settings.vite && fs.existsSync(module.file)) this.addWatchFile(module.file)
      if (module.kind === 'css') return loadCss(this, module.file, settings)
      // The bundler would read any bytes as UTF-8.
      return readSaved(this, module.file)
    },

    transform(code, id, vite?: object) {
      const module = moduleOf(id)
      if (module?.kind !== 'code') return null
      const isSsr = (vite as { ssr?: boolean } | undefined)?.ssr && !settings.isVitest
      const target = settings.target ?? (isSsr ? 'server' : undefined)
      return transformComponent(this, module.file, code, { ...settings, target })
    },

    shouldTransformCachedModule({ id, meta }) {
      const module = moduleOf(id)
      if (!module) return null
      // CSS plugins collect CSS as they transform it, so they would lose what is cached.
      if (module.kind === 'css') return true
      // A partial decides which elements are scoped, and the cache does not know when it changes.
      if (meta.alef?.hasPartials) return true
      // Cached code must have the scope class that the CSS is about to get.
      return !isDeepStrictEqual(meta.alef?.options, compileOptions(module.file, settings)) || null
    },
  } satisfies Partial<Plugin>
}
