import ts from 'typescript'

/** Keeps parsed files from one check to the next. Most of a program is libraries that never change. */
export class SourceCache {
  private readonly files = new Map<string, { settings: string; file: ts.SourceFile }>()

  get(
    fileName: string,
    text: string,
    format: ts.ScriptTarget | ts.CreateSourceFileOptions,
    options: ts.CompilerOptions,
  ): ts.SourceFile {
    // The checker writes what it learns onto a file, and that depends on the options.
    const settings = JSON.stringify([format, options], (key, value) =>
      key === 'packageJsonScope' ? undefined : value,
    )
    const cached = this.files.get(fileName)
    if (cached?.file.text === text && cached.settings === settings) return cached.file

    const file = ts.createSourceFile(fileName, text, format)
    this.files.set(fileName, { settings, file })
    return file
  }
}
