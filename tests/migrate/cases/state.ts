import type { Case } from '../driving'

export const state: Record<string, Case> = {
  'a counter with defaults': {
    files: `import { useState } from 'react'

export default function Counter({ start = 1, step = 2, label }) {
  const [count, setCount] = useState(start)
  const double = count * 2

  return <button onClick={() => setCount(count + step)}>{label} {count} {double}</button>
}`,
    props: { label: 'n' },
    steps: [
      'click button',
      { step: 10, start: 50 },
      'click button',
      { step: undefined },
      'click button',
    ],
    ends: 'n 15 30',
  },

  'functional updates': {
    files: `import React from 'react'

const increment = (n) => n + 1

export default function App() {
  const [n, setN] = React.useState(0)
  const [user, setUser] = React.useState(() => ({ name: 'a', visits: 0 }))
  function several() {
    setN((n) => n + 1)
    setN((old) => old * 10)
    setN(increment)
    setN((old) => {
      if (old > 100) return 0
      return old + 1
    })
    setUser(({ name, visits }) => ({ name: name + 'a', visits: visits + 1 }))
    setUser((user) => ({ ...user, copy: { user } }))
  }
  return <button onClick={several}>{n} {user.name} {user.visits} {user.copy?.user.name}</button>
}`,
    steps: ['click button', 'click button'],
    ends: '0 aaa 2 aaa',
  },

  'a todo list': {
    files: `import { useState } from 'react';

let nextId = 0;

export default function Todos() {
  const [todos, setTodos] = useState([]);
  const [text, setText] = useState('');
  const left = todos.filter((todo) => !todo.done).length;

  const add = (event) => {
    event.preventDefault();
    if (!text.trim()) return;
    setTodos([...todos, { id: nextId++, text, done: false }]);
    setText('');
  };
  const toggle = (id) =>
    setTodos((all) => all.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)));

  return (
    <form onSubmit={add}>
      <input id="new" value={text} onChange={(e) => setText(e.target.value)} />
      {todos.map((todo) => (
        <label key={todo.id} className={todo.done ? 'done' : undefined}>
          <input id={'t' + todo.id} type="checkbox" checked={todo.done} onChange={() => toggle(todo.id)} />
          {todo.text}
        </label>
      ))}
      <p>{left} left</p>
    </form>
  );
}`,
    steps: [
      'type #new tea',
      'submit form',
      'submit form',
      'type #new jam',
      'submit form',
      'click #t0',
    ],
    ends: 'teajam1 left',
  },

  'a typed reducer with an initialiser': {
    files: {
      'App.tsx': `import { useReducer } from 'react'

type Action = { type: 'add'; by: number } | { type: 'reset' }
interface State {
  total: number
}

const init = (total: number): State => ({ total })

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'add':
      return { total: state.total + action.by }
    default:
      return init(0)
  }
}

export default function App({ start }: { start: number }) {
  const [state, dispatch] = useReducer(reducer, start, init)
  const add = () => {
    dispatch({ type: 'add', by: 1 })
    dispatch({ type: 'add', by: state.total })
  }
  return (
    <>
      <button id="add" onClick={add}>{state.total}</button>
      <button id="reset" onClick={() => dispatch({ type: 'reset' })} />
    </>
  )
}`,
    },
    props: { start: 3 },
    steps: ['click #add', 'click #add', 'click #reset', 'click #add'],
    ends: '1',
  },

  'a reducer written in place': {
    files: `import { useReducer } from 'react'

export default function App() {
  const [open, toggle] = useReducer((was) => !was, false)
  const [form, update] = useReducer((old, part) => ({ ...old, ...part }), { a: 1 })
  return <p onClick={toggle}><b onClick={() => update({ b: 2 })}>{String(open)} {Object.keys(form)}</b></p>
}`,
    steps: ['click p', 'click b', 'click p'],
    ends: 'true ab',
  },

  'memos, and one that is made once': {
    files: `import { useMemo, useState } from 'react'

export default function Search({ words }) {
  const [query, setQuery] = useState('')
  const first = useMemo(() => words[0], [])
  const found = useMemo(() => {
    log('search', query)
    const lower = query.toLowerCase()
    return words.filter((word) => word.includes(lower))
  }, [words, query])
  const [other, setOther] = useState(0)
  return (
    <div>
      <input value={query} onChange={(e) => setQuery(e.target.value)} />
      <button onClick={() => setOther(other + 1)}>{first} {other} {found.join()}</button>
    </div>
  )
}`,
    props: { words: ['ant', 'bee', 'bat'] },
    steps: ['type input B', 'click button', { words: ['cub', 'cat'] }],
    ends: 'ant 1 cub',
  },

  'a parameter that hides the state': {
    files: `import { useState } from 'react'

export default function App() {
  const [name, setName] = useState('a')
  const rename = (name) => setName(name.toUpperCase())
  return <button onClick={() => rename(name + 'b')}>{name}</button>
}`,
    steps: ['click button', 'click button'],
    ends: 'ABB',
  },

  'a setter that a child calls with an updater': {
    files: `import { useState } from 'react'

function Step({ setValue }) {
  return <button onClick={() => setValue((value) => value + 1)}>+</button>
}

export default function App() {
  const [value, setValue] = useState(0)
  return <p><Step setValue={setValue} />{value}</p>
}`,
    steps: ['click button', 'click button'],
    ends: '+2',
  },

  "a setter's result is undefined": {
    files: `import { useState } from 'react'

export default function App() {
  const [error, setError] = useState('')
  function check(text) {
    if (!text) return setError('Empty')
    return true
  }
  const clear = () => setError('none')
  return (
    <p>
      <button id="a" onClick={() => check('') && log('sent')} />
      <button id="b" onClick={() => log(clear())} />
      <button id="c" onClick={(e) => (e.shiftKey ? setError('shift') : setError('plain'))} />
      {error}
    </p>
  )
}`,
    steps: ['click #a', 'click #b', 'click #c'],
    ends: 'plain',
  },

  'a function in state, and first values from another file': {
    files: {
      'App.jsx': `import { useState } from 'react'
import { load, START } from './data'

export default function App() {
  const [format, setFormat] = useState(() => (n) => '#' + n)
  const [a] = useState(load)
  const [b] = useState(START)
  return <button onClick={() => setFormat(() => (n) => n + '!')}>{format(a + b)}</button>
}`,
      'data.js': `export const load = () => 5\nexport const START = 2`,
    },
    steps: ['click button'],
    ends: '7!',
  },

  'refs to an element and to a value': {
    files: {
      'App.tsx': `import { useRef, useState, type ChangeEvent } from 'react'

export default function App() {
  const field = useRef<HTMLInputElement>(null)
  const edits = useRef(0)
  const [shown, setShown] = useState<number>()
  const edit = (event: ChangeEvent<HTMLInputElement>) => {
    edits.current += event.target.value.length
  }
  return (
    <div>
      <input ref={field} onChange={edit} />
      <button onClick={() => { field.current?.focus(); setShown(edits.current) }}>{shown}</button>
    </div>
  )
}`,
    },
    steps: ['type input a', 'type input abc', 'click button', 'type input x'],
    ends: '4',
  },

  'refs in a list, in state, and as a function': {
    files: `import { useCallback, useRef, useState } from 'react'

export default function App({ ids }) {
  const fields = useRef({})
  const [box, setBox] = useState(null)
  const watch = useCallback((node) => log('watch', node), [])
  return (
    <div ref={setBox}>
      {ids.map((id) => <input key={id} id={id} ref={(node) => { fields.current[id] = node }} />)}
      {ids.length > 1 && <hr ref={watch} />}
      <button onClick={() => fields.current[ids.at(-1)].focus()}>{box?.localName}</button>
    </div>
  )
}`,
    props: { ids: ['a', 'b'] },
    steps: ['click button', { ids: ['b', 'a'] }, 'click button', { ids: ['c'] }, 'click button'],
    ends: 'div',
  },

  'a set, and options that keep their identity': {
    files: `import { useState } from 'react'

const SIZES = [{ name: 'S' }, { name: 'M' }]

export function Sizes({ value, onChange }) {
  return SIZES.map((size) => <b key={size.name} id={size.name} onClick={() => onChange(size)}>{size === value ? 'x' : '-'}</b>)
}

export default function App({ round }) {
  const [size, setSize] = useState(null)
  const [seen, setSeen] = useState(new Set())
  const pick = (next) => {
    setSize(next)
    setSeen((old) => new Set(old).add(next.name))
  }
  return <p><Sizes key={round} value={size} onChange={pick} />{[...seen]}</p>
}`,
    steps: ['click #S', 'click #M', { round: 2 }],
    ends: '-xSM',
  },

  'a store': {
    files: {
      'App.jsx': `import { useSyncExternalStore } from 'react'
import { add, read, subscribe } from './store'

export default function App() {
  const total = useSyncExternalStore(subscribe, read)
  return <button onClick={() => add(2)}>{total}</button>
}`,
      'store.js': `let total = 0
const listeners = new Set()
export const read = () => total
export const subscribe = (wake) => (listeners.add(wake), () => listeners.delete(wake))
export const add = (n) => { total += n; listeners.forEach((wake) => wake()) }`,
    },
    steps: ['click button', 'click button'],
    ends: '4',
  },

  'a form with every kind of control': {
    files: `import { useState } from 'react'

export default function Form({ onSend }) {
  const [values, setValues] = useState({ name: '', size: 's', note: '', gift: false })
  const change = ({ target }) =>
    setValues({ ...values, [target.name]: target.type === 'checkbox' ? target.checked : target.value })
  return (
    <form onSubmit={(e) => { e.preventDefault(); onSend(values) }}>
      <input name="name" value={values.name} onChange={change} autoFocus />
      <select name="size" value={values.size} onChange={change}><option>s</option><option>m</option></select>
      <textarea name="note" value={values.note} onChange={change} />
      <input id="gift" name="gift" type="checkbox" checked={values.gift} onChange={change} />
      <input id="fixed" value="fixed" />
      <input id="ticked" type="checkbox" checked readOnly />
    </form>
  )
}`,
    props: { onSend: true },
    steps: [
      'type input Al',
      'type select m',
      'type textarea hi',
      'click #gift',
      'type #fixed no',
      'click #ticked',
      'submit form',
    ],
    ends: 'smhi',
  },

  "a ref that holds a library's own object": {
    files: {
      'App.jsx': `import { useRef } from 'react'
import { close, open } from './handles'

const TITLE = document.title

export default function App() {
  const handle = useRef(null)
  return <p><b onClick={() => { handle.current = open() }} /><i onClick={() => log(close(handle.current))} />{TITLE}</p>
}`,
      'handles.js': `const all = new Set()
export const open = () => [...all.add({})].at(-1)
export const close = (handle) => all.delete(handle)`,
    },
    steps: ['click b', 'click i'],
    ends: '',
  },
}
