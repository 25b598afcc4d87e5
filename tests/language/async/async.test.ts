import { takeErrors } from '../../support/console'
import { takeLog } from '../../support/log'
import { casesIn, expectSameNodes, recordMutations, settle } from '../../support/render'
import { answer, openRequests, refuse } from '../../support/requests'

const open = casesIn(__dirname)
const inBoundary = (name: string, props = {}) =>
  open('boundary', { Child: require(`./${name}.alef`).default, ...props })

describe('an asynchronous component', () => {
  test('with no <await> above it renders nothing until it is ready', async () => {
    const app = open('slow', { name: 'a' })
    await settle()
    expect([app.html(), takeLog()]).toEqual(['', []])
    await answer('a')
    expect([app.html(), takeLog()]).toEqual(['<p>a</p>', ['start a']])
    app.unmount()
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, ['stop a']])
  })

  test('has state, memos, context, reuse functions and effects after each await', async () => {
    const app = open('after-user', { theme: 'dark', step: 1 })
    await answer('first')
    expect(takeLog()).toEqual([])
    await answer('second')
    expect([app.text(), takeLog().sort()]).toEqual(['dark 1 2 2', ['early 1', 'late 1', 'reuse 1']])
    await app.update({ theme: 'light', step: 10 })
    await app.click()
    expect(app.text()).toBe('light 11 21 22')
    expect(takeLog().sort()).toEqual(['cleanup', 'early 2', 'late 11', 'reuse 11'])
    app.unmount()
    expect(takeLog()).toEqual(['cleanup'])
  })

  test('shows the props that it has when it is ready', async () => {
    const app = open('after-user', { theme: 'dark', step: 1 })
    await answer('first')
    await app.update({ theme: 'light', step: 5 })
    await answer('second')
    expect(app.text()).toBe('light 1 6 2')
  })

  test('runs `let x = await` once', async () => {
    const app = open('slow', { name: 'a' })
    await app.update({ name: 'b' })
    await answer('a')
    await app.update({ name: 'c' })
    expect([app.text(), openRequests()]).toEqual(['a', []])
  })

  test('can catch a rejection itself', async () => {
    const app = open('tidy')
    await refuse('data')
    expect([app.text(), takeLog()]).toEqual(['data failed', ['finally']])
  })

  test('can use an imported module as a tag', async () => {
    const app = open('lazy')
    expect(app.html()).toBe('')
    await settle()
    expect(app.html()).toBe('<b>eager</b><b>eager</b>')
  })

  test('can be an inline component', async () => {
    const app = open('inline', { id: 1 })
    expect(app.text()).toBe('wait')
    await answer('user 1', 'Ada')
    await app.click()
    await app.update({ id: 2 })
    await answer('user 2', 'Bo')
    expect(app.text()).toBe('Bo 1')
  })

  describe.each([
    ['an answer', answer],
    ['a rejection', refuse],
  ])('that is removed before %s', (_, respond) => {
    test('never renders or runs an effect', async () => {
      const app = open('slow', { name: 'a' })
      app.unmount()
      await respond('a')
      expect([app.target.childNodes.length, takeLog()]).toEqual([0, []])
    })

    test('runs only its finally blocks', async () => {
      open('tidy').unmount()
      await respond('data')
      expect(takeLog()).toEqual(['finally'])
    })
  })

  test('does not go on when its removal is still pending as the answer comes', async () => {
    const { promise, resolve } = deferred()
    const app = open('pending', { promise, shown: true })
    resolve()
    app.update({ shown: false })
    await settle()
    expect([app.html(), takeLog()]).toEqual(['', []])
  })
})

function deferred() {
  let resolve
  const promise = new Promise((given) => (resolve = given))
  return { promise, resolve }
}

