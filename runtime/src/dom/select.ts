import { owner } from '../reactivity/graph.js'
import { afterViews } from '../reactivity/scheduler.js'
import { control, wantedOf } from './controls.js'

/** The values to select. Reading them here makes a reactive array a dependency. */
function valuesOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(String) : [String(value)]
}

function choose(select: HTMLSelectElement, values: string[]): void {
  if (!select.multiple) select.value = values[0]
  else for (const option of select.options) option.selected = values.includes(option.value)
}

/** Chooses again whenever the options change, which may happen in any component below. */
function followOptions(select: HTMLSelectElement): void {
  const reapply = () => wantedOf(select).value?.()
  const changes = new MutationObserver(reapply)
  const attributeFilter = ['value', 'multiple']
  changes.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter })
  const check = () => changes.takeRecords().length && reapply()
  afterViews().add(check)
  owner!.onDispose(() => {
    afterViews().delete(check)
    changes.disconnect()
  })
}

export function setSelectValue(select: HTMLSelectElement, value: unknown, last?: string): string {
  if (last === undefined) followOptions(select)
  const values = value == null ? undefined : valuesOf(value)
  const summary = JSON.stringify(values ?? null)
  if (summary === last) return summary
  const wanted = control(select)
  wanted.value = values && (() => choose(select, values))
  const hasPlaceholder = () => [...select.options].some((option) => option.value === '')
  wanted.blank = value === null ? () => hasPlaceholder() && choose(select, ['']) : undefined
  if (values || last) choose(select, values ?? [''])
  else wanted.blank?.()
  return summary
}

export function setSelectDefault(select: HTMLSelectElement, value: unknown): void {
  if (value == null) return
  const values = valuesOf(value)
  for (const option of select.options) option.defaultSelected = values.includes(option.value)
  choose(select, values)
}
