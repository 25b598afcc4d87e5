import type ts from 'typescript'

type Host = Pick<ts.CompilerHost, 'resolveModuleNameLiterals'>

/** What an import leaves out, by the file that has it and then by its text. */
export type Endings = Map<string, Map<string, string>>

/**
 * Lets `./Card` mean `./Card.alef` or `./Card/index.alef`, but only where it means nothing else: a
 * converted component has a wrapper of the same name. Volar's own option for this would prefer the
 * `.alef` file to a `.js` or `.d.ts` file.
 */
export function resolveWithoutExtension(host: Host, found?: Endings): void {
  const resolve = host.resolveModuleNameLiterals!.bind(host)

  host.resolveModuleNameLiterals = (literals, importer, ...context) =>
    resolve(literals, importer, ...context).map((result, index) => {
      if (result.resolvedModule) return result
      const { text } = literals[index]
      const isFolder = /(^|\/)\.{0,2}$/.test(text)
      const inFolder = text.endsWith('/') ? 'index.alef' : '/index.alef'

      for (const ending of isFolder ? [inFolder] : ['.alef', inFolder]) {
        const literal = Object.create(literals[index], { text: { value: text + ending } })
        const [completed] = resolve([literal], importer, ...context)
        if (!completed.resolvedModule) continue
        found?.set(importer, (found.get(importer) ?? new Map()).set(text, ending))
        return completed
      }
      return result
    })
}
