/**
 * TypeScript writes `?.` and `??` out as `a === null || a === void 0`, for the sake of `document.all`.
 * This transformer makes that `a == null`, which a minifier does only for the simplest `a`.
 */
import ts from 'typescript'

const { SyntaxKind } = ts

const LOOSE = new Map([
  [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.EqualsEqualsToken],
  [SyntaxKind.ExclamationEqualsEqualsToken, SyntaxKind.ExclamationEqualsToken],
])

/** Whether it is a comparison with such a value, and stands nowhere in the source. */
const isGenerated = (node, valueKind) =>
  node.pos < 0 &&
  ts.isBinaryExpression(node) &&
  LOOSE.has(node.operatorToken.kind) &&
  node.right.kind === valueKind

export function shortenNullTests(context) {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    const isNullTest =
      ts.isBinaryExpression(node) &&
      isGenerated(node.left, SyntaxKind.NullKeyword) &&
      isGenerated(node.right, SyntaxKind.VoidExpression)
    if (!isNullTest) return node
    const { left, operatorToken, right } = node.left
    return context.factory.createBinaryExpression(left, LOOSE.get(operatorToken.kind), right)
  }
  return (file) => ts.visitNode(file, visit)
}
