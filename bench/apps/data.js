const sizes = ['tiny', 'small', 'narrow', 'plain', 'broad', 'tall', 'heavy', 'vast', 'ancient']
const colours = [
  'amber',
  'blue',
  'coral',
  'green',
  'grey',
  'ivory',
  'orange',
  'red',
  'tan',
  'violet',
]
const things = [
  'anchor',
  'banjo',
  'candle',
  'engine',
  'hat',
  'lantern',
  'map',
  'piano',
  'van',
  'wheel',
  'yacht',
]

let seed = 1
let nextId = 1

/** Seeded, so that every framework gets the same data. */
function random(limit) {
  seed = (seed * 16807) % 2147483647
  return seed % limit
}

const pick = (words) => words[random(words.length)]

/** `create` makes a row from an id and a label. */
export function createRows(count, create = (id, label) => ({ id, label })) {
  const rows = new Array(count)
  for (let index = 0; index < count; index++) {
    rows[index] = create(nextId++, `${pick(sizes)} ${pick(colours)} ${pick(things)}`)
  }
  return rows
}

export function shuffled(items) {
  const result = [...items]
  for (let index = result.length - 1; index > 0; index--) {
    const other = random(index + 1)
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

export const mix = (a, b) => (a + b) % 1009
