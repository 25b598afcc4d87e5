/** What `alef/react` needs of a bundler. */
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { PluginContext } from 'rollup'

/** The runtime's one import of `react-dom/client`, which React has from version 18 on. */
export const isReactRoot = (id: string) =>
  /[\\/]internal[\\/]react-root[\\/]import\.mjs(\?|$)/.test(id)

export async function loadReactRoot(context: PluginContext, id: string): Promise<string | null> {
  async function has(name: string): Promise<boolean> {
    const found = await context.resolve(name, id).catch(() => null)
    // Vite resolves what an optional peer lacks to a module that throws.
    return !!found && !found.id.includes('optional-peer-dep')
  }
  const isOld = (await has('react-dom')) && !(await has('react-dom/client'))
  return isOld ? 'export const createRoot = undefined' : null
}

/** React is CommonJS, and Vite does not look for that in the imports of a package that it leaves out. */
export function reactModulesOf(root: string): string[] {
  const manifest = path.resolve(root, 'package.json')
  if (!fs.existsSync(manifest) || !fs.readFileSync(manifest, 'utf8').includes('"react-dom"'))
    return []
  const { resolve } = createRequire(manifest)
  return ['react', 'react-dom', 'react-dom/client'].filter((name) => {
    try {
      return !!resolve(name)
    } catch {
      return false
    }
  })
}
