/** The same input gives the same result, so that neither library sees a change where none is. */
export function stable<Input extends object, Result>(convert: (input: Input) => Result) {
  const results = new WeakMap<Input, Result>()
  return (input: Input): Result => {
    if (!results.has(input)) results.set(input, convert(input))
    return results.get(input)!
  }
}
