/** The little that the compiler reads in types. */
import type * as t from '@babel/types'

/** The declared type of a name or pattern. */
export function typeOf(pattern: t.Node): t.TSType | undefined {
  const { typeAnnotation } = pattern as t.Identifier
  return typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
}

/** A named type, also in brackets or beside `undefined` and `null`. */
function referenceIn(type: t.TSType | undefined): t.TSTypeReference | undefined {
  if (type?.type === 'TSParenthesizedType') return referenceIn(type.typeAnnotation)
  if (type?.type !== 'TSUnionType') return type?.type === 'TSTypeReference' ? type : undefined
  const named = type.types.filter((part) => !/^TS(Undefined|Null)Keyword$/.test(part.type))
  return named.length === 1 ? referenceIn(named[0]) : undefined
}

/** `Prop` for `Prop<string>`. */
export function typeName(type: t.TSType | undefined): string | undefined {
  const name = referenceIn(type)?.typeName
  return name?.type === 'Identifier' ? name.name : undefined
}

export function typeArgument(type: t.TSType | undefined): t.TSType | undefined {
  return referenceIn(type)?.typeParameters?.params[0]
}

export function isSlotsType(type: t.TSType | undefined): boolean {
  return /^(Slots|Children)$/.test(typeName(type) ?? '')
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
