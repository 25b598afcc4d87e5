import { takeLog } from '../../support/log'
import { casesIn, settle } from '../../support/render'

const open = casesIn(__dirname)

/** A browser fires both events when the user picks an option. */
function choose(select, value: string) {
  select.value = value
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
  return settle()
}

describe('a text control', () => {
  test.each(['input', 'textarea'])('%s reports every edit, once', async (tag) => {
    const app = open('text')
    await app.type(tag, 'ab')
    await app.type(tag, 'abc')
    app.get(tag).dispatchEvent(new Event('change', { bubbles: true }))
    expect(takeLog()).toEqual(['ab', 'abc'])
    expect([app.get('input').value, app.get('textarea').value]).toEqual(['abc', 'abc'])
  })

  test('reports every edit to an ancestor too', async () => {
    await open('delegated').type('input', 'a')
    expect(takeLog()).toEqual(['a'])
  })

  test('shows its value again when the handler refuses or corrects the edit', async () => {
    const app = open('digits')
    await app.type('#filtered', '1x')
    await settle()
    expect(app.get('#filtered').value).toBe('1')
    await app.type('#filtered', '1x2')
    await settle()
    expect(app.get('#filtered').value).toBe('12')
  })

  test('never writes to state by itself', async () => {
    const app = open('digits')
    await app.type('#one-way', '5')
    await settle()
    expect([app.get('#one-way').value, app.text('p')]).toEqual(['1', '1'])
  })
})

describe('checkboxes and radio buttons', () => {
  test.each([
    ['follow an accepted click', false, [true, false, true], 'true m'],
    ['go back after a refused click', true, [false, true, false], 'false s'],
  ])('%s', async (_, locked, checked, text) => {
    const app = open('boxes', { locked })
    await app.click('[type=checkbox]')
    await app.click('#m')
    await settle()
    expect(takeLog()).toEqual([true])
    expect(app.all('input').map((input) => input.checked)).toEqual(checked)
    expect(app.text('p')).toBe(text)
  })
})

describe('a select', () => {
  test('gets a static value after its options', () => {
    expect(open('select-static').get('select').value).toBe('b')
  })

  describe.each(['#direct', '#by-position', '#in-child'])('with options %s', (select) => {
    test('gets its value after them', async () => {
      const app = open('select', { value: 'b', options: ['a', 'b'] })
      expect(app.get(select).value).toBe('b')
      await app.update({ value: 'c', options: ['a', 'b', 'c'] })
      expect(app.get(select).value).toBe('c')
    })

    test('gets its value again when they arrive or change', async () => {
      const app = open('select', { value: 'b', options: [] })
      for (const options of ['ab', 'cdb', 'xbyz']) {
        await app.update({ options: [...options] })
        await settle()
        expect(app.get(select).value).toBe('b')
      }
    })
  })

  test('with multiple selects each option in an array', async () => {
    const app = open('select-multiple', { options: ['a', 'b'] })
    const selected = () =>
      app.all('option').flatMap(({ selected, value }) => (selected ? value : []))
    expect(selected()).toEqual(['a'])
    await app.update({ options: ['a', 'b', 'c'] })
    await settle()
    expect(selected()).toEqual(['a', 'c'])
    await app.click()
    expect(selected()).toEqual(['b', 'c'])
  })

  test('reports a choice once, and goes back when it is refused', async () => {
    const select = open('select-choice').get('select')
    await choose(select, '2')
    await choose(select, '3')
    expect(takeLog()).toEqual(['2', '3'])
    expect(select.value).toBe('2')
  })
})

test('defaultValue and defaultChecked set a control once, and leave it to the user', async () => {
  const app = open('defaults', { text: 'a', on: true })
  const shown = () => [
    ...app.all('#text, textarea, select').map(({ value }) => value),
    app.get('#box').checked,
  ]
  expect(shown()).toEqual(['a', 'a', 'a', true])
  await app.type('#text', 'typed')
  await app.update({ text: 'b', on: false })
  await settle()
  expect(shown()).toEqual(['typed', 'a', 'a', true])
})
