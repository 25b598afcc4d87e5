/** Finds the places where a file's meaning is not that of TSX. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { givenType } from '../analyze/declarations'
import { isCapitalised } from '../analyze/function-kinds'
import { isMemberForRef, isRefValue } from '../analyze/refs'
import { isViewStatement } from '../analyze/views'
import type { Span } from '../source/file'
import {
  findAwait,
  isCall,
  isFunctionValue,
  isJsx,
  isPath,
  methodName,
  namesIn,
  outcomesOf,
  strip,
  surrounded,
} from '../syntax/expressions'
import { isScss, labelledAssignment, labelOf, listedParts, styleBlockOf } from '../syntax/labels'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import { typeArgument, typeName, typeOf } from '../syntax/types'
import { typedRest } from './component'
import { type Construct, type Outline, type Range, rangeOf } from './description'
import { listConstructs } from './lists'
import { slotNames } from './slots'
import { tagConstructs } from './tags'

/** The constructs that are no more than a range. */
type PlainKind = {
  [Each in Construct as Each['kind']]: keyof Each extends 'kind' | 'range' ? Each['kind'] : never
}[Construct['kind']]

class Finder {
  readonly constructs: Construct[] = []
  readonly views: Range[] = []
  /** The bodies of effects and memos, which the analysis has claimed as it has views. */
  private readonly labelled = new Set<t.Node>()
  private readonly importsReact: boolean

  constructor(
    private readonly analysis: Analysis,
    private readonly isCertain: boolean,
  ) {
    this.importsReact = analysis.parsed.program.body.some(
      (node) => node.type === 'ImportDeclaration' && /^(alef\/)?react$/.test(node.source.value),
    )
  }

  /** `inFunction` holds inside an effect too, where a `return` is also no view. */
  visit(node: t.Node, inFunction: boolean): void {
    this.note(node, inFunction)
    const isInside =
      inFunction || isFunction(node) || this.labelled.has((node as t.LabeledStatement).body)
    const children = childrenOf(node)
    children.forEach((child, index) => {
      if (this.wouldContinue(children[index + 1])) this.add('unterminated', child)
      this.visit(child, isInside)
    })
  }

  private add(kind: PlainKind, span: Span): void {
    this.constructs.push({ kind, range: rangeOf(span) })
  }

  private note(node: t.Node, inFunction: boolean): void {
    if (this.isProxy(node)) this.views.push(rangeOf(node))
    switch (node.type) {
      case 'LabeledStatement':
        return this.noteLabelled(node)
      case 'ExpressionStatement':
        return this.isProxy(node) ? this.add('view', node.expression) : undefined
      case 'ReturnStatement':
        return inFunction ? undefined : this.noteReturn(node)
      case 'VariableDeclaration':
        return this.noteState(node)
      case 'VariableDeclarator':
        return this.noteGiven(node)
      case 'CallExpression':
      case 'OptionalCallExpression':
        if (node.callee.type === 'Import') return this.add('import', node)
        return void this.constructs.push(...listConstructs(this.analysis, node))
      case 'Identifier':
        return this.noteName(node)
      case 'MemberExpression':
        return isMemberForRef(this.analysis, node) ? this.add('member-ref', node) : undefined
      case 'JSXElement':
        return void this.constructs.push(...tagConstructs(this.analysis, node))
      case 'JSXExpressionContainer':
        return this.noteShown(node)
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.noteFunction(node)
    }
  }

  private isProxy(node: t.Node): boolean {
    if (!/^(Expression|If)Statement$/.test(node.type) || this.labelled.has(node)) return false
    return this.analysis.claimed.has(node) || isViewStatement(this.analysis, node as t.Statement)
  }

  /** Whether TSX would take the start of this statement for more of the one before it. */
  private wouldContinue(node: t.Node | undefined): boolean {
    if (node?.type !== 'ExpressionStatement' || this.isProxy(node)) return false
    const isInList = /^(Program|BlockStatement|SwitchCase)$/.test(parentOf(node).type)
    return isInList && '<([`'.includes(this.analysis.file.text[node.start!])
  }

