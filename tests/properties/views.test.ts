/** @jest-environment jsdom */
/** After any writes, a view equals a fresh mount of its state, and keyed rows are the same nodes. */
import { flush } from 'alef'
import fc from 'fast-check'
import '../support/jsdom-setup'
import { load } from '../support/inline'
import { runs } from '../support/random'
import { render, unmountAll } from '../support/render'
import {
  appearance,
  batchesOfWrites,
  componentFor,
  initialState,
  viewRules,
  viewsFrom,
} from './view-grammar'

function open(Component, initial) {
  let controls
  const app = render(Component, { initial, expose: (given) => (controls = given) })
  const rows = () =>
    new Map(app.all('[data-row]:not([data-row*="!"])').map((node) => [node.dataset.row, node]))
  return { ...app, ...controls, rows, look: () => appearance(app.get('main')) }
}

test.each([true, false])('with dev: %s', (dev) => {
  const property = fc.property(viewsFrom(viewRules), batchesOfWrites(12), (view, script) => {
    const Component = load(componentFor(view), { dev }).default
    const app = open(Component, initialState())
    for (const batch of script) {
      const before = app.rows()
      for (const [index, k] of batch) app.write(index, k)
      flush()

      const fresh = open(Component, app.read())
      expect(app.look()).toBe(fresh.look())
      fresh.unmount()
      const replaced = [...app.rows()].filter(([id, node]) => (before.get(id) ?? node) !== node)
      expect(replaced.map(([id]) => id)).toEqual([])
    }
    app.unmount()
    expect(app.target.childNodes).toHaveLength(0)
  })
  fc.assert(property.afterEach(unmountAll), runs(80))
})
