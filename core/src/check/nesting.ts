/** Markup that an HTML parser would repair, so that a server cannot send it as it was written. */
import type { DefaultTreeAdapterMap } from 'parse5'
import {
  childListsOf,
  type ElementNode,
  findAttribute,
  type ViewNode,
  type Views,
} from '../describe/description'
import type { SourceFile } from '../source/file'
import { Memory } from '../source/memory'

type Parsed = DefaultTreeAdapterMap['parentNode']

/** What they hold is text to a parser, or a document of its own. */
const ENDS_NESTING = /^(noscript|template)$/
/** No repair reaches further up than this many elements, in any page that people write. */
const REACH = 24

const results = new Memory<boolean>()

/** Whether tags, one inside the other, are parsed as just that. A template may begin with any tag. */
function survives(tags: string): boolean {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a server build needs it
  const { parseFragment } = require('parse5') as typeof import('parse5')
  let node: Parsed | undefined = parseFragment(tags)
  for (let count = tags.split(/<|(?=text$)/).length - 1; count > 0 && node; count--) {
    const children: Parsed['childNodes'] = node.childNodes ?? []
    node = children.length === 1 ? (children[0] as Parsed) : undefined
  }
  // In a `<textarea>` and the like, a tag becomes text.
  return !!node && !node.childNodes?.length && 'tagName' in node === tags.endsWith('>')
}

/** A hidden input may stand in a table. */
function tagOf(node: ElementNode): string {
  return findAttribute(node, 'type')?.value === 'hidden'
    ? `<${node.tag} type=hidden>`
    : `<${node.tag}>`
}

function fits(around: ElementNode[], inner: string): boolean {
  const [first] = around
  const root = /^(svg|math)$/.test(first.namespace) && first.tag !== first.namespace
  const tags = (root ? `<${first.namespace}>` : '') + around.map(tagOf).join('') + inner
  return results.get(tags, survives)
}

function visit(file: SourceFile, nodes: ViewNode[], around: ElementNode[]): void {
  const parent = around.at(-1)
  for (const node of nodes) {
    if (node.kind === 'text' && parent && node.text.trim() && !fits(around, 'text')) {
      file.warn('repaired-markup', parent.source.openingElement, {
        inner: 'Text',
        outer: parent.tag,
      })
    } else if (node.kind === 'element') {
      const isRepaired = parent && !fits(around, tagOf(node))
      if (isRepaired) {
        const outer = around.findLast((_, index) => !fits(around.slice(index), tagOf(node)))!.tag
        file.warn('repaired-markup', node.source.openingElement, {
          inner: `\`<${node.tag}>\``,
          outer,
        })
      }
      const inside = ENDS_NESTING.test(node.tag) ? [] : isRepaired ? [node] : [...around, node]
      visit(file, node.children, inside.slice(-REACH))
    } else {
      const isElsewhere =
        node.kind === 'component' || (node.kind === 'builtin' && /^(portal|window)$/.test(node.tag))
      const isNeverSent = node.kind === 'builtin' && node.tag === 'portal'
      if (!isNeverSent)
        for (const children of childListsOf(node)) visit(file, children, isElsewhere ? [] : around)
    }
  }
}

export function checkNesting(file: SourceFile, views: Views): void {
  for (const nodes of [...views.components.values(), ...views.jsxValues.values()])
    visit(file, nodes, [])
}
