import { takeLog } from '../../support/log'
import { clicking, scenario } from '../../support/scenario'

scenario(
  'it leaves the room that it joined',
  `const Room: FC<{ id: string }> = ({ id }) => {
    $: () => { log('join ' + id); return () => log('leave ' + id) }
    return <i />
  }
  let id = 'a'
  <p onClick={() => id = 'b'}><Room id={id} /></p>`,
  async (app) => {
    await app.click('p')
    app.logged('join a', 'leave a', 'join b')
  },
)

scenario(
  'it removes the listener that it added',
  `const Keys: FC<{ onKey: () => void }> = ({ onKey }) => {
    $: () => { addEventListener('keydown', onKey); return () => removeEventListener('keydown', onKey) }
    return <i />
  }
  const a = () => log('a'), b = () => log('b')
  let first = true
  <p onClick={() => first = false}><Keys onKey={first ? a : b} /></p>`,
  async (app) => {
    await app.click('p')
    app.unmount()
    dispatchEvent(new Event('keydown'))
    app.logged()
  },
)

scenario(
  'it is still under its guard',
  `const Presence: FC<{ user: { id: number } | null }> = ({ user }) => {
    $: () => { if (!user) return; log('in' + user.id); return () => log('out' + user.id) }
    return <i />
  }
  let user: { id: number } | null = { id: 1 }
  <p onClick={() => user = null}><Presence user={user} /></p>`,
  async (app) => {
    await app.click('p')
    app.logged('in1', 'out1')
  },
)

scenario(
  'it still has an element that was removed',
  `let open = true, box
  const ping = () => {}
  $: () => {
    if (!box) return
    box.addEventListener('scroll', ping)
    return () => box.removeEventListener('scroll', ping)
  }
  <a onClick={() => open = false} />
  open && <div ref={box} />`,
  async (app) => {
    await app.click('a')
    await app.wait(30)
    expect(app.all('div')).toEqual([])
  },
)

scenario(
  'what the run did not read is current',
  `let draft = 'a', step = 0
  $: () => { log(step); return () => log(draft) }
  <p onClick={() => { draft = 'b'; step++ }} />`,
  async (app) => {
    await app.click('p')
    app.logged(0, 'b', 1)
  },
)

scenario(
  'an update starts from the current value',
  `let n = 0, seen: string[] = []
  $: () => { log(n, seen.length); return () => { n += 10; seen = [...seen, 'x'] } }
  <p onClick={() => { n++; seen = [...seen, 'y'] }}>{n}{seen.join()}</p>`,
  async (app) => {
    await app.click('p')
    app.shows('11y,x')
  },
)

scenario(
  'a property, a memo and a function that it calls all have the old value',
  `let user = { id: 1, name: 'a' }
  const channel = 'c' + user.id
  const describe = () => channel + user.name
  $: () => { log(describe()); return () => log('end ' + describe()) }
  <button onClick={() => { user.id++; user.name = 'b' }} />`,
  async (app) => {
    await app.click()
    app.logged('c1a', 'end c1a', 'c2b')
  },
)

scenario(
  'a memo that the run did not read is computed from current values',
  `let n = 1
  const double = n * 2
  $: () => { log(n); return () => log(n + ' ' + double) }
  <button onClick={() => n++}>{double}</button>`,
  async (app) => {
    await app.click()
    app.logged(1, '1 4', 2)
    app.shows('4')
  },
)

scenario(
  'an array, a Set and the keys of an object are as the run saw them',
  `let rooms = ['a'], tags = new Set(['x']), byName = { one: 1 }
  const all = () => [rooms.map(room => room), ...rooms, ...tags, tags.has('y'), Object.entries(byName)].join()
  $: () => { log(all()); return () => log(all()) }
  function change() { rooms.splice(0, 1, 'b', 'c'); tags.add('y'); delete byName.one; byName.two = 2 }
  <button onClick={change} />`,
  async (app) => {
    await app.click()
    app.logged('a,a,x,false,one,1', 'a,a,x,false,one,1', 'b,c,b,c,x,y,true,two,2')
  },
)

scenario(
  'what the run wrote is current, even if the write changed nothing',
  `let step = 0, timer = 0, box = { n: 0 }
  $: () => { timer = 0; box.n = 0; log([step, timer, box.n].join()); return () => log([step, timer, box.n].join()) }
  <button onClick={() => { step++; timer = 7; box.n = 8 }} />`,
  async (app) => {
    await app.click()
    app.logged('0,0,0', '0,7,8', '1,0,0')
  },
)

scenario(
  'it sees its own writes',
  `let n = 0
  $: () => { if (n < 5) return () => { n = 9; log(n) } }
  <button onClick={() => n = 1}>{n}</button>`,
  async (app) => {
    await app.click()
    app.logged(9)
    app.shows('9')
  },
)

scenario(
  'a handler that it sets off sees current values',
  `let n = 0, node
  $: () => { log(n); return () => node.click() }
  <i ref={node} onClick={() => log('heard ' + n)} />
  <button onClick={() => n++} />`,
  async (app) => {
    await app.click()
    app.logged(0, 'heard 1', 1)
  },
)

