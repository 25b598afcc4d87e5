/** Syntax that the compiler passes on, and that no browser runs yet. */
import type { Analysis } from '../analyze/analysis'
import { walk } from '../syntax/tree'

export function checkProposals({ file, scopes }: Analysis): void {
  for (const declaration of scopes.classes) {
    walk(declaration, (node) => {
      if (node.type === 'Decorator') file.warn('needs-transpiler', node, { syntax: 'A decorator' })
      if (node.type === 'ClassAccessorProperty')
        file.warn('needs-transpiler', node, { syntax: '`accessor`' })
    })
  }
}
