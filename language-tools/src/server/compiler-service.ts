import type { IScriptSnapshot } from '@volar/language-core'
import {
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from '@volar/language-server'
import type {
  LanguageServiceContext,
  LanguageServicePlugin,
  TextDocument,
} from '@volar/language-service'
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

function rangeIn(document: TextDocument, { start, end }: { start: number; end: number }): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) }
}

function diagnosticOf(document: TextDocument, problem: Problem): Diagnostic {
  return {
    source: 'alef',
    code: problem.code,
    message: problem.message,
    severity: problem.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: rangeIn(document, problem),
  }
}

/** Shows the errors and warnings that a build would, and offers their fixes. */
export const compilerService: LanguageServicePlugin = {
  name: 'alef',
  capabilities: {
    diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  },
  create: (context) => ({
    provideDiagnostics(document) {
      if (document.languageId !== LANGUAGE_ID) return
      return compilerProblems(context, document.uri).map((problem) =>
        diagnosticOf(document, problem),
      )
    },

    provideCodeActions(document, range, { only = [CodeActionKind.QuickFix], diagnostics }) {
      if (document.languageId !== LANGUAGE_ID || !only.includes(CodeActionKind.QuickFix)) return
      const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)]

      return compilerProblems(context, document.uri).flatMap((problem) => {
        const { fix, start, end, code } = problem
        // An editor may ask about the cursor, and name the diagnostics of its whole line.
        const named = diagnostics.filter(
          (each) => each.code === code && document.offsetAt(each.range.start) === start,
        )
        if (!fix || (named.length === 0 && (end < from || to < start))) return []
        const edits = fix.edits.map((edit) => ({
          range: rangeIn(document, edit),
          newText: edit.text,
        }))
        return {
          title: fix.title,
          kind: CodeActionKind.QuickFix,
          isPreferred: true,
          diagnostics: named,
          edit: { changes: { [document.uri]: edits } },
        }
      })
    },
  }),
}
