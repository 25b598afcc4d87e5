/** What the `${…}` of a style need from the code around them. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { findAwait } from '../syntax/expressions'
import { topStatementOf, walk } from '../syntax/tree'
import type { Part, StyledNode, Styles } from './description'

/** The last statement of the instance that some parts depend on, and the name that they use. */
interface Dependency {
  statement: t.Node
  reference: t.Identifier
}

export function expressionsIn(parts: Part[], found: t.Expression[] = []): t.Expression[] {
  for (const part of parts) {
    if (typeof part === 'string' || part.type === 'Instance' || part.type === 'Keyframes') continue
    if (part.type === 'Formatted') expressionsIn(part.parts, found)
    else found.push(part)
  }
  return found
}

export class Dependencies {
  private readonly moduleStatements: Set<t.Node>

  constructor(private readonly analysis: Analysis) {
    this.moduleStatements = new Set(analysis.moduleStatements)
  }

  of(parts: Part[]): Dependency | undefined {
    const { scopes } = this.analysis
    let latest: Dependency | undefined
    for (const expression of expressionsIn(parts)) {
      walk(expression, (reference) => {
        const binding = scopes.bindingOf(reference)
        if (binding?.scope !== scopes.top) return
        const statement = topStatementOf(binding.declaration)
        const isEarlier = statement.start! < (latest?.statement.start ?? 0)
        if (isEarlier || this.moduleStatements.has(statement)) return
        latest = { statement, reference: reference as t.Identifier }
      })
    }
    return latest
  }

  /** Refuses parts that could not be computed for one of the nodes that they style. */
  check(parts: Part[], styled: Set<StyledNode>): void {
    const { file } = this.analysis
    const awaited = expressionsIn(parts).map(findAwait).find(Boolean)
    if (awaited) throw file.error('await-in-style', awaited)
    if (this.moduleStatements.size === 0) return
    const name = this.of(parts)?.reference
    if (name && [...styled].some(({ source }) => this.moduleStatements.has(topStatementOf(source))))
      throw file.error('style-reads-instance', name, { name: name.name })
  }
}

export function checkStyles(analysis: Analysis, styles: Styles): void {
  const dependencies = new Dependencies(analysis)
  for (const { value, hosts } of styles.liveValues) dependencies.check([value], hosts)
  dependencies.check(styles.runTimeRules, styles.named)
}
