import { Rule, type Plugin } from 'postcss'
import nested from 'postcss-nested'
import type { Selector, WrittenSelector } from './sheet'
import { skeletonOf } from './text'

const unwrap = (nested() as Plugin).Rule as (rule: Rule) => void

/**
 * The plugin is given one pair at a time. That tells which written selector each result came from,
 * and spares it moving rules around in a long sheet, which takes quadratic time.
 */
function substitute(parent: string, child: string): string {
  if (!child.includes('&')) return `${parent} ${child}`
  const inner = new Rule({ selector: child })
  const outer = new Rule({ selector: parent }).append(inner)
  new Rule().append(outer)
  unwrap(outer)
  return inner.selector
}

/** Whether writing each parent out in place of `&` means what `&` means in CSS. */
function canWriteOut(parents: Selector[], child: string): boolean {
  const syntax = skeletonOf(child)
  // `&-suffix` and a parent with a pseudo-element have no meaning inside `:is()`.
  if (!syntax.includes('&', 1) || /&[\w-]/.test(syntax)) return true
  if (parents.some(({ text }) => /::|:(before|after)\b/i.test(skeletonOf(text)))) return true
  const isOneCompound = parents.length === 1 && !/[ >+~]/.test(skeletonOf(parents[0].text))
  return isOneCompound && !/[^ >+~(,]&/.test(syntax)
}

/** What a nested selector stands for. It is lazy, since lists within lists can be enormous. */
export function* nest(parents: Selector[], written: WrittenSelector): Generator<Selector> {
  const child = /^[>+~]/.test(written.text) ? `& ${written.text}` : written.text
  const texts = parents.map(({ text }) => text)
  for (const parent of canWriteOut(parents, child) ? texts : [`:is(${texts.join(',')})`]) {
    yield { text: substitute(parent, child), written }
  }
}
