/** Imports such as `@/ui/Button`, by the `paths` and `baseUrl` of a tsconfig or jsconfig. */
import fs from 'node:fs'
import path from 'node:path'
import type * as TypeScript from 'typescript'

/** It takes long to load, and a project without such a config has no need of it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const typescript = (): typeof TypeScript => require('typescript')

export class Aliases {
  private readonly options = new Map<string, TypeScript.CompilerOptions | undefined>()

  private optionsIn(folder: string): TypeScript.CompilerOptions | undefined {
    if (this.options.has(folder)) return this.options.get(folder)
    const config = ['tsconfig.json', 'jsconfig.json']
      .map((name) => path.join(folder, name))
      .find(fs.existsSync)
    const parent = path.dirname(folder)
    const options = config
      ? readOptions(config)
      : parent === folder
        ? undefined
        : this.optionsIn(parent)
    this.options.set(folder, options)
    return options
  }

  resolve(importer: string, specifier: string): string | undefined {
    const options = this.optionsIn(path.dirname(importer))
    if (!options) return undefined
    const ts = typescript()
    const settings = {
      ...options,
      allowJs: true,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    }
    const found = ts.resolveModuleName(specifier, importer, settings, ts.sys).resolvedModule
    return found && !found.isExternalLibraryImport
      ? path.resolve(found.resolvedFileName)
      : undefined
  }
}

function readOptions(config: string): TypeScript.CompilerOptions | undefined {
  if (!/"(paths|baseUrl|extends)"/.test(fs.readFileSync(config, 'utf8'))) return undefined
  const ts = typescript()
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} }
  const options = ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options
  return options?.paths || options?.baseUrl ? options : undefined
}
