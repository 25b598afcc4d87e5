import type * as t from '@babel/types'

/** A stretch of the source, copied as it is. */
export class Copy {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
}

/** Makes the output that follows map to an offset of the source. */
export class Origin {
  constructor(readonly offset: number) {}
}

/** Code that is indented as if its first line began where the line at `offset` does. */
export class Indented {
  constructor(
    /** None for generated code, in which the user's lines keep the margin that they had so far. */
    readonly offset: number | undefined,
    readonly code: Code,
  ) {}
}

/** An expression that begins with a brace. It gets brackets, except where a builder takes it `bare`. */
export class Braced {
  constructor(readonly code: Code) {}
}

/** A piece of output: text, the user's own source, generated syntax, or a row of these. */
export type Code = string | Copy | Origin | Indented | Braced | t.Node | Code[]

/** For an argument, an element or a property, where a brace can only start an object. */
export function bare(code: Code): Code {
  return code instanceof Braced ? code.code : code
}

export function join(parts: Code[], separator: string): Code {
  if (parts.length < 2) return parts.slice()
  const joined: Code[] = []
  for (const part of parts) {
    if (joined.length > 0) joined.push(separator)
    joined.push(part)
  }
  return joined
}

/** A string literal. Whatever an editor or the printer could take for layout is escaped. */
export function quote(text: string): string {
  if (text === '') return "''"
  if (/^[ -&(-[\]-~]*$/.test(text)) return `'${text}'`
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))
    .replace(/[\u007f-\u00a0\u2028\u2029\ue000\ufeff]/g, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    })
  return `'${escaped}'`
}

/** A key for an object literal. A plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name)
}

/** A string of some fixed words, and then of the values of some variables, with spaces between. */
export function words(text: string, ...variables: string[]): string {
  if (!text && variables.length === 1) return variables[0]
  if (/[^\w :./-]/.test(text)) return [quote(`${text} `), words('', ...variables)].join(' + ')
  return `\`${[text, ...variables.map((name) => `\${${name}}`)].filter(Boolean).join(' ')}\``
}
