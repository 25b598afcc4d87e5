/**
 * A transformer that declares local constants with `let`, so that a minifier can join them with the
 * variables around them. Those of a module stay, as bundlers put their values in place of their names.
 */
import ts from 'typescript'

export function localLets(context) {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    if (!ts.isVariableDeclarationList(node) || !(node.flags & ts.NodeFlags.Const)) return node
    const list = context.factory.createVariableDeclarationList(node.declarations, ts.NodeFlags.Let)
    return ts.setTextRange(list, node)
  }
  const inStatement = (statement) =>
    ts.isVariableStatement(statement)
      ? ts.visitEachChild(statement, (list) => ts.visitEachChild(list, visit, context), context)
      : visit(statement)
  return (file) => ts.visitEachChild(file, inStatement, context)
}