  private noteLabelled(node: t.LabeledStatement): void {
    const { body } = node
    const label = { start: node.start, end: body.start }
    const template = styleBlockOf(node)
    const assignment = labelledAssignment(node)
    const [assigned] = assignment ? this.analysis.scopes.bindingsIn(assignment.left) : []

    if (template) {
      const { quasis } = template
      const holes = quasis.slice(1).map(({ start }, i) => ({ start: quasis[i].end!, end: start! }))
      this.add('dropped', label)
      const language = isScss(template) ? 'scss' : 'css'
      this.constructs.push({ kind: 'style', range: rangeOf(template), holes, language })
    } else if (isViewStatement(this.analysis, node)) {
      this.add('dropped', label)
    } else if (assignment && assigned?.declaration === assignment) {
      this.labelled.add(body)
      this.add('memo-label', { start: node.start, end: assignment.start })
      const { end } = surrounded(assignment)
      if (end !== assignment.end) this.add('dropped', { start: assignment.end, end })
    } else if (labelOf(node) === '$') {
      const value = body.type === 'ExpressionStatement' ? body.expression : body
      // The comma before a list then parts two arguments.
      const [action] = value.type === 'SequenceExpression' ? (listedParts(node) ?? []) : []
      const isFunction =
        isFunctionValue(strip(value)) ||
        (!!action && (isFunctionValue(action) || action.type === 'Identifier'))
      this.labelled.add(body)
      this.add('dropped', label)
      this.constructs.push({
        kind: 'effect',
        range: rangeOf(isFunction ? value : body),
        isFunction,
      })
    }
  }

  private noteReturn({ start, argument }: t.ReturnStatement): void {
    this.add(argument ? 'return' : 'bare-return', { start, end: start! + 'return'.length })
    if (argument) this.add('view', argument)
  }

  /** Without a full analysis any `let` may be state, and to say so costs only its narrowing. */
  private noteState(node: t.VariableDeclaration): void {
    const isInList = /^(Program|BlockStatement|ExportNamedDeclaration)$/.test(parentOf(node).type)
    const isState = this.isCertain ? this.analysis.topLevel.has(node) : isInList
    if (!isState || node.declare || (node.kind !== 'let' && node.kind !== 'var')) return
    const names = node.declarations.flatMap(({ id }) => namesIn(id)).map(({ name }) => name)
    this.constructs.push({ kind: 'state', range: rangeOf(node), names })
  }

  private noteGiven(node: t.VariableDeclarator): void {
    if (!givenType(this.analysis, node.id)) return
    this.constructs.push({
      kind: 'given',
      range: rangeOf(node),
      fallback: node.init ? rangeOf(node.init) : undefined,
      holdsChildren: typeName(typeArgument(typeOf(node.id))) === 'Slots',
    })
    const rest = typedRest(this.analysis, node.id)
    if (rest) this.constructs.push(rest)
  }

  private noteName(node: t.Identifier): void {
    const binding = this.analysis.scopes.bindingOf(node)
    if (!binding) return
    const { id, init, name } = binding
    if (node === id) {
      const isUntypedTag = isCapitalised(name) && !typeOf(id)
      if (isUntypedTag && binding.kind === 'const' && init && findAwait(init))
        this.add('lazy', init)
      this.noteSlotted(binding)
    } else if (isRefValue(node) && binding.writes.includes(node)) {
      // A cast says that the user has taken over.
      if (surrounded(node).type !== 'TSAsExpression') this.add('ref', surrounded(node))
    }
  }

  private noteShown(node: t.JSXExpressionContainer): void {
    if (!this.importsReact || !isJsx(parentOf(node))) return
    for (const outcome of outcomesOf(node.expression)) {
      if (isPath(outcome) || (isCall(outcome) && methodName(outcome) !== 'map'))
        this.add('shown-beside-react', outcome)
    }
  }

  private noteSlotted({ id, isExported, function: fn }: Binding): void {
    const type = typeOf(id)
    const names = isExported && fn && type && slotNames(this.analysis, fn)
    if (names) this.constructs.push({ kind: 'slotted', range: rangeOf(type), names })
  }

  private noteFunction(node: t.Function): void {
    const takesProps = this.analysis.inlineComponents.get(node)?.declared.length
    if (!takesProps || node.params.length > 0) return
    const from = node.typeParameters?.end ?? node.start!
    const at = this.analysis.file.text.indexOf('(', from) + 1
    this.add('no-parameters', { start: at, end: at })
  }
}

export function findConstructs(
  analysis: Analysis,
  isCertain: boolean,
): Pick<Outline, 'constructs' | 'views'> {
  const finder = new Finder(analysis, isCertain)
  finder.visit(analysis.parsed.program, false)
  return finder
}
