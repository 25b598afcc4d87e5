import type {
  LanguageServiceContext,
  LanguageServicePlugin,
  LanguageServicePluginInstance,
} from '@volar/language-service'
import ts from 'typescript'
import { create } from 'volar-service-typescript'
import { URI } from 'vscode-uri'
import { replaces } from '../replaces'
import { HELPERS } from '../virtual/edits'
import { HEADER_LINES } from '../virtual/script'
import { compilerProblems } from './compiler-service'

/** Where an offset of a virtual document is in its source. */
function sourceOffsets(context: LanguageServiceContext, uri: string, offset: number): number[] {
  const [id, codeId] = context.decodeEmbeddedDocumentUri(URI.parse(uri))!
  const script = context.language.scripts.get(id)!
  const map = context.language.maps.get(script.generated!.embeddedCodes.get(codeId)!, script)
  return Array.from(map.toSourceLocation(offset), ([source]) => source)
}

/** Keeps what is true only of the virtual code from reaching the user. */
function adapt(
  semantic: LanguageServicePluginInstance,
  context: LanguageServiceContext,
): LanguageServicePluginInstance {
  return {
    ...semantic,

    async provideCompletionItems(...request) {
      const list = await semantic.provideCompletionItems!(...request)
      return list && { ...list, items: list.items.filter(({ label }) => !label.includes(HELPERS)) }
    },

    async resolveCompletionItem(...request) {
      const item = await semantic.resolveCompletionItem!(...request)
      // TypeScript sets a file's first import apart from the header, which the user does not have.
      for (const edit of item.additionalTextEdits ?? []) {
        const { line, character } = edit.range.start
        if (line === HEADER_LINES && character === 0) edit.newText = edit.newText.trimStart()
      }
      return item
    },

    async provideDiagnostics(document, token) {
      const diagnostics = await semantic.provideDiagnostics!(document, token)
      const said = compilerProblems(context, document.uri)
      const isReplaced = (offset: number) =>
        said.some((problem) =>
          sourceOffsets(context, document.uri, offset).some((start) => replaces(problem, start)),
        )
      return diagnostics?.filter(({ range }) => !isReplaced(document.offsetAt(range.start)))
    },
  }
}

export function typeScriptServices(): LanguageServicePlugin[] {
  return create(ts).map((service) =>
    service.name === 'typescript-semantic'
      ? { ...service, create: (context) => adapt(service.create(context), context) }
      : service,
  )
}
