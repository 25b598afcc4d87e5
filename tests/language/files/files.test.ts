import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, render, textsOf } from '../../support/render'

const open = casesIn(__dirname)

describe('a component file', () => {
  test('runs its statements in order, once for each instance', () => {
    open('order', { name: 'a' })
    expect(takeLog()).toEqual(['first a', 'second a', 'third a', 'fourth a'])
    open('order', { name: 'b' })
    expect(takeLog()).toEqual(['first b', 'second b', 'third b', 'fourth b'])
  })

  test('gives each instance its own state', async () => {
    const [first, second] = [open('counter'), open('counter')]
    await first.click()
    expect([first.text(), second.text()]).toEqual(['1', '0'])
  })

  test('needs no view when it has a prop', async () => {
    const app = open('prop-only', { name: 'a' })
    await app.update({ name: 'b' })
    expect(takeLog()).toEqual(['a', 'b'])
    expect(app.html()).toBe('')
  })

  test('runs its exports once, on import', () => {
    const { greeting, shout } = require('./with-exports.alef')
    expect(takeLog()).toEqual(['module'])
    expect(shout(greeting)).toBe('HELLO')
    expect(open('with-exports').text()).toBe('HELLO')
    open('with-exports')
    expect(takeLog()).toEqual(['instance', 'instance'])
  })
})

describe('a module', () => {
  test('runs once, and shares its exported objects and arrays with every importer', async () => {
    const [first, second] = [open('shopper'), open('shopper')]
    expect(takeLog()).toEqual(['cart'])
    await first.click()
    expect([first.text(), second.text()]).toEqual(['pear|1', 'pear|1'])

    require('./cart.alef').cart.items.push('fig')
    await second.click()
    expect(first.text()).toBe('pear,fig,pear|2')
  })

  test('keeps an exported object literal that reads state live', async () => {
    const app = open('position-view')
    expect(app.text()).toBe('0 0 0 0')
    await app.click()
    expect(app.text()).toBe('1 2 3 2')
    expect({ ...require('./position.alef').default }).toEqual({ x: 1, y: 2 })
  })

  test('keeps its memos working after the component that first read them is gone', async () => {
    const { default: App } = load({
      'App.alef': `
        import { totals, add } from './store.alef'
        <button onClick={add}>{totals.double}</button>`,
      'store.alef': `
        let count = 1
        const double = count * 2
        export const add = () => count++
        export const totals = { double }`,
    })
    render(App).unmount()
    const app = render(App)
    await app.click()
    expect(app.text()).toBe('4')
  })

  test('may export a let that is never reassigned, and a constant', () => {
    const exports = load('export let size = 2\nexport const double = 2 * 2')
    expect([exports.size, exports.double]).toEqual([2, 4])
  })
})

describe('TypeScript', () => {
  test('is erased or compiled away, with the imports that only it uses', async () => {
    const app = open('typescript')
    expect(app.texts('p')).toEqual(['0 6 Green on 5 100', 'p 6 point false', '1 s 2 2 null'])
    await app.click()
    expect(app.text('button')).toBe('2')
  })

  test('is not checked', () => {
    const { default: App } = load(`let count: number = 'text' as Unknown\n<p>{count}</p>`)
    expect(render(App).text()).toBe('text')
  })

  test('keeps an import that is used only as a tag', () => {
    expect(open('tag-import').html()).toBe('<button>0</button>')
  })

  test('keeps an import that is there for its side effect', () => {
    const program = { 'App.alef': `import './setup.js'\n<p />`, 'setup.js': `throw 'it ran'` }
    expect(() => load(program)).toThrow('it ran')
  })
})

describe('names', () => {
  test("the user's never collide with generated ones, globals or the file's own", async () => {
    const app = open('names')
    expect(app.text()).toBe('abcdefghijkl')
    await app.click()
    expect(app.text()).toBe('aBCDEFGHIJKL')
  })

  test('an element does not hide a global or an import of the same name', () => {
    const { default: App } = load({
      'App.alef': `
        import { label } from './label.js'
        const title: Prop<string> = 't'
        <frames title={title}>{typeof frames.length}</frames>
        <label title={title}>{label}</label>`,
      'label.js': `export const label = 'imported'`,
    })
    expect(render(App).text()).toBe('numberimported')
  })

  test('a component may import another with its own name', () => {
    const { default: Button } = load({
      'Button.alef': `import Button from './ui/Button.alef'\n<p><Button /></p>`,
      'ui/Button.alef': '<button />',
    })
    expect(render(Button).html()).toBe('<p><button></button></p>')
  })

  test.each(['404.alef', 'my-page.alef', 'class.alef', '[id].alef', 'Map.alef', 'größe.alef'])(
    'a file may be called %s',
    (filename) => {
      const { default: App } = load({ [filename]: '<p>{new Map([[1, 2]]).size}</p>' })
      expect(render(App).text()).toBe('1')
    },
  )

  test('shadowing and hoisting work as in JavaScript', async () => {
    const app = open('scopes')
    expect(app.texts('p, button')).toEqual(['11 21 40 50 60 1 1 1', '1'])
    await app.click()
    expect(app.texts('p, button')).toEqual(['11 21 40 50 60 2 2 2', '2'])
  })
})

describe('an exported object', () => {
  const app = (action: string, shown: string) =>
    `import store, { cart } from './store.alef'\n<button onClick={() => ${action}}>${shown}</button>`

  test('lets importers assign a variable that its own file never does', async () => {
    const texts = await textsOf({
      'App.alef': app('store.n++', '{store.n} {store.twice} {store.read()}'),
      'store.alef': 'let n = 1\nconst twice = n * 2\nexport default { n, twice, read: () => n }',
    })
    expect(texts).toEqual(['1 2 1', '2 4 2'])
  })

  test('is live beside a spread', async () => {
    const texts = await textsOf({
      'App.alef': app('store.add()', '{store.n}'),
      'store.alef':
        'let n = 1\nconst actions = { add: () => n++ }\nexport default { n, ...actions }',
    })
    expect(texts).toEqual(['1', '2'])
  })

  test.each([
    ['follows', 'cart.items.push(1)', '1'],
    ['can be assigned where it took', 'store.count = 7', '7'],
  ])('%s the state of another module', async (_, action, after) => {
    const texts = await textsOf({
      'App.alef': app(action, '{store.count}'),
      'store.alef': `import { cart } from './cart.alef'
        export { cart }
        export default { count: cart.items.length }`,
      'cart.alef': 'export const cart = { items: [] }',
    })
    expect(texts).toEqual(['0', after])
  })

  test('may hold a component, which is swapped', async () => {
    const texts = await textsOf({
      'App.alef': app('store.go()', '<store.Page />'),
      'store.alef': `const A = () => <i>a</i>, B = () => <i>b</i>
        let Page = A
        export default { Page, go: () => Page = B }`,
    })
    expect(texts).toEqual(['a', 'b'])
  })
})
