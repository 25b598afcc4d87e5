import type { LanguagePlugin, VirtualCode } from '@volar/language-core'
import type {} from '@volar/typescript'
import { componentName, isAlefFile, outline } from 'alef-core/tooling'
import type ts from 'typescript'
import type { URI } from 'vscode-uri'
import { CodeBuilder, snapshotOf } from './code-builder'
import { createScript } from './script'
import { createStylesheets } from './stylesheets'

export const LANGUAGE_ID = 'alef'

// The numbers are those of `ts.ScriptKind`. As a plugin of tsserver, this must not load a second
// copy of TypeScript.
const TS: ts.ScriptKind.TS = 3
const TSX: ts.ScriptKind.TSX = 4
const DEFERRED: ts.ScriptKind.Deferred = 7

export const ALEF_EXTENSION = { extension: 'alef', isMixedContent: true, scriptKind: DEFERRED }

/** The compiler drops a byte-order mark, which would move every offset by one. */
export const keepOffsets = (text: string) => text.replace(/^\uFEFF/, ' ')

/**
 * The runtime tells plain tsc that any `*.alef` module exists. That would hide a misspelt import,
 * so here, where the real files are understood, the declaration is presented as an empty file.
 */
const WILDCARD_DECLARATION = /\/dist\/(esm|cjs)\/alef-files\.d\.ts$/

const pathOf = (id: URI | string) => (typeof id === 'string' ? id : id.path)

export function createLanguagePlugin<Id extends URI | string>(): LanguagePlugin<Id> {
  return {
    getLanguageId: (id) => (isAlefFile(pathOf(id)) ? LANGUAGE_ID : undefined),

    createVirtualCode(id, _languageId, snapshot) {
      const file = pathOf(id)
      if (WILDCARD_DECLARATION.test(file)) {
        return { id: 'empty', languageId: 'typescript', snapshot: snapshotOf(''), mappings: [] }
      }
      if (isAlefFile(file)) return createAlefCode(snapshot.getText(0, snapshot.getLength()), file)
    },

    typescript: {
      extraFileExtensions: [ALEF_EXTENSION],
      getServiceScript(root) {
        if (root.id === 'empty') return { code: root, extension: '.d.ts', scriptKind: TS }
        // Under the extension .tsx, importing the file would need the `jsx` option.
        return { code: root.embeddedCodes![0], extension: '.ts', scriptKind: TSX }
      },
    },
  }
}

function createAlefCode(text: string, file: string): VirtualCode {
  const source = keepOffsets(text)
  const facts = outline(source)
  const name = componentName(file)

  // The file itself is what the compiler's diagnostics and fixes are about, and what is formatted.
  const root = new CodeBuilder(source)
  root.copy(
    { start: 0, end: source.length },
    { verification: true, navigation: true, format: true },
  )

  return {
    id: 'root',
    languageId: LANGUAGE_ID,
    snapshot: snapshotOf(source),
    mappings: root.mappings,
    embeddedCodes: facts
      ? [createScript(source, facts, name), ...createStylesheets(source, facts)]
      : [createScript('', outline('')!, name)],
  }
}
