import { EAGER } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'

/** Brings one part of the DOM up to date. What it returns comes back as `last` the next time. */
export type Binding = (last: never) => unknown

class Bindings extends Observer {
  /** V8 discards the code that it optimised for a class along with the last instance of it. */
  static readonly blank = new Bindings([])

  private readonly results: unknown[]

  constructor(private readonly bindings: Binding[]) {
    super(EAGER)
    this.results = new Array(bindings.length)
  }

  compute(): void {
    const { bindings, results } = this
    for (let index = 0; index < bindings.length; index++) {
      // One that throws must not hold up the others.
      try {
        results[index] = bindings[index](results[index] as never)
      } catch (error) {
        this.fail(error)
      }
    }
  }
}

/** Runs the bindings now, and all of them again when anything that one of them read changes. */
export function bind(...bindings: Binding[]): void {
  const node = new Bindings(bindings)
  node.observeRun()
  if (node.sources || node.cleanups || node.child) node.attach()
}
