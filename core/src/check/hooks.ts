/** React hooks that were left in a converted component. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding, Reference } from '../analyze/binding'
import { declarationOf } from '../analyze/function-kinds'
import { importSource } from '../analyze/roles'
import { hookFix, isReactLibrary } from '../diagnostics/foreign'
import { isCallee, memberName, memberOn, runsAtOnce } from '../syntax/expressions'
import { functionAround } from '../syntax/tree'

/** Whether code runs in set-up: written there, or in a function of this file that is called there. */
function runsInSetUp(analysis: Analysis, node: t.Node): boolean {
  const { scopes, inlineComponents, reuseFunctions } = analysis
  const places = new Set([node])
  // The loop also reaches what it adds.
  for (const place of places) {
    const fn = functionAround(place)
    if (!fn || inlineComponents.has(fn) || reuseFunctions.has(fn)) return true
    if (runsAtOnce(fn)) places.add(fn)
    const id = declarationOf(fn)?.id
    for (const use of (id && scopes.bindingOf(id)?.references) ?? []) {
      if (isCallee(use)) places.add(use)
    }
  }
  return false
}

/** What a mention of an import names: `useState` for that, and for the `React` in `React.useState`. */
function importedAt({ declaration, name }: Binding, reference: Reference) {
  const member = memberOn(reference)
  if (member) return { callee: member, name: memberName(member) ?? '' }
  const isNamed = declaration.type === 'ImportSpecifier'
  return { callee: reference, name: isNamed ? (declaration.imported as t.Identifier).name : name }
}

export function checkHooks(analysis: Analysis): void {
  for (const binding of analysis.scopes.top.bindings.values()) {
    const source = importSource(binding)
    if (!source || !isReactLibrary(source)) continue
    for (const reference of binding.references) {
      const { callee, name } = importedAt(binding, reference)
      const isHook = /^use[A-Z]/.test(name) || (name === 'use' && source === 'react')
      if (isHook && isCallee(callee) && runsInSetUp(analysis, callee)) {
        analysis.file.warn('react-hook', callee, { name, fix: hookFix(name) })
      }
    }
  }
}