scenario(
  'the item of a row, a context and an argument are those of the run',
  `function $room(id) { $: () => { log(id); return () => log('-' + id) } }
  const Reader = () => { const place: Context<'place', string>; $room(place); return <i /> }
  let rows = [{ key: 1, id: 'a' }]
  $: rows.map(row => { const joined = $room(row.id); return <context key={row.key} place={row.id + '!'}><Reader /></context> })
  <button onClick={() => rows = [{ key: 1, id: 'b' }]} />`,
  async (app) => {
    expect(takeLog().sort()).toEqual(['a', 'a!'])
    await app.click()
    expect(takeLog().sort()).toEqual(['-a', '-a!', 'b', 'b!'])
  },
)

scenario(
  'the fields of an instance are those of the run',
  `class Call { line = 1; #pin = 5; get pin() { return this.#pin }; next() { this.line++; this.#pin++ } }
  const call = new Call()
  $: () => { log(call.line + call.pin); return () => log(-call.line - call.pin) }
  <button onClick={() => call.next()} />`,
  async (app) => {
    await app.click()
    app.logged(6, -6, 8)
  },
)

scenario(
  'a socket in a constant is closed by the effect that set it up',
  `class Socket { constructor(public room) {} open() { log('+' + this.room) } close() { log('-' + this.room) } }
  let room = 'a'
  const socket = new Socket(room)
  $: () => { socket.open(); return () => socket.close() }
  <button onClick={() => room = 'b'} />`,
  async (app) => {
    await app.click()
    app.unmount()
    app.logged('+a', '-a', '+b', '-b')
  },
)

scenario(
  'an async effect undoes its own run',
  `let room = 'a'
  $: async () => { log(room); await 0; return () => log('-' + room) }
  <button onClick={() => room = 'b'} />`,
  async (app) => {
    await app.wait(1)
    await app.click()
    app.logged('a', '-a', 'b')
  },
)

scenario(
  'what an async run made after its await is there to undo',
  `let editor = null
  $: async () => { if (!editor) editor = await { name: 'e' }; return () => log(editor.name) }, []
  <p />`,
  async (app) => {
    await app.wait(1)
    app.unmount()
    app.logged('e')
  },
)

scenario(
  'one that is given by name runs',
  `function listen() { return () => log('stopped') }
  $: { const stop = listen(); stop }
  <p />`,
  (app) => {
    app.unmount()
    app.logged('stopped')
  },
)

describe('a value that it builds on the old one starts from the current one', () => {
  const stopping = (stop: string) => `let state = { room: 'a', typing: true }
    const reduce = (old, change) => ({ ...old, ...change })
    function stop() { ${stop} }
    $: () => { log(state.room); return () => stop() }
    <button onClick={() => state = { room: 'b', typing: true }}>{state.room}{+state.typing}</button>`

  for (const stop of [
    'state = reduce(state, { typing: false })',
    'state = Object.assign({}, state, { typing: false })',
    'const next = reduce(state, { typing: false }); state = next',
  ]) {
    scenario(stop, stopping(stop), clicking('a1', 'b0'))
  }

  for (const list of ['messages', 'chat.messages', 'inbox.messages']) {
    scenario(
      `${list}, changed in place`,
      `class Inbox { messages = ['a', 'temp'] }
      let messages = ['a', 'temp'], chat = { messages: ['a', 'temp'] }, inbox = new Inbox()
      $: () => { log(${list}.length); return () => { ${list} = ${list}.filter(m => m !== 'temp') } }
      <button onClick={() => ${list}.push('b')}>{${list}.join()}</button>`,
      clicking('a,temp', 'a,b'),
    )
  }

  scenario(
    'and what else it reads is still as its run saw it',
    `let me = 'a', online = ['a', 'b', 'c']
    $: () => { log(me, online.length); return () => { online = online.filter(name => name !== me) } }, [me]
    <button onClick={() => { me = 'b'; online.push('d') }}>{online.join()}</button>`,
    clicking('a,b,c', 'b,c,d'),
  )
})

describe('with a list', () => {
  scenario(
    'it sees what is listed as its run could have',
    `let user = { id: 1 }
    $: () => { return () => log(user.id) }, [user]
    <p onClick={() => user.id++} />
    <b onClick={() => user = { id: 9 }} />`,
    async (app) => {
      await app.click('p')
      await app.click('b')
      app.logged(1, 2)
    },
  )

  for (const start of [
    'socket = await open()',
    'open().then(opened => socket = opened)',
    'setTimeout(async () => socket = await open())',
  ]) {
    scenario(
      `it sees what its run has assigned since, by ${start}`,
      `let socket = null
      const open = async () => ({ close: () => log('closed') })
      async function connect() { if (socket) return; ${start} }
      $: () => { connect(); return () => socket?.close() }, []
      <p />`,
      async (app) => {
        await app.wait(5)
        app.unmount()
        app.logged('closed')
      },
    )
  }

  scenario(
    'the list may be held in a variable',
    `let a = 0, b = 0
    const watched = [a]
    $: () => { log(a + b) }, watched
    <p onClick={() => a++} />
    <b onClick={() => b++} />`,
    async (app) => {
      takeLog()
      await app.click('b')
      app.logged()
      await app.click('p')
      app.logged(2)
    },
  )
})
