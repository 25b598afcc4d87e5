/** What the name of a file says. */

export function isAlefFile(path: string): boolean {
  return path.endsWith('.alef')
}

/** `my-button` gives `myButton`. */
export function camelCase(words: string): string {
  const [first, ...others] = words.split(/^[\w-]*$/.test(words) ? '-' : /[^\p{L}\p{N}_$]+/u)
  return first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** `src/my-button.alef` holds `MyButton`. */
export function componentName(path: string): string {
  const base = path.replace(/^.*[\\/]/, '').replace(/\..*/, '')
  const name = camelCase(`-${base}`)
  return /^\P{L}*$|^\p{N}/u.test(name) ? `Component${name}` : name
}
