import { MarkupContent } from '@volar/language-server'
import type {
  CodeAction,
  LanguageServiceContext,
  LanguageServicePlugin,
  LanguageServicePluginInstance,
  TextDocument,
} from '@volar/language-service'
import ts from 'typescript'
import { create } from 'volar-service-typescript'
import { URI } from 'vscode-uri'
import { replaces } from '../replaces'
import { HELPERS } from '../virtual/edits'
import { HEADER_LINES } from '../virtual/script'
import { messageFor, withoutHelpers } from '../wording'
import { compilerProblems } from './compiler-service'

/** The source of a virtual document, and where an offset of that document is in it. */
function sourceAt(context: LanguageServiceContext, uri: string, offset: number) {
  const [id, codeId] = context.decodeEmbeddedDocumentUri(URI.parse(uri))!
  const script = context.language.scripts.get(id)!
  const map = context.language.maps.get(script.generated!.embeddedCodes.get(codeId)!, script)
  const starts = Array.from(map.toSourceLocation(offset), ([start]) => start)
  return { text: script.snapshot.getText(0, script.snapshot.getLength()), starts }
}

/** TypeScript copies or reprints code for some of its actions, and would bring ours along. */
const writesHelpers = ({ edit }: CodeAction) => JSON.stringify(edit ?? null).includes(HELPERS)

/** Keeps what is true only of the virtual code from reaching the user. */
function adaptSemantic(
  semantic: LanguageServicePluginInstance,
  context: LanguageServiceContext,
): LanguageServicePluginInstance {
  const isVirtual = ({ uri }: TextDocument) => !!context.decodeEmbeddedDocumentUri(URI.parse(uri))

  return {
    ...semantic,

    async provideCompletionItems(...request) {
      const list = await semantic.provideCompletionItems!(...request)
      return list && { ...list, items: list.items.filter(({ label }) => !label.includes(HELPERS)) }
    },

    async resolveCompletionItem(...request) {
      const item = await semantic.resolveCompletionItem!(...request)
      item.detail &&= withoutHelpers(item.detail)
      // TypeScript sets a file's first import apart from the header, which the user does not have.
      for (const edit of item.additionalTextEdits ?? []) {
        const { line, character } = edit.range.start
        if (line === HEADER_LINES && character === 0) edit.newText = edit.newText.trimStart()
      }
      return item
    },

    async provideDiagnostics(document, token) {
      const diagnostics = await semantic.provideDiagnostics!(document, token)
      if (!isVirtual(document)) return diagnostics
      const said = compilerProblems(context, document.uri)
      return diagnostics?.flatMap((diagnostic) => {
        const { text, starts } = sourceAt(
          context,
          document.uri,
          document.offsetAt(diagnostic.range.start),
        )
        if (said.some((problem) => starts.some((start) => replaces(problem, start)))) return []
        return { ...diagnostic, message: messageFor(diagnostic.message as string, text, starts[0]) }
      })
    },

    async provideHover(...request) {
      const hover = await semantic.provideHover!(...request)
      if (MarkupContent.is(hover?.contents))
        hover.contents.value = withoutHelpers(hover.contents.value)
      return hover
    },

    async provideCodeActions(document, ...request) {
      const actions = await semantic.provideCodeActions!(document, ...request)
      // They move code as if it were TSX, where a `let` is no state and a `const` no memo.
      const isRefactoring = ({ kind }: CodeAction) =>
        isVirtual(document) && kind?.startsWith('refactor')
      return actions?.filter((action) => !isRefactoring(action) && !writesHelpers(action))
    },

    async resolveCodeAction(...request) {
      const action = await semantic.resolveCodeAction!(...request)
      return writesHelpers(action) ? { ...action, edit: undefined } : action
    },
  }
}

/** Closes `<transition.fade>` by the name that the user wrote. */
function adaptSyntactic(syntactic: LanguageServicePluginInstance): LanguageServicePluginInstance {
  return {
    ...syntactic,
    async provideAutoInsertSnippet(...request) {
      const snippet = await syntactic.provideAutoInsertSnippet!(...request)
      return snippet && withoutHelpers(snippet)
    },
  }
}

const ADAPTERS: Record<string, typeof adaptSemantic | undefined> = {
  'typescript-semantic': adaptSemantic,
  'typescript-syntactic': adaptSyntactic,
}

export function typeScriptServices(): LanguageServicePlugin[] {
  return create(ts).map((service) => {
    const adapt = ADAPTERS[service.name!]
    return adapt
      ? { ...service, create: (context) => adapt(service.create(context), context) }
      : service
  })
}
