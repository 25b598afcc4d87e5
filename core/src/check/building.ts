/** Statements that are expected to keep a variable up to date, and do not. */
import type * as t from '@babel/types'
import type { Access } from '../analyze/accesses'
import type { Binding } from '../analyze/binding'
import { isReuseCall } from '../analyze/roles'
import { before, type Fix, fixOf } from '../diagnostics/fix'
import { findAwait, methodName, strip } from '../syntax/expressions'
import { labelledAssignment, labelOf } from '../syntax/labels'
import { contains, findOwn, functionAround, parentOf } from '../syntax/tree'
import { buildInFunction, mergeAssignment, statementsBuilding } from './script-fixes'
import { assignedBy, isRef, type Survey, testAround } from './survey'

const isLoop = (node: t.Node) =>
  /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type) ||
  (node.type === 'ExpressionStatement' && methodName(strip(node.expression)) === 'forEach')

const isControl = (node: t.Node) => isLoop(node) || /^(If|Switch)Statement$/.test(node.type)

/** Whether a statement is in a block or `if` that has `$:` before it, which is then a view. */
function isUnderLabel(statement: t.Node): boolean {
  let outer = parentOf(statement)
  while (outer?.type === 'BlockStatement' || outer?.type === 'IfStatement') outer = parentOf(outer)
  return !!outer && labelOf(outer) === '$'
}

/** What a statement changes itself, of the variables of its own body. */
function changesIn({ accesses }: Survey, statement: t.Node): Access[] {
  const home = functionAround(statement)
  const isOwn = ({ isTopLevel, id }: Binding) => isTopLevel && functionAround(id) === home
  return accesses
    .of(statement)
    .filter(({ kind, binding, timing }) => kind !== 'read' && timing === 'now' && isOwn(binding))
}

/** Whether nothing but the bare statements of its body changes a variable. */
function isOnlyBuilt(survey: Survey, binding: Binding): boolean {
  const { topLevel } = survey.analysis
  const isSetUp = ({ name }: Access) => {
    let node: t.Node = name
    while (node && !topLevel.has(node)) node = parentOf(node)
    if (!node || labelOf(node) || node.type.endsWith('Declaration')) return false
    return changesIn(survey, node).some((change) => change.name === name)
  }
  const changes = survey.changesOf(binding)
  // The limit keeps a file of many such statements from taking quadratic time.
  return changes.length < 50 && !isRef(binding) && changes.every(isSetUp)
}

/** Whether a statement can be run inside a function, and means the same there. */
function isMovable({ analysis }: Survey, statement: t.Node): boolean {
  const isTied = (node: t.Node) =>
    node.type === 'ReturnStatement' ||
    (node.type === 'VariableDeclaration' && node.kind === 'var') ||
    isReuseCall(analysis, node)
  return !findAwait(statement) && !findOwn(statement, isTied)
}

/** Only where the statements follow the declaration, and do nothing but build this one variable. */
function gather(survey: Survey, target: Binding): Fix | undefined {
  const statements = statementsBuilding(target, survey.changesOf(target))
  const buildsOnlyIt = (statement: t.Node) => {
    const changes = changesIn(survey, statement)
    const isSole = changes.every(({ binding }) => binding === target)
    return isSole && onlyBuilds(statement, changes) && isMovable(survey, statement)
  }
  if (!statements?.every(buildsOnlyIt)) return undefined
  return buildInFunction(survey.analysis.file, target.name, statements)
}

function checkBare(survey: Survey, statement: t.Node): void {
  const { file, component, moduleStatements } = survey.analysis
  const seemsToFollow = isControl(statement) || isUnderLabel(statement)
  if (!seemsToFollow && statement.type !== 'ExpressionStatement') return
  const changes = changesIn(survey, statement)
  const targets = new Set(changes.map(({ binding }) => binding))
  const built = [...targets].find((binding) => isOnlyBuilt(survey, binding))
  const isInput = (node: t.Node) => !targets.has(survey.analysis.scopes.bindingOf(node)!)
  const read = survey.reads.find(statement, isInput)

  if (read && built) {
    const details = { target: built.name, name: file.slice(read) }
    file.warn('built-once', statement, details, gather(survey, built))
  } else if (read && seemsToFollow) {
    // Under `$:`, what it adds would be added again at each change.
    const adds = changes.find(({ kind }) => kind === 'method' || kind === 'update')
    const fix = adds
      ? `Compute the first value of \`${adds.binding.name}\` in its declaration, with a function that holds this statement.`
      : 'Put `$:` before it, or read the value with `untrack` if once is meant.'
    const canLabel = !adds && isControl(statement) && isMovable(survey, statement)
    const change = canLabel ? fixOf('Put `$:` before it', before(statement, '$: ')) : undefined
    file.warn('runs-once', statement, { name: file.slice(read), fix }, change)
  } else if (built && isMovable(survey, statement)) {
    const isInInstance =
      functionAround(statement) ||
      (component && !moduleStatements.includes(statement as t.Statement))
    const mayRead = survey.accesses.of(statement).some(({ binding }) => binding.kind === 'import')
    if (isInInstance && mayRead) survey.doubts.builders.set(statement, built.name)
  }
}

