import type * as t from '@babel/types'
import type { Parsed } from '../parse'
import type { SourceFile } from '../source/file'
import { styleBlockOf } from '../syntax/labels'
import { Analysis } from './analysis'
import { givenType, noteStatements } from './declarations'
import { checkedFlow } from './early-returns'
import { findModuleStatements, noteExports, noteLiveExports } from './exports'
import { returnsIn } from './flow'
import { findBodies } from './functions'
import { noteRefWrites } from './refs'
import { assignRoles } from './roles'
import { isViewStatement, noteJsxValues, noteViews } from './views'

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
  const body = code.filter((statement) => !shared.has(statement))
  analysis.component = { flow: checkedFlow(analysis, body), declared: [] }
  noteViews(analysis, analysis.component.flow, analysis.component)
}

/** Works out what the statements and names of a file are. It throws only where it cannot go on. */
export function analyze(file: SourceFile, parsed: Parsed): Analysis {
  const analysis = new Analysis(file, parsed)
  noteRefWrites(analysis)
  noteExports(analysis)
  divideProgram(analysis)
  findBodies(analysis)
  noteJsxValues(analysis)
  assignRoles(analysis)
  noteLiveExports(analysis)
  return analysis
}
