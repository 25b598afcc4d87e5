import { playScenes, type Scene } from '../support/engines/scenes'

declare const $

/** What a browser's translator does: each text gives way to an element. */
function translate() {
  const walker = document.createTreeWalker($('main'), NodeFilter.SHOW_TEXT)
  const texts = []
  while (walker.nextNode())
    if (walker.currentNode.textContent.trim()) texts.push(walker.currentNode)
  for (const text of texts) {
    const font = document.createElement('font')
    font.append(text.data)
    text.replaceWith(font)
  }
}

/** Each view shows the first text while `on` is false, and the second while it is true. */
const TRANSLATED = [
  ['<p>Total: {on ? 2 : 1} pears</p>', 'Total: 1 pears', 'Total: 2 pears'],
  ['<p>{on ? 2 : 1}</p>', '1', '2'],
  ['<p>{+on}{+!on} and {+on}</p>', '01 and 0', '10 and 1'],
  ['<p>{on && <i>*</i>}Save</p>', 'Save', '*Save'],
  ['<div>{!on && <><b>New</b> offer</>}<p>Footer</p></div>', 'New offerFooter', 'Footer'],
  ['<p>{on ? <b>Ann</b> : <>Please <u>sign in</u></>}</p>', 'Please sign in', 'Ann'],
  [
    "<p>{(on ? ['b', 'a'] : ['a', 'b', 'c']).map(x => <i key={x}>{x}</i>)} end</p>",
    'abc end',
    'ba end',
  ],
]

playScenes([
  ...TRANSLATED.map(([view, off, on]): Scene => [
    `a translated page stays whole: ${view}`,
    `let on = false
    <button onClick={() => on = !on} />
    ${view}`,
    async (page) => {
      for (const text of [on, off, on]) {
        await page.run(translate)
        await page.click('button')
        await page.shows(text)
      }
    },
  ]),
  [
    'a class from a ref function stays',
    `let on = false
    <p ref={el => el.classList.add('tip')} className={{ on }} onClick={() => on = true} />`,
    async (page) => {
      await page.trigger('p')
      await page.is(() => $('p').classList.contains('tip'), true)
    },
  ],
  [
    'a row that a drag library appended to the parent',
    `let cards = ['A', 'B'], list: HTMLElement | null = null
    function drop() { list!.append(list!.firstElementChild!); cards.push(cards.shift()!) }
    <ul ref={list}>{cards.map(card => <li key={card}>{card}</li>)}{cards.length === 0 && <em>empty</em>}</ul>
    <a onClick={drop} />
    <b onClick={() => cards.push('C')} />`,
    async (page) => {
      await page.trigger('a')
      await page.shows('BA')
      await page.trigger('b')
      await page.shows('BAC')
    },
  ],
  [
    'a memo measures the element',
    `let box: HTMLElement | null = null
    const width = box?.offsetWidth ?? 0
    <div ref={box} style="width: 120px" />
    <p>{width}</p>`,
    async (page) => {
      await page.shows('120')
    },
  ],
  [
    'ref fills a member of an object that came as a prop',
    {
      'App.alef': `import Field from './Field.alef'
    const fields = {}
    <Field fields={fields} />
    <a onClick={() => log(fields.city?.tagName ?? null)} />`,
      'Field.alef': `const fields: Prop<any>
    <input ref={fields.city} />`,
    },
    async (page) => {
      await page.trigger('a')
      await page.logged('INPUT')
    },
  ],

  [
    'a row that other code took out of the list is put back, or forgotten with its item',
    `let cards = ['A', 'B', 'C']
    <ul>{cards.map(card => <li key={card} id={card}>{card}</li>)}</ul>
    <button onClick={() => cards = ['C', 'B', 'D']} />`,
    async (page) => {
      await page.run(() => [$('#A'), $('#C')].forEach((row) => row.remove()))
      await page.click('button')
      await page.shows('CBD')
    },
  ],
  ...[
    ['exchanged two rows', 'ADCBE', 'ADCBE'],
    ['moved a row, and the move is refused', 'BCADE', 'ABCDE'],
    ['taken away a row beside two that are exchanged', 'ABDE', 'ADCBE'],
    ['taken away the row after two that are exchanged', 'ABCD', 'ADCBE'],
    ['taken away a row that is then removed', 'ABDE', 'ABDE'],
    ['taken away two rows apart that are then removed', 'ACE', 'ACE'],
    ['moved a row, while another is removed', 'BCADE', 'BCAE'],
    ['taken away the row before which a new one goes', 'ABDE', 'ABFCE'],
  ].map(([what, dragged, wanted]): Scene => [
    `a list follows its array after other code has ${what}`,
    `let cards = [...'ABCDE']
    <ul>{cards.map(card => <li key={card} id={card}>{card}</li>)}</ul>
    <button onClick={() => cards = [...'${wanted}']} />`,
    async (page) => {
      await page.run(
        (ids) => $('ul').replaceChildren(...[...ids].map((id) => $(`#${id}`))),
        dragged,
      )
      await page.click('button')
      await page.shows(wanted)
    },
  ]),
  [
    'what is mounted has no comment and no marker',
    `let on = true, xs = [1]
    <p>a{on && 'b'}{on && <i />}{xs.map(x => <b key={x}>{x}</b>)}c</p>`,
    async (page) => {
      await page.is(() => $('main').innerHTML, '<p>ab<i></i><b>1</b>c</p>')
    },
  ],
])
