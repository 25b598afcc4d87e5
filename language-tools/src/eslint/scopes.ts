/** Makes the variables that rules see agree with what the names of a `.alef` file are. */
import type { parseForESLint } from '@typescript-eslint/parser'
import type { PlaceKind, Places } from 'alef-core/tooling'

type Scopes = ReturnType<typeof parseForESLint>['scopeManager']
type Scope = Scopes['scopes'][number]
type Variable = Scope['variables'][number]
type Definition = Variable['defs'][number]
type Reference = Scope['references'][number]
type Name = Reference['identifier']

/** Takes references off the lists of those that a scope, and all around it, could not resolve. */
function settle(scope: Scope | null, references: Reference[]): void {
  for (; scope; scope = scope.upper) {
    const others = scope.through.filter((reference) => !references.includes(reference))
    scope.through.splice(0, Infinity, ...others)
  }
}

/** Declares the name in `$: total = …` as a `const`. */
function declareMemo(write: Reference): void {
  const { identifier: id, from: scope } = write
  const { range, loc } = id
  const parent = { type: 'VariableDeclaration', kind: 'const', range, loc, parent: scope.block }
  const node = { type: 'VariableDeclarator', id, init: null, range, loc, parent }
  Object.assign(parent, { declarations: [node] })
  const definition = { type: 'Variable', name: id, node, parent, isVariableDefinition: true }
  scope.defineIdentifier(id as Variable['identifiers'][number], definition as unknown as Definition)

  const variable = scope.set.get(id.name)!
  const references = scope.through.filter(({ identifier }) => identifier.name === id.name)
  for (const reference of references) reference.resolved = variable
  variable.references.push(...references)
  Object.assign(write, { init: true })
  settle(scope, references)
}

/**
 * Rules work out the value of a `const`, and of a `let` whose one write is its initialiser. They
 * would take a prop's default for its value, so to them it is a `let` with no initialiser.
 */
function hideDefault({ defs: [definition], references }: Variable): void {
  Object.assign(definition, {
    parent: Object.create(definition.parent, { kind: { value: 'let' } }),
  })
  references.splice(0, Infinity, ...references.filter(({ init }) => !init))
}

/** ESLint's own `no-unused-vars` does not know that nothing has to mention these. */
function needsNoUse({ scope, name, defs }: Variable): boolean {
  if (/^(functionType|mappedType|tsEnum)$/.test(scope.type) || name === 'this') return true
  if (defs[0]?.type !== 'Parameter') return false
  const { node, name: id } = defs[0]
  return (
    !('body' in node && node.body) ||
    node.params.some(
      ({ type, range }) =>
        type === 'TSParameterProperty' && range[0] <= id.range[0] && id.range[1] <= range[1],
    )
  )
}

export function correctScopes({ scopes, globalScope }: Scopes, places: Places): void {
  const isAt = (kind: PlaceKind, { range: [start] }: Pick<Name, 'range'>) =>
    places.ranges(kind).some((range) => range.start === start)

  for (const reference of [...globalScope!.through]) {
    if (reference.isWrite() && isAt('memo', reference.identifier)) declareMemo(reference)
  }
  // Only a type checker knows which types are global, as `Prop` is.
  const known = globalScope!.through.filter(
    ({ isValueReference, identifier }) => !isValueReference || isAt('built-in', identifier),
  )
  settle(globalScope, known)

  for (const variable of scopes.flatMap(({ variables }) => variables)) {
    const [id] = variable.identifiers
    if (!id) continue
    if (isAt('given', id)) hideDefault(variable)
    if (isAt('used', id) || needsNoUse(variable)) variable.eslintUsed = true
  }
}
