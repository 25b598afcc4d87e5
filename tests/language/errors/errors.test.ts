import { tick } from 'alef'
import { takeErrors } from '../../support/console'
import { takeLog } from '../../support/log'
import { casesIn, createTarget, settle } from '../../support/render'
import { answer, openRequests, refuse } from '../../support/requests'

const open = casesIn(__dirname)
const guard = (name: string, props = {}) =>
  open('guarded', { Child: require(`./${name}.alef`).default, ...props })
const caught = (message: string) => `<h1>kept</h1><a>${message}</a>`
const reported = (...messages: string[]) => messages.map((text) => expect.stringContaining(text))

const updating = ['memo', 'text', 'attribute', 'condition', 'list', 'effect']
const mounting = ['set-up', 'ref', ...updating]

describe('<error> catches', () => {
  test.each(mounting)('what the first run of a %s throws', (fault) => {
    expect(guard('faulty', { fault }).html()).toBe(caught(fault))
  })

  test.each([...updating, 'async effect'])('a later failure of a %s', async (fault) => {
    const app = guard('faulty')
    await app.update({ fault })
    await settle()
    expect([app.html(), takeLog()]).toEqual([caught(fault), ['start', 'stop']])
  })

  test.each(['handler', 'async handler', 'window handler'])('a failing %s', async (fault) => {
    const app = guard('faulty', { fault })
    await app.click()
    window.dispatchEvent(new Event('resize'))
    await settle()
    expect([app.html(), takeLog()]).toEqual([caught(fault), ['start', 'stop']])
  })

  test('the set-up of a child that comes later', async () => {
    const app = guard('faulty', { fault: 'set-up', shown: false })
    await app.update({ shown: true })
    expect([app.html(), takeLog()]).toEqual([caught('set-up'), []])
  })

  test('a cleanup, after the other cleanups have run', async () => {
    const app = guard('messy')
    await app.update({ shown: false })
    expect([app.html(), takeLog()]).toEqual([caught('cleanup'), ['cleanup tidied']])
  })

  test.each([undefined, null, 0, 'text'])('a thrown %s', (thrown) => {
    expect(guard('thrower', { thrown }).html()).toBe(caught(String(thrown)))
  })

  test('in slot content and portals', async () => {
    const app = open('framed')
    await app.update({ fault: 'text' })
    expect(document.body.innerHTML).toBe('<div><p>frame text</p></div>')
  })

  test('only what is below it', async () => {
    const app = open('rows', { faults: ['', '', ''] })
    await app.update({ faults: ['', 'memo', ''] })
    await app.click()
    expect(app.texts('li')).toEqual(['1', 'failed', '0'])
  })
})

describe('a caught error', () => {
  test('keeps the effects of the half-made children from running', () => {
    guard('faulty', { fault: 'text' })
    expect(takeLog()).toEqual([])
  })

  test('is the first one, and any that follow are reported', async () => {
    const app = guard('messy-family')
    await app.update({ fault: 'text' })
    expect([app.html(), takeErrors()]).toEqual([caught('text'), reported('cleanup')])
    expect(takeLog()).toEqual(['start', 'cleanup tidied', 'stop'])
  })

  test('stays until reset, which creates the children afresh', async () => {
    const app = guard('faulty')
    await app.click()
    await app.update({ fault: 'memo' })
    await app.update({ fault: '' })
    expect(app.html()).toBe(caught('memo'))
    await app.click('a')
    expect([app.text('button'), app.all('a')]).toEqual(['0', []])
    expect(takeLog()).toEqual(['start', 'stop', 'start'])
  })

  test('is replaced when the children fail again', async () => {
    const app = guard('faulty', { fault: 'set-up' })
    await app.update({ fault: 'text' })
    await app.click('a')
    expect(app.html()).toBe(caught('text'))
  })

  test('is reset once, however often reset is called', async () => {
    const app = guard('faulty', { fault: 'set-up' })
    await app.update({ fault: '' })
    app.get('a').click()
    await app.click('a')
    expect(takeLog()).toEqual(['start'])
  })

  test('is reported when the app is unmounted before the fallback is shown', async () => {
    const app = guard('faulty', { fault: 'handler' })
    app.get('button').click()
    app.unmount()
    await tick()
    expect([app.target.childNodes.length, takeErrors()]).toEqual([0, reported('handler')])
  })
})

