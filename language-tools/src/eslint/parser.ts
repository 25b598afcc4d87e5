/** Parses with the parser of typescript-eslint, and gives its rules the tree of the file itself. */
import type * as TypeScriptParser from '@typescript-eslint/parser'
import { type Places, placesOf, problemOf } from 'alef-core/tooling'
import path from 'node:path'
import type TypeScript from 'typescript'
import { loadParser } from './peers'
import { correctScopes } from './scopes'

/** The places of the file that was parsed last, which the processor takes when the rules have run. */
export const lastParsed: { places?: Places | 'refused' } = {}

function readPlaces(source: string, filename: string): Places {
  try {
    return placesOf(source, filename)
  } catch (error) {
    const { message, line, column } = problemOf(error)
    throw Object.assign(new SyntaxError(message), { lineNumber: line, column: column + 1 })
  }
}

/** A rule that asks for types throws if there is no program. This one has the file and no more. */
function programOf(ts: typeof TypeScript, fileName: string, text: string): TypeScript.Program {
  const options = {
    noLib: true,
    noResolve: true,
    strict: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
  }
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true)
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file }
  return ts.createProgram([fileName], options, host)
}

export function parseForESLint(
  source: string,
  options: TypeScriptParser.ParserOptions = {},
): ReturnType<typeof TypeScriptParser.parseForESLint> {
  lastParsed.places = 'refused'
  const { parser, ts } = loadParser()
  const filename = options.filePath ?? 'App.alef'
  const places = readPlaces(source, filename)
  const { text } = places.tsx
  const filePath = path.resolve(`${filename}.tsx`)

  const result = parser.parseForESLint(text, {
    ...options,
    filePath,
    sourceType: 'module',
    ecmaFeatures: { jsx: true },
    // A tag is no use of `React`.
    jsxPragma: null,
    project: false,
    projectService: false,
    extraFileExtensions: [],
    programs: [programOf(ts, filePath, text)],
  })
  places.tsx.restore(result.ast)
  correctScopes(result.scopeManager, places)
  lastParsed.places = places
  return result
}
