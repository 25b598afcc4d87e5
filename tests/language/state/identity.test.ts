import { clicking, scenario } from '../../support/scenario'

scenario(
  'indexOf finds a row pushed through (x ??= [])',
  `let rows = [{ n: 'a' }, { n: 'b' }]
  let picked = {}
  function pick(row) { (picked.all ??= []).push(row) }
  function drop(row) { picked.all.splice(picked.all.indexOf(row), 1) }
  <a onClick={() => { pick(rows[0]); pick(rows[1]) }} />
  <b onClick={() => drop(rows[0])} />
  <p>{picked.all?.map(r => r.n).join()}</p>`,
  async (app) => {
    await app.click('a')
    app.shows('a,b')
    await app.click('b')
    app.shows('b')
  },
)

scenario(
  'a Map made by ??= finds its key',
  `let rows = [{ n: 'a' }], ui = {}
  function note(row) { (ui.notes ??= new Map()).set(row, 'hi') }
  <a onClick={() => note(rows[0])}>{String(ui.notes?.get(rows[0]))}</a>`,
  async (app) => {
    await app.click('a')
    app.shows('hi')
  },
)

scenario(
  'a helper writes to a stored local in an options object',
  {
    'App.alef': `import { finish } from './h.js'
      let jobs = []
      async function run() { const job = { done: false }; jobs.push(job); await new Promise(r => setTimeout(r)); finish({ job }) }
      <a onClick={run}>{jobs.map(j => j.done).join()}</a>`,
    'h.js': `export function finish({ job }) { job.done = true }`,
  },
  async (app) => {
    await app.click('a')
    await app.wait(30)
    app.shows('true')
  },
)

scenario(
  'a class is given a stored local',
  {
    'App.alef': `import { Upload } from './h.js'
      let jobs = []
      async function run() { const job = { done: false }; jobs.push(job); const u = new Upload(job); await new Promise(r => setTimeout(r)); u.finish() }
      <a onClick={run}>{jobs.map(j => j.done).join()}</a>`,
    'h.js': `export class Upload { constructor(job) { this.job = job } finish() { this.job.done = true } }`,
  },
  async (app) => {
    await app.click('a')
    await app.wait(30)
    app.shows('true')
  },
)

const JOBS = `export const finish = job => job.status = 'done'
  export const finishIn = ({ options: { all } }) => finish(all[0])
  export const annotate = job => job.note = '!'
  export const addStep = steps => steps.push(1)
  export const api = { finish, finishAll: (...jobs) => jobs.forEach(finish) }
  export class Upload { constructor(job) { this.job = job } finish() { finish(this.job) } }`

describe.each([
  ['push', 'jobs.push(job)'],
  ['a method of an object', 'store.keep(job)'],
  ['a callback', '[job].forEach(each => jobs.unshift(each))'],
  ['a literal deep inside', 'const box = { all: [job] }; jobs = box.all'],
])('an object that was stored by %s', (_, store) => {
  const cases = [
    ['', 'api.finish(job)', 'done'],
    ['', 'api.finishAll(...[job])', 'done'],
    ['', 'finishIn({ options: { all: [job] } })', 'done'],
    ['', 'const options = { all: [job] }; finishIn({ options })', 'done'],
    ['', 'new Upload(job).finish()', 'done'],
    ['', 'setTimeout(finish, 0, job)', 'done'],
    ['', 'const alias = job; api.finish(alias ?? null)', 'done'],
    ['', '(given => api.finish(given))(job)', 'done'],
    ['', 'annotate(job)', 'open!'],
    ['', 'addStep(job.steps)', 'open1'],
    ['', 'job?.steps.push(2)', 'open2'],
    ['const upload = new Upload(job)', 'upload.finish()', 'done'],
    ['const options = { all: [job] }', 'finishIn({ options })', 'done'],
    ['new Upload(job)', 'annotate(job)', 'open!'],
  ]
  for (const [before, after, expected] of cases) {
    scenario(
      `is changed by \`${before} … ${after}\``,
      {
        'App.alef': `import { addStep, annotate, api, finish, finishIn, Upload } from './jobs.js'
          let jobs = []
          const store = { keep(given) { jobs = jobs.concat(given) } }
          async function run() {
            const job = { status: 'open', steps: [] };
            ${before};
            ${store};
            await new Promise(resolve => setTimeout(resolve));
            ${after}
          }
          <button onClick={run}>{jobs.map(job => job.status + (job.note ?? '') + job.steps.join()).join()}</button>`,
        'jobs.js': JOBS,
      },
      clicking('', expected),
    )
  }
})

scenario(
  'a library finds an object that it was given before that entered state',
  {
    'App.alef': `import { createPool } from './pool.js'
      const pool = createPool()
      let jobs = []
      function run() { const job = {}; pool.add(job); jobs.push(job); log(pool.release(job)) }
      <button onClick={run}>{jobs.length}</button>`,
    'pool.js': `export function createPool() {
        const all = new Set()
        return { add: job => all.add(job), release: job => all.delete(job) }
      }`,
  },
  async (app) => {
    await app.click()
    app.logged(true)
  },
)

scenario(
  'a library finds an object of its own that has entered state, and its write is seen',
  {
    'App.alef': `import { Scene } from './scene.js'
      const scene = new Scene()
      let picked = null
      function act() { const shape = scene.shapes[0]; if (picked) scene.hide(shape); picked = shape }
      <button onClick={act}>{picked?.state}</button>`,
    'scene.js': `export class Scene {
        shapes = [{ state: 'shown' }]
        hide(shape) { this.shapes.find(each => each === shape).state = 'hidden' }
      }`,
  },
  clicking('', 'shown', 'hidden'),
)

scenario(
  'an object that is in no state goes to other code as it is',
  {
    'App.alef': `import { inspect } from './inspect.js'
      function run() { const data = { list: [] }; inspect(data); inspect({ data }) }
      <button onClick={run} />`,
    'inspect.js': `export const inspect = value => log(require('node:util').types.isProxy(value.data ?? value))`,
  },
  async (app) => {
    await app.click()
    app.logged(false, false)
  },
)

scenario(
  'a view that reads through a local name follows the stored object',
  `let rows = [], labels = []
  const textOf = row => row.text
  function add() {
    if (rows[0]) return rows[0].text = 'b'
    const row = { text: 'a' }
    rows.push(row)
    labels.push(() => row.text, () => textOf(row))
  }
  <button onClick={add}>{labels.map((label, index) => <i key={index}>{label()}</i>)}</button>`,
  clicking('', 'aa', 'bb'),
)

scenario(
  'an iterator is shown again after another update',
  `let n = 0
  function* each() { yield <i key="a">a</i> }
  const rows = each()
  <button onClick={() => n++}>{rows}{n}</button>`,
  clicking('a0', 'a1'),
)
