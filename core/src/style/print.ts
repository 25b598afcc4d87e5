import type { SourceFile, SourceMap } from '../source/file'
import { Mappings } from '../source/mappings'
import type { SheetNode } from './sheet'
import type { Sources } from './sources'

/** A browser ignores `@import` and `@namespace` after other rules, as in a file's second block. */
function withImportsFirst(nodes: SheetNode[]): SheetNode[] {
  if (nodes.every((node) => node.kind !== 'group' || !node.name)) return nodes
  const named = (name: string) => (node: SheetNode) => node.kind === 'group' && node.name === name
  const [isImport, isNamespace] = [named('import'), named('namespace')]
  const isLeading = (node: SheetNode) =>
    node.kind === 'comment' || (node.kind === 'group' && node.name === 'layer' && !node.children)
  const end = Math.max(
    0,
    nodes.findIndex((node) => !isLeading(node)),
  )
  const rest = nodes.slice(end)
  return [
    ...nodes.slice(0, end),
    ...rest.filter(isImport),
    ...rest.filter(isNamespace),
    ...rest.filter((node) => !isImport(node) && !isNamespace(node)),
  ]
}

/** Prints a sheet that has no holes left, minified unless `dev`, and maps each node to its file. */
export function printSheet(
  nodes: SheetNode[],
  sources: Sources,
  dev: boolean,
): { code: string; map: SourceMap } {
  const mappings = new Mappings()
  const files: SourceFile[] = [sources.own]
  const space = dev ? ' ' : ''
  let code = ''
  let lineStart = 0

  function write(text: string): void {
    for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) {
      mappings.newLine()
      lineStart = code.length + index + 1
    }
    code += text
  }

  function print(list: SheetNode[], indent: string): void {
    list.forEach((node, index) => {
      write(indent)
      const [file, { start }] = sources.find({ start: node.start })
      if (!files.includes(file)) files.push(file)
      const { line, column } = file.position(start)
      mappings.add(code.length - lineStart, files.indexOf(file), line - 1, column)
      if (node.kind === 'comment') {
        const text = node.text.replaceAll('*/', '*\\/')
        write(text.startsWith('!') ? `/*${text} */` : `/* ${text} */`)
      } else if (node.kind === 'declaration') {
        const { property, value } = node
        write(property.startsWith('@') ? property : `${property}:${value ? space + value : ' '}`)
        if (node.important) write(`${space}!important`)
        if (dev || index < list.length - 1) write(';')
      } else if (node.kind === 'group' && node.children) {
        write(dev ? `${node.head} {\n` : `${node.head}{`)
        print(node.children, dev ? `${indent}  ` : '')
        write(`${indent}}`)
      } else if (node.kind === 'group') {
        write(`${node.head};`)
      }
      if (dev) write('\n')
    })
  }

  print(withImportsFirst(nodes), '')
  const map = sources.own.sourceMap(mappings.encode())
  map.sources = files.map(({ filename }) => filename)
  map.sourcesContent = files.map(({ text }) => text)
  return { code, map }
}
