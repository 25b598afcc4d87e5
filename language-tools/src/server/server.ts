import {
  createConnection,
  createServer,
  createTypeScriptProject,
} from '@volar/language-server/node'
import ts from 'typescript'
import { create as createCssService } from 'volar-service-css'
import { createLanguagePlugin } from '../virtual/language-plugin'
import { resolveWithoutExtension } from '../virtual/resolution'
import { compilerService } from './compiler-service'
import { createFormatService } from './format-service'
import { typeScriptServices } from './typescript-services'

/** For files that no tsconfig.json includes: what a bundler accepts. */
const LOOSE_FILE_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

export function startServer(): void {
  const connection = createConnection()
  const server = createServer(connection)

  const project = createTypeScriptProject(ts, undefined, ({ configFileName, projectHost }) => {
    if (configFileName === undefined) {
      const { getCompilationSettings } = projectHost
      projectHost.getCompilationSettings = () =>
        Object.assign(getCompilationSettings(), LOOSE_FILE_OPTIONS)
    }
    return {
      languagePlugins: [createLanguagePlugin()],
      setup: ({ project }) => resolveWithoutExtension(project.typescript!.languageServiceHost),
    }
  })

  connection.onInitialize((params) => {
    const formatService = createFormatService((message) =>
      connection.window.showWarningMessage(message),
    )
    const services = [compilerService, formatService, ...typeScriptServices(), createCssService()]
    const result = server.initialize(params, project, services)
    // The other services offer these, but only a whole file can be formatted.
    delete result.capabilities.documentRangeFormattingProvider
    delete result.capabilities.documentOnTypeFormattingProvider
    return result
  })
  connection.onInitialized(() => {
    server.initialized()
    void server.fileWatcher.watchFiles(['**/*.{alef,ts,tsx,mts,cts,js,jsx,mjs,cjs,json}'])
  })
  connection.onShutdown(server.shutdown)
  connection.listen()
}
