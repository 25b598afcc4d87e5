/** Components that are written but would never be shown. */
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { declarationOf } from '../analyze/function-kinds'
import { isFromAlefFile } from '../analyze/roles'

const isUnused = (binding: Binding) => binding.references.length === 0 && !binding.isExported

function isComponentLike({ jsxFacts }: Analysis, binding: Binding): boolean {
  if (binding.kind === 'import') {
    return binding.declaration.type === 'ImportDefaultSpecifier' && isFromAlefFile(binding)
  }
  return !!binding.function && jsxFacts.returnsJsx(binding.function)
}

export function checkComponents(analysis: Analysis): void {
  const { file, scopes, parsed } = analysis
  for (const node of scopes.jsx) {
    const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
    const binding = name?.type === 'JSXIdentifier' && scopes.top.bindings.get(name.name)
    if (
      binding &&
      isUnused(binding) &&
      !scopes.bindingOf(name) &&
      isComponentLike(analysis, binding)
    ) {
      file.warn('lowercase-component', name, { name: binding.name })
    }
  }

  if (analysis.component || parsed.program.body.some(({ type }) => type.startsWith('Export')))
    return
  for (const fn of analysis.inlineComponents.keys()) {
    const id = declarationOf(fn)?.id
    if (id && isUnused(scopes.bindingOf(id)!)) file.warn('unused-component', id, { name: id.name })
  }
}
