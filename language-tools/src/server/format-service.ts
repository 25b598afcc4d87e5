/**
 * Formats a `.alef` file as `prettier --write` would. Volar asks for it only if the mapping of the
 * root virtual code has `format: true`.
 */
import type { LanguageServicePlugin } from '@volar/language-service'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Prettier from 'prettier'
import { URI } from 'vscode-uri'
import { createPlugin } from '../prettier/plugin'
import { LANGUAGE_ID } from '../virtual/language-plugin'

const NO_PRETTIER =
  'To format .alef files, install Prettier 3 in the project: npm install --save-dev prettier'

/** A `require` that finds Prettier 3: the file's project's, or else the one beside this server. */
function findPrettier(file: string): NodeJS.Require | undefined {
  return [createRequire(file), require].find((load) => {
    try {
      return load.resolve('prettier/plugins/estree')
    } catch {
      return false
    }
  })
}

/** Prettier looks for a plugin from the working folder, which for a server may be any. */
function locatePlugin(plugin: string | URL | Prettier.Plugin, file: string) {
  if (typeof plugin !== 'string') return plugin
  try {
    return pathToFileURL(createRequire(file).resolve(plugin)).href
  } catch {
    return plugin
  }
}

async function format(load: NodeJS.Require, source: string, file: string, folders: string[]) {
  const prettier: typeof Prettier = load('prettier')
  const ignorePath = folders.flatMap((folder) =>
    ['.gitignore', '.prettierignore'].map((name) => path.join(folder, name)),
  )
  const { ignored } = await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })
  if (ignored) return source

  const config = await prettier.resolveConfig(file, { editorconfig: true, useCache: false })
  const others = (config?.plugins ?? [])
    .filter((plugin) => plugin !== 'alef-language-tools/prettier')
    .map((plugin) => locatePlugin(plugin, file))
  const plugins = [...others, createPlugin(load)]
  return prettier.format(source, { ...config, plugins, parser: 'alef', filepath: file })
}

/** `warn` shows the user why a file was not formatted. */
export function createFormatService(warn: (message: string) => void): LanguageServicePlugin {
  let lastWarning: string | undefined
  /** An editor that formats on saving would otherwise repeat it at every save. */
  function warnOnce(message: string): undefined {
    if (message !== lastWarning) warn((lastWarning = message))
  }

  return {
    name: 'alef-format',
    capabilities: { documentFormattingProvider: true },
    create: (context) => ({
      async provideDocumentFormattingEdits(document) {
        if (document.languageId !== LANGUAGE_ID) return
        const [uri] = context.decodeEmbeddedDocumentUri(URI.parse(document.uri))!
        const folders = context.env.workspaceFolders.map(({ fsPath }) => fsPath)
        // A file that is not saved yet counts as one in the first folder.
        const file = path.resolve(folders[0] ?? '', uri.fsPath)
        const load = findPrettier(file)
        if (!load) return warnOnce(NO_PRETTIER)

        // The virtual document has a space in place of a byte-order mark.
        const { snapshot } = context.language.scripts.get(uri)!
        const source = snapshot.getText(0, snapshot.getLength())
        try {
          const around = folders.filter((folder) => file.startsWith(path.join(folder, path.sep)))
          const newText = await format(load, source, file, around)
          lastWarning = undefined
          const range = { start: document.positionAt(0), end: document.positionAt(source.length) }
          return [{ range, newText }]
        } catch (error) {
          // A syntax error in the file is on show already, as a diagnostic.
          if (error instanceof SyntaxError && 'loc' in error) return
          return warnOnce(`Prettier could not format the file: ${(error as Error).message}`)
        }
      },
    }),
  }
}
