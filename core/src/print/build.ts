/** Builders for generated syntax. Each takes any `Code` where an expression or statement belongs. */
import type * as t from '@babel/types'
import { bare, type Code, propertyKey } from './code'

/** Stands in the tree for a name, or for other code that the printer must not touch. */
export interface Embedded extends t.Identifier {
  code: Code
}

export function isSyntax(code: unknown): code is t.Node {
  return typeof code === 'object' && code !== null && 'type' in code
}

function expression(code: Code): t.Expression {
  if (isSyntax(code)) return code as t.Expression
  return { type: 'Identifier', name: '', code } as Embedded
}

export function call(callee: Code, ...values: (Code | undefined)[]): t.CallExpression {
  while (values.length > 0 && values[values.length - 1] === undefined) values.pop()
  const parameters = values.map((value) => expression(bare(value ?? 'undefined')))
  return { type: 'CallExpression', callee: expression(callee), arguments: parameters }
}

export function array(elements: Code[]): t.ArrayExpression {
  return { type: 'ArrayExpression', elements: elements.map(bare).map(expression) }
}

export function object(entries: [name: string, value: Code][]): t.ObjectExpression {
  const properties = entries.map(([name, value]): t.ObjectProperty => ({
    type: 'ObjectProperty',
    key: expression(propertyKey(name)),
    value: expression(bare(value)),
    computed: false,
    shorthand: false,
  }))
  return { type: 'ObjectExpression', properties }
}

export function conditional(test: Code, whenTrue: Code, whenFalse: Code): t.ConditionalExpression {
  return {
    type: 'ConditionalExpression',
    test: expression(test),
    consequent: expression(whenTrue),
    alternate: expression(whenFalse),
  }
}

/** Code that is already a whole statement goes in as it is. */
export function block(statements: Code[]): t.BlockStatement {
  return { type: 'BlockStatement', body: statements as t.Statement[], directives: [] }
}

export function program(statements: Code[]): t.Program {
  return { type: 'Program', body: block(statements).body, directives: [], sourceType: 'module' }
}

/** `(parameters) => value`. The value must not begin with a brace. */
export function arrow(parameters: Code[], value: Code): t.ArrowFunctionExpression {
  const params = parameters.map(expression) as t.Identifier[]
  return {
    type: 'ArrowFunctionExpression',
    params,
    body: expression(value),
    async: false,
    expression: true,
  }
}

export function thunk(value: Code): t.ArrowFunctionExpression {
  return arrow([], value)
}

/** An arrow function for some statements. A lone `return` becomes its value. */
export function arrowOf(parameters: Code[], statements: Code[]): t.ArrowFunctionExpression {
  const [first] = statements
  const value =
    statements.length === 1 && isSyntax(first) && first.type === 'ReturnStatement' && first.argument
  if (value && value.type === 'CallExpression') return arrow(parameters, value)
  return { ...arrow(parameters, ''), body: block(statements), expression: false }
}

export function functionOf(
  name: string | undefined,
  parameters: string[],
  statements: Code[],
): t.FunctionExpression {
  return {
    type: 'FunctionExpression',
    id: name ? (expression(name) as t.Identifier) : null,
    params: parameters.map(expression) as t.Identifier[],
    body: block(statements),
    generator: false,
    async: false,
  }
}

export function generator(statements: Code[]): t.FunctionExpression {
  return { ...functionOf(undefined, [], statements), generator: true }
}

export function constant(target: Code, value: Code): t.VariableDeclaration {
  const id = expression(target) as t.Identifier
  const declarations: t.VariableDeclarator[] = [
    { type: 'VariableDeclarator', id, init: expression(value) },
  ]
  return { type: 'VariableDeclaration', kind: 'const', declarations }
}

export function statement(value: Code): t.ExpressionStatement {
  return { type: 'ExpressionStatement', expression: expression(value) }
}

export function returns(value?: Code): t.ReturnStatement {
  return { type: 'ReturnStatement', argument: value === undefined ? null : expression(value) }
}

/** Tells bundlers that the call can go if its result is not used. */
export function pure(code: Code): Code {
  return ['/* @__PURE__ */ ', code]
}
