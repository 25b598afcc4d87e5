import fc from 'fast-check'

/**
 * Random text from a grammar. In a rule, `«name»` stands for any text of that name. The first `ends`
 * rules of each name are those that lead to no endless recursion.
 */
export function fromGrammar(grammar: Record<string, { ends: number; rules: string[] }>) {
  const made = new Map<string, fc.Arbitrary<string>>()

  function expand(rule: string, depth: number): fc.Arbitrary<string> {
    const parts = rule
      .split(/«(\w+)»/)
      .map((part, index) => (index % 2 ? textOf(part, Math.max(0, depth - 1)) : fc.constant(part)))
    return fc.tuple(...parts).map((texts) => texts.join(''))
  }

  function textOf(name: string, depth: number): fc.Arbitrary<string> {
    const key = `${name} ${depth}`
    if (!made.has(key)) {
      const { ends, rules } = grammar[name]
      const allowed = depth > 0 ? rules : rules.slice(0, ends)
      const choices = allowed.map((rule) => expand(rule, depth))
      made.set(key, fc.oneof({ withCrossShrink: true }, ...choices))
    }
    return made.get(key)
  }

  return textOf
}

/** Rules, given as those that end and then those that may recurse. */
export const rules = (ending: string[], others: string[] = []) => ({
  ends: ending.length,
  rules: [...ending, ...others],
})
