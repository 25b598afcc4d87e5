import type { AstPath, doc, Parser, Printer } from 'prettier'

/** A node of Prettier's tree, whose exact shape differs between its versions. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Node = { type: string; start: number; end: number } & Record<string, any>

export type Path = AstPath<Node>
export type Print = Parameters<Printer<Node>['print']>[2]

/** The parts of one copy of Prettier that the plugin builds on. */
export interface Tools {
  doc: typeof doc
  parser: Parser<Node>
  printer: Printer<Node>
}

export function loadTools(load: NodeJS.Require): Tools {
  try {
    load.resolve('prettier/plugins/estree')
  } catch (cause) {
    throw new Error(
      'alef-language-tools/prettier needs Prettier 3 in the project: npm install --save-dev prettier',
      { cause },
    )
  }
  return {
    doc: load('prettier/doc'),
    parser: load('prettier/plugins/babel').parsers['babel-ts'],
    printer: load('prettier/plugins/estree').printers.estree,
  }
}
