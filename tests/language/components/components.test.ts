import { load } from '../../support/inline'
import { takeLog } from '../../support/log'
import { casesIn, dev, render } from '../../support/render'

const open = casesIn(__dirname)

test('a capitalised or dotted tag is a component', () => {
  expect(open('dotted').texts('button')).toEqual(['capital:0', 'namespace:0', 'member:0'])
})

describe('a component that is held', () => {
  test('in state swaps when it changes, and its props stay live', async () => {
    const app = open('swapped', { name: 'a' })
    expect(app.get('p').innerHTML).toBe('<b>a</b><b>a</b>')
    await app.click()
    await app.update({ name: 'b' })
    expect(app.get('p').innerHTML).toBe('<i>b</i><i>b</i>')
  })

  test('in a memo keeps its instance for as long as it comes out the same', async () => {
    const app = open('tabs', { tab: 'a' })
    await app.click()
    await app.update({ tab: 'b' })
    expect(app.text()).toBe('b:1')
    await app.update({ tab: 'c' })
    expect(app.html()).toBe('<i>empty</i>')
    expect(takeLog()).toEqual(['create a', expect.stringMatching(/^remove/)])
  })

  test('in a prop may be a string, which names an element', async () => {
    const app = open('polymorphic', { Tag: 'a', name: 'x' })
    expect(app.html()).toBe('<a name="x" class="box">in x</a>')
    await app.update({ Tag: 'p' })
    await app.update({ name: 'y' })
    await app.click('p')
    expect(app.html()).toBe('<p name="y" class="box">in y</p>')
    await app.update({ Tag: require('./counter.alef').default })
    expect(app.html()).toBe('<button>y:0</button>')
    await app.update({ Tag: 'a' })
    expect(takeLog()).toEqual(['clicked', 'create y', 'remove y'])
  })
})

test('changing a key recreates a component or an element', async () => {
  const app = open('keyed', { id: 1, name: 'a' })
  await app.click()
  app.get('input').value = 'typed'
  await app.update({ name: 'b' })
  expect([app.text(), app.get('input').value]).toEqual(['b:1', 'typed'])
  await app.update({ id: 2 })
  expect([app.text(), app.get('input').value]).toEqual(['b:0', ''])
  expect(takeLog().sort()).toEqual(['create a', 'create b', 'remove b'])
})

test('a callback prop serves as an event', async () => {
  const app = open('callback')
  await app.click()
  await app.click()
  expect(app.text('p')).toBe('3')
})

test('two files may render each other', () => {
  const { default: Even } = load({
    'Even.alef': `
      import Odd from './Odd.alef'
      const n: Prop<number>
      <b>{n > 0 && <Odd n={n - 1} />}</b>`,
    'Odd.alef': `
      import Even from './Even.alef'
      const n: Prop<number>
      <i><Even n={n - 1} /></i>`,
  })
  expect(render(Even, { n: 2 }).html()).toBe('<b><i><b></b></i></b>')
})

test('a tag that is undefined is an error, which names it in development', () => {
  const { default: App } = load({
    'App.alef': `import { Buton } from './ui.js'\n<Buton />`,
    'ui.js': 'export const Button = 1',
  })
  expect(() => render(App)).toThrow(dev ? /undefined-tag[^]*(Buton|App)/ : /undefined-tag/)
})
