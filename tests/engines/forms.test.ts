import { playScenes } from '../support/engines/scenes'

declare const $, $$

playScenes([
  [
    'range: value and max change together',
    `let v = 5, top = 10
    <input type="range" value={v} max={top} />
    <a onClick={() => { v = 40; top = 50 }} />`,
    async (page) => {
      await page.trigger('a')
      await page.is(() => $('input').value, '40')
    },
  ],
  [
    'reset keeps a written value',
    `<form><input id="a" value="fixed" readOnly /><input id="b" type="checkbox" checked /><select><option>x</option><option selected>y</option></select></form>`,
    async (page) => {
      await page.run(() => $('form').reset())
      await page.is(
        () => [$('#a').value, $('#b').checked, $('select').value].join(),
        'fixed,true,y',
      )
    },
  ],
  [
    'onReset puts the first values back',
    `let qty = '1', town = 'Oslo'
    <form onReset={() => { qty = '1'; town = 'Oslo' }}><input name="qty" value={qty} onChange={e => qty = e.target.value} /><input name="town" value={town} onChange={e => town = e.target.value} /><button type="reset" /></form>`,
    async (page) => {
      await page.retype('input', '7')
      await page.trigger('button')
      await page.is(() => String(new URLSearchParams(new FormData($('form')))), 'qty=1&town=Oslo')
    },
  ],
  [
    'radio groups named by row index',
    `let rows = [{ id: 'a', v: 'y' }, { id: 'b', v: 'n' }]
    $: rows.map((row, i) => <p key={row.id}>{['y', 'n'].map(v => <input key={v} id={row.id + v} type="radio" name={'q' + i} checked={row.v === v} onChange={() => row.v = v} />)}</p>)
    <a onClick={() => rows.reverse()} />`,
    async (page) => {
      await page.trigger('a')
      await page.is(
        () => [...document.querySelectorAll(':checked')].map((e) => e.id).join(),
        'bn,ay',
      )
    },
  ],
  [
    'radios reused for another question',
    `let q = { name: 'one', pick: 2 }
    $: [0, 1, 2].map(i => <input key={i} id={'r' + i} type="radio" name={q.name} checked={q.pick === i} onChange={() => q.pick = i} />)
    <a onClick={() => q = { name: 'two', pick: 1 }} />`,
    async (page) => {
      await page.trigger('a')
      await page.is(() => $(':checked')?.id, 'r1')
    },
  ],
  [
    'reset after submit keeps a controlled select',
    `let size = 'L', note = ''
    <form onSubmit={e => { e.preventDefault(); log(new FormData(e.target).get('size')); e.target.reset() }}><select name="size" value={size} onChange={e => size = e.target.value}><option>S</option><option>L</option></select><button /></form>`,
    async (page) => {
      await page.trigger('button')
      await page.trigger('button')
      await page.logged('L', 'L')
    },
  ],
  [
    'a checkbox whose click is prevented',
    `let on = false
    <input type="checkbox" checked={on} onClick={e => { e.preventDefault(); on = !on }} />
    <b>{String(on)}</b>`,
    async (page) => {
      await page.click('input')
      await page.shows('true')
      await page.is(() => $('input').checked, true)
    },
  ],
  [
    'a minus sign in a number field, by Number()',
    `let n = 5
    <input type="number" value={n} onChange={e => n = Number(e.target.value)} />
    <b>{n}</b>`,
    async (page) => {
      await page.run(() => $('input').focus())
      await page.run(() => $('input').select())
      await page.type('-3')
      await page.shows('-3')
    },
  ],
  [
    'a leading point in a number field',
    `let n = 5
    <input type="number" value={n} onChange={e => n = e.target.valueAsNumber} />
    <b>{n}</b>`,
    async (page) => {
      await page.run(() => $('input').focus())
      await page.run(() => $('input').select())
      await page.type('.5')
      await page.shows('0.5')
    },
  ],
  [
    'a range gets its value when max arrives later',
    `let at = 150, length = 0
    <input type="range" max={length} value={at} onChange={e => at = +e.target.value} />
    <a onClick={() => { length = 300 }} />`,
    async (page) => {
      await page.trigger('a')
      await page.is(() => $('input').value, '150')
    },
  ],
  [
    'a radio has value={true}',
    `let answer = ''
    <form onChange={e => answer = e.target.value}><input id="y" type="radio" name="a" value={true} /></form>
    <p>{answer}</p>`,
    async (page) => {
      await page.trigger('#y')
      await page.shows('true')
    },
  ],
  [
    'form.reset leaves a control showing its state',
    `let name = 'Ann'
    <form><input value={name} onChange={e => name = e.target.value} /></form>`,
    async (page) => {
      await page.run(() => $('form').reset())
      await page.is(() => $('input').value, 'Ann')
    },
  ],
  [
    'a computed multiple selects nothing',
    `const many: Prop<boolean> = true
    <select multiple={many}><option>a</option><option>b</option></select>`,
    async (page) => {
      await page.is(() => $('select').selectedOptions.length, 0)
    },
  ],
  [
    'after a form reset, controls and state agree',
    `let city = 'Oslo', gift = true, size = 'L'
    <form>
    <input id="city" value={city} onChange={e => city = e.target.value} />
    <input id="gift" type="checkbox" checked={gift} onChange={e => gift = e.target.checked} />
    <select value={size} onChange={e => size = e.target.value}><option>S</option><option>L</option></select>
    <button type="reset" />
    </form>
    <p>{[city, gift, size].join()}</p>`,
    async (page) => {
      await page.trigger('button')
      await page.is(
        () => [$('#city').value, $('#gift').checked, $('select').value].join(),
        'Oslo,true,L',
      )
      await page.shows('SLOslo,true,L')
    },
  ],
  [
    'a select whose value starts as null shows its placeholder, as it does for a later null',
    `let size = null
    <select required value={size} onChange={e => size = e.target.value}><option value="" disabled>Choose</option><option>S</option><option>L</option></select>`,
    async (page) => {
      await page.is(() => $('select').value, '')
      await page.is(() => $('select').checkValidity(), false)
    },
  ],

  [
    'a field with a value and no handler can be typed in',
    `let name = 'Ann'
    <input value={name} />`,
    async (page) => {
      await page.retype('input', 'bo')
      await page.is(() => $('input').value, 'bo')
    },
  ],
  [
    '`max` may be written before the value',
    `let v = 5, top = 10
    <input type="range" max={top} value={v} />
    <button onClick={() => { top = 50; v = 40 }}>up</button>`,
    async (page) => {
      await page.click('button')
      await page.is(() => $('input').value, '40')
    },
  ],
  [
    'a select shows all its values once it is `multiple`',
    `let many = false, picked = ['a', 'c']
    <select value={picked} multiple={many}><option>a</option><option>b</option><option>c</option></select>
    <button onClick={() => many = true}>many</button>`,
    async (page) => {
      await page.click('button')
      await page.is(() => $$(':checked').map(({ value }) => value), ['a', 'c'])
    },
  ],
  [
    'a reset that is prevented changes nothing, and any other empties a field that has no state',
    `let keep = true
    <form onReset={e => { if (keep) e.preventDefault(); keep = false }}><input /><button type="reset">reset</button></form>`,
    async (page) => {
      await page.retype('input', 'x')
      await page.click('button')
      await page.is(() => $('input').value, 'x')
      await page.click('button')
      await page.is(() => $('input').value, '')
    },
  ],
  [
    'a negative fraction can be typed',
    `let n = 5
    <input type="number" value={n} onChange={e => n = Number(e.target.value)} />
    <b>{n}</b>`,
    async (page) => {
      await page.retype('input', '-1.05')
      await page.shows('-1.05')
    },
  ],
  [
    'a radio button that is refused gives the tick back',
    `let pick = 'a'
    $: ['a', 'b', 'c'].map(id => <input key={id} id={id} type="radio" name="r" checked={pick === id} onChange={() => { if (id !== 'c') pick = id }} />)`,
    async (page) => {
      await page.click('#b')
      await page.click('#c')
      await page.is(() => $(':checked').id, 'b')
    },
  ],
])
