/**
 * What the text of a function says that it reads and changes. It is all that can be known of a
 * closure's variables or a private field without calling the function.
 */

const PATH = /(?<![\w$.#])[A-Za-z_$][\w$]*(?:\??\.#?[A-Za-z_$][\w$]*)*/g
const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g
const MUTATOR = /\.(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/
const ASSIGNED = /^(\[[^\]]*\])*\s*(\+\+|--|([-+*/%&|?]{0,2})=(?![=>]))/
const DECLARED =
  /\b(?:let|const|var)\s+(?:[{[][^=]*|[\w$]+)|\([^()]*\)\s*(?:=>|(?=\{))|[\w$]+\s*=>/g

export interface Uses {
  /** Names and their properties, such as `items.length` and `this.#count`. */
  read: string[]
  changed: string[]
}

const known = new WeakMap<object, Uses>()

export function usesOf(fn: object): Uses {
  if (known.has(fn)) return known.get(fn)!
  const text = Function.prototype.toString.call(fn).replace(NOT_CODE, '')
  const withoutTests = text.replace(/\b(if|while|switch)\s*\([^()]*\)/g, '')
  const locals = new Set(
    withoutTests
      .match(DECLARED)
      ?.join()
      .match(/[\w$]+/g),
  )
  const uses: Uses = { read: [], changed: [] }
  for (const { 0: found, index } of text.matchAll(PATH)) {
    const path = found.replaceAll('?', '')
    if (locals.has(path.split('.')[0])) continue
    const after = text.slice(index + found.length, index + found.length + 80)
    if (MUTATOR.test(path)) uses.changed.push(path.replace(MUTATOR, ''))
    else if (
      ASSIGNED.test(after) ||
      /(\+\+|--|delete )$/.test(text.slice(Math.max(0, index - 7), index))
    )
      uses.changed.push(path)
    else uses.read.push(path)
  }
  known.set(fn, uses)
  return uses
}

/** Whether any of some paths is one of the others, leads to it, or is inside it. */
export function overlaps(paths: string[], others: string[]): boolean {
  const isInside = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`)
  return paths.some((path) =>
    others.some(
      (other) =>
        path !== 'this' && other !== 'this' && (isInside(path, other) || isInside(other, path)),
    ),
  )
}
