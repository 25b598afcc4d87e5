/** A transformer that gives the runtime's own properties their short names. */
import ts from 'typescript'
import { shortNames } from '../internal-names.cjs'

/** In CommonJS an export is a property too, and its importers keep its name. */
function isModuleMember({ expression }) {
  if (!expression || !ts.isIdentifier(expression)) return false
  const origin = ts.getOriginalNode(expression)
  return (
    expression.text === 'exports' ||
    ts.isImportDeclaration(origin) ||
    ts.isExportDeclaration(origin)
  )
}

export function shortenNames(context) {
  const { factory } = context

  function renamed(node) {
    const { name } = node
    const short = name && ts.isIdentifier(name) && shortNames.get(name.text)
    if (!short || isModuleMember(node)) return node
    const id = ts.setSourceMapRange(factory.createIdentifier(short), name)
    if (ts.isPropertyAccessExpression(node))
      return factory.updatePropertyAccessExpression(node, node.expression, id)
    if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(id, name)
    if (ts.isPropertyAssignment(node))
      return factory.updatePropertyAssignment(node, id, node.initializer)
    if (ts.isClassElement(node) || ts.isMethodDeclaration(node))
      return Object.assign(factory.cloneNode(node), { name: id })
    return node
  }

  function inPattern(node) {
    const name = node.propertyName ?? node.name
    const short = !node.dotDotDotToken && shortNames.get(name.text)
    if (!short) return node
    return factory.updateBindingElement(
      node,
      undefined,
      factory.createIdentifier(short),
      node.name,
      node.initializer,
    )
  }

  function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    if (!ts.isObjectBindingPattern(node)) return renamed(node)
    return factory.updateObjectBindingPattern(node, node.elements.map(inPattern))
  }
  return (file) => ts.visitNode(file, visit)
}
