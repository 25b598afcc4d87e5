import { takeLog } from '../../support/log'
import { casesIn, expectSameNodes, textsOf } from '../../support/render'

const open = casesIn(__dirname)

test('a Slots constant of any name holds the children, or its default', async () => {
  const app = open('box-user', { name: 'a' })
  const bold = app.get('b')
  await app.update({ name: 'b' })
  expect(app.all('div').map((div) => div.innerHTML)).toEqual([
    '<b>b</b> and text',
    '<i>empty</i>',
    '<i>empty</i>',
    '<u>b</u>',
  ])
  expect(app.get('b')).toBe(bold)
})

describe('named slots', () => {
  test('take the direct children that name them, in order', async () => {
    const app = open('panel-filled', { name: 'a' })
    await app.update({ name: 'b' })
    expect(app.texts('header, main, footer')).toEqual(['b', 'onetwodeep', 'firstb'])
    expect(app.all('slot')).toEqual([])
  })

  test('show their fallback when nothing fills them', () => {
    const texts = open('panel-empty').texts('header, main, footer')
    expect(texts).toEqual(['untitled', 'nothing', '', 'only', 'nothing', ''])
  })

  test('can be passed on to another component', async () => {
    const app = open('panel-forwarded', { name: 'a' })
    await app.update({ name: 'b' })
    expect([app.text('header h1 b'), app.text('main p')]).toEqual(['b', 'b'])
  })
})

describe('slot content', () => {
  test('is created only where it is shown, however often it is read', async () => {
    const app = open('disclosure-user', { open: false })
    expect(app.html()).toBe('<div class="filled"></div>')
    expect(takeLog()).toEqual([])
    await app.update({ open: true })
    expect(app.get('div').innerHTML).toBe('<i></i>!')
    await app.update({ open: false })
    await app.update({ open: true })
    expect(takeLog()).toEqual(['create', 'remove', 'create'])
  })

  test('is guarded by the component that shows it', async () => {
    const app = open('guarded', { user: null })
    await app.update({ user: { name: 'Ada' } })
    expect(app.html()).toBe('<b>Ada</b>Ada')
    await app.update({ user: null })
    expect(app.html()).toBe('<i>nobody</i><i>nobody</i>')
  })

  test('may be shown in two places', async () => {
    const app = open('repeated', { name: 'a' })
    await app.update({ name: 'b' })
    expect(app.html()).toBe('<p><b>b</b>|<b>b</b></p>')
  })

  test('reads the state and takes the styles of the file that wrote it', async () => {
    const app = open('frame-user')
    await app.click('#given')
    expect(app.texts('p')).toEqual(['frame', 'user!'])
    const styles = app.all('p').map((p) => getComputedStyle(p))
    expect(styles.map(({ color }) => color === 'rgb(255, 0, 0)')).toEqual([true, false])
    expect(styles.map(({ fontWeight }) => fontWeight === 'bold')).toEqual([false, true])
  })
})

test('a function as the only child is passed as that function', async () => {
  const item = (id, name) => ({ id, name })
  const app = open('each-user', { items: [item(1, 'a'), item(2, 'b')] })
  const [first, second] = app.all('b')
  await app.update({ items: [item(2, 'y'), item(1, 'x')], suffix: '!' })
  expect([app.get('ul').title, ...app.texts('b')]).toEqual(['function', '0y!', '1x!'])
  expectSameNodes(app.all('b'), [second, first])
})

test('a Fragment can name a slot', async () => {
  const source = `
    const Box: FC = () => <p><slot name="a" />|<slot /></p>
    <Box><Fragment slot="a">x<b>y</b></Fragment>z</Box>`
  expect(await textsOf(source, 0)).toEqual(['xy|z'])
})

test('`$:` before the children shows them', async () => {
  const texts = await textsOf({
    'App.alef': "import Child from './Child.alef'\n<Child>x</Child>",
    'Child.alef': `const content: Prop<Slots>
      let open = false
      $: content
      <button onClick={() => open = true}>|</button>
      $: open && content`,
  })
  expect(texts).toEqual(['x|', 'x|x'])
})