describe('`const x = await`', () => {
  test('loads again when what it read changes, and keeps the old value meanwhile', async () => {
    const app = inBoundary('user', { id: 1 })
    await answer('user 1', 'ada')
    const before = app.all('p')
    await app.update({ id: 2 })
    expect(app.html()).toBe('<p>ADA</p>')
    await answer('user 2', 'bo')
    expect([app.html(), takeLog()]).toEqual(['<p>BO</p>', ['ada', 'bo']])
    expectSameNodes(app.all('p'), before)
  })

  test('does not load again for anything else', async () => {
    const app = open('user', { id: 1 })
    await answer('user 1')
    await app.update({ unrelated: 1 })
    expect(openRequests()).toEqual([])
  })

  test.each([
    ['first', ['user 2', 'user 3']],
    ['last', ['user 3', 'user 2']],
  ])('ignores an overtaken answer that comes %s', async (_, order) => {
    const app = open('user', { id: 1 })
    await answer('user 1')
    await app.update({ id: 2 })
    await app.update({ id: 3 })
    for (const name of order) await answer(name)
    expect([app.text(), takeLog()]).toEqual(['USER 3', ['user 1', 'user 3']])
  })

  test('ignores an overtaken rejection', async () => {
    const app = open('user', { id: 1 })
    await app.update({ id: 2 })
    await refuse('user 1')
    await answer('user 2')
    expect(app.text()).toBe('USER 2')
  })

  test('waits for the latest answer when a prop changes before the first', async () => {
    const app = inBoundary('user', { id: 1 })
    await app.update({ id: 2 })
    await answer('user 1')
    expect(app.text()).toBe('wait')
    await answer('user 2')
    expect([app.text(), takeLog()]).toEqual(['USER 2', ['user 2']])
  })

  test('follows what it reads after an await, and its names and objects are live', async () => {
    const app = open('two-steps', { id: 1, page: 1 })
    await answer('user 1', 'ada')
    await answer('posts of ada, page 1', { title: 'One', tags: ['a'] })
    await app.click()
    expect(app.text()).toBe('One: a,new')
    await app.update({ page: 2 })
    await answer('user 1', 'ada')
    await answer('posts of ada, page 2', { title: 'Two', tags: [] })
    expect(app.text()).toBe('Two: ')
  })

  test('takes no further step once it is overtaken', async () => {
    const app = open('two-steps', { id: 1, page: 1 })
    await app.update({ id: 2 })
    await answer('user 1')
    expect(openRequests()).toEqual(['user 2'])
  })

  test('can feed another', async () => {
    const app = open('chained', { id: 1 })
    await answer('user 1', 'ada')
    await answer('posts of ada', 3)
    await app.update({ id: 2 })
    await answer('user 2', 'bo')
    await answer('posts of bo', 5)
    expect(app.text()).toBe('bo: 5')
  })

  test('is not woken by its own writes, and need not await on every path', async () => {
    const app = open('cached', { id: 1 })
    await answer('user 1', 'ada')
    expect([app.text(), openRequests()]).toEqual(['ada 2', []])
    await app.update({ id: 2 })
    await app.update({ id: 0 })
    await answer('user 2')
    expect(app.text()).toBe('nobody 4')
  })

  test('reports a failed load with no boundary, keeps its value, and can load again', async () => {
    const app = open('user', { id: 1 })
    await answer('user 1')
    await app.update({ id: 2 })
    await refuse('user 2')
    expect([app.text(), takeErrors()]).toEqual(['USER 1', [expect.stringContaining('2 failed')]])
    await app.update({ id: 3 })
    await answer('user 3')
    expect(app.text()).toBe('USER 3')
  })
})

