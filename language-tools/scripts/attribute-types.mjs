// Writes dist/attributes.d.ts: the attributes of each tag and the names of the event handlers, as
// the DOM's declarations and the packages below list them. types/jsx.d.ts builds on it.
import { attributeName } from 'alef/internal/names'
import { htmlElementAttributes } from 'html-element-attributes'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { find, hastToReact, html, svg } from 'property-information'
import { svgElementAttributes } from 'svg-element-attributes'
import { handlerNames } from './handler-names.mjs'

const require = createRequire(import.meta.url)
const browserData = require('@vscode/web-custom-data/data/browsers.html-data.json')

/** Alef gives these a meaning of its own, so types/jsx.d.ts declares them. */
const declaredElsewhere = (name) => name === 'class' || name === 'style' || name.startsWith('on')

/** The packages call these numbers or text, but they take both. */
const NUMBER_OR_TEXT = new Set([
  'width',
  'height',
  'min',
  'max',
  'step',
  'value',
  'coords',
  'frameborder',
  'cellpadding',
  'cellspacing',
])

/** Attributes that neither package has. */
const UNLISTED = {
  '*': ['xmlns'],
  audio: ['controlslist'],
  input: ['capture', 'webkitdirectory'],
  meta: ['property'],
  video: ['controlslist', 'disablepictureinpicture', 'disableremoteplayback'],
}

const quote = JSON.stringify

function keywordsOf(valueSet) {
  const values = browserData.valueSets.find(({ name }) => name === valueSet)?.values ?? []
  return values.map(({ name }) => quote(name)).join(' | ') || 'never'
}

function htmlType(tag, info, valueSet) {
  const { attribute, property } = info
  const keywords = keywordsOf(valueSet)
  const takesTrue =
    keywords.includes('"true"') || /^(popover|capture|webkitdirectory)$/.test(attribute)
  if (NUMBER_OR_TEXT.has(attribute)) return 'string | number'
  if (info.boolean) return `boolean | '' | ${quote(attribute)}`
  if (info.number) return 'number | `${number}`'
  if (info.booleanish || info.overloadedBoolean || takesTrue) {
    return `boolean | Suggest<${keywords}>`
  }
  // The DOM's declarations know only some of the words that `autocomplete` takes.
  if (tag === '*' || attribute === 'autocomplete') return `Suggest<${keywords}>`
  return `Keyword<${quote(tag)}, ${quote(property)}, ${keywords}>`
}

/** A member for the attribute's own name and one for React's, each if the runtime understands it. */
function members({ info: { attribute, property }, type, isSvg = false }) {
  return [attribute, hastToReact[property] ?? property]
    .filter((name) => attributeName(name, isSvg) === attribute)
    .map((name) => `${quote(name)}?: ${type} | Absent`)
}

function htmlMembers(tag) {
  const described =
    tag === '*'
      ? browserData.globalAttributes
      : (browserData.tags.find(({ name }) => name === tag)?.attributes ?? [])
  const names = new Set([...(htmlElementAttributes[tag] ?? []), ...described.map((a) => a.name)])
  for (const name of UNLISTED[tag] ?? []) names.add(name)
  // An attribute that every tag has keeps the one type that it has there.
  if (tag !== '*') for (const name of htmlElementAttributes['*']) names.delete(name)
  return [...names]
    .filter((name) => !declaredElsewhere(name))
    .map((name) => {
      const info = find(html, name)
      const valueSet = described.find((a) => a.name === name)?.valueSet
      return { info, type: htmlType(tag, info, valueSet) }
    })
}

function svgMembers(tag) {
  const prefixed = Object.values(svg.property).filter(({ space }) => /^(xlink|xml)/.test(space))
  const names =
    tag === '*'
      ? [...svgElementAttributes['*'], ...prefixed.map(({ attribute }) => attribute)]
      : svgElementAttributes[tag].filter((name) => !svgElementAttributes['*'].includes(name))
  return names
    .filter((name) => !declaredElsewhere(name))
    .map((name) => ({ info: find(svg, name), type: 'string | number', isSvg: true }))
}

function block(attributes) {
  const lines = new Set(attributes.flatMap(members))
  return `{\n${[...lines].map((line) => `  ${line}\n`).join('')}}`
}

function byTag(tags, membersOf) {
  const own = [...new Set(tags)].filter((tag) => tag !== '*')
  return `{\n${own.map((tag) => `${quote(tag)}: ${block(membersOf(tag))}\n`).join('')}}`
}

const isAria = ({ info }) => /^(aria-|role$)/.test(info.attribute)
const htmlTags = [...Object.keys(htmlElementAttributes), ...browserData.tags.map((t) => t.name)]
const dom = readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8')
const handlers = handlerNames(dom).map(([handler, event]) => `  ${handler}: ${quote(event)}\n`)

const output = new URL('../dist/attributes.d.ts', import.meta.url)
mkdirSync(new URL('.', output), { recursive: true })
writeFileSync(
  output,
  `import type { Absent, Keyword, Suggest } from '../types/values'

export interface AriaAttributes ${block(htmlMembers('*').filter(isAria))}
export interface HtmlAttributes ${block(htmlMembers('*').filter((member) => !isAria(member)))}
export interface HtmlAttributesByTag ${byTag(htmlTags, htmlMembers)}
export interface SvgAttributes ${block(svgMembers('*'))}
export interface SvgAttributesByTag ${byTag(Object.keys(svgElementAttributes), svgMembers)}
export interface EventsByHandler {\n${handlers.join('')}}
`,
)
