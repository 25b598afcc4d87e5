import type * as t from '@babel/types'
import type { Parsed } from '../parse'
import type { SourceFile } from '../source-file'
import { styleBlockOf } from '../syntax/labels'
import { checkAttributes } from '../view/attributes'
import { describeComponent, isViewStatement } from '../view/bodies'
import { describeValues } from '../view/describe'
import { forEachViewNode, type ViewNode, type Views } from '../view/description'
import { Analysis } from './analysis'
import {
  checkGivenTypes,
  checkNames,
  checkStatements,
  checkWrites,
  warnOfMissingKeys,
} from './checks'
import { givenType, noteStatements } from './declarations'
import { checkExports, findModuleStatements, noteExports } from './exports'
import { returnsIn } from './flow'
import { findBodies } from './functions'
import { findMistakes } from './mistakes'
import { CertainReads } from './reads'
import { noteRefWrites } from './refs'
import { assignRoles } from './roles'

function makesComponent(analysis: Analysis, outer: t.Statement): boolean {
  const statement = (outer.type === 'ExportNamedDeclaration' && outer.declaration) || outer
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.some(({ id }) => givenType(analysis, id) === 'Prop')
  }
  return isViewStatement(analysis, statement) || returnsIn(statement).length > 0
}

/** Splits the file into its styles, what runs once, and what runs for each instance. */
function divideProgram(analysis: Analysis): void {
  const code: t.Statement[] = []
  for (const statement of analysis.parsed.program.body) {
    const block = styleBlockOf(statement)
    if (block) analysis.styleBlocks.push(block)
    if (block) analysis.claimed.add(statement)
    else code.push(statement)
  }

  const isComponent = code.some((statement) => makesComponent(analysis, statement))
  const shared = isComponent ? findModuleStatements(analysis) : new Set(code)
  analysis.moduleStatements = code.filter((statement) => shared.has(statement))
  noteStatements(analysis, analysis.moduleStatements)
  if (!isComponent) return
  const component = (analysis.component = { view: [], declared: [] })
  const body = code.filter((statement) => !shared.has(statement))
  analysis.component.view = describeComponent(analysis, body, component)
}

export function viewsOf({ component, inlineComponents, jsxValues }: Analysis): Views {
  const inline = Array.from(inlineComponents.values(), ({ view }) => view)
  const values = Array.from(jsxValues.values(), ({ nodes }) => nodes)
  return { component: component?.view ?? [], floating: [...inline, ...values] }
}

function allViews(analysis: Analysis): ViewNode[] {
  const { component, floating } = viewsOf(analysis)
  return [...component, ...floating.flat()]
}

/** Works out what a file means. That is enough for its CSS, whether or not the code is right. */
export function understand(file: SourceFile, parsed: Parsed): Analysis {
  const analysis = new Analysis(file, parsed)
  noteRefWrites(analysis)
  noteExports(analysis)
  divideProgram(analysis)
  findBodies(analysis)
  describeValues(analysis)
  assignRoles(analysis)
  forEachViewNode(allViews(analysis), (node) => {
    if (node.kind === 'hole') node.isText = analysis.facts.isPrimitive(node.expression)
  })
  return analysis
}

/** The same, with every check. */
export function analyze(file: SourceFile, parsed: Parsed): Analysis {
  const analysis = understand(file, parsed)
  const views = allViews(analysis)
  checkNames(analysis)
  forEachViewNode(views, (node) => checkAttributes(analysis, node))
  checkGivenTypes(analysis)
  checkWrites(analysis)
  findMistakes(analysis, views)
  checkStatements(analysis)
  checkExports(analysis, new CertainReads(analysis))
  warnOfMissingKeys(analysis)
  return analysis
}
