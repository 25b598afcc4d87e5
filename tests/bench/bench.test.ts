import { testInBrowser } from '../support/browser'
import { bench } from './run'

// The benchmark checks the DOM after each operation, and fails if a framework shows the wrong thing.
testInBrowser(
  'every part of the benchmark runs',
  async () => {
    const { table, uncollected, workloads, heap, server, compile, build } = await bench('--quick')
    expect(Object.keys(table)).toHaveLength(9)
    expect(Object.keys(uncollected)).toEqual(Object.keys(table))
    const rows = [table, workloads, compile, build].flatMap((part) => Object.values(part))
    expect(rows.filter((row) => !row.Alef || !row.Svelte)).toEqual([])
    expect(Object.values(workloads).filter((row) => !row.Solid || !row.Vue)).toEqual([])
    for (const name of ['Solid', 'Svelte', 'Alef', 'Alef, data in state']) {
      expect(server[name].render.median).toBeGreaterThan(0)
      expect(server[name].hydrate.median).toBeGreaterThan(0)
    }
    expect(heap.Alef.rows).toBeGreaterThan(0)
  },
  900_000,
)
