import type { Case } from '../driving'

export const effects: Record<string, Case> = {
  'a subscription with a list': {
    files: `import { useEffect, useState } from 'react'

export default function Room({ room, theme }) {
  const [n, setN] = useState(0)
  useEffect(() => {
    log('join', room, theme)
    return () => log('leave', room, theme, n)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [room])
  return <button onClick={() => setN(n + 1)}>{room}</button>
}`,
    props: { room: 'a', theme: 'light' },
    steps: ['click button', { theme: 'dark' }, { room: 'b' }, 'click button'],
    ends: 'b',
  },

  'an interval, and one with a stale value': {
    files: `import { useEffect, useState } from 'react'

export default function Clock() {
  const [ticks, setTicks] = useState(0)
  const [stuck, setStuck] = useState(0)
  useEffect(() => {
    const timer = setInterval(() => {
      setTicks((n) => n + 1)
      setStuck(stuck + 1)
    }, 10)
    return () => clearInterval(timer)
  }, [])
  return <p>{ticks} {stuck}</p>
}`,
    steps: ['advance 10', 'advance 10', 'advance 10'],
    ends: '3 1',
  },

  'a fetch that can be overtaken': {
    files: `import { useEffect, useState } from 'react'

export default function Profile({ id }) {
  const [user, setUser] = useState(null)
  const [loading, setLoading] = useState(true)

  useEffect(() => {
    let ignore = false
    setLoading(true)
    load()
    return () => { ignore = true }

    async function load() {
      log('fetch', id)
      await pause()
      log('got', id)
      if (ignore) return
      setUser({ name: 'user ' + id })
      setLoading(false)
    }
  }, [id])

  if (loading) return <p>Loading</p>
  const initial = user.name[0]
  return <h1>{initial} {user.name}</h1>
}`,
    props: { id: 1 },
    steps: [{ id: 2 }, 'resume', { id: 3 }, 'resume'],
    ends: 'u user 3',
  },

  'a callback in the list': {
    files: `import { useCallback, useEffect, useState } from 'react'

export default function App({ query }) {
  const [result, setResult] = useState('')
  const load = useCallback(async () => {
    await pause()
    setResult(query)
    log(query)
  }, [query])
  useEffect(() => {
    load()
  }, [load])
  return <button onClick={load}>{result}</button>
}`,
    props: { query: 'a' },
    steps: [{ query: 'b' }, 'resume', 'click button', { other: 1 }, 'resume'],
    ends: 'b',
  },

  'a listener on the window': {
    files: `import { useEffect, useState } from 'react'

export default function Keys({ onEscape }) {
  const [typed, setTyped] = useState('')
  function onKey(event) {
    if (event.key === 'Escape') onEscape(typed)
    else setTyped(typed + event.key)
  }
  useEffect(() => {
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [onKey])
  return <p>{typed}</p>
}`,
    props: { onEscape: true },
    steps: ['key p a', 'key p b', 'key p Escape'],
    ends: 'ab',
  },

  'an effect without a list': {
    files: `import { useEffect, useRef, useState } from 'react'

export default function App({ name, ...rest }) {
  const [n, setN] = useState(0)
  const node = useRef(null)
  useEffect(() => {
    log(node.current.textContent)
  })
  return <button ref={node} onClick={() => setN(n + 1)}>{name}{n}{rest.end}</button>
}`,
    props: { name: 'a' },
    steps: ['click button', { name: 'b' }, { end: '!' }],
    ends: 'b1!',
  },

  'an effect that sets what a later one reads': {
    files: `import { useEffect, useState } from 'react'

export default function App({ query }) {
  const [page, setPage] = useState(1)
  useEffect(() => setPage(1), [query])
  useEffect(() => {
    log('left at', page)
  }, [query])
  useEffect(() => {
    log('fetch', query, page)
  }, [query, page])
  return <button onClick={() => setPage(page + 1)}>{page}</button>
}`,
    props: { query: 'a' },
    steps: ['click button', { query: 'b' }],
    ends: '1',
  },

  'an effect that runs again for its own write': {
    files: `import { useEffect, useState } from 'react'

export default function App({ goal }) {
  const [n, setN] = useState(0)
  useEffect(() => {
    if (n < goal) setN(n + 1)
  }, [n, goal])
  return <p>{n}</p>
}`,
    props: { goal: 3 },
    steps: [{ goal: 5 }],
    ends: '5',
  },

  'layout effects come first': {
    files: `import { useEffect, useLayoutEffect, useRef, useState } from 'react'

export default function App({ text }) {
  const node = useRef()
  const [length, setLength] = useState(0)
  useEffect(() => log('passive', text), [text])
  useLayoutEffect(() => {
    log('layout', text)
    setLength(node.current.textContent.length)
  }, [text])
  return <p><b ref={node}>{text}</b>{length}</p>
}`,
    props: { text: 'ab' },
    steps: [{ text: 'abcd' }],
    ends: 'abcd4',
  },

  'skipping the first run': {
    files: `import { useEffect, useRef } from 'react'

export default function Title({ value, onChange }) {
  const isFirst = useRef(true)
  useEffect(() => {
    if (isFirst.current) {
      isFirst.current = false
      return
    }
    onChange(value)
  }, [value, onChange, isFirst])
  return null
}`,
    props: { value: 1, onChange: true },
    steps: [{ value: 2 }, { value: 2 }, { value: 3 }],
    ends: '',
  },

  'a ref that the run and the cleanup both read': {
    files: `import { useEffect, useRef } from 'react'

export default function App({ id }) {
  const clicks = useRef(0)
  useEffect(() => {
    log('start', clicks.current)
    return () => log('end', clicks.current)
  }, [id])
  return <button onClick={() => clicks.current++}>{id}</button>
}`,
    props: { id: 1 },
    steps: ['click button', { id: 2 }, 'click button'],
    ends: '2',
  },

  'an interval hook with the latest callback': {
    files: `import { useEffect, useRef, useState } from 'react'

function useInterval(callback, delay) {
  const saved = useRef(callback)
  useEffect(() => {
    saved.current = callback
  })
  useEffect(() => {
    if (delay === null) return
    const timer = setInterval(() => saved.current(), delay)
    return () => clearInterval(timer)
  }, [delay])
}

export default function App({ running }) {
  const [n, setN] = useState(0)
  useInterval(() => setN(n + 1), running ? 10 : null)
  return <p>{n}</p>
}`,
    props: { running: true },
    steps: [
      'advance 10',
      'advance 10',
      { running: false },
      'advance 30',
      { running: true },
      'advance 10',
    ],
    ends: '3',
  },

  'a ref that the body keeps up to date': {
    files: `import { useEffect, useRef } from 'react'

export default function App({ text }) {
  const latest = useRef(text)
  useEffect(() => log('effect', latest.current), [text])
  latest.current = text
  return <button onClick={() => pause().then(() => log(latest.current))}>{text}</button>
}`,
    props: { text: 'a' },
    steps: ['click button', { text: 'b' }, 'resume'],
    ends: 'b',
  },

  'a debouncing hook, and one that takes a ref': {
    files: `import { useEffect, useRef, useState } from 'react'

function useDebounced(value, ms) {
  const [settled, setSettled] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), ms)
    return () => clearTimeout(timer)
  }, [value, ms])
  return settled
}

function useOutside(ref, onOutside) {
  useEffect(() => {
    const check = (event) => ref.current.contains(event.target) || onOutside()
    document.addEventListener('click', check)
    return () => document.removeEventListener('click', check)
  }, [ref, onOutside])
}

export default function App() {
  const [text, setText] = useState('')
  const slow = useDebounced(text, 50)
  const box = useRef(null)
  useOutside(box, () => log('outside', text))
  useEffect(() => log('search', slow), [slow])
  return <main><p ref={box}><input value={text} onChange={(e) => setText(e.target.value)} /></p>{slow}</main>
}`,
    steps: [
      'type input a',
      'advance 30',
      'type input ab',
      'advance 30',
      'click input',
      'click main',
      'advance 30',
    ],
    ends: 'ab',
  },

  'an object that is new in each render': {
    files: `import { useEffect, useState } from 'react'

export default function App({ room }) {
  const [n, setN] = useState(0)
  const options = { room }
  useEffect(() => log('connect', options), [options])
  return <button onClick={() => setN(n + 1)}>{n}</button>
}`,
    props: { room: 'a' },
    steps: ['click button', { room: 'b' }],
    ends: '1',
  },

  'a hook that fetches, through another hook': {
    files: `import { useCallback, useEffect, useMemo, useState } from 'react'

function useRequest(url) {
  const [state, setState] = useState({ loading: true })
  const reload = useCallback(() => {
    setState((old) => ({ ...old, loading: true }))
    pause().then(() => setState({ loading: false, data: url }))
  }, [url])
  useEffect(reload, [reload])
  return { ...state, reload }
}

function useUser(id) {
  const request = useRequest('/users/' + id)
  return useMemo(() => ({ name: request.data, busy: request.loading, reload: request.reload }), [request])
}

export default function App({ id }) {
  const { name, busy, reload } = useUser(id)
  useEffect(() => log(busy), [busy])
  return <button onClick={reload}>{busy ? 'wait' : name}</button>
}`,
    props: { id: 1 },
    steps: ['resume', { id: 2 }, 'resume', 'click button', 'resume'],
    ends: '/users/2',
  },

  'loading in one effect and saving in the next': {
    files: `import { useEffect, useRef, useState } from 'react'

export default function Notes() {
  const [notes, setNotes] = useState([])
  const isFirst = useRef(true)
  useEffect(() => {
    setNotes(['stored'])
  }, [])
  useEffect(() => {
    if (!isFirst.current) log('save', notes)
    isFirst.current = false
  }, [notes])
  return <button onClick={() => setNotes(notes.concat('new'))}>{notes.join()}</button>
}`,
    steps: ['click button'],
    ends: 'stored,new',
  },

  'a cleanup that sets state, and a count in the module': {
    files: `import { useEffect, useState } from 'react'

let open = 0

function Tab({ id, onCount }) {
  const [changes, setChanges] = useState(0)
  useEffect(() => {
    open += 1
    log(open, changes)
    return () => {
      open--
      setChanges((n) => n + 1)
    }
  }, [id])
  return <b>{changes}</b>
}

export default function App({ id }) {
  return <p><Tab id={id} /></p>
}`,
    props: { id: 1 },
    steps: [{ id: 2 }, { id: 3 }],
    ends: '2',
  },
}
