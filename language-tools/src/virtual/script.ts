import type { VirtualCode } from '@volar/language-core'
import type { Outline, Range } from 'alef-core/tooling'
import path from 'node:path'
import { CodeBuilder, snapshotOf } from './code-builder'
import { writeDefaultExport } from './default-export'
import { editsFor, HELPERS, type Piece } from './edits'
import { createFeatures } from './features'

const DECLARATIONS = path.join(__dirname, '../../types/virtual.d.ts').replaceAll(path.sep, '/')

export const PRAGMAS = `/*! @jsxRuntime classic
@jsx ${HELPERS}.createElement
@jsxFrag ${HELPERS}.Fragment */`

/** Comments only, so that an import added at the top of the file lands in the user's text. */
const HEADER = `${PRAGMAS}
/// <reference path="${DECLARATIONS}" />
`

export const HEADER_LINES = HEADER.split('\n').length - 1

/** The names that need no import. They are aliases, since an import would attract new imports. */
const BUILT_IN = {
  Prop: `/** Declares a prop. Without a default it is required. */
type Prop<T> = ${HELPERS}.Prop<T>`,
  Slots: `/** In \`Prop<Slots>\`: the children, or the function that was passed as the only child. */
type Slots = ${HELPERS}.Slots`,
  Children: `/** Whatever a view can show. In \`Prop<Children>\`: the children. */
type Children = ${HELPERS}.Children`,
  Rest: `/** In \`Prop<Rest>\`: the props that are not declared. With \`P\`, only those of \`P\`. */
type Rest<P = ${HELPERS}.Rest> = P`,
  ComponentProps: `/** What a tag takes: \`ComponentProps<'button'>\`, or \`ComponentProps<typeof Card>\`. */
type ComponentProps<Tag extends keyof ${HELPERS}.Tags | ${HELPERS}.Component<never>> = ${HELPERS}.ComponentProps<Tag>`,
  FC: `/** An inline component that takes the props \`P\`, and children. */
type FC<P = ${HELPERS}.Rest> = ${HELPERS}.FC<P>`,
  Context: `/** Reads the attribute \`Name\` of the nearest \`<context>\` that has one. */
type Context<Name extends string, T> = ${HELPERS}.Context<Name, T>`,
  Fragment: `/** Groups its children under one \`key\`. */
declare const Fragment: typeof ${HELPERS}.Fragment`,
  JSX: `declare namespace JSX {
type Element = ${HELPERS}.JSX.Element
type IntrinsicElements = ${HELPERS}.Tags
}`,
  // Unlike `Omit`, it keeps `on:keyup` beside `on:${string}`, and the members of a union apart.
  [`${HELPERS}Without`]: `type ${HELPERS}Without<P, Names> = { [Name in keyof P as Exclude<Name, Names>]: P[Name] }`,
}

/** A `.alef` file as TypeScript is to see it. `name` is what an importer would call it. */
export function createScript(source: string, outline: Outline, name: string): VirtualCode {
  const { component, broken, declaredNames } = outline
  const code = new CodeBuilder(source)
  const edits = editsFor(outline)
  const featuresOf = createFeatures(outline)

  const moved = edits
    .flatMap(({ pieces }) => pieces)
    .flatMap((piece) => (typeof piece === 'object' && 'moved' in piece ? piece.moved : []))
    .sort((a, b) => a.start - b.start)

  function write(piece: Piece): void {
    if (typeof piece === 'string') return code.write(piece)
    if ('moved' in piece) return copyEdited(piece.moved)
    const { slotName, written } = piece
    // An empty name is allowed, and is where the names are asked for.
    const verification = slotName !== '' && featuresOf(written).verification
    code.writeFor(written, JSON.stringify(slotName), { completion: true, verification })
  }

  /** Leaves out what has been moved from inside the range. */
  function copyEdited(range: Range): void {
    let { start } = range
    for (const gap of moved) {
      if (gap === range || gap.start < start || gap.end > range.end) continue
      copyStretch({ start, end: gap.start })
      start = gap.end
    }
    copyStretch({ start, end: range.end })
  }

  function copyStretch({ start, end }: Range): void {
    const copy = (piece: Range) => code.copy(piece, featuresOf(piece))
    let copied = start
    for (const edit of edits) {
      const owner = edit.closes ? edit.start - 1 : edit.start
      if (owner < start || owner >= end) continue
      copy({ start: copied, end: edit.start })
      edit.pieces.forEach(write)
      copied = edit.end
    }
    copy({ start: copied, end })
  }

  code.write(HEADER)
  let start = 0
  for (const gap of [...broken, { start: source.length, end: source.length }]) {
    // An empty piece after a broken last statement would claim the cursor that is at its end.
    if (start === 0 || start < gap.start) copyEdited({ start, end: gap.start })
    code.write('\n')
    start = gap.end
  }

  // This makes it a module. So would `export {}`, but to organise imports would then edit that too.
  code.write('import.meta\n')
  for (const [builtIn, declaration] of Object.entries(BUILT_IN)) {
    if (!declaredNames.has(builtIn)) code.write(`${declaration}\n`)
  }
  const linkedCodeMappings = component && writeDefaultExport(code, component, name)

  // An open tag or bracket swallows what follows it, so nothing that works may follow it.
  for (const statement of broken) {
    code.write('\n;')
    copyEdited(statement)
    // TypeScript offers attributes only inside a tag that ends.
    if (/<[\w.]+\s[^<>{}]*$/.test(source.slice(statement.start, statement.end))) code.write('/>')
  }

  return {
    id: 'script',
    languageId: 'typescriptreact',
    snapshot: snapshotOf(code.text),
    mappings: code.mappings,
    linkedCodeMappings,
  }
}
