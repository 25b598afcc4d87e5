/** The little that the compiler reads in types. */
import type * as t from '@babel/types'

/** The declared type of a name or pattern. */
export function typeOf(pattern: t.Node): t.TSType | undefined {
  const { typeAnnotation } = pattern as t.Identifier
  return typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
}

/** `Prop` for `Prop<string>`. */
export function typeName(type: t.TSType | undefined): string | undefined {
  if (type?.type !== 'TSTypeReference') return undefined
  return type.typeName.type === 'Identifier' ? type.typeName.name : undefined
}

export function typeArgument(type: t.TSType | undefined): t.TSType | undefined {
  return type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined
}

/** Whether no value of this type is an object that could be made reactive. */
export function holdsNoData(type: t.TSType | undefined): boolean {
  if (type?.type === 'TSUnionType') return type.types.every(holdsNoData)
  if (type?.type === 'TSParenthesizedType') return holdsNoData(type.typeAnnotation)
  return /^TS(LiteralType|FunctionType|(String|Number|Boolean|BigInt|Null|Undefined)Keyword)$/.test(
    type?.type ?? '',
  )
}

/** Whether a node exists for the type checker alone, and leaves nothing in the output. */
export function isTypeOnly(node: t.Node): boolean {
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeParameterDeclaration':
    case 'TSTypeParameterInstantiation':
    case 'TSExpressionWithTypeArguments':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSDeclareFunction':
    case 'TSDeclareMethod':
    case 'TSIndexSignature':
    case 'TSNamespaceExportDeclaration':
      return true
    case 'ImportDeclaration':
    case 'ImportSpecifier':
    case 'TSImportEqualsDeclaration':
      return node.importKind === 'type'
    case 'ExportSpecifier':
    case 'ExportAllDeclaration':
      return node.exportKind === 'type'
    case 'ExportNamedDeclaration':
      return node.exportKind === 'type' || (!!node.declaration && isTypeOnly(node.declaration))
    case 'ExportDefaultDeclaration':
      return isTypeOnly(node.declaration)
    case 'TSModuleDeclaration':
      return !!node.declare || isTypeOnly(node.body!)
    case 'TSModuleBlock':
      return node.body.every(isTypeOnly)
    case 'ClassProperty':
    case 'ClassAccessorProperty':
      return !!(node.declare || node.abstract)
    case 'VariableDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return !!node.declare
    default:
      return false
  }
}
