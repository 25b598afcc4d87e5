import { hasSpecialContent, isVoidTag } from 'alef/internal/names'
import {
  type ElementNode,
  findAttribute,
  findMarkup,
  type SpreadSetting,
} from '../../describe/description'
import { array, object } from '../../print/build'
import { type Code, quote } from '../../print/code'
import { sourcesOf } from '../views/props'
import { textOfClasses } from '../views/styles'
import { htmlOf, read } from '../views/values'
import { liveValuesOf, shownValue, writeAttributes } from './attributes'
import { Html } from './html'
import type { ServerEmitter } from './index'
import { writeNodes } from './view'

function codeOf(write: (html: Html) => void): Code {
  const html = new Html()
  write(html)
  return html.finish()
}

/** The code of a script that the author has written out, which runs. */
function ownScript({ tag, children: [first, second] }: ElementNode): string | undefined {
  const isWrittenOut = tag === 'script' && first?.kind === 'text' && !second
  return isWrittenOut
    ? first.text.replace(/<(?=\/script|!--)/gi, '<\\').replace(/\0/g, '')
    : undefined
}

/** Content that is sent as it is. */
function verbatimOf(emitter: ServerEmitter, node: ElementNode): Code | undefined {
  const attribute = findMarkup(node)
  if (!attribute) {
    const code = ownScript(node)
    return code === undefined ? undefined : quote(code)
  }
  const code = read(emitter, attribute.value)
  return emitter.call(
    'markup',
    attribute.name === 'innerHTML' ? code : htmlOf(attribute.value, code),
  )
}

const childrenOf = (emitter: ServerEmitter, node: ElementNode) =>
  codeOf((html) => writeNodes(emitter, html, node.children, false))

function emitSpread(emitter: ServerEmitter, node: ElementNode, spread: SpreadSetting): Code {
  const sources = sourcesOf(spread.attributes, ({ value }) => read(emitter, value))
  const written = codeOf((html) => writeAttributes(emitter, html, node))
  const liveValues = liveValuesOf(emitter, node)
  const verbatim = verbatimOf(emitter, node)
  const children =
    spread.showsChildren || isVoidTag(node.tag) ? undefined : childrenOf(emitter, node)
  const extras: [string, Code | undefined | false][] = [
    ['isSvg', node.namespace === 'svg' && 'true'],
    ['written', written !== "''" && written],
    ['scopeClass', textOfClasses(emitter.backEnd.styles.classesOf(node))],
    ['liveValues', liveValues.length > 0 && array(liveValues)],
    ['html', verbatim ?? children],
    ['isVerbatim', verbatim && 'true'],
  ]
  const given = extras.filter((entry): entry is [string, Code] => !!entry[1])
  return emitter.call(
    'element',
    quote(node.tag),
    array(sources),
    given.length > 0 ? object(given) : undefined,
  )
}

/** Nothing for an element whose children can be written in place. */
function contentOf(emitter: ServerEmitter, node: ElementNode): Code | undefined {
  const { tag } = node
  const verbatim = verbatimOf(emitter, node)
  const value = /^(select|textarea)$/.test(tag) ? shownValue(emitter, node, 'value') : undefined
  const children = () => verbatim ?? childrenOf(emitter, node)
  if (tag === 'select' && value) return emitter.call('choosing', value, children())
  if (value) return emitter.call('contentOf', quote(tag), emitter.call('text', value))
  const isSpecial = verbatim ? tag === 'pre' : hasSpecialContent(tag) && node.children.length > 0
  if (!isSpecial) return verbatim
  const type = tag === 'script' ? findAttribute(node, 'type')?.value : undefined
  return emitter.call('contentOf', quote(tag), children(), type && read(emitter, type))
}

export function writeElement(emitter: ServerEmitter, html: Html, node: ElementNode): void {
  const spread = node.settings.find((setting) => setting.kind === 'spread')
  if (spread) return html.add(emitSpread(emitter, node, spread))

  html.write(`<${node.tag}`)
  writeAttributes(emitter, html, node)
  html.write('>')
  if (isVoidTag(node.tag)) return
  const content = contentOf(emitter, node)
  if (content) html.add(content)
  else writeNodes(emitter, html, node.children, false)
  html.write(`</${node.tag}>`)
}
