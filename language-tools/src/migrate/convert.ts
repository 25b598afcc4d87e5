/** Converts one file, in memory. */
import path from 'node:path'
import { analyze } from './analyze'
import { Placement } from './analyze/placement'
import { Module } from './analyze/units'
import type { Project } from './files/project'
import { Refusal, refuse, type Remark } from './refusal'
import { writeAlefFile } from './rewrite/alef-file'
import { alefName, type Conversion } from './rewrite/context'
import { sharedFileOf } from './rewrite/imports'
import { writeShared, writeWrapper } from './rewrite/original'
import { parseModule, Source } from './text/source'
import { verify } from './verify'

export interface Converted {
  status: 'converted'
  components: string[]
  /** The new files, by their paths. */
  created: Map<string, string>
  /** The new text of the original. */
  wrapper: string
  notes: Remark[]
}

export type Result =
  Converted | { status: 'refused'; reason: Remark } | { status: 'skipped'; why: string }

function checkModule(module: Module): void {
  const { source } = module
  const component = module.findClassComponent()
  if (component)
    refuse(
      component,
      'This is a class component.',
      'Rewrite it as a function, or move it to a file of its own.',
    )
  if (module.units.every(({ kind }) => kind === 'hook')) return
  const commonJs = module.mentions.find(
    ({ name, path }) => /^(module|exports)$/.test(name) && !path.scope.getBinding(name),
  )
  if (commonJs && !source.text.includes('module.hot'))
    refuse(commonJs.path, 'This file is CommonJS.', 'Use `import` and `export`.')
  const pragma = source.comments.find(({ value }) =>
    /@jsx(ImportSource)?\s+(?!react\b|React\.)/.test(value),
  )
  if (pragma)
    throw new Refusal(pragma.start!, "This file's JSX is not React's own. Convert it by hand.")
}

function convertSource(project: Project, source: Source): Result {
  const module = new Module(source)
  checkModule(module)
  const components = module.units.filter(({ kind }) => kind === 'component')
  if (components.length === 0) {
    const isWrapper = module.imports.some(({ node }) => node.source.value === 'alef/react')
    return {
      status: 'skipped',
      why: isWrapper ? 'is converted already' : 'has no function component',
    }
  }

  const notes = new Map<string, Remark>()
  const noteAt = (offset: number, message: string) =>
    void notes.set(`${offset} ${message}`, source.remark(offset, message))
  const analyses = analyze(module)
  const placement = new Placement(module)
  const conversion: Conversion = {
    project,
    source,
    module,
    placement,
    analyses,
    note: (at, message) => noteAt(at.node.start!, message),
  }

  const server = [...source.program.get('directives'), ...module.imports].find(({ node }) =>
    /^.use client.|from .next\//.test(source.slice(node)),
  )
  if (server)
    conversion.note(
      server,
      'If React renders this on a server, the component is now missing from that HTML, and appears in the browser.',
    )

  const created = new Map<string, string>()
  const create = (file: string, text: string, place: number) => {
    if (project.isTaken(file))
      throw new Refusal(
        place,
        `${path.basename(file)} exists already, and is never overwritten. Move it away, or rename the component.`,
      )
    created.set(file, source.finish(text))
  }
  const written = [...placement.files].map((unit) => {
    const file = writeAlefFile(conversion, unit)
    const [name, fallback] = [alefName(unit), unit.item.statement.node.start!]
    create(
      path.join(path.dirname(source.filename), name),
      verify(source, { name, text: file.text, fallback }, noteAt),
      fallback,
    )
    return file
  })
  const shared = writeShared(conversion)
  if (shared)
    create(
      sharedFileOf(source.filename),
      shared.text,
      placement.itemsIn('shared')[0].statement.node.start!,
    )
  const wrapper = source.finish(writeWrapper(conversion, shared ? [...written, shared] : written))
  checkOutput(wrapper, source.filename)
  if (shared) checkOutput(shared.text, source.filename)
  const sorted = [...notes.values()].sort((a, b) => a.line - b.line)
  return {
    status: 'converted',
    components: components.map(({ name }) => name),
    created,
    wrapper,
    notes: sorted,
  }
}

function checkOutput(text: string, filename: string): void {
  try {
    parseModule(text, filename)
  } catch (error) {
    throw new Error('what it wrote does not parse', { cause: error })
  }
}

export function convert(project: Project, file: string, text: string): Result {
  let source: Source | undefined
  try {
    source = new Source(file, text)
    return convertSource(project, source)
  } catch (error) {
    const { message } = error as Error
    const place = error instanceof Refusal ? error.place : { line: 1, column: 0 }
    const reason =
      error instanceof Refusal
        ? message
        : `The converter failed on this file (${message}). Convert it by hand, and please report this.`
    return {
      status: 'refused',
      reason:
        typeof place === 'number'
          ? source!.remark(place, reason)
          : { line: place.line, column: place.column, message: reason },
    }
  }
}
