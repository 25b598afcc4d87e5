import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import ts from 'typescript'
import type { Endings } from '../virtual/resolution'
import { makePortable } from './portable'

/** The folders that the command line names. They take precedence over those of the tsconfig. */
export type DeclarationFolders = Pick<ts.CompilerOptions, 'outDir' | 'declarationDir' | 'rootDir'>

/** The options under which a program has declarations to write, and nothing else. */
export function declarationOptions(folders: DeclarationFolders): ts.CompilerOptions {
  return {
    ...folders,
    declaration: true,
    emitDeclarationOnly: true,
    noEmit: false,
    // A map would hold places in the virtual code.
    declarationMap: false,
    // The virtual code of a component leaves the type of its default export to be inferred.
    isolatedDeclarations: false,
  }
}

export interface Declarations {
  /** The text of each file, by the path to write it to. */
  files: Map<string, string>
  /** Why some files are missing. */
  diagnostics: ts.Diagnostic[]
}

/** The declarations of these files: `Card.alef.d.ts` for `Card.alef`, and what tsc makes of others. */
export function declarationsOf(
  program: ts.Program,
  sources: ts.SourceFile[],
  endings: Endings,
): Declarations {
  const files = new Map<string, string>()
  const diagnostics: ts.Diagnostic[] = []

  for (const source of sources) {
    const atStart = { file: source, start: 0, length: 0 }
    const result = program.emit(source, (path, declarations) => {
      const { text, unnamed } = makePortable(declarations, endings.get(source.fileName))
      if (unnamed.length === 0) files.set(path, text)
      else diagnostics.push({ ...atStart, ...cannotName(unnamed[0]) })
    })
    diagnostics.push(...result.diagnostics)
    if (result.emitSkipped && result.diagnostics.length === 0) {
      // The fault is in the default export, which has no place in the user's text.
      const faults = program.getDeclarationDiagnostics(source)
      diagnostics.push(...faults.map((fault) => ({ ...fault, ...atStart })))
    }
  }
  return { files, diagnostics }
}

/** Under the code of TypeScript's own error for an export whose type has no name. */
function cannotName(helper: string) {
  return {
    category: ts.DiagnosticCategory.Error,
    code: 4023,
    messageText: `An export has the built-in type '${helper}', which cannot be named outside a .alef file. Give that export a type annotation.`,
  }
}

/** Leaves a file alone if it has the text already, so that whatever watches it comes to rest. */
export function writeDeclarations({ files }: Declarations): void {
  for (const [path, text] of files) {
    if (ts.sys.readFile(path) === text) continue
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}
