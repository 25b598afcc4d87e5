/** Turns declarations made from virtual code into ones that need nothing but the `alef` package. */
import { isAlefFile } from 'alef-core/tooling'
import ts from 'typescript'
import { HELPERS } from '../virtual/edits'
import { PRAGMAS } from '../virtual/script'

const EXPORTED = ['Children', 'Component', 'Context', 'FC', 'Prop', 'Rest', 'Slots']
const VIEW = 'Extract<import("alef").Children, { "~view": true }>'
const ANY_FUNCTION = '((...args: any[]) => unknown)'

/** What stands for each type of types/virtual.d.ts that a file's exports can have. */
const HELPER_TYPES: Record<string, string | undefined> = {
  ...Object.fromEntries(EXPORTED.map((name) => [name, `import("alef").${name}`])),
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

export function makePortable(declarations: string): Portable {
  const source = declarations.replace(`${PRAGMAS}\n`, '')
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
    } else if (isRelativeSpecifier(node) && isAlefFile(node.text)) {
      // Every kind of module resolution leads from `Card.alef.js` to `Card.alef.d.ts`.
      replace(node, node.getText().replace(/.$/, '.js$&'))
    } else {
      node.forEachChild(visit)
    }
  }

  visit(file)
  return { text: text + source.slice(copied), unnamed }
}

function isRelativeSpecifier(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node) || !ts.isExternalModuleNameRelative(node.text)) return false
  const { parent } = node
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent)
  )
}
