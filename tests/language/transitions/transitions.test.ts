/** When functions are called and nodes go. Real animations are in tests/browser/transitions.test.ts. */
import { flush } from 'alef'
import { takeErrors } from '../../support/console'
import { log, takeLog } from '../../support/log'
import { casesIn, expectSameNodes, render, settle } from '../../support/render'
import { answer, openRequests, refuse, request } from '../../support/requests'

const open = casesIn(__dirname)

/** Animations that last until the test answers `in a` or `out a`. */
const waiting = {
  in: (node) => request(`in ${node.textContent}`),
  out: (node) => request(`out ${node.textContent}`),
}

/** Animations that go on until they are cancelled, and say when they start and are stopped. */
const logging = Object.fromEntries(
  ['in', 'out'].map((direction) => [
    direction,
    (node, done) => {
      log(`${direction} ${node.textContent}`)
      return () => done(log(`end ${direction}`))
    },
  ]),
)

/** The rows in order, with those that are leaving in brackets. */
const rowsOf = (app) =>
  app
    .all('li')
    .map((row) => (row.hasAttribute('inert') ? `(${row.textContent})` : row.textContent))
    .join('')

describe('what is animated', () => {
  test('an element that enters, once it is in the document and up to date', async () => {
    const app = open('toggle', { in: (node) => log(`${node.isConnected} ${node.outerHTML}`) })
    await app.update({ shown: true, text: 'b' })
    expect(takeLog()).toEqual(['true <p>b</p>'])
  })

  test('not the first render, unless `appear` is given', async () => {
    open('rows', { names: 'ab', ...waiting })
    open('rows', { names: 'cd', ...waiting, appear: true })
    await settle()
    expect(openRequests()).toEqual(['in c', 'in d'])
  })

  test('not the removal of the transition itself', async () => {
    const app = open('hosted', { shown: true, ...waiting })
    await app.update({ hosted: false, shown: false })
    expect([app.html(), openRequests()]).toEqual(['', []])
  })

  test.each(['either', 'value', 'key'])('both sides of a swap: %s', async (shape) => {
    const app = open('shapes', { shape, on: true, ...waiting })
    await app.update({ on: false })
    expect([app.text(), openRequests()]).toEqual(['yesno', ['out yes', 'in no']])
    await answer('out yes')
    expect(app.text()).toBe('no')
  })

  test('a condition at the top of a component', async () => {
    const app = open('shapes', { shape: 'component', ...waiting })
    await app.update({ on: true })
    await app.update({ on: false })
    expect([app.text(), openRequests()]).toEqual(['yes', ['in yes', 'out yes']])
  })

  test('each element of a branch, whose text goes with the last of them', async () => {
    const app = open('shapes', { shape: 'several', on: true, ...waiting })
    await app.update({ on: false })
    await answer('out two')
    expect(app.text()).toBe('one and ')
    await answer('out one')
    expect(app.text()).toBe('')
  })

  test.each(['text', 'deep', 'portal'])(
    'nothing but elements directly below: %s',
    async (shape) => {
      const app = render(require('./shapes.alef').default, { shape, ...waiting }, document.body)
      await app.update({ on: true })
      await app.update({ on: false })
      expect([app.text(), openRequests()]).toEqual(['', []])
    },
  )

  test('with the functions that it has at the time', async () => {
    const app = open('toggle', { shown: true })
    await app.update({ shown: false, out: waiting.out })
    expect(openRequests()).toEqual(['out a'])
  })
})