/** Whether a statement does nothing but choose, loop and change variables. */
function onlyBuilds(statement: t.Node, changes: Access[]): boolean {
  const isOther = (node: t.Node) =>
    node.type === 'ReturnStatement' ||
    (node.type === 'ExpressionStatement' && !changes.some(({ name }) => contains(node, name)))
  return !findAwait(statement) && !findOwn(statement, isOther)
}

/** `if (open) wasOpened = true` and `if (user) last = user` keep something from the past on purpose. */
function remembers(survey: Survey, change: Access, all: readonly Access[]): boolean {
  const value = assignedBy(change)
  if (!value || change.kind !== 'assign') return true
  const tested = all.filter(({ name }) => testAround(name)).map(({ binding }) => binding)
  const isCopy = tested.includes(survey.analysis.scopes.bindingOf(value)!)
  return value.type === 'BooleanLiteral' || isCopy || tested.includes(change.binding)
}

/** Whether one of the inputs of a statement is assigned by another effect, which reads its result. */
function feedsBack(survey: Survey, target: Binding, inputs: Access[]): boolean {
  return inputs.some(({ binding }) =>
    survey.changesOf(binding).some((change) => {
      const value = assignedBy(change)
      return !!value && target.references.some((name) => contains(value, name))
    }),
  )
}

function checkLabelled(survey: Survey, statement: t.LabeledStatement): void {
  const { file, declarations } = survey.analysis
  const { body } = statement
  const assignment = labelledAssignment(statement)
  if (assignment && declarations.has(assignment)) return
  const parts = body.type === 'BlockStatement' ? body.body : [body]
  if (!assignment && !parts.some(isControl)) return

  const all = survey.accesses.of(body)
  const changes = changesIn(survey, body)
  const inputs = all.filter((access) => survey.readsState(access))
  // What is measured, or made from an element, can only be had in an effect.
  if (inputs.length === 0 || all.some(({ binding }) => isRef(binding))) return
  if (!onlyBuilds(body, changes)) return

  const isBuilt = (change: Access) => {
    const { binding, kind } = change
    if (!survey.changesOf(binding).every(({ name }) => contains(body, name))) return false
    if (
      binding.references.every((name) => contains(body, name)) ||
      feedsBack(survey, binding, inputs)
    )
      return false
    if (parts.some(isLoop)) {
      const isReset = changes.some(
        (other) => other.binding === binding && other.kind === 'assign' && !other.depth,
      )
      return kind !== 'assign' && change.method !== 'set' && change.method !== 'add' && !isReset
    }
    if (change.depth > 0) return false
    if (!assignment) return !remembers(survey, change, all)
    // With a first value of the right kind it is merely late, and right before anything is painted.
    const init = binding.init && strip(binding.init)
    const hasNoValue = !init || init.type === 'NullLiteral' || file.slice(init) === 'undefined'
    const isResource =
      strip(assignment.right).type === 'NewExpression' ||
      /\bset(Timeout|Interval)\(/.test(file.slice(assignment))
    return hasNoValue && !isResource && !inputs.some((input) => input.binding === binding)
  }
  const built = changes.find(isBuilt)?.binding
  if (!built) return
  const change = assignment
    ? mergeAssignment(survey.analysis, built, statement)
    : gather(survey, built)
  file.warn('built-in-effect', statement, { target: built.name }, change)
}

export function checkBuilding(survey: Survey): void {
  for (const statement of survey.analysis.topLevel) {
    if (labelOf(statement) === '$') checkLabelled(survey, statement as t.LabeledStatement)
    else checkBare(survey, statement)
  }
}
