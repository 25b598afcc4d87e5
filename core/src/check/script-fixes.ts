/** Fixes for warnings about the script. Each gives nothing where its change might not be right. */
import type * as t from '@babel/types'
import type { Access } from '../analyze/accesses'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { after, before, type Fix, fixOf, replace, type TextEdit } from '../diagnostics/fix'
import type { SourceFile } from '../source/file'
import {
  findAwait,
  isCall,
  isCallee,
  isFunctionValue,
  isLiteral,
  isPath,
  isWriteTarget,
  memberName,
  memberOn,
  strip,
  surrounded,
} from '../syntax/expressions'
import { labelledAssignment, labelledExpression } from '../syntax/labels'
import { contains, isInList, parentOf, walk } from '../syntax/tree'

/** Keeps the next line from continuing a statement that now ends in an expression. */
function terminator({ text }: SourceFile, statement: t.Node): string {
  const next = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(.?)/y
  next.lastIndex = statement.end!
  const [gap, character] = next.exec(text)!
  const staysOnLine = !/[\r\n]/.test(gap) && /[^;}]/.test(character)
  return staysOnLine || /[([`+\-/]/.test(character) ? ';' : ''
}

/** The statement that declares this and nothing else. */
function soleDeclaration(declarator: t.Node): t.VariableDeclaration | undefined {
  const statement = parentOf(declarator)
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return
  return isInList(statement) ? statement : undefined
}

const keywordOf = ({ start, kind }: t.VariableDeclaration) => ({ start, end: start! + kind.length })

/** For the pattern of a `const`. */
export function declareWithLet(pattern: t.Node): Fix | undefined {
  const statement = soleDeclaration(parentOf(pattern))
  return statement && fixOf('Declare it with `let`', replace(keywordOf(statement), 'let'))
}

export const copyingForm = (method?: string) => (method === 'sort' ? 'toSorted' : 'toReversed')

/** For `sort` or `reverse`, unless it is called only for what it changes. */
export function reorderCopy({ place, method }: Access): Fix | undefined {
  const member = memberOn(place)!
  const call = parentOf(surrounded(member))
  if (parentOf(surrounded(call)).type === 'ExpressionStatement') return undefined
  const name = copyingForm(method)
  return fixOf(`Use \`${name}\``, replace(member.property, name))
}

/** What makes a function of the code of an effect. */
function asFunction(code: t.Node): TextEdit[] {
  const head = `${findAwait(code) ? 'async ' : ''}() => `
  return code.type === 'BlockStatement'
    ? [before(code, head)]
    : [before(code, `${head}{ `), after(code, ' }')]
}

export function wrapAction(action: t.Node): Fix {
  return fixOf('Make it a function', ...asFunction(surrounded(action)))
}

export function addList(file: SourceFile, effect: t.LabeledStatement, list: string): Fix {
  const expression = labelledExpression(effect)
  const code = expression ? surrounded(expression) : effect.body
  const isFunction = expression && (isFunctionValue(expression) || expression.type === 'Identifier')
  return fixOf(
    list === '[]' ? 'Run it once' : `Follow \`${list}\``,
    ...(isFunction ? [] : asFunction(code)),
    after(code, `, ${list}${expression ? '' : terminator(file, effect)}`),
  )
}

/** For `page %= count`. */
export function spellOutUpdate(file: SourceFile, update: t.AssignmentExpression): Fix | undefined {
  const { left, right } = update
  if (!isPath(left)) return undefined
  const isTight = isPath(right) || isLiteral(right) || isCall(right) || strip(right) !== right
  const [name, value] = [file.slice(left), file.slice(right)]
  const text = `${name} = ${name} % ${isTight ? value : `(${value})`}`
  return fixOf(`Read \`${name}\``, replace(update, text))
}

/** For `count.value`, `count()` and `count.set(1)`, of which `access` is the member or the call. */
export function dropAccessor(binding: Binding, name: t.Node, access: t.Node): Fix | undefined {
  const title = `Use \`${binding.name}\` itself`
  const from = surrounded(name).end
  const isConstant = binding.kind === 'const'
  if (memberName(access) === 'set' && isCallee(access)) {
    const call = parentOf(surrounded(access)) as t.CallExpression
    const [value, other] = call.arguments
    const isWhole = /^(ExpressionStatement|ArrowFunctionExpression)$/.test(parentOf(call).type)
    if (isConstant || !isWhole || !value || other || value.type === 'SpreadElement') return
    return fixOf(
      title,
      replace({ start: from, end: value.start }, ' = '),
      replace({ start: value.end, end: call.end }, ''),
    )
  }
  const isValue = isCall(access)
    ? access.arguments.length === 0
    : /^(value|current)$/.test(memberName(access)!)
  if (!isValue || (isConstant && isWriteTarget(access))) return undefined
  return fixOf(title, replace({ start: from, end: access.end }, ''))
}

/** For a function declaration that nothing uses above it, which a `let` would not allow. */
export function declareFunctionWithLet(file: SourceFile, binding: Binding): Fix | undefined {
  const { declaration, id, name, references } = binding
  if (!isInList(declaration) || references.some(({ start }) => start! < id.start!)) return
  const siblings = (parentOf(declaration) as t.Block).body
  if (siblings[siblings.indexOf(declaration as t.Statement) - 1]?.type === 'TSDeclareFunction')
    return undefined
  return fixOf(
    'Declare it with `let`',
    before(declaration, `let ${name} = `),
    replace(id, ''),
    after(declaration, terminator(file, declaration)),
  )
}

export function exportAsDefault(file: SourceFile, { declaration, name }: Binding): Fix {
  const edit =
    declaration.type === 'FunctionDeclaration'
      ? before(declaration, 'export default ')
      : after(parentOf(declaration), `${file.lineBreak}${file.lineBreak}export default ${name}`)
  return fixOf(`Export \`${name}\` as the default`, edit)
}

/** `let total` and `$: total = a + b`, with no use of it between them but in a view. */
export function mergeAssignment(
  { file, viewStatements }: Analysis,
  { declaration, id, name, references }: Binding,
  effect: t.LabeledStatement,
): Fix | undefined {
  const statement = soleDeclaration(declaration)
  const assignment = labelledAssignment(effect)!
  if (!statement || assignment.left.type !== 'Identifier' || statement.start! > effect.start!)
    return
  if (surrounded(assignment) !== assignment) return undefined
  const isInView = (node: t.Node): boolean =>
    !!node && (viewStatements.has(node) || isInView(parentOf(node)))
  if (references.some((use) => use.start! < effect.start! && !isInView(use))) return undefined

  const gap = /\s*/y
  gap.lastIndex = statement.end!
  return fixOf(
    `Make \`${name}\` a \`const\``,
    replace({ start: statement.start, end: statement.end! + gap.exec(file.text)![0].length }, ''),
    replace({ start: effect.start, end: assignment.left.end }, `const ${file.slice(id)}`),
  )
}

/** The declaration of a variable, and the statements after it up to its last change. */
export function statementsBuilding(binding: Binding, changes: Access[]): t.Statement[] | undefined {
  const declaration = soleDeclaration(binding.declaration)
  if (!declaration || declaration.declarations[0].id !== binding.id) return undefined
  const { body } = parentOf(declaration) as t.Block
  const statements: t.Statement[] = [declaration]
  let left = changes
  for (let index = body.indexOf(declaration) + 1; left.length > 0; index++) {
    const statement = body[index]
    if (!statement || !left.some(({ name }) => contains(statement, name))) return undefined
    left = left.filter(({ name }) => !contains(statement, name))
    statements.push(statement)
  }
  return statements
}

/** Makes those statements the body of a function, and the variable a `const` that calls it. */
export function buildInFunction(file: SourceFile, name: string, statements: t.Statement[]): Fix {
  const [first, last] = [statements[0], statements.at(-1)!]
  const { start, end } = { start: first.start!, end: last.end! }
  const margin = /^[ \t]*/.exec(file.text.slice(start - file.position(start).column, start))![0]
  const newLine = `${file.lineBreak}${margin}`

  // A line break in a string is part of its value.
  const literals: t.Node[] = []
  for (const statement of statements)
    walk(statement, (node) => /^(Template|String)Literal$/.test(node.type) && literals.push(node))
  const indents = Array.from(file.text.slice(start, end).matchAll(/\n(?![\r\n])/g))
    .map(({ index }) => ({ start: start + index + 1, end: start + index + 1 }))
    .filter((at) => !literals.some((text) => text.start! < at.start && at.start < text.end!))
    .map((at) => before(at, '  '))
  const labels = statements
    .filter((statement) => statement.type === 'LabeledStatement')
    .map(({ start, body }) => replace({ start, end: body.start }, ''))

  return fixOf(
    `Build \`${name}\` in a function`,
    before(first, `const ${name} = (() => {${newLine}  `),
    ...indents.filter(({ start }) => !labels.some((at) => at.start < start && start <= at.end)),
    ...labels,
    after(last, `${newLine}  return ${name}${newLine}})()${terminator(file, last)}`),
  )
}
