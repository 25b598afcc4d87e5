/** Turns what a component returns, early or at its end, into the view of a file. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { child, children, contains, isJsx, leaves } from '../analyze/syntax'
import { refuse } from '../refusal'
import { joinSections, joinStatements, restate } from '../text/layout'
import type { Rewriter } from '../text/rewriter'
import { exits, type Statements } from './statements'

const statementsOf = (path: NodePath) => (path.isBlockStatement() ? children(path, 'body') : [path])

const showsNothing = ({ node }: NodePath) =>
  !node ||
  t.isNullLiteral(node) ||
  t.isBooleanLiteral(node) ||
  t.isIdentifier(node, { name: 'undefined' })

function negate(rewriter: Rewriter, test: NodePath): string {
  if (test.isUnaryExpression({ operator: '!' })) return rewriter.print(child(test, 'argument'))
  if (test.isBinaryExpression() && /^[=!]==?$/.test(test.node.operator)) {
    const { left, right, operator } = test.node
    const opposite = (operator[0] === '=' ? '!' : '=') + operator.slice(1)
    if (!left.extra?.parenthesized && !right.extra?.parenthesized)
      return `${rewriter.print(left)} ${opposite} ${rewriter.print(right)}`
  }
  return /^(Identifier|(Optional)?(Member|Call)Expression)$/.test(test.type)
    ? `!${rewriter.print(test)}`
    : `!(${rewriter.print(test)})`
}

/** Whether statements end in nothing but `return`s and `if`s around those, which `$t: if` can say. */
function isTree(statements: NodePath[]): boolean {
  const index = statements.findIndex(exits)
  if (index < 0 || statements[index].isReturnStatement()) return true
  const choice = statements[index]
  if (!choice.isIfStatement() || !leaves(choice.node.consequent)) return false
  const { alternate } = choice.node
  if (t.isBlockStatement(alternate) && !leaves(alternate)) return false
  return (
    isTree(statementsOf(child(choice, 'consequent'))) &&
    isTree(otherwise(choice, statements.slice(index + 1)))
  )
}

function otherwise(choice: NodePath, rest: NodePath[]): NodePath[] {
  const alternate = child(choice, 'alternate')
  return alternate.node
    ? [...statementsOf(alternate), ...(leaves(alternate.node) ? [] : rest)]
    : rest
}

class Views {
  private readonly rewriter: Rewriter

  constructor(private readonly writer: Statements) {
    this.rewriter = writer.output.rewriter
  }

  value(value: NodePath, label: string): string {
    const { rewriter } = this
    if (showsNothing(value)) return label && rewriter.statement(`${label}null`)
    const text = isJsx(value) ? rewriter.print(value) : rewriter.value(value)
    return text.startsWith('<') && !value.isConditional() ? text : rewriter.statement(label + text)
  }

  /** `label` goes before a view that is not JSX. Within a view, none is needed. */
  statements(statements: NodePath[], label: string): string {
    const { rewriter, writer } = this
    const found = statements.findIndex(exits)
    if (found < 0) return joinSections(writer.print(statements), label && `${label}null`)
    const [before, first, rest] = [
      statements.slice(0, found),
      statements[found],
      statements.slice(found + 1),
    ]
    const hoisted = first.isReturnStatement()
      ? rest.filter((each) => each.isFunctionDeclaration())
      : []
    const head = writer.print([...before, ...hoisted])
    let view: string
    if (first.isReturnStatement()) {
      view = restate(rewriter, first, () => this.value(child(first, 'argument'), label))
    } else {
      this.checkEarlyUses(rest)
      view = isTree([first, ...rest])
        ? restate(rewriter, first, () => this.choice(first, rest, label))
        : rewriter.statement(
            `${label}(() => ${rewriter.block(joinStatements([first, ...rest].map((each) => restate(rewriter, each))))})()`,
          )
    }
    return label ? joinSections(head, view) : joinStatements([head, view])
  }

  private choice(choice: NodePath, rest: NodePath[], label: string): string {
    const { rewriter } = this
    const test = child(choice, 'test')
    const others = otherwise(choice, rest)
    const [yes, no] = [statementsOf(child(choice, 'consequent')), others].map((each) =>
      this.statements(each, ''),
    )
    if (!yes) return `${label}if (${negate(rewriter, test)}) ${rewriter.block(no)}`
    const start = `${label}if (${rewriter.print(test)}) ${rewriter.block(yes)}`
    const isChain = no.startsWith('if (') && others[0].isIfStatement() && exits(others[0])
    return no ? `${start} else ${isChain ? no : rewriter.block(no)}` : start
  }

  /** What follows an early return goes into a branch, where the code above cannot reach it. */
  private checkEarlyUses(rest: NodePath[]): void {
    for (const { name, reads } of rest.flatMap((each) => this.writer.declaredIn(each))) {
      const early = reads.find((read) => !rest.some((each) => contains(each, read)))
      if (early)
        refuse(
          early,
          `\`${name}\` is declared after an early return.`,
          'Move its declaration above that.',
        )
    }
  }
}

export function printBody(writer: Statements, statements: NodePath[] | NodePath): string {
  const views = new Views(writer)
  return Array.isArray(statements)
    ? views.statements(statements, '$t: ')
    : views.value(statements, '$t: ')
}