describe('a leaving node', () => {
  test('is inert, has run its cleanups and is no longer updated', async () => {
    const app = open('toggle', { shown: true, ...waiting })
    await app.update({ shown: false, text: 'b' })
    await app.update({ text: 'c' })
    await app.click('p')
    expect([app.html(), takeLog()]).toEqual(['<p inert="">a</p>', ['cleanup']])
  })

  async function leave(props) {
    const app = open('toggle', { shown: true, ...props })
    const count = app.target.childNodes.length
    await app.update({ shown: false })
    return { ...app, isGone: () => !app.html() && app.target.childNodes.length < count }
  }

  test('stays until its promise resolves', async () => {
    const app = await leave(waiting)
    await settle()
    expect(app.isGone()).toBe(false)
    await answer('out a')
    expect(app.isGone()).toBe(true)
  })

  test('stays until `done` is called, and its function is then cleaned up once', async () => {
    let finish
    const app = await leave({ out: (_, done) => ((finish = done), () => log('end')) })
    await settle()
    expect([app.isGone(), takeLog()]).toEqual([false, ['cleanup']])
    finish()
    finish()
    expect(app.isGone()).toBe(true)
    app.unmount()
    expect(takeLog()).toEqual(['end'])
  })

  test('can be done before its function has returned', async () => {
    const app = await leave({ out: (_, done) => (done(), () => log('end')) })
    expect([app.isGone(), takeLog()]).toEqual([true, ['cleanup', 'end']])
  })

  test.each([
    ['says nothing', () => {}],
    ['never calls done', logging.out],
    ['never settles', waiting.out],
  ])('stays until `duration` has passed, if its function %s', async (_, out) => {
    jest.useFakeTimers()
    const app = await leave({ out, duration: 500 })
    jest.advanceTimersByTime(499)
    expect(app.isGone()).toBe(false)
    jest.advanceTimersByTime(1)
    expect(app.isGone()).toBe(true)
  })

  test('leaves no timer when it goes sooner', async () => {
    jest.useFakeTimers()
    const app = await leave({ ...waiting, duration: 500 })
    await answer('out a')
    expect([app.isGone(), jest.getTimerCount()]).toEqual([true, 0])
  })

  test.each([{ out: () => {} }, { duration: 500 }])('goes at once with only %o', async (props) => {
    expect((await leave(props)).isGone()).toBe(true)
  })

  test('goes at once with the transition, and its function is cancelled', async () => {
    const app = await leave(logging)
    app.unmount()
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, ['cleanup', 'out a', 'end out']])
  })

  test('can unmount the app from its function', async () => {
    const app = open('rows', { names: 'ab', out: () => log('out', app.unmount()) })
    await app.update({ names: '' })
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, ['out']])
  })
})

describe('an `in` function', () => {
  test('is cleaned up when it is done', async () => {
    const app = open('toggle', {
      in: (_, done) => (request('in').then(done), () => log('end in')),
    })
    await app.update({ shown: true })
    expect(takeLog()).toEqual([])
    await answer('in')
    expect([app.text(), takeLog()]).toEqual(['a', ['end in']])
  })

  test('with no known end is left alone until its element leaves', async () => {
    const app = open('toggle', { in: () => () => log('end in') })
    await app.update({ shown: true })
    await settle()
    expect(takeLog()).toEqual([])
    await app.update({ shown: false })
    expect(takeLog()).toEqual(['cleanup', 'end in'])
  })
})

describe('toggling quickly', () => {
  test('cancels each function before the next starts, and shows one node', async () => {
    const app = open('toggle', logging)
    for (const shown of [true, false, true]) {
      await app.update({ shown })
      expect(app.all('p')).toHaveLength(1)
    }
    expect(takeLog()).toEqual(['in a', 'cleanup', 'end in', 'out a', 'end out', 'in a'])
  })

  test('keeps a node that is back when the old animation ends', async () => {
    const app = open('toggle', { shown: true, ...waiting })
    await app.update({ shown: false })
    app.update({ shown: true })
    flush()
    await answer('out a')
    expect(app.html()).toBe('<p>a</p>')
  })

  test.each(['either', 'value', 'key'])('between two sides shows each once: %s', async (shape) => {
    const app = open('shapes', { shape, on: true, ...waiting })
    for (const on of [false, true, false, true]) await app.update({ on })
    expect([app.texts('[inert]'), app.texts(':not([inert])')]).toEqual([['no'], ['yes']])
  })

  test('an outer condition takes over what is leaving an inner one', async () => {
    const app = open('shapes', { shape: 'nested', on: true, ...waiting })
    await app.update({ inner: false })
    await app.update({ on: false })
    expect(openRequests()).toEqual(['out inner', 'out outer'])
    await app.update({ on: true, inner: true })
    expect(app.html()).toBe('<b>outer</b><p>inner</p>')
  })

  test("gives the user's own node back as it was", async () => {
    const node = Object.assign(document.createElement('p'), { textContent: 'mine' })
    const app = open('shapes', { shape: 'node', on: true, node, ...waiting })
    await app.update({ on: false })
    await app.update({ on: true })
    await answer('out mine')
    expect(app.html()).toBe('<p>mine</p>')

    await app.update({ on: false })
    app.target.append(node)
    await answer('out mine')
    expect(app.html()).toBe('<p>mine</p>')
  })
})

