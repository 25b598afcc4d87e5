import parser from 'postcss-selector-parser'
import { hasHole, startsWithHole } from './holes'
import { unescape } from './text'

/** Something that an element must have. `key` is `tag`, `.class`, `#id` or `[attribute`. */
export interface Requirement {
  kind: 'tag' | 'class' | 'id' | 'attribute'
  /** Missing when a hole makes the name unknown. */
  key?: string
  /** In lower case. An attribute's value contains this, whatever the operator is. */
  contains?: string
}

/** `:is()` and `:where()`, whose arguments are scoped like any selector. */
export interface Choice {
  name: string
  selectors: Compound[][]
}

export interface Compound {
  /** What joins it to the compound before: `' '`, `'>'`, `'+'`, `'~'`, or nothing. */
  combinator: string
  pieces: (string | Choice)[]
  /** The index in `pieces` at which a class can be added. */
  classAt: number
  /** It may be an element of another file, so it gets no scope class. */
  global: boolean
  requirements: Requirement[]
  choices: Choice[]
}

export class SelectorError extends Error {}

const CHOICE = /^:(is|where|matches|-webkit-any|-moz-any)$/
const PSEUDO_ELEMENT = /^::|^:(before|after|first-line|first-letter)$/
const DOCUMENT = /^(html|body|:root|:host|:host-context|::view-transition[\w-]*|::slotted)$/

const processor = parser()

/** The name under which an attribute is known, whichever of its spellings is used. */
export const attributeKey = (name: string): string => `[${name.toLowerCase().replace(/[-:]/g, '')}`

