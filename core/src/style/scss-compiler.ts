/** What the compiler asks of Sass. It reads no files, so its caller runs Sass for it. */

/** A function for Sass. It returns its argument, but fails, and quotes it, if that has a hole. */
export const KNOWN_FUNCTION = 'alef-known'

/** In an error about text that `#{…}` made, this comes before that text. */
export const INTERPOLATED = 'Interpolation gave'

/** A file that Sass loaded. */
export interface SassFile {
  /** For diagnostics and source maps. */
  name: string
  text: string
}

export interface SassPlace {
  /** Missing for the text that was passed to `compile`. */
  file?: SassFile
  /** From 0. */
  line: number
  /** From 0. */
  column: number
  length?: number
}

export interface SassMessage {
  kind: 'error' | 'warning' | 'deprecation'
  text: string
  /** Where it arose, and then each call or load that led there. */
  trace: SassPlace[]
}

export interface SassOutput {
  /** Empty after an error. */
  css: string
  /** Those of a source map, whose sources are `files`. */
  mappings: string
  files: (SassFile | undefined)[]
  messages: SassMessage[]
}

export interface SassCompiler {
  /** Compiles one `$scss` block. Returns null if Sass is not installed. */
  compile(scss: string): SassOutput | null
}
