import type { Compound } from './selector'

/**
 * Prints a selector with the scope class on each compound that is not global. One of them has it
 * as a class and the others inside `:where()`, so every selector gains exactly the same weight.
 * `instanceClass` narrows the selector to one instance, and weighs nothing.
 */
export function scopeSelector(
  compounds: Compound[],
  scopeClass: string,
  tight: boolean,
  instanceClass?: string,
): string {
  const weighted = compounds.find(isScoped)
  const standIn = weighted ? undefined : compounds.find(scopesWithin)
  const anchor = compounds.findLast(isScoped)
  const instance = instanceClass ? `:where(.${instanceClass})` : ''
  const weightless = `:where(.${scopeClass})`

  const print = (list: Compound[], subjectIsScoped: boolean): string =>
    list
      .map((compound, index) => {
        const covered = subjectIsScoped && index === list.length - 1
        const pieces = compound.pieces.map((piece) => {
          if (typeof piece === 'string') return piece
          const inner = piece.selectors.map((one) => print(one, covered || !compound.global))
          return `${piece.name}(${inner.join(tight ? ',' : ', ')})`
        })
        let added = ''
        if (!compound.global && !covered) {
          added = compound === weighted ? `.${scopeClass}` : weightless
          if (compound === anchor || !anchor) added += instance
        } else if (compound === standIn) {
          // This matches every element, with the weight of its heaviest argument.
          added = `:is(.${scopeClass},*)`
        }
        pieces.splice(compound.classAt, 0, added)
        const { combinator } = compound
        const spaced = tight || !combinator.trim() ? combinator : ` ${combinator} `
        return (index === 0 ? spaced.trimStart() : spaced) + pieces.join('')
      })
      .join('')

  return print(compounds, false)
}

const isScoped = (compound: Compound) => !compound.global

function scopesWithin({ choices }: Compound): boolean {
  return choices.some(({ selectors }) =>
    selectors.some((list) => list.some((inner) => isScoped(inner) || scopesWithin(inner))),
  )
}
