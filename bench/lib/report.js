/** The results as Markdown tables. */
import { FRAMEWORKS } from './bundle.js'
import { geometricMean } from './statistics.js'

const milliseconds = ({ median, spread }) =>
  `${median >= 1000 ? Math.round(median) : median.toPrecision(3)} ±${Math.round(spread * 100)}%`
const times = (ratio) => `${ratio.toFixed(2)} ×`
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(bytes < 100_000 ? 2 : 0)} KB`

function section(title, head, rows) {
  const lines = [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
  return `### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`
}

const namesIn = (results) => Object.keys(Object.values(results)[0])

/** The geometric mean, over all operations, of one framework's time divided by another's. */
export function meanRatio(results, name, base, kind) {
  return geometricMean(
    Object.values(results).map((row) => row[name][kind].median / row[base][kind].median),
  )
}

function timeRows(results, kind) {
  return Object.entries(results).map(([operation, row]) => [
    operation,
    ...Object.values(row).map((cell) => milliseconds(cell[kind])),
  ])
}

const kinds = { script: 'script time', total: 'time with layout' }

function tableSection(results, kind, title = `Table: ${kinds[kind]}, in ms`) {
  const names = namesIn(results)
  const means = (base) => names.map((name) => times(meanRatio(results, name, base, kind)))
  return section(
    title,
    ['Operation', ...names],
    [
      ...timeRows(results, kind),
      ['**Geometric mean**', ...means('by hand')],
      ['… against Solid', ...means('Solid')],
    ],
  )
}

function workloadSections(results) {
  return Object.entries(kinds).map(([kind, label]) =>
    section(
      `Other workloads: ${label}, in ms`,
      ['Workload', ...namesIn(results)],
      timeRows(results, kind),
    ),
  )
}

function classSection(results) {
  const rows = Object.entries(results).map(([work, { plain, Alef }]) => [
    work,
    milliseconds(plain),
    milliseconds(Alef),
    times(Alef.median / plain.median),
  ])
  return section('Classes that are in no state, in ms', ['Work', '`.js`', '`.alef`', 'Ratio'], rows)
}

function bytesSection({ size, heap }) {
  const row = (label, read) => [
    label,
    ...FRAMEWORKS.map((name) => (read(name) ? kilobytes(read(name)) : '')),
  ]
  const rows = []
  if (size)
    rows.push(
      ...Object.keys(size).map((app) =>
        row(`The ${app}, minified and brotli`, (name) => size[app][name]),
      ),
    )
  if (heap) {
    rows.push(row('JS heap with 1,000 rows', (name) => heap[name].total))
    rows.push(row('… of which the rows added', (name) => heap[name].rows))
  }
  return rows.length > 0 ? [section('Size and memory', ['Figure', ...FRAMEWORKS], rows)] : []
}

function serverSection(results) {
  const row = (label, read) => [label, ...Object.values(results).map(read)]
  const base = results['by hand'].render.median
  return section(
    'A page of 200 components on a server',
    ['Figure', ...Object.keys(results)],
    [
      row('Render, in ms', ({ render }) => milliseconds(render)),
      row('… as a multiple', ({ render }) => times(render.median / base)),
      row('HTML', ({ bytes }) => kilobytes(bytes)),
      row('HTML, brotli', ({ compressed }) => kilobytes(compressed)),
      row('Hydrate: script time, in ms', ({ hydrate }) => (hydrate ? milliseconds(hydrate) : '')),
    ],
  )
}

function toolSection({ compile = {}, build = {} }) {
  const row = (label, { Svelte, Alef }) => [
    label,
    milliseconds(Svelte),
    milliseconds(Alef),
    times(Alef.median / Svelte.median),
  ]
  const rows = [
    ...Object.entries(compile).map(([lines, pair]) => row(`Compile ${lines} lines`, pair)),
    ...Object.entries(build).map(([count, pair]) =>
      row(`Cold webpack build of ${count} components`, pair),
    ),
  ]
  return rows.length > 0
    ? [section('Compiling and building, in ms', ['Task', 'Svelte', 'Alef', 'Ratio'], rows)]
    : []
}

function growthSection({ table = {}, workloads = {}, compile = {}, build = {} }) {
  const median = (cell) => (cell.script ?? cell).median
  const rows = [
    ['Rows, 1,000 to 10,000', table['create 1,000'], table['create 10,000']],
    [
      'Components, 1,000 to 10,000',
      workloads['mount 1,000 components'],
      workloads['mount 10,000 components'],
    ],
    ['Source, 500 to 5,000 lines', compile[500], compile[5000]],
    ['Styled source, 500 to 5,000 lines', compile['500 styled'], compile['5000 styled']],
    ['Components in a build', ...Object.values(build)],
  ]
    .filter(([, small, large]) => small && large)
    .map(([label, small, large]) => [
      label,
      ...FRAMEWORKS.map((name) =>
        small[name] ? times(median(large[name]) / median(small[name])) : '',
      ),
    ])
  return rows.length > 0
    ? [section('Time for ten times the work', ['Work', ...FRAMEWORKS], rows)]
    : []
}

export function report(results) {
  const { table, uncollected, workloads, classes, server, setting } = results
  return [
    `${setting}\n`,
    ...(table ? [tableSection(table, 'script')] : []),
    ...(uncollected
      ? [tableSection(uncollected, 'script', 'Table: script time with no forced collection, in ms')]
      : []),
    ...(table ? [tableSection(table, 'total')] : []),
    ...(workloads ? workloadSections(workloads) : []),
    ...(classes ? [classSection(classes)] : []),
    ...bytesSection(results),
    ...(server ? [serverSection(server)] : []),
    ...toolSection(results),
    ...growthSection(results),
  ].join('\n')
}