describe('a fallback', () => {
  test('may be JSX or a component, and is live', async () => {
    const app = open('fallbacks', { fault: 'set-up' })
    await app.click('a')
    await app.update({ word: 'Oops', fault: '' })
    expect(app.texts('div')).toEqual(['Oops', 'Oops set-up'])
    await app.click('a')
    expect(app.texts('div')).toEqual(['Oops', '0'])
  })

  test('belongs to the nearest boundary', () => {
    expect(open('nested', { fault: 'memo' }).text()).toBe('keptinner memo')
  })

  test.each(['function', 'component'])('whose %s throws goes to the next boundary', (second) => {
    expect(open('nested', { fault: 'memo', second }).text()).toBe(`outer ${second}`)
  })

  test('whose handler throws goes to the next boundary', async () => {
    const app = open('nested', { fault: 'memo' })
    await app.click('a')
    expect(app.text()).toBe('outer handler')
  })
})

describe('with no boundary', () => {
  test.each(mounting)('a failing %s makes mount throw and leave the target alone', (fault) => {
    const target = createTarget()
    const kept = target.appendChild(document.createElement('hr'))
    expect(() => open('bare', { fault }, target)).toThrow(fault)
    expect([...target.childNodes]).toEqual([kept])
    expect([[], ['start', 'stop']]).toContainEqual(takeLog())
  })

  test.each([...updating, 'async effect'])(
    'a later failure of a %s is reported once, and everything goes on',
    async (fault) => {
      const app = open('bare')
      await app.update({ fault, count: 1 })
      await settle()
      expect([app.text('output'), takeErrors()]).toEqual(['1', reported(fault)])
      await app.update({ fault: '', count: 2 })
      await app.click()
      expect(app.texts('button, output')).toEqual(['1', '2'])
    },
  )

  test.each(['handler', 'async handler'])('a failing %s is reported', async (fault) => {
    await open('bare', { fault }).click()
    await settle()
    expect(takeErrors()).toEqual(reported(fault))
  })

  test('a cleanup that throws does not stop unmount', () => {
    const app = guard('messy')
    app.unmount()
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, ['cleanup tidied']])
    expect(takeErrors()).toEqual(reported('cleanup'))
  })
})

describe('with asynchronous components', () => {
  test('a rejection under <error><await> replaces the fallback, and reset loads again', async () => {
    const app = open('loading')
    await answer('a')
    await refuse('b')
    expect([app.html(), takeLog()]).toEqual(['<a>b failed</a>', []])
    await app.click('a')
    expect([app.html(), openRequests()]).toEqual(['<i>wait</i>', ['a', 'b']])
    await answer('a')
    await answer('b')
    expect([app.text(), takeLog()]).toEqual(['ab', ['start a', 'start b']])
  })

  test('what an earlier attempt asked for cannot disturb the next', async () => {
    const app = open('loading')
    await refuse('a')
    await app.click('a')
    await refuse('b')
    expect(app.text()).toBe('wait')
    await answer('a')
    await answer('b')
    expect(app.text()).toBe('ab')
  })

  test('a rejection under <await><error> counts as ready', async () => {
    const app = open('loading-inside')
    await refuse('a')
    expect(app.text()).toBe('wait')
    await answer('b')
    expect(app.text()).toBe('a failedb')
  })

  test('a throw after an await is caught', async () => {
    const app = guard('late')
    await answer('data')
    expect(app.html()).toBe(caught('after the await'))
  })

  test('a failure to load again is caught', async () => {
    const app = guard('../async/user', { id: 1 })
    await answer('user 1')
    await app.update({ id: 2 })
    await refuse('user 2')
    expect(app.html()).toBe(caught('user 2 failed'))
  })

  test('a failing fallback of <await> is caught', async () => {
    const app = guard('broken-spinner')
    await answer('a')
    expect([app.html(), takeLog()]).toEqual([caught('spinner'), []])
  })

  test('unmounting after a reset leaves nothing', async () => {
    const app = open('loading')
    await refuse('a')
    await app.click('a')
    app.unmount()
    await answer('a')
    await refuse('b')
    await refuse('b')
    expect([app.target.childNodes.length, takeLog()]).toEqual([0, []])
  })
})