describe.each(['rows', 'slotted'])('in a list (%s)', (name) => {
  test('a removed row keeps its place while others come and go', async () => {
    const app = open(name, { names: 'abc', ...waiting })
    await app.update({ names: 'acd' })
    expect([rowsOf(app), openRequests()]).toEqual(['a(b)cd', ['out b', 'in d']])
    await app.update({ names: '' })
    expect(rowsOf(app)).toBe('(a)(b)(c)(d)')
    for (const row of 'abcd') await answer(`out ${row}`)
    expect(app.html()).toBe('<ul></ul>')
  })

  test('a row that is put back while it leaves is there once, where it was', async () => {
    const app = open(name, { names: 'abcd', ...waiting })
    await app.update({ names: 'ad' })
    await app.update({ names: 'abd' })
    expect(rowsOf(app)).toBe('ab(c)d')
    await answer('out b')
    await answer('out c')
    expect(rowsOf(app)).toBe('abd')
  })

  test('a row can be put back somewhere else', async () => {
    const app = open(name, { names: 'abc', ...waiting })
    await app.update({ names: 'bc' })
    await app.update({ names: 'cba' })
    expect(rowsOf(app)).toBe('cba')
  })

  test('reordered rows keep their nodes, and neither enter nor leave', async () => {
    const app = open(name, { names: 'abc', ...waiting, move: true })
    const rows = app.all('li')
    await app.update({ names: 'cba' })
    expectSameNodes(app.all('li'), rows.reverse())
    expect(openRequests()).toEqual([])
  })
})

describe('with asynchronous components', () => {
  test('one that a change brought enters when it is ready', async () => {
    const app = open('shapes', { shape: 'async', ...waiting })
    await app.update({ on: true })
    await answer('a')
    expect(openRequests()).toEqual(['in a'])
  })

  test.each([
    [false, []],
    [true, ['in a']],
  ])('one of the first render follows appear=%s', async (appear, expected) => {
    open('shapes', { shape: 'async', on: true, appear, ...waiting })
    await answer('a')
    expect(openRequests()).toEqual(expected)
  })

  test('the content of an <await> enters after its fallback', async () => {
    const app = open('shapes', { shape: 'await', ...logging })
    await app.update({ on: true })
    await answer('a')
    expect(takeLog()).toEqual(['in wait', 'end in', 'in a', 'start a'])
  })

  test('`appear` waits for the <await> above it, which fills a place that is being left', async () => {
    const app = open('pages', { page: 'a', appear: true, ...waiting })
    await settle()
    expect(openRequests()).toEqual(['a'])
    await answer('a')
    await app.update({ page: 'b' })
    expect(app.html()).toBe('<p inert="">a</p><i>wait</i>')
    await answer('out a')
    await answer('b')
    expect([app.html(), openRequests()]).toEqual(['<p>b</p>', ['in a', 'in b']])
  })
})

describe('errors', () => {
  const throwing = () => {
    throw new Error('broken')
  }

  test.each([
    ['in', true],
    ['out', false],
  ])('from `%s` go to the boundary', async (direction, shown) => {
    const app = open('hosted', { shown: !shown, [direction]: throwing })
    await app.update({ shown })
    expect(app.html()).toBe('<a>broken</a>')
  })

  test('with no boundary are reported, and the node still goes', async () => {
    const app = open('toggle', { shown: true, ...waiting })
    await app.update({ shown: false })
    await refuse('out a')
    expect([app.html(), takeErrors()]).toEqual(['', [expect.stringContaining('out a failed')]])
  })

  test('do not include a cancelled animation', async () => {
    const out = () => Promise.reject(new DOMException('Cancelled', 'AbortError'))
    const app = open('hosted', { shown: true, out })
    await app.update({ shown: false })
    await settle()
    expect(app.html()).toBe('<section></section>')
  })

  test("from a leaving node's cleanup do not stop its animation", async () => {
    const app = open('shapes', { shape: 'messy', on: true, ...waiting })
    await app.update({ on: false })
    expect([app.text(), takeErrors()]).toEqual(['messy', [expect.stringContaining('cleanup')]])
    await answer('out messy')
    expect(app.text()).toBe('')
  })

  test('remove a node that is leaving along with the rest', async () => {
    const app = open('hosted', { shown: true, out: () => throwing, duration: 1000 })
    await app.update({ shown: false })
    await app.update({ shown: true })
    expect(app.html()).toBe('<a>broken</a>')
  })

  test.each([
    ['invalid-transition', { out: 'fade' }],
    ['invalid-duration', { ...waiting, duration: '300ms' }],
    ['invalid-duration', { ...waiting, duration: -1 }],
  ])('name a wrong attribute (%s), and leave no node behind', async (code, props) => {
    const app = open('toggle', { shown: true, ...props })
    await app.update({ shown: false })
    expect([app.html(), takeErrors()]).toEqual(['', [expect.stringContaining(code)]])
  })
})

describe('a preset', () => {
  test('does nothing where there is no Web Animations API', async () => {
    const app = open('preset')
    await app.update({ shown: true })
    expect(app.html()).toBe('<p>a</p>')
    await app.update({ shown: false })
    expect(app.html()).toBe('')
  })

  test('gives way to a function', async () => {
    const app = open('preset', { shown: true, out: waiting.out })
    await app.update({ shown: false })
    expect([app.text(), openRequests()]).toEqual(['a', ['out a']])
  })
})
