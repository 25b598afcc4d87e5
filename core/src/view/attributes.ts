/** Refuses the attributes that would be ignored, or would mean something else than they seem to. */
import { eventName } from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import { directiveFix } from '../diagnostics/foreign'
import { tagText } from '../syntax/tags'
import type { ViewNode } from './description'

const takes: Record<string, [names: Pick<RegExp, 'test'>, expected: string]> = {
  slot: [/^name$/, '`name`'],
  portal: [/^target$/, '`target`'],
  await: [/^fallback$/, '`fallback`'],
  error: [/^fallback$/, '`fallback`'],
  window: [{ test: (name) => !!eventName(name) }, 'event handlers, written out one by one'],
}

export function checkAttributes({ file }: Analysis, node: ViewNode): void {
  if (!('attributes' in node)) return
  const rule =
    node.kind === 'builtin' ? takes[node.tag] : node.kind === 'slot' ? takes.slot : undefined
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
