/** Lays out the statements of a body for Alef, where each runs once and a `const` is a memo. */
import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import type { Analysis } from '../analyze'
import { isLatestAssignment } from '../analyze/effects'
import { hookCalled } from '../analyze/react'
import {
  calleeOf,
  child,
  children,
  contains,
  functionAround,
  isCall,
  nameOf,
  rootOf,
  within,
} from '../analyze/syntax'
import type { Variable } from '../analyze/variables'
import { refuse } from '../refusal'
import { joinStatements, restate } from '../text/layout'
import type { Output } from './context'
import type { Declarations } from './hooks'

/** A statement, or several that together build a value. */
type Group = NodePath[]

/** Whether a statement may end its function. */
export const exits = (statement: NodePath) =>
  within(statement).some(
    (part) =>
      (part.isReturnStatement() || part.isThrowStatement()) &&
      functionAround(part) === functionAround(statement),
  )

export class Statements {
  constructor(
    readonly output: Output,
    readonly analysis: Analysis,
    private readonly declarations: Declarations,
  ) {}

  print(statements: NodePath[]): string {
    const groups = this.inOrder(this.group(statements))
    return joinStatements(
      groups.map((group) => (group.length > 1 ? this.printBuilt(group) : this.printOne(group[0]))),
    )
  }

  declaredIn(statement: NodePath): Variable[] {
    return this.analysis.variables.all.filter(
      ({ binding }) => binding.path === statement || binding.path.parentPath === statement,
    )
  }

  /** Gathers each variable's declaration, the statements that build it, and those that read it meanwhile. */
  private group(statements: NodePath[]): Group[] {
    const { variables } = this.analysis
    const groups = new Map(statements.map((statement) => [statement, [statement]]))
    const join = (a: NodePath, b: NodePath) => {
      const joined = statements.filter(
        (each) => groups.get(a)!.includes(each) || groups.get(b)!.includes(each),
      )
      for (const each of joined) groups.set(each, joined)
    }
    for (const statement of statements) {
      for (const variable of this.declaredIn(statement)) {
        for (const builder of variables.buildersOf(variable)) {
          if (!statements.includes(builder) || exits(builder))
            refuse(
              builder,
              `\`${variable.name}\` is still being built where the view is chosen or made.`,
              'Finish it in statements above the first `return`.',
            )
          join(statement, builder)
        }
      }
    }
    for (const statement of statements) {
      for (const variable of this.declaredIn(statement)) {
        const group = groups.get(statement)!
        const between = statements.slice(
          statements.indexOf(statement) + 1,
          statements.indexOf(group.at(-1)!),
        )
        const isRead = (other: NodePath) =>
          variable.reads.some(
            (read) => contains(other, read) && !this.analysis.timing.entryOf(read),
          )
        for (const other of between.filter(isRead)) join(statement, other)
      }
    }
    return statements.flatMap((each) =>
      groups.get(each)!.at(-1) === each ? [groups.get(each)!] : [],
    )
  }

  /** Moves a group down until it is below what it needs. */
  private inOrder(groups: Group[]): Group[] {
    const { variables, effects, closures } = this.analysis
    const rankOf = ([statement]: Group) =>
      isLatestAssignment(variables, statement)
        ? 0
        : effects.findIndex(({ call }) => call.parentPath === statement) + 1 || undefined
    const copiedBy = (group: Group) =>
      [...closures.pinned]
        .filter((fn) => group.some((each) => contains(each, fn)))
        .flatMap((fn) => closures.copies.get(fn)!)
    const needs = (group: Group, other: Group) => {
      const declared = other.flatMap((each) => this.declaredIn(each))
      const isEager = (read: NodePath) =>
        group.some((each) => contains(each, read)) &&
        (!this.analysis.timing.entryOf(read) || copiedBy(group).includes(read))
      const isHoisted = ({ fn }: Variable) =>
        fn?.isFunctionDeclaration() && !closures.pinned.has(fn)
      return (
        rankOf(group)! > rankOf(other)! ||
        declared.some((variable) => !isHoisted(variable) && variable.reads.some(isEager))
      )
    }
    const waiting = [...groups]
    const ordered: Group[] = []
    while (waiting.length > 0) {
      const ready = waiting.findIndex(
        (group, index) =>
          (index === 0 || !exits(group[0])) &&
          !waiting.some((other) => other !== group && needs(group, other)),
      )
      ordered.push(...waiting.splice(Math.max(ready, 0), 1))
    }
    return ordered
  }

  private printBuilt(group: Group): string {
    const { rewriter } = this.output
    const hook = group.flatMap(within).find(hookCalled)
    if (hook)
      refuse(
        hook,
        'This hook stands among statements that build a value, and uses that.',
        'Move it below them.',
      )
    const isInside = (read: NodePath) => group.some((each) => contains(each, read))
    const declared = group.flatMap((each) => this.declaredIn(each))
    const early = this.analysis.variables
      .ofKind('function')
      .find(
        ({ binding, reads }) =>
          !isInside(binding.path) &&
          reads.some((read) => isInside(read) && !this.analysis.timing.entryOf(read)) &&
          this.analysis.variables.readIn(binding.path).some((each) => declared.includes(each)),
      )
    if (early)
      refuse(
        early.binding.path,
        `\`${early.name}\` uses a value that is still being built.`,
        'Pass that as an argument.',
      )

    const names = declared.filter(({ reads }) => !reads.every(isInside)).map(({ name }) => name)
    const result = names.length === 1 ? names[0] : `{ ${names.join(', ')} }`
    const texts = group.map((each) => restate(rewriter, each))
    const body = rewriter.block(joinStatements([...texts, rewriter.statement(`return ${result}`)]))
    return `${texts[0].startsWith('\n') ? '\n' : ''}${rewriter.statement(`const ${result} = (() => ${body})()`)}`
  }

  private printOne(statement: NodePath): string {
    const { rewriter } = this.output
    const { variables } = this.analysis
    if (statement.isVariableDeclaration())
      return restate(rewriter, statement, () => this.printDeclaration(statement))
    if (statement.isEmptyStatement()) return ''
    const expression = statement.isExpressionStatement()
      ? child(statement, 'expression')
      : undefined
    if (
      statement.isDeclaration() ||
      exits(statement) ||
      isLatestAssignment(variables, statement) ||
      (expression && hookCalled(expression))
    )
      return restate(rewriter, statement)
    const calls = within(statement).filter(isCall)
    if (
      !calls.some((call) => nameOf(rootOf(calleeOf(call))) === 'console') ||
      !(expression === calls[0] || calls.length === 1)
    )
      refuse(
        statement,
        'React runs this statement in every render, and Alef would run it once.',
        'Move it into an effect.',
      )
    this.output.note(
      statement,
      'This now logs when what it reads changes, and not in every render.',
    )
    return restate(rewriter, statement, () => `$: ${rewriter.print(statement)}`)
  }

  private printDeclaration(statement: NodePath<t.VariableDeclaration>): string {
    const { rewriter } = this.output
    const declarators = children(statement, 'declarations')
    if (statement.node.kind === 'const' && !declarators.some((each) => this.declarations.has(each)))
      return rewriter.print(statement)
    const asConstant = (declarator: NodePath) =>
      rewriter.statement(
        `const ${rewriter.print(declarator)}${child(declarator, 'init').node ? '' : ' = undefined'}`,
      )
    return declarators.map((each) => this.declarations.get(each)?.() ?? asConstant(each)).join('\n')
  }
}
