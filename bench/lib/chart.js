import { meanRatio } from './report.js'

const colours = { Solid: '#4f88c6', Svelte: '#f0763a', Vue: '#9467bd', Alef: '#1f9d6b' }
const LEFT = 170
const WIDTH = 760
const BAR = 11
const GROUP = BAR * Object.keys(colours).length + 14
/** Longer bars are cut here. Their labels still give the figure. */
const LONGEST = 5

const x = (ratio) => LEFT + (Math.min(ratio, LONGEST) / LONGEST) * (WIDTH - LEFT - 60)

/** An SVG of the table's script times, as multiples of those of the hand-written code. */
export function chart(table) {
  const groups = [
    ...Object.entries(table).map(([name, row]) => [name, { row }]),
    ['geometric mean', table],
  ]
  const top = 64
  const bottom = top + groups.length * GROUP

  const bars = groups.flatMap(([label, results], group) => {
    const y = top + group * GROUP
    const weight = results === table ? 'bold' : 'normal'
    return [
      `<text x="${LEFT - 10}" y="${y + BAR * 2 + 4}" text-anchor="end" font-size="13" font-weight="${weight}">${label}</text>`,
      ...Object.entries(colours).map(([name, colour], index) => {
        const ratio = meanRatio(results, name, 'by hand', 'script')
        const [barY, end] = [y + index * BAR, x(ratio)]
        return (
          `<rect x="${LEFT}" y="${barY}" width="${(end - LEFT).toFixed(1)}" height="${BAR - 1}" fill="${colour}"/>` +
          `<text x="${(end + 4).toFixed(1)}" y="${barY + BAR - 2}" font-size="10">${ratio.toFixed(2)}</text>`
        )
      }),
    ]
  })
  const legend = Object.entries(colours).map(
    ([name, colour], index) =>
      `<rect x="${LEFT + index * 80}" y="36" width="12" height="12" fill="${colour}"/>` +
      `<text x="${LEFT + index * 80 + 17}" y="47" font-size="13">${name}</text>`,
  )

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 20}" font-family="sans-serif" fill="#222">
<rect width="100%" height="100%" fill="white"/>
<text x="${LEFT}" y="22" font-size="15" font-weight="bold">Script time as a multiple of hand-written code (shorter is better)</text>
${[...legend, ...bars].join('\n')}
<path d="M${x(1)} ${top - 6}V${bottom - 6}" stroke="#222" stroke-dasharray="3 3" opacity="0.5"/>
<text x="${x(1)}" y="${bottom + 8}" text-anchor="middle" font-size="11">by hand</text>
</svg>
`
}
