import { scenario } from '../../support/scenario'

scenario(
  'only the listed values are followed',
  `let a = 0, b = 0
  $: () => { log(a + b) }, [a]
  <i onClick={() => b++} />
  <b onClick={() => a++} />`,
  async (app) => {
    app.logged(0)
    await app.click('i')
    app.logged()
    await app.click('b')
    app.logged(2)
  },
)

scenario(
  'a change in place counts',
  `let rows = [{ n: 1 }]
  $: () => { log('ran') }, [rows]
  <i onClick={() => rows.push({ n: 2 })} />
  <b onClick={() => rows[0].n++} />`,
  async (app) => {
    await app.click('i')
    await app.click('b')
    app.logged('ran', 'ran', 'ran')
  },
)

scenario(
  'an empty list runs once, and its cleanup on removal',
  `let n = 0
  $: container => { log(container.tagName + n); return () => log('end') }, []
  <button onClick={() => n++} />`,
  async (app) => {
    await app.click()
    app.unmount()
    app.logged('DIV0', 'end')
  },
)

scenario(
  'an item that comes out the same wakes nothing',
  `let user = { id: 1, age: 1 }
  $: () => log('ran'), [user.id, user.age > 2]
  <button onClick={() => user = { id: 1, age: user.age + 1 }} />`,
  async (app) => {
    await app.click()
    app.logged('ran')
    await app.click()
    app.logged('ran')
  },
)

scenario(
  'its cleanup sees the values of its run, listed or not, with no `return`',
  `let room = 'a', name = 'x'
  $: () => {
    log(room + name)
    () => log('-' + room + name)
  }, [room]
  <button onClick={() => { room = 'b'; name = 'y' }} />`,
  async (app) => {
    await app.click()
    app.logged('ax', '-ax', 'by')
  },
)

scenario(
  'it takes a function by name, and a spread',
  `let list = [1]
  function report(given = 'none') { log(given) }
  $: report, [...list]
  <button onClick={() => list.push(2)} />`,
  async (app) => {
    await app.click()
    app.logged('none', 'none')
  },
)

scenario(
  'its own writes do not run it again',
  `let rows = []
  $: () => { rows.push({ n: 0 }); log(rows.length) }, [rows]
  <button onClick={() => rows[0].n++} />`,
  async (app) => {
    await app.click()
    app.logged(1, 2)
  },
)

scenario(
  'a load with a busy guard runs once for each page',
  `let page = 1, busy = false
  async function load() { if (busy) return; busy = true; log(page); await 0; busy = false }
  $: async () => { await load() }, [page]
  <button onClick={() => page++} />`,
  async (app) => {
    await app.wait(10)
    await app.click()
    await app.wait(10)
    app.logged(1, 2)
  },
)

describe.each([
  ["new Map([['a', { n: 1 }]])", "held.get('a').n++"],
  ['new Set([1])', 'held.add(2)'],
  ['{ a: { b: [] } }', 'held.a.b.push(1)'],
  ['{ a: 1 }', 'held.b = 2'],
  ['[[1]]', 'held[0][0] = 2'],
  ['{ day: new Date(0) }', 'held.day.setFullYear(2000)'],
  ['[new Tally()]', 'held[0].add()'],
  ['(cycle => cycle.self = cycle)({ n: 0 })', 'held.self.n++'],
])('in %s', (initial, change) => {
  scenario(
    `${change} counts`,
    `class Tally { #n = 0; add() { this.#n++ } }
    const held = ${initial}
    $: () => log('ran'), [held]
    <button onClick={() => ${change}} />`,
    async (app) => {
      await app.click()
      app.logged('ran', 'ran')
    },
  )
})
