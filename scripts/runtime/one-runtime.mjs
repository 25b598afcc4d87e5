/**
 * An app must have the runtime's state once, and bundlers are told so by the name `alef` alone, as in
 * `external` or `shared`. So the other entry points are published to import the runtime from `alef`,
 * which exports what they need under a prefix. Its types do not show those names.
 */
import path from 'node:path'
import ts from 'typescript'

const PREFIX = 'private$'

/** Whether a file is kept out of `alef`: the other entry points, and what needs React or a server. */
export const isOutside = (file) =>
  /^((internal(-script)?|element|react|server)\.ts$|(interop\/react|server)\/)/.test(file)

const parse = (text) => ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true)

const linksOf = (text) => parse(text).statements.filter((statement) => statement.moduleSpecifier)

/** The `a as b` parts of an import or export, unless it has another form. */
function specifiersOf({ importClause, exportClause }) {
  return importClause?.name ? undefined : (importClause?.namedBindings ?? exportClause)?.elements
}

const importedName = ({ propertyName, name }) => (propertyName ?? name).text

export class PrivateExports {
  /** From each private name to the export that it stands for. */
  #origins = new Map()
  #used = new Set()

  #nameFor(file, name) {
    let alias = PREFIX + name
    while (this.#origins.has(alias) && this.#origins.get(alias).file !== file) alias += '$'
    this.#origins.set(alias, { file, name })
    return alias
  }

  /** The source of an outside file, with `alef` in place of each path into it. Lines stay as they are. */
  redirect(file, source) {
    for (const link of linksOf(source).reverse()) {
      const { text } = link.moduleSpecifier
      const target = path.posix.join(path.posix.dirname(file), text)
      const isTypeOnly = (link.importClause ?? link).isTypeOnly
      if (isTypeOnly || !text.startsWith('.') || isOutside(target.replace(/js$/, 'ts'))) continue

      const specifiers = specifiersOf(link)
      if (!specifiers) throw new Error(`${file} must name in braces what it takes from ${text}.`)
      const names = specifiers
        .filter((specifier) => !specifier.isTypeOnly)
        .map((one) => `${this.#nameFor(target, importedName(one))} as ${one.name.text}`)
      const keyword = ts.isImportDeclaration(link) ? 'import' : 'export'
      const lineBreaks = link.getText().replace(/.+/g, '')
      const redirected = `${keyword} { ${names.join(', ')} } from 'alef';${lineBreaks}`
      source = source.slice(0, link.getStart()) + redirected + source.slice(link.end)
    }
    return source
  }

  /** Only the JavaScript of an outside file tells which of its imports are values. */
  noteUses(javaScript) {
    for (const link of linksOf(javaScript)) {
      if (link.moduleSpecifier.text !== 'alef') continue
      for (const specifier of specifiersOf(link)) this.#used.add(importedName(specifier))
    }
  }

  /** What to add to the source of `alef`. */
  statements() {
    return [...this.#used]
      .map((alias) => {
        const { file, name } = this.#origins.get(alias)
        return `export { ${name} as ${alias} } from './${file}'\n`
      })
      .join('')
  }
}
