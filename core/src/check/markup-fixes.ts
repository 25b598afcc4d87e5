/** Fixes for warnings about tags. Each gives nothing where its change might not be right. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { type ElementNode, findAttribute, type NamedAttribute } from '../describe/description'
import { after, before, type Fix, fixOf, replace, rewrite } from '../diagnostics/fix'
import type { SourceFile } from '../source/file'
import { isCall, isPath } from '../syntax/expressions'
import { tagText } from '../syntax/tags'
import { walk } from '../syntax/tree'

const written = ({ source }: NamedAttribute) => source as t.JSXAttribute

/** Keeps a prefix such as `attr:`. */
export function renameAttribute(attribute: NamedAttribute, meant: string): Fix {
  const { name } = written(attribute)
  return rewrite(name.type === 'JSXNamespacedName' ? name.name : name, meant)
}

export function changeValue(attribute: NamedAttribute, value: string): Fix | undefined {
  const old = written(attribute).value
  return old ? fixOf(`Write \`${attribute.name}=${value}\``, replace(old, value)) : undefined
}

/** Both handlers change together, since either new name says that the other is meant as it is. */
export function listenInside(node: ElementNode): Fix {
  const edits = Object.entries({ onFocus: 'onFocusIn', onBlur: 'onFocusOut' }).flatMap(
    ([name, inner]) => {
      const handler = findAttribute(node, name)
      return handler ? replace(written(handler).name, inner) : []
    },
  )
  return fixOf(`Write ${edits.map(({ text }) => `\`${text}\``).join(' and ')}`, ...edits)
}

export function leaveTabOrder(hidden: NamedAttribute, tabIndex?: NamedAttribute): Fix | undefined {
  if (tabIndex) return changeValue(tabIndex, '{-1}')
  return fixOf('Add `tabIndex={-1}`', after(hidden.source, ' tabIndex={-1}'))
}

/** `{name}` or `{user.name}` in a quoted value, with the whole of it and the variable as groups. */
export const BRACED_NAME = /\{ ?(([\w$]+)(?:\.[\w$.]+)?) ?\}/g

export function interpolate({ scopes }: Analysis, attribute: NamedAttribute): Fix | undefined {
  const text = attribute.value as string
  // The dollar may be meant as text, or as a part of `${…}`.
  if (text.includes('${')) return undefined
  const template = text
    .replace(/[`\\]/g, '\\$&')
    .replace(BRACED_NAME, (whole, path, variable) =>
      scopes.declaredNames.has(variable) ? `\${${path}}` : whole,
    )
  const only = /^\$(\{[^{}]+\})$/.exec(template)
  return changeValue(attribute, only ? only[1] : `{\`${template}\`}`)
}

export function submitInstead(node: ElementNode, action: NamedAttribute): Fix | undefined {
  if (node.tag !== 'form' || findAttribute(node, 'onSubmit')) return undefined
  const value = action.value as t.Expression
  const names = new Set<string>()
  walk(value, (inner) => inner.type === 'Identifier' && names.add(inner.name))
  const event = ['e', 'event'].find((name) => !names.has(name))
  if (!event) return undefined
  const [open, close] = isPath(value) || isCall(value) ? ['', ''] : ['(', ')']
  return fixOf(
    'Call it in `onSubmit`',
    replace(written(action).name, 'onSubmit'),
    before(value, `${event} => { ${event}.preventDefault(); ${open}`),
    after(value, `${close}(new FormData(${event}.currentTarget)) }`),
  )
}

const namesOf = ({ openingElement, closingElement }: t.JSXElement) =>
  closingElement ? [openingElement.name, closingElement.name] : [openingElement.name]

/** A `Fragment` can fill a slot. */
export function groupInFragment({ source }: ElementNode): Fix {
  const name = source.openingElement.attributes.length > 0 ? 'Fragment' : ''
  return fixOf(`Write \`<${name}>\``, ...namesOf(source).map((tag) => replace(tag, name)))
}

/** For a component that nothing refers to, and the tags that were meant to. */
export function capitalise({ scopes }: Analysis, binding: Binding): Fix | undefined {
  const name = binding.name[0].toUpperCase() + binding.name.slice(1)
  const isTaken = scopes.declaredNames.has(name) || scopes.globals.some((use) => use.name === name)
  if (isTaken || (binding.function?.params.length ?? 0) > 1) return undefined
  const tags = scopes.jsx
    .flatMap((node) => (node.type === 'JSXElement' ? namesOf(node) : []))
    .filter((tag) => tagText(tag) === binding.name)
  const edits = [binding.id, ...tags].map(({ start }) =>
    replace({ start, end: start! + binding.name.length }, name),
  )
  return fixOf(`Rename it to \`${name}\``, ...edits)
}

/** Comments that follow each other, from the start of a line. */
const COMMENTS = /(?<=\n[ \t]*)(?:(?:\/\/ .*(?=[\r\n])|\/\*[^]*?\*\/)\s*)+/g

/** Not for a comment with a tag or braces in it, which reaches beyond the text. */
export function braceComments(file: SourceFile, node: t.JSXText, first: number): Fix | undefined {
  const text = file.slice(node)
  const edits = Array.from(text.matchAll(COMMENTS), ({ 0: found, index }) => {
    const comments = found.trimEnd()
    const braced = comments.replace(/\/\*[^]*?\*\/|\/\/ (.*)/g, (block, line?: string) =>
      line === undefined ? `{${block}}` : `{/* ${line.replaceAll('*/', '* /')} */}`,
    )
    // Lines of text are joined by a space, but not across braces.
    const partsText = /\S/.test(text.slice(0, index)) && index + found.length < text.length
    const start = node.start! + index
    return replace({ start, end: start + comments.length }, partsText ? `${braced}{' '}` : braced)
  })
  return edits[0]?.start === first ? fixOf('Make it a comment', ...edits) : undefined
}
