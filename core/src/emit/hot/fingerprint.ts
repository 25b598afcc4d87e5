/** Lets the runtime tell whether a piece of code is the same in two versions of a file. */
import type * as t from '@babel/types'
import { hash as digest } from 'node:crypto'
import type { Analysis } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import { quote } from '../../print/code'
import { walk } from '../../syntax/tree'

export function hashOf(texts: string | string[]): string {
  return digest('sha256', JSON.stringify(texts), 'base64url').slice(0, 12)
}

/** The runtime's `Fingerprint`. `more` is further properties. */
export function fingerprint(hash: string, imports: string[], ...more: string[]): string {
  const values = imports.length > 0 ? [`imports: () => [${imports.join(', ')}]`] : []
  return `{ ${[`hash: ${quote(hash)}`, ...values, ...more].join(', ')} }`
}

export function bindingsUsedIn({ scopes }: Analysis, nodes: t.Node[]): Set<Binding> {
  const found = new Set<Binding>()
  for (const node of nodes) {
    walk(node, (inner) => {
      const binding = scopes.bindingOf(inner)
      if (binding && binding.id !== inner) found.add(binding)
    })
  }
  return found
}

export function importsAmong(bindings: Iterable<Binding>): string[] {
  return [...bindings]
    .filter(({ declaration }) => declaration.type.startsWith('Import'))
    .map(({ name }) => name)
}

/** Covers a declaration, and the constants, memos and functions that its initialiser leads to. */
export function fingerprintOfState(analysis: Analysis, state: Binding): string {
  const { file, scopes } = analysis
  const { init } = state.declaration as t.VariableDeclarator
  const texts = [state.name, init ? file.slice(init) : '']
  const reached = bindingsUsedIn(analysis, init ? [init] : [])
  // The loop also reaches what it adds.
  for (const { role, kind, isTopLevel, scope, declaration } of reached) {
    const isDerived = (role === 'plain' || role === 'memo') && kind !== 'import'
    if (!isDerived || !(isTopLevel || scope === scopes.top)) continue
    texts.push(file.slice(declaration))
    for (const binding of bindingsUsedIn(analysis, [declaration])) reached.add(binding)
  }
  const more = [...reached].some(({ role }) => role === 'argument') ? ['readsArguments: true'] : []
  return fingerprint(hashOf(texts), importsAmong(reached), ...more)
}