describe('<await>', () => {
  test('loads siblings in parallel, shows them together, and only then starts effects', async () => {
    const app = open('pair')
    expect(openRequests()).toEqual(['a', 'b'])
    await answer('b')
    expect([app.html(), takeLog()]).toEqual(['<h1>before</h1><i>wait</i><h2>after</h2>', []])
    await answer('a')
    expect(app.html()).toBe('<h1>before</h1><p>a</p><b>eager</b><div><p>b</p></div><h2>after</h2>')
    expect(takeLog()).toEqual(['start a', 'eager true', 'start b'])
  })

  test('never makes its fallback when nothing waits', async () => {
    let app
    const records = await recordMutations(document.body, () => (app = inBoundary('eager')))
    const added = records.flatMap(({ addedNodes }) => [...addedNodes])
    expect(added.map((node) => node.textContent)).not.toContain('wait')
    expect([app.html(), takeLog()]).toEqual(['<b>eager</b>', ['eager true']])
  })

  test('keeps its fallback live', async () => {
    const app = open('pair')
    await app.update({ note: 'soon' })
    expect(app.text('i')).toBe('soon')
  })

  test('waits for the children of an asynchronous component, whose effects go first', async () => {
    const app = inBoundary('family')
    await answer('parent')
    expect(app.html()).toBe('wait')
    await answer('child')
    expect(app.html()).toBe('<section><p>child</p></section>')
    expect(takeLog()).toEqual(['start child', 'start parent'])
  })

  test('waits for a component that the last answer brings about', async () => {
    const app = open('follow-up')
    await answer('first')
    expect(app.text()).toBe('wait')
    await answer('second')
    expect(app.text()).toBe('firstsecond')
  })

  test('stops waiting for a component that is removed', async () => {
    const app = open('pair')
    await answer('a')
    await app.update({ second: false })
    expect(app.texts('p, i')).toEqual(['a'])
    await answer('b')
    expect([app.texts('p, i'), takeLog()]).toEqual([['a'], ['start a', 'eager true']])
  })

  test('never starts a component that was ready, but removed before it was shown', async () => {
    const app = open('rows', { names: ['a', 'b'] })
    await answer('a')
    await app.update({ names: ['b'] })
    await answer('b')
    expect([app.text(), takeLog()]).toEqual(['b', ['start b']])
  })

  test('shows the others when one fails outside any <error>', async () => {
    const app = open('rows', { names: ['a', 'b'] })
    await answer('a')
    await refuse('b')
    expect([app.text(), takeErrors()]).toEqual(['a', [expect.stringContaining('b failed')]])
  })

  test('leaves a component to the nearest one', async () => {
    const app = open('nested')
    await answer('page')
    expect([app.text(), takeLog()]).toEqual(['pageinner', ['start page']])
    await answer('chart')
    expect([app.text(), takeLog()]).toEqual(['pagechart', ['start chart']])
  })

  test('holds back an inner one that is ready first', async () => {
    const app = open('nested')
    await answer('chart')
    expect([app.text(), takeLog()]).toEqual(['outer', []])
    await answer('page')
    expect([app.text(), takeLog()]).toEqual(['pagechart', ['start page', 'start chart']])
  })

  test('keeps a list on screen while new rows load, and each lands in its place', async () => {
    const app = open('rows', { names: ['a'] })
    await answer('a')
    await app.update({ names: ['a', 'b', 'c'] })
    expect(app.html()).toBe('<div><p>a</p></div>')
    await app.update({ names: ['c', 'a', 'b'] })
    await answer('c')
    expect(app.text()).toBe('ca')
    await answer('b')
    expect([app.text(), takeLog()]).toEqual(['cab', ['start a', 'start c', 'start b']])
  })

  test('brings the fallback back for an empty place, until all is ready', async () => {
    const app = open('router', { page: 'home' })
    await answer('home')
    await app.update({ page: 'family' })
    expect([app.html(), takeLog()]).toEqual(['wait', ['start home', 'stop home']])
    await answer('parent')
    expect([app.html(), takeLog()]).toEqual(['wait', []])
    await answer('child')
    expect([app.text(), takeLog()]).toEqual(['child', ['start child', 'start parent']])
  })

  test('does not wait for its own fallback', async () => {
    const app = open('slow-fallback')
    await answer('page')
    await answer('spinner')
    expect([app.text(), takeLog()]).toEqual(['page', ['start page']])
  })

  test('waits for slot content, and holds back its portals, refs and listeners', async () => {
    open('framed')
    await settle()
    window.dispatchEvent(new Event('resize'))
    expect([document.body.textContent, takeLog()]).toEqual(['wait', []])
    await answer('a')
    window.dispatchEvent(new Event('resize'))
    expect([document.body.textContent, takeLog()]).toEqual([
      'aaway',
      ['ref true', 'start a', 'resize'],
    ])
  })

  test('leaves nothing when it is unmounted half way', async () => {
    const app = open('pair')
    await answer('a')
    app.unmount()
    await answer('b')
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, []])
  })
})
