/** Types that TypeScript takes for `Prop` or `Context`, in forms that declare nothing. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { givenType } from '../analyze/declarations'
import { isTransparent } from '../syntax/expressions'
import { withoutExport } from '../syntax/tree'
import { typeOf } from '../syntax/types'

/** Which of the two a type stands for, by each name that it has in the file. */
function namesOfGivenTypes({ parsed, scopes }: Analysis): Map<string, string> {
  const names = new Map<string, string>()
  for (const name of ['Prop', 'Context']) if (!scopes.types.has(name)) names.set(name, name)

  for (const statement of parsed.program.body.map(withoutExport)) {
    if (statement.type === 'TSTypeAliasDeclaration') {
      const meant = meaningOf(statement.typeAnnotation, names)
      if (meant) names.set(statement.id.name, meant)
    }
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'alef') continue
    for (const specifier of statement.specifiers) {
      const imported = 'imported' in specifier && (specifier.imported as t.Identifier).name
      for (const name of ['Prop', 'Context']) {
        if (!imported) names.set(`${specifier.local.name}.${name}`, name)
        else if (imported === name) names.set(specifier.local.name, name)
      }
    }
  }
  return names
}

function textOf(name: t.TSEntityName): string {
  return name.type === 'Identifier' ? name.name : `${textOf(name.left)}.${name.right.name}`
}

function meaningOf(type: t.TSType | undefined, names: Map<string, string>): string | undefined {
  if (type?.type === 'TSUnionType' || type?.type === 'TSIntersectionType') {
    return type.types.map((part) => meaningOf(part, names)).find(Boolean)
  }
  if (type?.type === 'TSArrayType') return meaningOf(type.elementType, names)
  if (type?.type !== 'TSTypeReference') return undefined
  // Without arguments it is more likely some global type of that name.
  const name = textOf(type.typeName)
  return type.typeParameters || name !== 'Context' ? names.get(name) : undefined
}

export function checkDisguisedProps(analysis: Analysis): void {
  const names = namesOfGivenTypes(analysis)
  for (const { pattern, init } of analysis.declarations.values()) {
    if (givenType(analysis, pattern)) continue
    const cast = init && isTransparent(init) && 'typeAnnotation' in init && init.typeAnnotation
    for (const written of [typeOf(pattern), cast || undefined]) {
      const type = meaningOf(written, names)
      if (type) throw analysis.file.error('disguised-prop', written!, { type })
    }
  }
}
