/** Turns declarations made from virtual code into ones that plain tsc can read. */
import { isAlefFile } from 'alef-core/tooling'
import ts from 'typescript'
import { HELPERS } from '../virtual/edits'
import { PRAGMAS } from '../virtual/script'

const EXPORTED = ['Children', 'Component', 'Context', 'FC', 'Prop', 'Rest', 'Slots']
const TAG_TYPES = 'import("alef-language-tools/types/tags.js")'
const VIEW = 'Extract<import("alef").Children, { "~view": true }>'
const ANY_FUNCTION = '((...args: any[]) => unknown)'

/** What stands for each type of types/virtual.d.ts that a file's exports can have. */
const HELPER_TYPES: Record<string, string | undefined> = {
  ...Object.fromEntries(EXPORTED.map((name) => [name, `import("alef").${name}`])),
  Tags: `${TAG_TYPES}.IntrinsicElements`,
  ComponentProps: `${TAG_TYPES}.ComponentProps`,
  View: VIEW,
  'JSX.Element': VIEW,
  AnyFunction: ANY_FUNCTION,
  OtherProps: `{ [name: string]: ${ANY_FUNCTION} | {} | null | undefined }`,
}

export interface Portable {
  text: string
  /** The helpers that remain in the text, because nothing can stand for them. */
  unnamed: string[]
}

/** The namespace `JSX` is written whole. A file that names no tag's type is to need only `alef`. */
function withoutUnusedTags(text: string): string {
  const alias = new RegExp(`^ *type IntrinsicElements = ${HELPERS}\\.Tags;\\r?\\n`, 'm')
  return text.includes('JSX.IntrinsicElements') ? text : text.replace(alias, '')
}

/** One that leads to the same declarations on any machine, under every kind of module resolution. */
function portableSpecifier(specifier: string): string {
  // TypeScript names an inferred type of a tag by the path that it found it under.
  const [, own] = /\blanguage-tools\/(types\/\w+|dist\/attributes)(\.js)?$/.exec(specifier) ?? []
  if (own) return `alef-language-tools/${own}.js`
  const isComponent = ts.isExternalModuleNameRelative(specifier) && isAlefFile(specifier)
  return isComponent ? `${specifier}.js` : specifier
}

/** `endings` has what the file's imports leave out. */
export function makePortable(declarations: string, endings?: Map<string, string>): Portable {
  const source = withoutUnusedTags(declarations.replace(`${PRAGMAS}\n`, ''))
  const file = ts.createSourceFile('file.d.ts', source, ts.ScriptTarget.Latest, true)
  const unnamed: string[] = []
  let text = ''
  let copied = 0

  function replace(node: ts.Node, replacement: string): void {
    text += source.slice(copied, node.getStart()) + replacement
    copied = node.end
  }

  function visit(node: ts.Node): void {
    if (ts.isQualifiedName(node) && node.getText().startsWith(`${HELPERS}.`)) {
      const name = node.getText().slice(HELPERS.length + 1)
      const type = HELPER_TYPES[name]
      if (type) replace(node, type)
      else unnamed.push(name)
    } else if (isSpecifier(node)) {
      const specifier = portableSpecifier(node.text + (endings?.get(node.text) ?? ''))
      if (specifier !== node.text)
        replace(
          node,
          node.getText().replace(node.text, () => specifier),
        )
    } else {
      node.forEachChild(visit)
    }
  }

  visit(file)
  return { text: text + source.slice(copied), unnamed }
}

function isSpecifier(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false
  const { parent } = node
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent)
  )
}
