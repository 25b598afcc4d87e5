/** Components that are written but would never be shown. */
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { declarationOf } from '../analyze/function-kinds'
import { isFromAlefFile } from '../analyze/roles'
import type { Fix } from '../diagnostics/fix'
import { capitalise } from './markup-fixes'
import { exportAsDefault } from './script-fixes'

const isUnused = (binding: Binding) => binding.references.length === 0 && !binding.isExported

function isComponentLike({ jsxFacts }: Analysis, binding: Binding): boolean {
  if (binding.kind === 'import') {
    return binding.declaration.type === 'ImportDefaultSpecifier' && isFromAlefFile(binding)
  }
  return !!binding.function && jsxFacts.returnsJsx(binding.function)
}

export function checkComponents(analysis: Analysis): void {
  const { file, scopes, parsed } = analysis
  const renamings = new Map<Binding, Fix | undefined>()
  for (const node of scopes.jsx) {
    const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
    const binding = name?.type === 'JSXIdentifier' && scopes.top.bindings.get(name.name)
    if (
      binding &&
      isUnused(binding) &&
      !scopes.bindingOf(name) &&
      isComponentLike(analysis, binding)
    ) {
      if (!renamings.has(binding)) renamings.set(binding, capitalise(analysis, binding))
      file.warn('lowercase-component', name, { name: binding.name }, renamings.get(binding))
    }
  }

  if (analysis.component || parsed.program.body.some(({ type }) => type.startsWith('Export')))
    return
  const unused = [...analysis.inlineComponents.keys()]
    .flatMap((fn) => declarationOf(fn)?.id ?? [])
    .map((id) => scopes.bindingOf(id)!)
    .filter(isUnused)
  for (const binding of unused) {
    const isOnly = unused.length === 1 && binding.scope === scopes.top
    const change = isOnly ? exportAsDefault(file, binding) : undefined
    file.warn('unused-component', binding.id, { name: binding.name }, change)
  }
}
