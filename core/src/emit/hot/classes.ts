/** Which classes an edit can leave their instances to, and how. */
import type * as t from '@babel/types'
import type { Analysis } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import { isChangedThrough } from '../../analyze/reads'
import { isFunctionValue, strip } from '../../syntax/expressions'
import { contains, parentOf, topStatementOf, walk } from '../../syntax/tree'
import { bindingsUsedIn, fingerprint, hashOf, importsAmong } from './fingerprint'

export interface HotClass {
  /** `keepClass` where the first class of this code can stay, and otherwise `succeedClass`. */
  method: 'keepClass' | 'succeedClass'
  hash: string
  fingerprint: string
}

/** What a class refers to outside itself, through functions, classes and constants too. */
function reachedFrom(analysis: Analysis, node: t.Class): Binding[] {
  const reached = bindingsUsedIn(analysis, [node])
  // The loop also reaches what it adds.
  for (const { isSignal, kind, scope, declaration } of reached) {
    if (isSignal || kind === 'import' || scope !== analysis.scopes.top) continue
    for (const binding of bindingsUsedIn(analysis, [declaration])) reached.add(binding)
  }
  return [...reached].filter(
    ({ scope, id }) => scope === analysis.scopes.top && !contains(node, id),
  )
}

const canChange = ({ isSignal, isExported, init, references }: Binding) =>
  isSignal ||
  references.some(isChangedThrough) ||
  (isExported && !!init && /^(Object|Array|New|Call)Expression$/.test(strip(init).type))

/** Whether an old instance needs nothing but other methods to be like a new one. */
function isOnlyMethods(analysis: Analysis, node: t.Class): boolean {
  let isTied = false
  walk(node.body, (inner) => {
    const isKept = isFunctionValue(inner) && /Property$|^Assignment/.test(parentOf(inner).type)
    isTied ||= isKept || inner.type === 'PrivateName'
  })
  const parent = node.superClass && analysis.scopes.bindingOf(node.superClass)
  if (isTied || parent?.kind !== 'class') return !isTied
  return (
    parent.declaration.start! < node.start! &&
    isOnlyMethods(analysis, parent.declaration as t.Class)
  )
}

/** `shared` describes the file's module-level code, with which a class of the module is replaced. */
export function findHotClasses(
  analysis: Analysis,
  shared: { hash: string; imports: string[] },
): Map<t.Node, HotClass> {
  const { scopes, file } = analysis
  const found = new Map<t.Node, HotClass>()
  for (const node of scopes.classes) {
    if (node.type !== 'ClassDeclaration' || !node.id) continue
    if (scopes.bindingOf(node.id)!.scope !== scopes.top) continue
    const reached = reachedFrom(analysis, node)
    const own = reached.filter(({ kind, isSignal }) => kind !== 'import' && !isSignal)
    const texts = [node, ...own.map(({ declaration }) => declaration)].map((part) =>
      file.slice(part),
    )
    const hasStatics = node.body.body.some(
      (member) => /Property$/.test(member.type) && 'static' in member && member.static,
    )
    const add = (method: HotClass['method'], hash: string, imports = importsAmong(reached)) =>
      found.set(node, { method, hash, fingerprint: fingerprint(hash, imports) })

    const isModuleLevel = analysis.moduleStatements.includes(topStatementOf(node))
    if (!reached.some(canChange) && (isModuleLevel || !hasStatics)) add('keepClass', hashOf(texts))
    else if (isOnlyMethods(analysis, node)) add('succeedClass', hashOf(texts))
    else if (isModuleLevel) add('keepClass', hashOf([shared.hash, node.id.name]), shared.imports)
  }
  return found
}
