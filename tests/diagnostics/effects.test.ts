/** @jest-environment jsdom */
/** Effects that follow too much or too little, and values that are dropped. */
import { clicking } from '../support/scenario'
import { advice } from './advice'

advice('a load with a busy guard', {
  code: 'wakes-itself',
  program: `let loading = false, items: number[] = []
  async function load() {
    if (loading) return
    loading = true
    log('fetch')
    items = await new Promise<number[]>(done => setTimeout(done, 5, [1]))
    loading = false
  }
  $: load()
  <p>{items.join()}</p>`,
  says: '`$: () => { \u2026 }, []`',
  fix: [['$: load()', '$: () => { load() }, []']],
  steps: async (app) => {
    await app.wait(60)
    app.logged('fetch')
  },
})

advice('an awaited constant with a status guard', {
  code: 'wakes-itself',
  program: `let status = 'idle'
  async function load() {
    if (status === 'loading') return 'skipped'
    status = 'loading'
    await new Promise(done => setTimeout(done, 5))
    status = 'done'
    return 'data'
  }
  const data = await load()
  <p>{data}</p>`,
  says: 'with `let`',
  fix: [['const data', 'let data']],
  steps: async (app) => {
    await app.wait(60)
    app.shows('data')
  },
})

advice('a guard in an object, reset in `finally`', {
  code: 'wakes-itself',
  program: `let page = 1
  const net = { busy: false }
  function load() {
    if (!net.busy) { net.busy = true; log(page); return new Promise(done => setTimeout(done, 2)).finally(() => { net.busy = false }) }
  }
  $: { load() }
  <button onClick={() => page++} />`,
  says: ', [page]`',
  fix: [['$: { load() }', '$: () => { load() }, [page]']],
  steps: async (app) => {
    await app.wait(30)
    await app.click()
    await app.wait(30)
    app.logged(1, 2)
  },
})

advice('a guard in another file, under `$: load()`', {
  code: 'wakes-itself',
  program: {
    'App.alef': `import { load } from './api.alef'
      $: load()
      <p />`,
    'api.alef': `const net = { busy: false }
      export async function load() {
        if (net.busy) return
        net.busy = true
        log('fetch')
        await new Promise(done => setTimeout(done, 2))
        net.busy = false
        return 'data'
      }`,
  },
  says: 'at App.alef:2',
  fix: [['$: load()', '$: () => { load() }, []']],
  steps: async (app) => {
    await app.wait(60)
    app.logged('fetch')
  },
})

advice('a guard in another file, under `$: { load() }`', {
  code: 'wakes-itself',
  program: {
    'App.alef': `import { load } from './api.alef'
      $: { load() }
      <p />`,
    'api.alef': `const net = { busy: false }
      export async function load() {
        if (net.busy) return
        net.busy = true
        log('fetch')
        await new Promise(done => setTimeout(done, 2))
        net.busy = false
        return 'data'
      }`,
  },
  says: 'at App.alef:2',
  fix: [['$: { load() }', '$: () => { load() }, []']],
  steps: async (app) => {
    await app.wait(60)
    app.logged('fetch')
  },
})

advice('a guard in another file, under `const data = await load()`', {
  code: 'wakes-itself',
  program: {
    'App.alef': `import { load } from './api.alef'
      const data = await load()
      <p />`,
    'api.alef': `const net = { busy: false }
      export async function load() {
        if (net.busy) return
        net.busy = true
        log('fetch')
        await new Promise(done => setTimeout(done, 2))
        net.busy = false
        return 'data'
      }`,
  },
  says: 'at App.alef:2',
  fix: [['const data = await load()', 'let data = await load()']],
  steps: async (app) => {
    await app.wait(60)
    app.logged('fetch')
  },
})

advice('an effect that replaces what it has read', {
  code: 'wakes-itself',
  program: `let user = { id: 1 }
  const fetchUser = id => new Promise(done => setTimeout(done, 2, (log(id), { id })))
  $: async () => { user = await fetchUser(user.id) }
  <p />`,
  says: ', []`',
  fix: [['(user.id) }', '(user.id) }, []']],
  steps: async (app) => {
    await app.wait(40)
    app.logged(1)
  },
})

advice('a helper that counts up and then reads its counter', {
  code: 'follows-counter',
  program: {
    'App.alef': `import { toast, toasts } from './toasts.alef'
      let error = 'bad'
      $: if (error) toast(error)
      <button onClick={() => { toast('saved') }}>{toasts.map(each => each.text).join()}</button>`,
    'toasts.alef': `export const toasts = []
      let id = 0
      export function toast(text) { id++; toasts.push({ id, text }) }`,
  },
  says: ', [a, b]`',
  fix: [['$: if (error) toast(error)', '$: () => { if (error) toast(error) }, [error]']],
  steps: clicking('bad', 'bad,saved'),
})

