import type { Case } from '../driving'

/** It stays in React, since it uses a hook that Alef does not have. */
const react = (body: string) => `import { useEffect, useId, useState } from 'react'\n${body}`

export const closures: Record<string, Case> = {
  'a read after a setter': {
    files: `import { useState } from 'react'

export default function App({ onChange }) {
  const [count, setCount] = useState(0)
  const double = count * 2
  function add() {
    setCount(count + 1)
    setCount(count + 1)
    onChange({ count, double })
  }
  return <button onClick={add}>{count}</button>
}`,
    props: { onChange: true },
    steps: ['click button', 'click button'],
    ends: '2',
  },

  'a swap, and setters in a loop': {
    files: `import { useState } from 'react'

export default function App() {
  const [a, setA] = useState(1)
  const [b, setB] = useState(2)
  const swap = () => { setA(b); setB(a) }
  const loop = () => {
    for (const by of [1, 2, 3]) setA(a + by)
    ;[1, 2].forEach((by) => setB(b + by))
  }
  return <p><button id="swap" onClick={swap} /><button id="loop" onClick={loop} />{a} {b}</p>
}`,
    steps: ['click #swap', 'click #loop'],
    ends: '5 3',
  },

  'a read after an await': {
    files: `import { useState } from 'react'

export default function Composer({ to, onSend }) {
  const [text, setText] = useState('')
  const [status, setStatus] = useState('idle')

  async function send() {
    setStatus('sending')
    try {
      await pause()
      onSend(to, text)
    } finally {
      setStatus(\`sent \${text}\`)
    }
  }

  return <p><input value={text} onChange={(e) => setText(e.target.value)} /><button onClick={send}>{status}</button></p>
}`,
    props: { to: 'Ann', onSend: true },
    steps: ['type input hi', 'click button', 'type input bye', { to: 'Bob' }, 'resume'],
    ends: 'sent hi',
  },

  'a timer and a promise': {
    files: `import { useState } from 'react'

export default function App(props) {
  const [n, setN] = useState(0)
  return (
    <p>
      <button id="now" onClick={() => setN(n + 1)} />
      <button id="timer" onClick={() => setTimeout(() => setN(n + props.by), 100)} />
      <button id="then" onClick={() => pause().then(() => log(n, props.by))} />
      {n}
    </p>
  )
}`,
    props: { by: 10 },
    steps: ['click #timer', 'click #then', 'click #now', { by: 50 }, 'resume', 'advance 100'],
    ends: '10',
  },

  'a helper that is called after a setter': {
    files: `import { useState } from 'react'

export default function App() {
  function search() {
    report('search')
  }
  const [page, setPage] = useState(1)
  const report = (what) => log(what, page, label)
  const label = 'page ' + page
  const next = () => {
    setPage(page + 1)
    search()
  }
  return <p><button id="next" onClick={next} /><button id="search" onClick={search} />{page}</p>
}`,
    steps: ['click #next', 'click #search', 'click #next'],
    ends: '3',
  },

  'a function that calls itself later': {
    files: `import { useState } from 'react'

export default function App() {
  const [n, setN] = useState(0)
  const poll = (left) => {
    log(n, left)
    if (left > 0) setTimeout(() => poll(left - 1), 10)
  }
  return <p><button id="poll" onClick={() => poll(2)} /><button id="add" onClick={() => setN(n + 1)} />{n}</p>
}`,
    steps: ['click #poll', 'click #add', 'advance 20', 'click #poll'],
    ends: '1',
  },

  "a row's item after an await": {
    files: `export default function List({ rows, ...rest }) {
  return rows.map((row, index) => {
    const label = row.toUpperCase()
    return <b key={index} onClick={async () => { await pause(); log(row, label, rest.note) }}>{label}</b>
  })
}`,
    props: { rows: ['a', 'b'], note: 'first' },
    steps: ['click b', { rows: ['c'], note: 'second' }, 'resume'],
    ends: 'C',
  },

  'a prop after a call to a converted parent': {
    files: {
      'App.jsx': `import { useState } from 'react'
import Stepper from './Stepper'

export default function App() {
  const [value, setValue] = useState(0)
  return <Stepper value={value} onChange={(next) => setValue(next)} onCommit={() => log('commit', value)} />
}`,
      'Stepper.jsx': `export default function Stepper({ value, onChange, onCommit }) {
  const step = () => {
    onChange(value + 1)
    log(value)
    onCommit()
  }
  return <button onClick={step}>{value}</button>
}`,
    },
    steps: ['click button', 'click button'],
    ends: '2',
  },

  'a function that a React child calls while rendering': {
    files: {
      'App.jsx': `import { useState } from 'react'
import { List } from './List'

export default function App() {
  const [least, setLeast] = useState(1)
  const options = { format(n) { return n * least } }
  return (
    <div onClick={() => setLeast(least + 1)}>
      <List items={[1, 2, 3]} filter={(n) => n >= least} options={options} renderEnd={() => <i>{least}</i>} />
    </div>
  )
}`,
      'List.jsx': react(`export function List({ items, filter, options, renderEnd }) {
  useId()
  return <p>{items.filter(filter).map(options.format).join()}{renderEnd()}</p>
}`),
    },
    steps: ['click p', 'click p'],
    ends: '93',
  },

  "a callback in a React child's list": {
    files: {
      'App.jsx': `import { useCallback, useState } from 'react'
import Loader from './Loader'

export default function App() {
  const [id, setId] = useState(1)
  const [other, setOther] = useState(0)
  const load = useCallback(() => 'item ' + id, [id])
  return (
    <p>
      <button id="id" onClick={() => setId(id + 1)} />
      <button id="other" onClick={() => setOther(other + 1)} />
      <Loader load={load} />
    </p>
  )
}`,
      'Loader.jsx': react(`export default function Loader({ load }) {
  useId()
  const [text, setText] = useState('')
  useEffect(() => { log('load'); setText(load()) }, [load])
  return text
}`),
    },
    steps: ['click #id', 'click #other', 'click #id'],
    ends: 'item 3',
  },

  'a debounced function': {
    files: {
      'App.jsx': `import { useMemo, useState } from 'react'
import { debounce } from './debounce'

export default function App({ scope }) {
  const [result, setResult] = useState('')
  const search = useMemo(() => debounce((text) => setResult(scope + text), 50), [scope])
  return <p><input onChange={(e) => search(e.target.value)} />{result}</p>
}`,
      'debounce.js': `export function debounce(fn, ms) {
  let timer
  return (value) => { clearTimeout(timer); timer = setTimeout(() => fn(value), ms) }
}`,
    },
    props: { scope: 'a:' },
    steps: [
      'type input x',
      'type input xy',
      { scope: 'b:' },
      'advance 50',
      'type input z',
      'advance 50',
    ],
    ends: 'b:z',
  },

  'a handler that is made by a function': {
    files: `import { useState } from 'react'

export default function App() {
  const [form, setForm] = useState({ a: '', b: '' })
  const change = (name) => (event) => {
    setForm({ ...form, [name]: event.target.value })
    log(form)
  }
  return <p><input id="a" value={form.a} onChange={change('a')} /><input id="b" value={form.b} onChange={change('b')} />{form.a}{form.b}</p>
}`,
    steps: ['type #a 1', 'type #b 2', 'type #a 3'],
    ends: '32',
  },

  'branches that exclude a setter': {
    files: `import { useState } from 'react'

export default function Menu({ items }) {
  const [index, setIndex] = useState(0)
  function onKeyDown(event) {
    switch (event.key) {
      case 'ArrowDown':
        setIndex(index + 1)
        break
      case 'Skip':
        setIndex(index + 2)
      case 'Enter':
        log(items[index])
    }
  }
  return <ul onKeyDown={onKeyDown}>{items[index]}</ul>
}`,
    props: { items: ['a', 'b', 'c', 'd'] },
    steps: ['key ul ArrowDown', 'key ul Enter', 'key ul Skip'],
    ends: 'd',
  },

  'custom hooks in the same file': {
    files: `import { useCallback, useState } from 'react'

function useToggle(initial = false) {
  const [on, setOn] = useState(initial)
  const toggle = () => setOn(!on)
  return [on, toggle]
}

const useCounter = ({ step }) => {
  const [count, setCount] = useState(0)
  const add = useCallback(() => setCount(count + step), [count, step])
  return { count, add, reset: () => setCount(0) }
}

export default function App({ step }) {
  const [open, toggle] = useToggle()
  const counter = useCounter({ step })
  return (
    <p>
      <button id="toggle" onClick={() => { toggle(); log(open) }} />
      <button id="twice" onClick={() => { counter.add(); counter.add(); log(counter.count) }} />
      <button id="reset" onClick={counter.reset} />
      {open ? 'open' : 'shut'} {counter.count}
    </p>
  )
}`,
    props: { step: 1 },
    steps: ['click #toggle', 'click #twice', 'click #reset', { step: 5 }, 'click #twice'],
    ends: 'open 5',
  },

  'a hook that takes an updater or a lazy value': {
    files: `import { useState } from 'react'

function useLogged(initial) {
  const [value, setValue] = useState(initial)
  const set = (next) => {
    log('from', value)
    setValue(next)
  }
  return [value, set]
}

export default function App() {
  const [n, setN] = useLogged(() => 4)
  return <button onClick={() => setN((old) => old + 1)}>{n}</button>
}`,
    steps: ['click button', 'click button'],
    ends: '6',
  },

  "a hook's whole result, kept for later": {
    files: {
      'App.jsx': `import { useState } from 'react'
import Show from './Show'

function usePoint(isOn) {
  const [x, setX] = useState(0)
  if (!isOn) return null
  return { x, inner: { x }, move: () => setX(x + 1) }
}

const useOuter = () => usePoint(true)

export default function App() {
  const point = useOuter()
  const { inner, move } = usePoint(true)
  const [saved, setSaved] = useState([])
  return (
    <p>
      <button id="save" onClick={() => setSaved([...saved, point, inner])} />
      <button id="move" onClick={() => { point.move(); move(); log(point.x, inner.x) }} />
      {saved.map(({ x }) => x).join()}
      <Show point={point} />
    </p>
  )
}`,
      'Show.jsx': react(`export default ({ point }) => useId() && <b>:{point.x}</b>`),
    },
    steps: ['click #save', 'click #move', 'click #save', 'click #move'],
    ends: '0,0,1,1:2',
  },
}
