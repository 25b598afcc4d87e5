/** @jest-environment jsdom */
import { compile } from 'alef-core'
import { takeErrors } from '../support/console'
import { settle } from '../support/render'
import { start } from './editing'

const log: string[] = []
Object.assign(globalThis, { log })
beforeEach(() => log.splice(0))

const COUNTER = 'let count = 0\n<button onClick={() => count++}>old {count}</button>'

const parentOf = (child: string, view: string) => ({
  'App.alef': `import Child from './Child.alef'\n${view}`,
  'Child.alef': child,
})

test('the old effects are cleaned up before the new ones run, in the document', async () => {
  const app = start(`$: container => {
      log.push('run ' + container.textContent)
      return () => log.push('clean ' + container.textContent)
    }
    <p>old</p>`)
  await app.edit('<p>old', '<p>new')
  app.unmount()
  expect(log).toEqual(['run old', 'clean old', 'run new', 'clean new'])
  expect(app.target.childNodes).toHaveLength(0)
})

test('a swap keeps its place, its slots and its context, and rows move it whole', async () => {
  const app = start(
    parentOf(
      "const lang: Context<'lang', string>\n<b><slot /></b>",
      `let keys = [1, 2]
      <context lang="fr">{keys.map(key => <Child key={key}>{key}</Child>)}</context>
      <hr onClick={() => keys = [2, 3, 1]} />`,
    ),
  )
  await app.edit('<b>', '<i>{lang}</i>\n<b>', 'Child.alef')
  await app.click('hr')
  expect(app.text()).toBe('fr2fr3fr1')
})

test('the old version stays until an asynchronous new one is ready', async () => {
  let finish
  Object.assign(globalThis, { slow: new Promise((resolve) => (finish = resolve)) })
  const app = start(parentOf(COUNTER, '<await fallback="waiting"><Child /></await>'))
  await app.click()
  await app.edit('<button', 'await slow\n<button', 'Child.alef')
  await app.edit('old', 'new', 'Child.alef')
  expect(app.text()).toBe('old 1')
  finish()
  await settle()
  expect(app.text()).toBe('new 1')
})

describe('errors', () => {
  test.each(['missing()', 'await missing()', 'await null; missing()'])(
    'a version that fails in %s leaves the old one working',
    async (fault) => {
      const app = start(parentOf(COUNTER, '<error fallback="failed"><Child /></error>'))
      await app.edit('let', `${fault}\nlet`, 'Child.alef')
      expect(takeErrors()).toEqual([expect.stringContaining('missing is not defined')])
      await app.click()
      await app.edit(fault, '', 'Child.alef')
      await app.edit('old', 'new', 'Child.alef')
      expect(app.text()).toBe('new 1')
    },
  )

  test("an edit that a child's fault refused is applied when the child is fixed", async () => {
    const child = 'const user: Prop<object> = { name: "nobody" }\n<p>{user.name}</p>'
    const app = start(parentOf(child, '<h1>old</h1>\n<Child />'))
    await app.edit('old</h1>\n<Child', 'new</h1>\n<Child user={null}')
    expect(takeErrors()).toHaveLength(1)
    await app.edit('user.name', 'user?.name', 'Child.alef')
    expect(app.text()).toBe('new')
  })

  test('a component that failed as it appeared fills its place once it is fixed', async () => {
    const view = 'let open = false\n<hr onClick={() => open = true} />\n$: open && <Child />'
    const app = start(parentOf(`missing()\n${COUNTER}`, view))
    await app.click('hr')
    expect(takeErrors()).toHaveLength(1)
    await app.edit('missing()', '', 'Child.alef')
    expect(app.text()).toBe('old 0')
  })

  test('a fix takes the fallback of a boundary away, and keeps the state around it', async () => {
    const child = '<p onClick={() => missing()}>child</p>'
    const app = start(parentOf(child, `${COUNTER}\n<error fallback="!"><Child /></error>`))
    await app.click()
    await app.click('p')
    expect(app.text()).toBe('old 1!')
    await app.edit('missing()', '{}', 'Child.alef')
    expect(app.text()).toBe('old 1child')
  })
})

