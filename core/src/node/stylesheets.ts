import postcss, { type ChildNode, type SourceMapOptions } from 'postcss'
import parseValue from 'postcss-value-parser'

export interface Stylesheet {
  /** The component that it came from. */
  file: string
  code: string
  /** As JSON. */
  map: string
}

/** One stylesheet that means what these do in this order. `to` is the path it will be saved at. */
export function joinStylesheets(
  sheets: Stylesheet[],
  to: string,
  map: SourceMapOptions | false,
): { code: string; map: string | undefined } {
  const head: ChildNode[][] = []
  const body: ChildNode[][] = []
  for (const sheet of sheets) {
    const from = `${sheet.file}.css`
    const { nodes } = postcss.parse(sheet.code, { from, map: map && { prev: sheet.map } })
    // A browser ignores an @import after the first rule. The @layer statements before it go along.
    const headLength = nodes.findLastIndex(isImport) + 1
    head.push(nodes.slice(0, headLength))
    body.push(nodes.slice(headLength))
  }
  const result = postcss
    .root()
    .append([...head, ...body].flat())
    .toResult({ to, map })
  return { code: result.css, map: result.map?.toString() }
}

/** Every address in a `url()` or an `@import`. */
export function stylesheetReferences(code: string): string[] {
  const references: string[] = []
  postcss.parse(code).walk((node) => {
    if (node.type !== 'decl' && !isImport(node)) return
    const value = parseValue(node.type === 'decl' ? node.value : node.params)
    const [first] = value.nodes
    if (node.type === 'atrule' && first?.type === 'string') references.push(first.value)
    value.walk((part) => {
      if (part.type === 'function' && part.value.toLowerCase() === 'url' && part.nodes.length > 0) {
        references.push(part.nodes[0].value)
      }
    })
  })
  return references
}

function isImport(node: ChildNode): node is postcss.AtRule {
  return node.type === 'atrule' && node.name.toLowerCase() === 'import'
}
