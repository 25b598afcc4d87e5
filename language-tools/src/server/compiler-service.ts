import type { IScriptSnapshot } from '@volar/language-core'
import { DiagnosticSeverity } from '@volar/language-server'
import type { LanguageServiceContext, LanguageServicePlugin } from '@volar/language-service'
import { diagnose, isAlefFile, type Problem } from 'alef-core/tooling'
import { URI } from 'vscode-uri'
import { keepOffsets, LANGUAGE_ID } from '../virtual/language-plugin'

const known = new WeakMap<IScriptSnapshot, Problem[]>()

/** What the compiler says of the `.alef` file that a virtual document was made from. */
export function compilerProblems(context: LanguageServiceContext, virtualUri: string): Problem[] {
  const [uri] = context.decodeEmbeddedDocumentUri(URI.parse(virtualUri)) ?? []
  if (!uri || !isAlefFile(uri.path)) return []
  const { snapshot } = context.language.scripts.get(uri)!
  if (!known.has(snapshot)) {
    const text = keepOffsets(snapshot.getText(0, snapshot.getLength()))
    known.set(snapshot, diagnose(text, uri.fsPath))
  }
  return known.get(snapshot)!
}

/** Shows the errors and warnings that a build would. */
export const compilerService: LanguageServicePlugin = {
  name: 'alef',
  capabilities: {
    diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
  },
  create: (context) => ({
    provideDiagnostics(document) {
      if (document.languageId !== LANGUAGE_ID) return
      return compilerProblems(context, document.uri).map((problem) => ({
        source: 'alef',
        code: problem.code,
        message: problem.message,
        severity:
          problem.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        range: { start: document.positionAt(problem.start), end: document.positionAt(problem.end) },
      }))
    },
  }),
}
