/** Exports that would leave their importers with a stale value, or that no ES module can have. */
import type { Analysis } from '../analyze/analysis'
import { exportedValues, partsThatCanBeLive } from '../analyze/exports'
import { CertainReads } from '../analyze/reads'
import { parentOf } from '../syntax/tree'

export function checkExports(analysis: Analysis): void {
  const { file, scopes } = analysis
  for (const binding of scopes.top.bindings.values()) {
    if (!binding.isExported || binding.role !== 'state') continue
    const named = binding.references.find((node) => parentOf(node).type.startsWith('Export'))
    throw file.error('export-state', named ?? binding.id, { name: binding.name })
  }
  const reads = new CertainReads(analysis)
  for (const { value, place, name } of exportedValues(analysis)) {
    if (!partsThatCanBeLive(value, place, reads) && reads.find(value))
      throw file.error('export-memo', place, { name })
  }
  if (scopes.commonJs) throw file.error('commonjs-syntax', scopes.commonJs)
}
