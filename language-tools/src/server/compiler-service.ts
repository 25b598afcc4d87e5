import { DiagnosticSeverity } from '@volar/language-server'
import type { LanguageServicePlugin } from '@volar/language-service'
import { diagnose } from 'alef-core/tooling'
import { URI } from 'vscode-uri'
import { keepOffsets, LANGUAGE_ID } from '../virtual/language-plugin'

/** Shows the errors and warnings that a build would. */
export const compilerService: LanguageServicePlugin = {
  name: 'alef',
  capabilities: {
    diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
  },
  create: (context) => ({
    provideDiagnostics(document) {
      if (document.languageId !== LANGUAGE_ID) return
      const uri = URI.parse(document.uri)
      const { fsPath } = context.decodeEmbeddedDocumentUri(uri)?.[0] ?? uri

      return diagnose(keepOffsets(document.getText()), fsPath).map((problem) => ({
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
