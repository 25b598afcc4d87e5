import { casesIn, createTarget, textsOf } from '../../support/render'

const open = casesIn(__dirname)

describe('createContext', () => {
  test('is live, lets the nearest provider win, and falls back to the default', async () => {
    const app = open('nested', { colour: 'red' })
    expect(app.texts('i')).toEqual(['default', 'red', 'inner', 'default'])
    await app.update({ colour: 'blue' })
    await app.update({ late: true })
    expect(app.texts('i')).toEqual(['default', 'blue', 'inner', 'blue', 'default'])
  })

  test("lets a reader write to the provider's state", async () => {
    const app = open('writable')
    await app.click()
    expect(app.texts('i, p')).toEqual(['blue', 'blue'])
  })

  test('reaches a reuse function that another one calls', async () => {
    const app = open('layered', { colour: 'red', size: 1 })
    await app.update({ colour: 'blue' })
    expect(app.text()).toBe('1px BLUE')
    await app.update({ size: 2 })
    expect(app.text()).toBe('2px BLUE')
  })
})

test('a named context is live, nests by name, and falls back to the default', async () => {
  const app = open('named', { locale: 'de' })
  expect(app.texts('i')).toEqual(['en undefined', 'de Ada', 'de Grace'])
  await app.update({ locale: 'fr' })
  await app.update({ late: true })
  expect(app.texts('i')).toEqual(['en undefined', 'fr Ada', 'fr Grace', 'fr Ada'])
  expect(app.all('context')).toEqual([])
})

test('a slot inside a list inside a provider sees the context where it is shown', async () => {
  const row = (id, colour) => ({ id, colour })
  const app = open('rows', { rows: [row(1, 'red')] })
  await app.update({ rows: [row(2, 'green'), row(1, 'blue')] })
  expect(app.texts('i')).toEqual(['green', 'fr undefined', 'blue', 'fr undefined'])
})

describe('a portal', () => {
  test('renders in its target, keeps its context, and leaves other children alone', async () => {
    const target = createTarget()
    target.append('own')
    const app = open('portal', { target, colour: 'red' })
    await app.update({ colour: 'blue' })
    expect([app.html(), target.innerHTML]).toEqual(['<p></p>', 'own<i>blue</i><b>!</b>'])
    await app.update({ open: false })
    expect(target.childNodes).toHaveLength(1)
  })

  test('renders in the body by default, until it is unmounted', () => {
    const app = open('portal', { colour: 'red' })
    expect(document.querySelector('body > i').textContent).toBe('red')
    app.unmount()
    expect(document.body.childNodes).toHaveLength(1)
  })

  test('follows its target', async () => {
    const [first, second] = [createTarget(), createTarget()]
    const app = open('portal', { target: first, colour: 'red' })
    await app.update({ target: second })
    await app.update({ colour: 'blue' })
    expect([first.innerHTML, second.innerHTML]).toEqual(['', '<i>blue</i><b>!</b>'])
  })
})

test('readers of one name each have their own default, and outlive each other', async () => {
  const program = {
    'App.alef': `import Plain from './Plain.alef'
      import Spare from './Spare.alef'
      let step = 0
      <button onClick={() => step++} />
      <context tone={step < 2 ? undefined : 'red'}>{step === 0 && <Plain />}<Spare /><Plain /></context>`,
    'Plain.alef': `const tone: Context<'tone', string>\n<i>({tone})</i>`,
    'Spare.alef': `const tone: Context<'tone', string> = 'grey'\n<b>{tone}</b>`,
  }
  expect(await textsOf(program, 2)).toEqual(['()grey()', 'grey()', 'red(red)'])
})
