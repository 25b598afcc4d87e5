/** What a linter of TSX must know of a file, so that it takes no right code for a mistake. */
import type * as t from '@babel/types'
import { analyze } from '../analyze'
import { Analysis } from '../analyze/analysis'
import { givenType } from '../analyze/declarations'
import { isRefValue } from '../analyze/refs'
import { isViewStatement } from '../analyze/views'
import { CompileError } from '../diagnostics/diagnostic'
import { parseOrExplain } from '../parse/explain'
import { SourceFile, type Span } from '../source/file'
import { isMember, rootOf, strip } from '../syntax/expressions'
import { labelOf, listedParts, styleBlockOf } from '../syntax/labels'
import { isBuiltinTag, tagText } from '../syntax/tags'
import { parentOf, walk } from '../syntax/tree'
import { type Range, rangeOf } from './description'
import { ignoreComments, isUnderEffect } from './layout'
import { TsxCopy } from './tsx'

export type PlaceKind =
  /** `$:`, `$t:` or a style's label. */
  | 'label'
  /** The start of an expression or a block that is shown, followed or run by Alef. */
  | 'meaningful'
  /** An `alef-ignore` comment. */
  | 'directive'
  /** The comma before an effect's list. */
  | 'list-comma'
  /** A style statement, without the code in its holes. */
  | 'style'
  /** A view or an effect. It runs after the declarations below it. */
  | 'deferred'
  /** A mention of a top-level `let` or `var`. */
  | 'state'
  /** A mention of a variable that `ref={…}` assigns. */
  | 'ref'
  /** A mention of a name whose value, or what is in it, may change with no assignment in sight. */
  | 'live'
  /** The name that a prop or a context declares. */
  | 'given'
  /** A declared name that has a use without being mentioned. */
  | 'used'
  /** The name of a tag that needs no declaration. */
  | 'built-in'
  /** The name that `$: total = …` declares. */
  | 'memo'

export interface Places {
  tsx: TsxCopy
  ranges(kind: PlaceKind): Range[]
}

function findPlaces(analysis: Analysis, isCertain: boolean): [PlaceKind, Span][] {
  const places: [PlaceKind, Span][] = []
  const add = (kind: PlaceKind, span: Span) => places.push([kind, span])
  const { scopes, parsed } = analysis

  function noteLabelled(node: t.LabeledStatement): void {
    const template = styleBlockOf(node)
    if (!template && !/^\$t?$/.test(labelOf(node)!)) return
    add('label', { start: node.start, end: node.body.start })
    const [action, list] = listedParts(node) ?? []
    if (action) add('list-comma', { start: action.end, end: list!.start })
    if (template) {
      for (const quasi of template.quasis) add('style', quasi)
      add('style', { start: node.start, end: template.start! + 1 })
    }
    if (template || analysis.isEffect(node)) add('deferred', node)
  }

  function isMeaningful(node: t.ExpressionStatement): boolean {
    const parent = parentOf(node)
    if (styleBlockOf(parent) || /^\$t?$/.test(labelOf(parent) ?? '')) return true
    if (analysis.viewStatements.has(node) || analysis.cleanups.has(node)) return true
    if (!isCertain) return isUnderEffect(node) || isViewStatement(analysis, node)
    // An effect follows what it merely reads.
    const read = strip(node.expression)
    const isRead = read.type === 'Identifier' || isMember(read)
    return isRead && isUnderEffect(node) && !!scopes.bindingOf(rootOf(read))
  }

  walk(parsed.program, (node) => {
    if (analysis.viewStatements.has(node)) add('deferred', node)
    if (node.type === 'LabeledStatement') noteLabelled(node)
    const isShownBlock = node.type === 'BlockStatement' && analysis.viewStatements.has(node)
    if (isShownBlock || (node.type === 'ExpressionStatement' && isMeaningful(node)))
      add('meaningful', { start: node.start, end: node.start! + 1 })
    if (node.type === 'FunctionDeclaration' && analysis.cleanups.has(node)) add('used', node.id!)
    if (node.type === 'JSXOpeningElement' || node.type === 'JSXClosingElement') {
      const tag = tagText(node.name)
      if (tag === 'Fragment' || isBuiltinTag(tag)) add('built-in', node.name)
    }
  })

  for (const comment of ignoreComments(analysis.file, parsed)) add('directive', comment)

  const hasRest = [...analysis.declarations.values()].some(({ kind }) => kind === 'rest')
  for (const binding of scopes.bindings) {
    const { id, kind, declaration } = binding
    const addMentions = (place: PlaceKind) =>
      [id, ...binding.references].map((at) => add(place, at))
    const isTopLevel = isCertain ? binding.isTopLevel : kind !== 'parameter'
    if (isTopLevel && (kind === 'let' || kind === 'var')) addMentions('state')
    if (isTopLevel || binding.isSignal) addMentions('live')
    if (binding.references.some(isRefValue)) addMentions('ref')
    if (declaration.type === 'AssignmentExpression') add('memo', id)
    if (declaration.type === 'VariableDeclarator' && givenType(analysis, id)) add('given', id)
    // To declare a prop keeps it out of the rest.
    if (hasRest && analysis.declarations.get(declaration)?.kind === 'prop') add('used', id)
  }
  return places
}

/** Throws `CompileError` for a file that does not parse. After any other error, it guesses. */
export function placesOf(source: string, filename: string): Places {
  const file = new SourceFile(source, filename)
  const parsed = parseOrExplain(file)
  let places: [PlaceKind, Span][]
  try {
    places = findPlaces(analyze(file, parsed), true)
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    places = findPlaces(new Analysis(file, parsed), false)
  }
  const byKind = new Map<PlaceKind, Range[]>()
  for (const [kind, span] of places) {
    if (!byKind.has(kind)) byKind.set(kind, [])
    byKind.get(kind)!.push(rangeOf(span))
  }
  return { tsx: new TsxCopy(file, parsed), ranges: (kind) => byKind.get(kind) ?? [] }
}
