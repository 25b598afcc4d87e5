/**
 * Random trees of conditions, lists, boundaries, transitions and asynchronous components, under random
 * scripts. Jest fails a test during which a rejection goes unhandled.
 */
import { flush, raw, tick } from 'alef'
import fc from 'fast-check'
import { takeErrors } from '../../support/console'
import { runs } from '../../support/random'
import { render, settle, unmountAll } from '../../support/render'
import Root from './tree-root.alef'
import { state } from './tree-state.alef'

const INJECTED = 'injected failure'

const slot = fc.nat(1)

function shapes(depth: number): fc.Arbitrary<unknown[]> {
  const leaf = fc.tuple(fc.constant('leaf'), slot)
  if (depth === 0) return leaf
  const child = shapes(depth - 1)
  const wrapper = fc.constantFrom('list', 'element', 'await', 'async', 'error', 'transition')
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 1, arbitrary: leaf },
    { weight: 9, arbitrary: fc.tuple(wrapper, slot, child) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom('condition', 'pair'), slot, child, child) },
  )
}

const actions = {
  toggle: (_, choice) => (state.flags[choice % 2] = !state.flags[choice % 2]),
  reload: (_, choice) => state.versions[choice % 2]++,
  list: (_, choice) => (state.lists[choice % 2] = [...LISTS[(choice >> 1) % LISTS.length]]),
  break: (_, choice) => (state.broken[choice % 2] = !state.broken[choice % 2]),
  resolve: (world, choice) => world.take(world.loads, choice)?.resolve(),
  resolveAll: (world) => world.loads.splice(0).forEach((load) => load.resolve()),
  reject: (world, choice) => world.take(world.loads, choice)?.reject(new Error(INJECTED)),
  finish: (world, choice) => world.take(world.animations, choice)?.(),
  reset: (world, choice) => world.take(world.app.all('a'), choice)?.click(),
}
const LISTS = ['', 'a', 'ab', 'ba', 'bc', 'abc', 'cab']

/** How far the app gets before the next action. */
const pauses = { none: () => {}, microtask: () => Promise.resolve(), flush, tick, settle }

const step = fc.record({
  action: fc.constantFrom(...Object.keys(actions), 'toggle', 'list', 'resolve', 'resolveAll'),
  choice: fc.nat(99),
  pause: fc.constantFrom(...Object.keys(pauses)),
})

/** One mounted tree, with all that it has asked for and started. */
class World {
  loads = []
  animations = []
  /** For each effect and animation, how often it has been cleaned up. */
  cleanups: number[] = []
  startedOutside = 0
  state = state
  app

  constructor(shape) {
    this.app = render(Root, { shape: raw(shape), world: this })
  }

  load = (value) =>
    new Promise((resolve, reject) => this.loads.push({ resolve: () => resolve(value), reject }))

  read(index) {
    if (state.broken[index]) throw new Error(INJECTED)
    return state.versions[index]
  }

  start(node) {
    if (!node.isConnected) this.startedOutside++
    const index = this.cleanups.push(0) - 1
    return () => this.cleanups[index]++
  }

  animate = (element, done) => {
    this.animations.push(done)
    return this.start(element)
  }

  take(items, choice) {
    return items.splice(choice % items.length, 1)[0]
  }

  /** Answers, finishes and resets until nothing is left to do. */
  async drain() {
    await settle()
    while (this.loads.length || this.animations.length || this.app.all('a').length) {
      actions.resolveAll(this)
      for (const done of this.animations.splice(0)) done()
      for (const link of this.app.all('a')) link.click()
      await settle()
    }
  }

  expectNoneTwice() {
    const ids = this.app.all('[id]').map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
  }

  expectNothingLeft() {
    expect(this.app.target.childNodes).toHaveLength(0)
    expect(this.cleanups.filter((count) => count !== 1)).toEqual([])
    expect(this.startedOutside).toBe(0)
  }
}

async function run(shape, script, unmountAt) {
  Object.assign(state, {
    flags: [true, false],
    lists: [['a', 'b'], []],
    versions: [0, 0],
    broken: [false, false],
  })
  const world = new World(shape)
  for (const [index, { action, choice, pause }] of script.entries()) {
    if (index === unmountAt) world.app.unmount()
    actions[action](world, choice)
    const paused = pauses[pause]()
    if (paused) await paused
    if (pause === 'settle') world.expectNoneTwice()
  }
  state.broken = [false, false]
  await world.drain()

  if (unmountAt === null || unmountAt >= script.length) {
    const fresh = new World(shape)
    await fresh.drain()
    expect(world.app.html()).toBe(fresh.app.html())
    expect(world.app.target.childNodes).toHaveLength(fresh.app.target.childNodes.length)
    world.app.unmount()
  }
  await settle()
  world.expectNothingLeft()
  // Errors that follow the first of an attempt are reported. No others may be.
  expect(takeErrors().filter((error) => !error.includes(INJECTED))).toEqual([])
}

test('any interleaving settles to what a fresh mount shows, and cleans up exactly once', () =>
  fc.assert(
    fc
      .asyncProperty(
        shapes(6),
        fc.array(step, { maxLength: 40, size: 'max' }),
        fc.oneof(fc.constant(null), fc.nat(60)),
        run,
      )
      .afterEach(() => {
        unmountAll()
        takeErrors()
      }),
    runs(150),
  ))
