import { clicking, scenario } from '../../support/scenario'

scenario(
  'a Date, URLSearchParams and a typed array changed in place',
  `let day = new Date(2030, 0, 1), params = new URLSearchParams(), cells = new Uint8Array(1)
  <p onClick={() => { day.setDate(2); params.set('a', 'b'); cells[0] = 3 }}>{day.getDate()} {params.get('a')} {cells[0]}</p>`,
  async (app) => {
    await app.click('p')
    app.shows('2 b 3')
  },
)

describe.each([
  [
    'new Date(Date.UTC(2030, 0))',
    'x.setUTCMonth(x.getUTCMonth() + 1)',
    'x.toISOString().slice(5, 7)',
    '01',
    '02',
  ],
  [
    "new URL('https://a.example/')",
    "x.pathname = 'b'",
    'x.href',
    'https://a.example/',
    'https://a.example/b',
  ],
  ["new URL('https://a.example/')", "x.searchParams.append('q', '1')", 'x.search', '', '?q=1'],
  ["new URL('https://a.example/')", "Object.assign(x, { hash: 'h' })", 'x.hash', '', '#h'],
  ["new URLSearchParams('a=1')", "x.delete('a')", 'String(x)', 'a=1', ''],
  ['new FormData()', "x.append('a', '1')", '[...x.keys()].join()', '', 'a'],
  ['new Float32Array(2)', 'x[1] += 2', 'x.join()', '0,0', '0,2'],
  ['new Uint8Array(2)', 'x.subarray(1).fill(7)', 'x.join()', '0,0', '0,7'],
  ['new Int16Array([2, 1])', 'x.sort()', 'x[0]', '2', '1'],
])('%s, changed by %s', (initial, change, read, before, after) => {
  const on = (place: string, code: string) => code.replace(/\bx\b/g, place)
  const button = (place: string, shown = on(place, read)) =>
    `<button onClick={() => ${on(place, change)}}>{${shown}}</button>`
  const homes = {
    'a const': `const x = ${initial}\n${button('x')}`,
    'a let that is also assigned': `let x = null\nx = ${initial}\n${button('x')}`,
    'a property': `let box = { inner: ${initial} }\n${button('box.inner')}`,
    'a memo that reads it': `let x = ${initial}\nconst text = ${read}\n${button('x', 'text')}`,
    'a field': `class A { inner = ${initial} }\nconst a = new A()\n${button('a.inner')}`,
    'a row': `let all = [${initial}]\n$: all.map((x, index) => ${button('x').replace('<button', '<button key={index}')})`,
    'a prop': `const Child = ({ x }) => ${button('x')}\n<Child x={${initial}} />`,
    'a parameter': `const held = ${initial}\nconst read = x => ${read}\nconst change = x => ${change}\n<button onClick={() => change(held)}>{read(held)}</button>`,
    'another file': {
      'App.alef': `import { x } from './x.alef'\n${button('x')}`,
      'x.alef': `export const x = ${initial}`,
    },
  }
  for (const [home, program] of Object.entries(homes))
    scenario(`is seen in ${home}`, program, clicking(before, after))
})

scenario(
  'plain code gets the object itself, and what it read is followed',
  {
    'App.alef': `import { original, yearOf } from './dates.js'
      let day = original
      <button onClick={() => day.setFullYear(2031)}>{yearOf(day)}</button>`,
    'dates.js': `export const original = new Date(2030, 5)
      export const yearOf = day => day === original && day.getFullYear()`,
  },
  clicking('2030', '2031'),
)

scenario(
  'a memo is current on the line after a change that it had a part in',
  `const cells = new Uint8Array(1)
  const next = cells[0] + 1
  <button onClick={() => { cells[0] = next; log(next) }} />`,
  async (app) => {
    await app.click()
    app.logged(2)
  },
)

scenario(
  'effects that each change one do not wake each other',
  `let q = 'a'
  const url = new URL('https://a.example/'), cells = new Uint8Array(2)
  $: { url.searchParams.set('q', q); log(url.search) }
  $: url.searchParams.append('n', '1')
  $: for (let i = 0; i < cells.length; i++) cells[i] = Math.random() * 100
  $: { cells.fill(0); log('filled') }
  <button onClick={() => { q = 'b'; cells[0] = 1 }} />`,
  async (app) => {
    app.logged('?q=a', 'filled', '?q=a&n=1')
    await app.click()
    app.logged('?q=b&n=1')
  },
)

scenario(
  'an attribute follows a URL',
  `const url = new URL('https://a.example/')
  <a href={url} onClick={event => { event.preventDefault(); url.hash = 'b' }} />`,
  async (app) => {
    await app.click('a')
    expect(app.get('a').getAttribute('href')).toBe('https://a.example/#b')
  },
)
