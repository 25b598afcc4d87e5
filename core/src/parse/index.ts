import { parse as parseTsx, type ParseError, type ParserOptions } from '@babel/parser'
import type * as t from '@babel/types'
import type { SourceFile, Span } from '../source/file'
import { indexAtOrBefore } from '../source/search'
import { styleBlockOf } from '../syntax/labels'
import { walk } from '../syntax/tree'
import { typeName, typeOf } from '../syntax/types'
import { findMarkers, MarkedSource } from './boundaries'
import { restore } from './restore'

export interface Parsed {
  program: t.Program
  /** In source order. */
  comments: Span[]
}

const LARGEST = 5 * 1024 * 1024
/** A marker in the wrong place costs a parse. The limit keeps the time linear. */
const RETRIES = 32

const options: ParserOptions = {
  sourceType: 'module',
  plugins: ['jsx', 'typescript', 'decorators', 'decoratorAutoAccessors'],
  allowReturnOutsideFunction: true,
  createParenthesizedExpressions: true,
  attachComment: false,
  errorRecovery: true,
}

type Failure = ParseError & Error & { pos: number }

function syntaxError(file: SourceFile, error: Failure, start: number): Error {
  const reason = error.message.replace(/ \(\d+:\d+\)$/, '').replace(/(?<![.?])$/, '.')
  return file.error('syntax-error', { start }, { reason })
}

/** Whether an error lies in a marker's own token or the one after it. */
function blames(file: SourceFile, at: number, errorAt: number): boolean {
  return errorAt - at <= 2 && !file.text.slice(at, errorAt).includes('\n')
}

function parseMarked(file: SourceFile) {
  let markers = findMarkers(file.text)
  for (let attempt = 0; ; attempt++) {
    const marked = new MarkedSource(file.text, markers)
    try {
      return { marked, tree: parseTsx(marked.text, options) }
    } catch (error) {
      if (!(error as Failure).reasonCode) throw error
      const { pos } = error as Failure
      const marker = marked.markerBefore(pos)
      const errorAt = marked.toSource(pos)
      // No statement can start there: the line is inside brackets, or a type.
      if (!marker || attempt === RETRIES || !blames(file, marker.at, errorAt)) {
        throw syntaxError(file, error as Failure, errorAt)
      }
      markers = markers.filter((other) => other !== marker)
    }
  }
}

/** Whether a name has a type with which it needs no initialiser. */
export const isGivenType = (id: t.Node) => /^(Prop|Context)$/.test(typeName(typeOf(id)) ?? '')

/** The errors that may be about what Alef accepts and TSX does not. */
const EXCUSABLE = /^(DeclarationMissingInitializer|InvalidEscapeSequenceTemplate)$/

/** Gives a test for whether such an error is. `places` are those of all errors, in order. */
function excusesIn(program: t.Program, places: number[]): (error: Failure, at: number) => boolean {
  const uninitialised = new Set<number>()
  for (const statement of program.body) {
    const place = places[indexAtOrBefore(places, statement.end!, (at) => at)]
    if (!(place >= statement.start!)) continue
    walk(statement, (node) => {
      if (node.type !== 'VariableDeclarator' || node.init) return
      if (isGivenType(node.id)) uninitialised.add(node.end!)
    })
  }
  const styles = program.body.flatMap((statement) => styleBlockOf(statement) ?? [])
  return ({ reasonCode }, at) =>
    reasonCode === 'DeclarationMissingInitializer'
      ? uninitialised.has(at)
      : styles.some((block) => block.start! <= at && at < block.end!)
}

/** The tree of a `.alef` file. Its offsets are those of `file.text`. */
export function parse(file: SourceFile): Parsed {
  if (file.text.length * 3 > LARGEST && Buffer.byteLength(file.text) > LARGEST) {
    throw file.error('source-too-large', {})
  }
  const { marked, tree } = parseMarked(file)
  const errors = (tree.errors ?? []) as Failure[]
  const refuse = (error: Failure) => syntaxError(file, error, marked.toSource(error.pos))
  // After any other error, the tree may have parts that are no nodes.
  const grave = errors.find(({ reasonCode }) => !EXCUSABLE.test(reasonCode))
  if (grave) throw refuse(grave)

  restore(tree.program, marked, file)
  const places = errors.map(({ pos }) => marked.toSource(pos)).sort((a, b) => a - b)
  const isExcused = errors.length > 0 ? excusesIn(tree.program, places) : undefined
  for (const error of errors) {
    if (!isExcused!(error, marked.toSource(error.pos))) throw refuse(error)
  }

  const comments = (tree.comments ?? []).map(({ start, end }) => ({
    start: marked.toSource(start!),
    end: marked.toSource(end!),
  }))
  return { program: tree.program, comments }
}
