import type { Mapping } from '@volar/language-core'
import type { ComponentOutline, DeclaredProp, Range } from 'alef-core/tooling'
import type { CodeBuilder } from './code-builder'
import { aroundRest, HELPERS, slotsType } from './edits'

const CHILDREN = {
  none: '',
  content: `children?: ${HELPERS}.Children\n`,
  slots: `children?: ${HELPERS}.Children | ${HELPERS}.AnyFunction\n`,
}

/**
 * Exports the component with the type of its props. Returns the links between each prop's constant
 * and its property in that type, along which a rename or a search crosses from one to the other.
 */
export function writeDefaultExport(
  code: CodeBuilder,
  { props, children, slotNames, rest }: ComponentOutline,
  name: string,
): Mapping[] {
  const text = ({ start, end }: Range) => code.source.slice(start, end)
  const links: Mapping[] = []

  function writeProp({ name, type, hasDefault, comment }: DeclaredProp): void {
    if (comment) code.write(`${text(comment)}\n`)
    links.push({
      sourceOffsets: [code.offsetOf(name.start)],
      generatedOffsets: [code.text.length],
      lengths: [name.end - name.start],
      data: undefined,
    })
    code.copy(name, { navigation: true })
    const declared = type ? text(type) : 'any'
    code.write(hasDefault ? `?: (${declared}) | undefined\n` : `: ${declared}\n`)
  }

  code.write(`declare const ${HELPERS}Props: {\n`)
  props.forEach(writeProp)
  if (!props.some((prop) => text(prop.name) === 'children')) code.write(CHILDREN[children])
  code.write('}')
  if (rest === 'any') {
    code.write(` & ${HELPERS}.OtherProps`)
  } else if (rest !== 'none') {
    const { before, after } = aroundRest(rest.declared)
    code.write(` & ${before}${text(rest.range)}${after}`)
  }
  code.write('\n')

  // In a namespace, the name is offered to importers and yet hides nothing in this file.
  code.write(`declare namespace ${HELPERS}File { const `)
  code.writeFor({ start: 0, end: 0 }, name, { navigation: { shouldRename: () => false } })
  const slots = slotNames ? ` & ${slotsType(slotNames)}` : ''
  code.write(`: ${HELPERS}.Component<typeof ${HELPERS}Props>${slots} }\n`)
  code.write(`export default ${HELPERS}File.${name}\n`)
  return links
}
