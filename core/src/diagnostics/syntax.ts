/** The reasons of a `syntax-error` that has a plain fix. */
import { blockFix, shorthandFix } from './foreign'

export const reasons = {
  reserved: (name: string) => `\`${name}\` is a reserved word. Choose another name.`,
  flowImport: '`import typeof` is Flow, not TypeScript. Write `import type`.',
  typedProperty: 'Only a method can have type parameters. Remove them, or add `()` and a body.',
  strayType: 'A type cannot follow a colon here. Use `as`, or check the brackets before it.',
  imported: (name: string) =>
    `\`${name}\` is both imported and declared. Rename one, or write \`import type\` for a type.`,
  hyphenInTag:
    'A tag with a dot cannot have a hyphen. Put the component in a capitalised constant.',
  deleted: '`delete` removes a property, not a variable. Assign `undefined` to it instead.',
  unclosed: (tag: string) => `\`<${tag}>\` is never closed. Add \`</${tag}>\`.`,
  unclosedVoid: (tag: string) =>
    `In JSX, \`<${tag}>\` has to be closed too. End the tag with \`/>\`.`,
  mismatched: (tag: string, open: string, line: number) =>
    `\`</${tag}>\` does not match the \`<${open}>\` of line ${line}. Write \`</${open}>\`, or remove it.`,
  unopened: (tag: string) => `\`</${tag}>\` closes nothing. Remove it, or add \`<${tag}>\`.`,
  bareText: 'Text cannot stand outside a tag. Wrap the line in `<>…</>`.',
  unclosedBrace: 'This `{` is never closed. Add `}`.',
  unfinishedTag: (tag: string) => `The tag \`<${tag}\` has no end. Add \`>\` or \`/>\`.`,
  adjacent:
    'Two tags cannot stand side by side here. Wrap them in `<>…</>`; at the top level, each may also start a line of its own.',
  htmlComment: 'JSX has no `<!-- -->`. Write `{/* … */}` between tags, and `// …` elsewhere.',
  doctype: 'A component is part of a page, so it has no doctype. Remove it.',
  lessThan: "In text, `<` starts a tag. Write `&lt;` or `{'<'}`.",
  block: (name: string) => `Alef has no \`{${name}}\`. ${blockFix(name)}`,
  statement: (keyword: string) =>
    `Braces in a view hold an expression, and \`${keyword}\` starts a statement. ${blockFix(keyword === 'if' || keyword === 'switch' ? '#if' : '#each')}`,
  doubleBraces: 'To show a value, use one pair of braces: `{value}`.',
  directive: (name: string) => `\`${name}\` is not an attribute. ${shorthandFix(name)}`,
  shorthand: (name: string) => `An attribute needs its name. Write \`${name}={${name}}\`.`,
  unquoted: (name: string) =>
    `The value of \`${name}\` needs quotes or braces: \`${name}="text"\` or \`${name}={value}\`.`,
  bareObject: (name: string) =>
    `An object needs braces of its own, inside those of the attribute: \`${name}={{ … }}\`.`,
  unexpected: (token: string, expected?: string) =>
    (token ? `Unexpected \`${token}\`` : 'The file ends too early') +
    (expected ? `; expected \`${expected}\`.` : '.'),
}