advice('an array named as a dependency', {
  code: 'only-named',
  program: `let messages = ['a']
  $: { messages; log('scroll') }
  <button onClick={() => messages.push('b')} />`,
  says: ', [messages]`',
  fix: [["$: { messages; log('scroll') }", "$: () => { log('scroll') }, [messages]"]],
  steps: async (app) => {
    await app.click('button')
    app.logged('scroll', 'scroll')
  },
})

advice('an effect reads state after an await', {
  code: 'read-too-late',
  program: `let page = 1, out = ''
  $: async () => { await Promise.resolve(); out = 'page ' + page }
  <p onClick={() => page++}>{out}</p>`,
  says: ', [page]`',
  fix: [['+ page }', '+ page }, [page]']],
  steps: async (app) => {
    await app.wait(20)
    app.shows('page 1')
    await app.click('p')
    await app.wait(20)
    app.shows('page 2')
  },
})

advice('a search that waits in a timer', {
  code: 'read-too-late',
  program: `let query = 'a'
  $: () => { const timer = setTimeout(() => log(query), 2); return () => clearTimeout(timer) }
  <button onClick={() => query = 'b'} />`,
  says: ', [query]`',
  fix: [['(timer) }', '(timer) }, [query]']],
  steps: async (app) => {
    await app.wait(20)
    await app.click()
    await app.wait(20)
    app.logged('a', 'b')
  },
})

advice('one value read early and another late', {
  code: 'read-too-late',
  program: `let id = 1, unit = 'm', out = ''
  $: async () => { const size = await id; out = size + unit }
  <button onClick={() => unit = 'ft'} onKeyUp={() => id++}>{out}</button>`,
  says: ', [id, unit]`',
  fix: [['+ unit }', '+ unit }, [id, unit]']],
  steps: async (app) => {
    await app.wait(5)
    await app.click()
    await app.wait(5)
    app.shows('1ft')
  },
})

advice('a helper of an awaited constant that reads after its await', {
  code: 'read-too-late',
  program: `let page = 1
  async function load() { await 0; return 'page ' + page }
  const data = await load()
  <button onClick={() => page++}>{data}</button>`,
  says: 'as an argument',
  fix: [
    ['function load()', 'function load(page)'],
    ['await load()', 'await load(page)'],
  ],
  steps: async (app) => {
    await app.wait(5)
    await app.click()
    await app.wait(5)
    app.shows('page 2')
  },
})

advice('a list after a call', {
  code: 'list-ignored',
  program: `let n = 0
  $: log(n), []
  <button onClick={() => n++} />`,
  says: '`$: () => { log(n) }, []`',
  fix: [['$: log(n), []', '$: () => { log(n) }, []']],
  steps: async (app) => {
    await app.click()
    app.logged(0)
  },
})

advice('a subscription whose end is dropped', {
  code: 'function-dropped',
  program: {
    'App.alef': `import { listen } from './bus.js'
      $: listen()
      <p />`,
    'bus.js': `export const listen = () => () => log('stopped')`,
  },
  says: '`$: () => { return \u2026 }`',
  fix: [['$: listen()', '$: () => { return listen() }']],
  steps: (app) => {
    app.unmount()
    app.logged('stopped')
  },
})

advice('JSX from another file, as `$: badge(1)`', {
  code: 'view-dropped',
  program: {
    'App.alef': `import { badge } from './kit.alef'
      <i>a</i>
      $: badge(1)`,
    'kit.alef': `export const badge = n => <b>{n}</b>`,
  },
  says: '`$t:`',
  fix: [['$: badge(1)', '$t: badge(1)']],
  steps: clicking('a1'),
})

advice('JSX from another file, as `badge(1)`', {
  code: 'view-dropped',
  program: {
    'App.alef': `import { badge } from './kit.alef'
      <i>a</i>
      badge(1)`,
    'kit.alef': `export const badge = n => <b>{n}</b>`,
  },
  says: '`$t:`',
  fix: [['badge(1)', '$t: badge(1)']],
  steps: clicking('a1'),
})

advice('an update that is meant to keep a value in range', {
  code: 'update-not-followed',
  program: `let angle = 0
  $: angle %= 360
  <button onClick={() => angle += 200}>{angle}</button>`,
  says: '`angle = angle % …`',
  fix: [['angle %= 360', 'angle = angle % 360']],
  steps: async (app) => {
    await app.click()
    await app.click()
    app.shows('40')
  },
})
