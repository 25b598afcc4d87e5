import { playScenes } from '../support/engines/scenes'

declare const $, logged

playScenes([
  [
    'a handler that appears during the click',
    `let open = false
    <div onClick={open ? () => open = false : undefined}><button onClick={() => open = true}>m</button>{open && <i>menu</i>}</div>`,
    async (page) => {
      await page.click('button')
      await page.shows('mmenu')
    },
  ],
  [
    'a link in a menu that closes keeps its router',
    `let open = true
    $: open && <nav onClick={e => { e.preventDefault(); log('routed') }}><a href="#away" onClick={() => open = false}>link</a></nav>`,
    async (page) => {
      await page.click('a')
      await page.is(() => location.hash, '')
      await page.logged('routed')
    },
  ],
  [
    'a menu item that closes the menu does not also open the card',
    `let open = true
    <div onClick={() => log('card')}>{open && <ul onClick={e => e.stopPropagation()}><li onClick={() => { log('item'); open = false }}>item</li></ul>}</div>`,
    async (page) => {
      await page.click('li')
      await page.logged('item')
    },
  ],
  [
    'Back in a wizard does not run the next handler',
    `let step = 2
    <section onClick={step === 1 ? () => log('step 1 clicked') : () => log('step 2 clicked')}><button onClick={() => step = 1}>back</button></section>`,
    async (page) => {
      await page.click('button')
      await page.logged('step 2 clicked')
    },
  ],
  [
    'the opening click is no outside click',
    `let open = false
    <button onClick={() => open = true}>m</button>
    $: open && <nav><window.document onClick={() => open = false} />menu</nav>`,
    async (page) => {
      await page.click('button')
      await page.shows('mmenu')
    },
  ],
  [
    'an inside click on something that goes',
    `let open = true, more = true, box
    <window.document onClick={e => { if (!box.contains(e.target)) open = false }} />
    <div ref={box}>{open && <p>panel{more && <button onClick={() => more = false}>x</button>}</p>}</div>`,
    async (page) => {
      await page.click('button')
      await page.shows('panel')
    },
  ],
  [
    'a submit button that gives way to a spinner',
    `let busy = false
    <form onSubmit={e => { e.preventDefault(); log('sent') }}>{busy ? <i>wait</i> : <button onClick={() => busy = true}>go</button>}</form>`,
    async (page) => {
      await page.click('button')
      await page.logged('sent')
    },
  ],
  [
    'a capture handler that closes the menu lets the item run',
    `let open = true
    $: open && <ul onClickCapture={() => open = false}><li onClick={() => log('item')}>item</li></ul>`,
    async (page) => {
      await page.click('li')
      await page.logged('item')
    },
  ],
  [
    'Escape that opens a prompt does not close it',
    `let asking = false
    <input onKeyDown={e => { if (e.key === 'Escape') asking = true }} />
    $: asking && <p><window.self onKeyDown={e => { if (e.key === 'Escape') asking = false }} />Discard?</p>`,
    async (page) => {
      await page.run(() => $('input').focus())
      await page.press('Escape')
      await page.shows('Discard?')
    },
  ],
  [
    'the current value of a handler in state is the one called',
    `let save = () => log('draft'), send
    <a onClick={() => { save = () => log('final'); send.click() }} />
    <button ref={send} onClick={save} />`,
    async (page) => {
      await page.trigger('a')
      await page.logged('final')
    },
  ],
  [
    'a form onChange beside a native change listener',
    `let on = false, v = 'a'
    <form onChange={() => log('form')}><input type="checkbox" checked={on} on:change={e => on = e.target.checked} /></form>`,
    async (page) => {
      await page.click('input')
      await page.is(() => $('input').checked, true)
      await page.logged('form')
    },
  ],
  [
    'a spread attaches a function as onfocusin',
    `const extra = { onfocusin: () => log('ran') }
    <input {...extra} />`,
    async (page) => {
      await page.run(() => $('input').dispatchEvent(new FocusEvent('focusin')))
      await page.logged('ran')
    },
  ],
  [
    'two click handlers on one row',
    `<ul>{[1].map(k => <li key={k} onClick={() => log('a')} on:click={() => log('b')}>row</li>)}</ul>`,
    async (page) => {
      await page.trigger('li')
      await page.logged('a', 'b')
    },
  ],
  [
    'an attribute named ongoing is no handler',
    `let busy = true
    <x-task ongoing={busy} onClick={() => busy = false} />`,
    async (page) => {
      await page.is(() => $('x-task').hasAttribute('ongoing'), true)
    },
  ],

  [
    'a wheel handler on the window can prevent scrolling',
    `<window.self onWheel={e => { e.preventDefault(); log(e.defaultPrevented) }} />
    <div style="height: 3000px"><p style="height: 99px" /></div>`,
    async (page) => {
      if (page.tab.hasWheel)
        await page.tab.until(async () => (await page.tab.wheel('p'), page.run(() => logged.length)))
      else
        await page.run(() =>
          $('p').dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true })),
        )
      await page.is(() => logged.at(-1), true)
    },
  ],
  [
    'rows that are moved to another document keep their handlers',
    `let n = 0
    <div><ul>{[1].map(k => <li key={k} onClick={() => n++}>row</li>)}</ul></div>
    <p>{n}</p>`,
    async (page) => {
      await page.run(() => {
        const list = $('ul')
        document.body
          .appendChild(document.createElement('iframe'))
          .contentDocument.body.append(list)
        list.firstElementChild.click()
      })
      await page.shows('1')
    },
  ],
  [
    'a listener of other code sees the page as it was, and one that stops the event delays nothing for good',
    `let n = 0
    <div><button onClick={() => n++}>{n}</button></div>`,
    async (page) => {
      await page.run(() =>
        $('div').addEventListener(
          'click',
          (event) => (logged.push($('button').textContent), event.stopPropagation()),
        ),
      )
      await page.click('button')
      await page.click('button')
      await page.logged('0', '1')
      await page.shows('2')
    },
  ],
  [
    '`tick` in a handler waits for the new page, and `flush` makes it at once',
    `import { flush, tick } from 'alef'
    let a = 0, b = 0, box
    <p ref={box}><i onClick={async () => { a++; await tick(); log(box.textContent) }}>{a}</i>
    <b onClick={() => { b++; flush(); log(box.textContent) }}>{b}</b></p>`,
    async (page) => {
      await page.click('i')
      await page.click('b')
      await page.logged('10', '11')
    },
  ],
  [
    'a write from a timer still shows in a microtask',
    `let n = 0, box
    <p ref={box} onClick={() => setTimeout(async () => { n++; await null; log(box.textContent) })}>{n}</p>`,
    async (page) => {
      await page.click('p')
      await page.logged('1')
    },
  ],
  [
    'a label that goes as it is clicked still ticks its box',
    `let asking = true, on = false
    <input id="box" type="checkbox" checked={on} onChange={e => on = e.target.checked} />
    <p>{asking && <label htmlFor="box" onClick={() => asking = false}>tick</label>}{String(on)}</p>`,
    async (page) => {
      await page.click('label')
      await page.shows('true')
    },
  ],
  [
    'a row that removes itself still lets its list hear the click',
    `let rows = ['a', 'b']
    <ul onClick={e => log(e.target.isConnected)}>{rows.map(row => <li key={row} onClick={() => rows = rows.filter(other => other !== row)}>{row}</li>)}</ul>`,
    async (page) => {
      await page.click('li')
      await page.logged(true)
      await page.shows('b')
    },
  ],
  [
    'Enter that closes a field still reaches the handlers around it',
    `let editing = true
    $: editing && <p onKeyDown={e => log(e.key)}><input onKeyDown={() => editing = false} /></p>`,
    async (page) => {
      await page.click('input')
      await page.press('Enter')
      await page.logged('Enter')
      await page.is(() => $('input'), null)
    },
  ],
])