/** A tag, class, id or pseudo-class, with any combinator before it. */
const PLAIN_PART = /( ?[>+~] ?| |)([.#:]?[a-z_][\w-]*)/iy

/**
 * Most selectors are only names and combinators, as `.menu > li:hover` is. They are read here, since
 * the parser takes as long over them as all the rest of a rule's compilation. Any other gives nothing.
 */
function readPlain(text: string, global: boolean): Compound[] | undefined {
  const compounds: Compound[] = []
  let compound: Compound | undefined
  for (PLAIN_PART.lastIndex = 0; PLAIN_PART.lastIndex < text.length;) {
    const match = PLAIN_PART.exec(text)
    if (!match) return undefined
    const { 1: joint, 2: piece } = match
    if (joint && !compound) return undefined
    if (joint || !compound) {
      const combinator = joint.trim() || joint
      compound = { combinator, pieces: [], classAt: 0, global, requirements: [], choices: [] }
      compounds.push(compound)
    }
    compound.classAt = compound.pieces.push(piece)
    if (piece[0] === '.' || piece[0] === '#') {
      compound.requirements.push({ kind: piece[0] === '.' ? 'class' : 'id', key: piece })
      continue
    }
    const name = piece.toLowerCase()
    if (DOCUMENT.test(name)) return undefined
    if (name[0] !== ':') compound.requirements.push({ kind: 'tag', key: name })
    else if (name === ':global' || CHOICE.test(name) || PSEUDO_ELEMENT.test(name)) return undefined
  }
  return compound && compounds
}

export function parseSelector(text: string, global: boolean): Compound[] {
  const plain = readPlain(text, global)
  if (plain) return plain
  let list: parser.Root
  try {
    list = processor.astSync(text)
  } catch {
    throw new SelectorError('Check its brackets and colons, and the `;` before it.')
  }
  if (list.length !== 1) throw new SelectorError('Check its brackets.')
  return compoundsOf(list.first, global)
}

function compoundsOf(selector: parser.Selector, startsGlobal: boolean): Compound[] {
  const compounds: Compound[] = []
  let restIsGlobal = startsGlobal
  let inDocumentPrefix = true
  let combinator = ''
  let nodes: parser.Node[] = []

  const close = () => {
    const isSwitch = (node: parser.Node) => isGlobal(node) && node.length === 0
    const switchAt = nodes.findIndex(isSwitch)
    if (switchAt === 0) restIsGlobal = true
    if (switchAt >= 0) nodes = nodes.filter((node) => !isSwitch(node))
    if (nodes.length > 0) {
      inDocumentPrefix &&= nodes.some(isDocument)
      const compound = compoundOf(nodes, combinator, restIsGlobal)
      compound.global ||= inDocumentPrefix
      inDocumentPrefix = compound.global
      compounds.push(compound)
      combinator = ''
    }
    if (switchAt > 0) restIsGlobal = true
    nodes = []
  }

  for (const node of selector.nodes) {
    if (node.type === 'combinator') {
      close()
      const value = node.value.trim()
      if (value && combinator.trim()) throw new SelectorError('It has two combinators in a row.')
      combinator = value || combinator || (compounds.length > 0 ? ' ' : '')
    } else if (node.type !== 'comment') {
      nodes.push(node)
    }
  }
  close()
  if (combinator.trim()) throw new SelectorError('It ends in a combinator.')
  return compounds
}

const isGlobal = (node: parser.Node): node is parser.Pseudo =>
  node.type === 'pseudo' && node.value === ':global'

const isDocument = (node: parser.Node) =>
  (node.type === 'tag' || node.type === 'pseudo') && DOCUMENT.test(node.value.toLowerCase())

function compoundOf(nodes: parser.Node[], combinator: string, global: boolean): Compound {
  const compound: Compound = {
    combinator,
    pieces: [],
    classAt: nodes.length,
    global: global || isGlobal(nodes[0]),
    requirements: [],
    choices: [],
  }
  nodes.forEach((node, index) => {
    const name = node.type === 'pseudo' ? node.value.toLowerCase() : ''
    const isOwn = index < compound.classAt
    if (isOwn && (PSEUDO_ELEMENT.test(name) || (index > 0 && hasHole(node.value ?? '')))) {
      compound.classAt = index
    }
    if (node.type === 'pseudo' && CHOICE.test(name) && isOwn) {
      const selectors = node.nodes.map((selector) => compoundsOf(selector, global))
      const choice = { name, selectors: selectors.filter(({ length }) => length > 0) }
      compound.pieces.push(choice)
      compound.choices.push(choice)
      compound.global ||= index === 0 && choice.selectors.some((inner) => inner.at(-1)!.global)
    } else {
      compound.pieces.push(textOf(node, index === 0))
      const requirement = isOwn && requirementOf(node)
      if (requirement) compound.requirements.push(requirement)
    }
  })
  // A hole may end in a pseudo-element, after which no class can follow.
  if (nodes[0].type !== 'tag' && hasHole(nodes[0].value ?? '')) compound.classAt = 0
  return compound
}

/** A simple selector as it is printed, with every `:global()` in it unwrapped. */
function textOf(node: parser.Node, isFirst: boolean): string {
  if (node.type === 'tag' && startsWithHole(node.value)) return `:is(${node.value})`
  if (node.type !== 'pseudo' || node.length === 0) return trimmed(node)
  const list = node.nodes.map(plainText).join(',')
  if (node.value !== ':global') return `${node.value}(${list})`
  if (list === '') throw new SelectorError('Put a selector inside `:global()`.')
  const { nodes } = node.first
  const mergesBadly = !isFirst && (!/^[.#:[]/.test(list) || nodes.some(parser.isCombinator))
  return node.length > 1 || mergesBadly ? `:is(${list})` : list
}

function plainText({ nodes }: parser.Selector): string {
  const texts = nodes.map((node, index) => {
    if (node.type === 'combinator') return node.value.trim() || ' '
    if (isGlobal(node) && node.length === 0) return ''
    if (node.type !== 'pseudo') return trimmed(node)
    return textOf(node, index === 0 || nodes[index - 1].type === 'combinator')
  })
  return texts.join('')
}

function trimmed(node: parser.Node): string {
  node.rawSpaceBefore = node.rawSpaceAfter = ''
  return String(node)
}

function requirementOf(node: parser.Node): Requirement | undefined {
  const known = (name: string, key: string) => (hasHole(name) ? undefined : key)
  switch (node.type) {
    case 'tag':
      return { kind: 'tag', key: known(node.value, unescape(node.value).toLowerCase()) }
    case 'class':
      return { kind: 'class', key: known(node.value, `.${node.value}`) }
    case 'id':
      return { kind: 'id', key: known(node.value, `#${node.value}`) }
    case 'attribute': {
      if (node.namespace || !node.attribute) return undefined
      const contains = known(node.value ?? '', node.value ?? '')?.toLowerCase()
      const key = known(node.attribute, attributeKey(unescape(node.attribute)))
      return { kind: 'attribute', key, contains }
    }
  }
}
