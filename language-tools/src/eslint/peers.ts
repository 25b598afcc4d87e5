/** The parts of typescript-eslint that the project has installed. */
import type * as TypeScriptParser from '@typescript-eslint/parser'
import { createRequire } from 'node:module'
import type TypeScript from 'typescript'

/** Where a package is not hoisted, it is still found from `typescript-eslint`, which has both. */
function locate(name: string): string | undefined {
  for (const route of [[name], ['typescript-eslint', name]]) {
    try {
      return route.reduce((from, next) => createRequire(from).resolve(next), __filename)
    } catch {
      continue
    }
  }
  return undefined
}

/** The parser, and the copy of TypeScript whose trees it reads. */
export function loadParser(): { parser: typeof TypeScriptParser; ts: typeof TypeScript } {
  const file = locate('@typescript-eslint/parser')
  if (!file) {
    throw new Error(
      'alef-language-tools/eslint needs the parser of typescript-eslint: npm install --save-dev @typescript-eslint/parser',
    )
  }
  const load = createRequire(file)
  return { parser: load(file), ts: load('typescript') }
}

type Rules = Record<string, { meta: { docs?: { requiresTypeChecking?: boolean } } }>

/** The rules of typescript-eslint that ask for types. There are none if it is not installed. */
export function typeAwareRules(): string[] {
  const file = locate('@typescript-eslint/eslint-plugin')
  const rules: Rules = file ? createRequire(file)(file).rules : {}
  return Object.keys(rules)
    .filter((name) => rules[name].meta.docs?.requiresTypeChecking)
    .map((name) => `@typescript-eslint/${name}`)
}
