import type { Construct, Outline, Range } from 'alef-core/tooling'

/** The global namespace that types/virtual.d.ts declares. */
export const HELPERS = '__alef'

export type Piece =
  | string
  /** Source that is read here, and not where it stands. */
  | { moved: Range }
  /** A string that stands for the name of a slot. */
  | { slotName: string; written: Range }

/** What takes the place of a range, which is empty for an insertion. */
export interface Edit extends Range {
  pieces: Piece[]
  /** It belongs to the code before it, not to the code after it. */
  closes?: boolean
}

interface Rewrite {
  range: Range
  before?: string | Piece[]
  replacement?: string
  after?: string
}

const atList = (name: string) => `${HELPERS}_${name}`

const unionOf = (names: string[]) =>
  names.map((name) => JSON.stringify(name)).join(' | ') || 'never'

/** Any text is in the union too, so that one component can still take the place of another. */
export const slotsType = (names: string[]) => `{ '~slots'?: ${unionOf(names)} | (string & {}) }`

/** What goes before and after the `P` of `Rest<P>`, to leave out the declared props. */
export const aroundRest = (declared: string[]) => ({
  before: `${HELPERS}Without<`,
  after: `, ${unionOf(declared)}>`,
})

/**
 * None of these puts a line before a statement, so a `@ts-expect-error` stays next to it. They end in
 * blocks rather than semicolons, because TypeScript writes new imports in the style that it finds.
 */
function rewrite(construct: Construct): Rewrite {
  const { range } = construct
  switch (construct.kind) {
    case 'unterminated':
      return { range, after: ';' }
    case 'state': {
      const writes = construct.names.map((name) => `${name} = ${HELPERS}.anything`)
      return { range, after: `\n{ ${writes.join(', ')} }` }
    }
    case 'given': {
      const call = `${HELPERS}.${construct.holdsChildren ? 'children' : 'given'}(`
      // In a list, a wrong default is reported as a wrong value rather than as a wrong argument.
      return construct.fallback
        ? { range: construct.fallback, before: `${call}[`, after: '])' }
        : { range, after: ` = ${call})` }
    }
    case 'memo-label':
      return { range, replacement: 'const ' }
    case 'dropped':
      return { range, replacement: '' }
    case 'effect':
      return construct.isFunction
        ? { range, before: `${HELPERS}.effect(`, after: ')' }
        : { range, before: `{ ${HELPERS}.effect(async () => { `, after: ' }) }' }
    case 'view':
      return { range, before: `${HELPERS}.view(`, after: ')' }
    // A `throw` is allowed here, and narrows what follows as the `return` would.
    case 'return':
      return { range, replacement: 'throw ' }
    case 'bare-return':
      return { range, replacement: 'throw 0' }
    case 'no-parameters':
      return { range, before: `${HELPERS}Props?: ${HELPERS}.OtherProps` }
    case 'ref':
      return { range, before: `${HELPERS}Element => { `, after: ` = ${HELPERS}Element! }` }
    case 'member-ref':
      return { range, before: `${HELPERS}.refAt(`, after: ')' }
    case 'builtin-tag':
      return { range, before: `${HELPERS}.tags.` }
    case 'animated':
      return { range, before: `{...${HELPERS}.animated<${unionOf(construct.tags)}>()}` }
    case 'held-tag': {
      const [open, close] = construct.isInJsx ? '{}' : ['', '']
      const before = `${open}(${HELPERS}.asTag(${construct.tag}), `
      // Between tags, a space before it would be one more child.
      return { range, before: [before], after: `)${close}` }
    }
    case 'slots': {
      const { tag, names, filled } = construct
      const component = names ? `null! as ${slotsType(names)}` : tag
      const before = filled.flatMap(({ name, written, content }) => [
        ` {...${HELPERS}.fill(${component}, `,
        { slotName: name, written },
        ', <>',
        { moved: content },
        '</>)}',
      ])
      return { range, before }
    }
    case 'spread':
      return { range, before: `{...${HELPERS}.mayGive(${construct.tag}, ${construct.name})} ` }
    case 'shown-beside-react':
      return { range, before: `${HELPERS}.orReactNode(`, after: ')' }
    case 'slotted':
      return { range, before: '(', after: `) & ${slotsType(construct.names)}` }
    case 'rest':
      return { range, ...aroundRest(construct.declared) }
    case 'import':
      return { range, before: `${HELPERS}.imported(`, after: ')' }
    case 'lazy':
      return { range, before: `${HELPERS}.lazy(`, after: ')' }
    // The parameters take the types that the state has here, and each row gives them back to it.
    case 'list': {
      const { names } = construct
      const before = `${HELPERS}.list(((${names.map(atList).join(', ')}) => `
      return { range, before, after: `)(${names.join(', ')}))` }
    }
    case 'row': {
      const calls = construct.names
        .map((name) => `${HELPERS}.narrow<typeof ${atList(name)}>(${name})`)
        .join(', ')
      return construct.isStatement
        ? { range, before: `{ ${calls} } ` }
        : { range, before: `(${calls}, `, after: ')' }
    }
    case 'style':
      // Only a tagged template may hold a CSS escape such as `\2014`.
      return { range, before: `${HELPERS}.css` }
  }
}

/** What turns the source into TSX with the same types, in source order. */
export function editsFor({ constructs, views }: Outline): Edit[] {
  // An edit that adds nothing still starts a piece, which can then have the features of a view.
  const openings: Edit[] = views.map(({ start }) => ({ start, end: start, pieces: [] }))
  const closings: Edit[] = []
  for (const { range, before, replacement, after } of constructs.map(rewrite)) {
    const { start, end } = range
    // The space keeps a cursor at the start of the range from touching the inserted name.
    const pieces = typeof before === 'string' ? [` ${before}`] : before
    if (pieces) openings.push({ start, end: start, pieces })
    if (replacement !== undefined) openings.push({ start, end, pieces: [replacement] })
    if (after !== undefined) closings.push({ start: end, end, pieces: [after], closes: true })
  }
  // At one offset, what ends there closes from the inside out, and then what starts there opens.
  return [...closings.reverse(), ...openings].sort((a, b) => a.start - b.start)
}
