import { EAGER } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'

/**
 * Brings one part of the DOM up to date. What it returns comes back as `last` the next time. One
 * function serves all parts of a view, since a closure for each would be much of a row's memory.
 */
type Update = (last: never, part: number) => unknown

class Bindings extends Observer {
  static readonly blank = new Bindings(Object, 0)

  private readonly results: unknown[]

  constructor(
    private readonly derive: Update,
    count: number,
  ) {
    super(EAGER)
    this.results = new Array(count)
  }

  compute(): void {
    const { derive, results } = this
    for (let part = 0; part < results.length; part++) {
      // One that throws must not hold up the others.
      try {
        results[part] = derive(results[part] as never, part)
      } catch (error) {
        this.fail(error)
      }
    }
  }
}

/** Updates each part now, and all of them again when anything that one of them read changes. */
export function bind(update: Update, count = 1): void {
  const node = new Bindings(update, count)
  node.observeRun()
  if (node.isNeeded()) node.attach()
}
