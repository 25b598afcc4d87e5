/** Getting around in a syntax tree. */
import type * as t from '@babel/types'

type Linked = t.Node & { parent?: t.Node; below: readonly t.Node[] }

/** Every phase walks the tree, so what is in each node is listed once, after parsing. */
export function link(node: t.Node, parent: t.Node, children: readonly t.Node[]): void {
  ;(node as Linked).parent = parent
  ;(node as Linked).below = children
}

/** Every node has one but the program. */
export function parentOf(node: t.Node): t.Node {
  return (node as Linked).parent!
}

/** The statement of the program that a node is, or is in. */
export function topStatementOf(node: t.Node): t.Statement {
  while (parentOf(node).type !== 'Program') node = parentOf(node)
  return node as t.Statement
}

/** A statement without its `export`. */
export function withoutExport(node: t.Node): t.Node {
  const isExport =
    node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration'
  return (isExport && node.declaration) || node
}

export function childrenOf(node: t.Node): readonly t.Node[] {
  return (node as Linked).below
}

export function isFunction(node: t.Node): node is t.Function {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true
    default:
      return false
  }
}

export function functionAround(node: t.Node): t.Function | undefined {
  let outer = parentOf(node)
  while (outer && !isFunction(outer)) outer = parentOf(outer)
  return outer
}

/** The first match in or at `node` that is not inside a function, or with `inArrows` any but those. */
export function findOwn(
  node: t.Node,
  test: (node: t.Node) => boolean,
  inArrows = false,
): t.Node | undefined {
  if (isFunction(node) && !(inArrows && node.type === 'ArrowFunctionExpression')) return undefined
  if (test(node)) return node
  for (const child of childrenOf(node)) {
    const found = findOwn(child, test, inArrows)
    if (found) return found
  }
  return undefined
}

/** Calls `visit` for `node` and everything in it, functions included. */
export function walk(node: t.Node, visit: (node: t.Node) => void): void {
  visit(node)
  for (const child of childrenOf(node)) walk(child, visit)
}

export function contains(outer: t.Node, inner: t.Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!
}

/** Whether a statement is one of a row, and not the whole body of an `if` or a loop. */
export function isInList(statement: t.Node): boolean {
  return Array.isArray((parentOf(statement) as t.Block).body)
}
