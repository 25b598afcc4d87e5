/** Refuses the attributes that would be ignored, or would mean something else than they seem to. */
import type * as t from '@babel/types'
import { eventName } from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import type { NamedAttribute, TagNode } from '../describe/description'
import { directiveFix } from '../diagnostics/foreign'
import { tagText } from '../syntax/tags'

const takes: Record<string, [names: Pick<RegExp, 'test'>, expected: string]> = {
  slot: [/^name$/, '`name`'],
  portal: [/^target$/, '`target`'],
  await: [/^fallback$/, '`fallback`'],
  error: [/^fallback$/, '`fallback`'],
  head: [{ test: () => false }, 'only children'],
  window: [{ test: (name) => !!eventName(name) }, 'event handlers, written out one by one'],
}

export function checkAttributes({ file }: Analysis, node: TagNode): void {
  const builtin = node.kind === 'builtin' && (node.member === 'head' ? node.member : node.tag)
  const rule = builtin ? takes[builtin] : node.kind === 'slot' ? takes.slot : undefined
  for (const attribute of node.attributes) {
    const name = attribute.kind === 'named' ? attribute.name : '{...}'
    if (rule && !rule[0].test(name)) {
      const tag = tagText(node.source.openingElement.name)
      throw file.error('unknown-attribute', attribute.source, { tag, name, expected: rule[1] })
    }
    // A component may well have a prop of that name.
    const fix = name === 'classList' && node.kind !== 'element' ? undefined : directiveFix(name)
    if (fix) throw file.error('unknown-directive', attribute.source, { name, fix })
  }
}

function checkListener({ file }: Analysis, { name, value, source }: NamedAttribute): void {
  if (typeof value !== 'object') throw file.error('handler-not-function', source, { name })
}

/** Handlers and refs that are text, and refs that name a variable which is no state. */
export function checkListenersAndRefs(analysis: Analysis, node: TagNode): void {
  const { file } = analysis
  for (const setting of node.kind === 'element' ? node.settings : []) {
    if (setting.kind === 'listener') checkListener(analysis, setting.attribute)
    if (setting.kind === 'ref' && typeof setting.attribute.value !== 'object')
      throw file.error('ref-not-variable', setting.attribute.source)
  }
  for (const attribute of node.attributes) {
    if (attribute.kind !== 'named') continue
    if (node.kind === 'builtin' && node.tag === 'window') checkListener(analysis, attribute)
    if (attribute.assigns && attribute.assigns.role !== 'state')
      throw file.error('ref-not-variable', attribute.value as t.Node)
  }
}
