import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { testInBrowser } from '../support/browser'
import { repository } from '../support/project'

async function bench(...parameters: string[]) {
  const command = ['bench/run.js', '--json', ...parameters]
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: repository })
  return JSON.parse(stdout)
}

test('the counter and the table do not outgrow their sizes', async () => {
  const { size } = await bench('size')
  expect(size.counter.Alef).toBeLessThanOrEqual(2500)
  expect(size.table.Alef).toBeLessThanOrEqual(7300)
})

// The benchmark checks the DOM after each operation, and fails if a framework shows the wrong thing.
testInBrowser(
  'every part of the benchmark runs',
  async () => {
    const { table, workloads, heap, compile, build } = await bench('--quick')
    expect(Object.keys(table)).toHaveLength(9)
    const rows = [table, workloads, compile, build].flatMap((part) => Object.values(part))
    expect(rows.filter((row) => !row.Alef || !row.Svelte)).toEqual([])
    expect(heap.Alef.rows).toBeGreaterThan(0)
  },
  900_000,
)