describe('styles', () => {
  test.each([
    ['a value', 'color: red', 'color: blue'],
    ['a rule for another element', 'p {', 'b { top: 0 }\n  p {'],
    ['the whole block', '$style: `p { color: red }`', ''],
  ])('an edit of %s remounts nothing', async (_, from, to) => {
    const app = start('$: log.push("run")\n\n$style: `p { color: red }`\n\n<p><b /></p>')
    const paragraph = app.get('p')
    await app.edit(from, to)
    expect(app.get('p')).toBe(paragraph)
    expect(log).toEqual(['run'])
    expect(getComputedStyle(paragraph).color.includes('255, 0, 0')).toBe(from === 'p {')
  })

  test('a new live value applies, and state is kept', async () => {
    const app = start(`${COUNTER}\n$style: \`button { top: 0 }\``)
    await app.click()
    await app.edit('top: 0', 'top: ${count}px')
    expect([app.text(), app.get('button').getAttribute('style')]).toEqual([
      'old 1',
      expect.stringContaining('1px'),
    ])
  })
})

describe('module-level code', () => {
  test("an edit of the view keeps every export, and so a context's identity", async () => {
    const app = start(`import { createContext } from 'alef'
      export const [$theme, Theme] = createContext('light'), store = { made: log.push('made') }
      export function helper() {}
      export class Shape {}
      export enum Size { Small }
      export function $reuse() { return 1 }
      <p>old</p>`)
    const next = await app.edit('old', 'new')
    expect(app.text()).toBe('new')
    expect(Object.keys(next).filter((name) => next[name] !== app.exports[name])).toEqual([])
    expect(Object.keys(next)).toHaveLength(8)
    expect(log).toEqual(['made'])
  })

  const withStore = () =>
    start({
      'App.alef': `import store, { add, Badge } from './store.alef'
        <button onClick={add}>{store.total}</button>
        <Badge />`,
      'store.alef': `let total = 0
        var step = 1
        log.push('loaded')
        $: () => { log.push('saved ' + total); return () => log.push('stopped') }
        export const add = () => total += step++
        export const Badge: FC = () => <i> old {total}</i>
        export default { total }`,
    })

  test('an edit of a component in a module runs nothing else again', async () => {
    const app = withStore()
    await app.click()
    log.splice(0)
    await app.edit('old', 'new', 'store.alef')
    expect(log).toEqual([])
    await app.click()
    expect(app.text()).toBe('3 new 3')
  })

  test('any other edit keeps its state, and replaces its effects', async () => {
    const app = withStore()
    await app.click()
    log.splice(0)
    await app.edit('+= step++', '+= 10 * step++', 'store.alef')
    expect(log).toEqual(['loaded', 'stopped', 'saved 1'])
    await app.click()
    expect(app.text()).toBe('21 old 21')
  })

  test('an edit of a reuse function reaches its callers, and keeps its state', async () => {
    const app = start({
      'App.alef': `import { $count } from './count.alef'
        const { label, add } = $count()
        <button onClick={add}>{label}</button>`,
      'count.alef': `export function $count() {
        let n = 0
        return { label: 'old ' + n, add: () => n++ }
      }`,
    })
    await app.click()
    await app.edit('old', 'new', 'count.alef')
    expect(app.text()).toBe('new 1')
  })

  test('a run that throws leaves no effect behind, and the old one going', async () => {
    const app = withStore()
    await expect(
      app.edit('export default', 'missing()\nexport default', 'store.alef'),
    ).rejects.toThrow()
    await app.edit('missing()\n', '', 'store.alef')
    log.splice(0)
    await app.click()
    expect([app.text(), log]).toEqual(['1 old 1', ['stopped', 'saved 1']])
  })
})

test('without the option, the output has nothing of hot reload', () => {
  const code = (options: object) => compile(COUNTER, { filename: 'App.alef', ...options }).code
  expect(code({ hot: true })).toMatch(/hot/i)
  expect(code({ dev: true })).not.toMatch(/hot/i)
})
