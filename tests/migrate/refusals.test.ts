import { convertFolder } from './converting'

const IMPORTS = `import React, { Children, useCallback, useContext, useEffect, useMemo, useReducer, useRef, useState } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { Grid, Layout, store, toast, useQuery } from 'library'
`

/** A component with this body. The line with `//!` is the one to be named. */
const body = (text: string, before = '') =>
  `${IMPORTS}${before}\nexport default function App({ a, b, children }) {\n${text}\n}\n`

const STATE = 'const [n, setN] = useState(0)\n'

const REFUSED: Record<string, [source: string, message: string]> = {
  'a class': [
    `${IMPORTS}export default class App extends React.Component { //!\n}`,
    'class component. Rewrite it',
  ],
  "a library's hook": [
    body('const { data } = useQuery(a) //!\nreturn <p>{data}</p>'),
    '`useQuery` works only in a React component. Call it in',
  ],
  "React's context": [
    body('const c = useContext(a) //!\nreturn <p>{c}</p>'),
    'Read the context in a small React component',
  ],
  "a library's hook in one of the file's": [
    body(
      'const x = useMine()\nreturn <p>{x}</p>',
      'function useMine() {\nreturn useQuery() //!\n}',
    ),
    '`useQuery` works only',
  ],
  'a hook in a condition': [
    body('if (a) useEffect(() => {}, []) //!\nreturn <p />'),
    'larger expression or block',
  ],
  'cloned children': [
    body('return <p>{React.cloneElement(children, { a })}</p> //!'),
    "`cloneElement` works on React's elements",
  ],
  'counted children': [body('return <p>{Children.count(children)}</p> //!'), '`Children` works on'],
  'children as an array': [body('return <p>{children[0]}</p> //!'), 'looks into the children'],
  "an element's props": [body('return <p>{a.props.title}</p> //!'), 'looks into an element'],
  flushSync: [
    body(`${STATE}return <p onClick={() => flushSync(() => setN(1))}>{n}</p> //!`),
    '`flushSync` works only',
  ],
  'a ref in the view': [
    body('const r = useRef(0)\nreturn <p onClick={() => r.current++}>\n{r.current //!\n}</p>'),
    '`r.current` is used while rendering',
  ],
  'a previous value': [
    body(
      'const old = useOld(a)\nreturn <p>{old}</p>',
      'function useOld(v) {\nconst r = useRef()\nuseEffect(() => { r.current = v })\nreturn r.current //!\n}',
    ),
    '`r.current` is used while rendering',
  ],
  'the time': [
    body('const now = Date.now() //!\nreturn <p>{now - a}</p>'),
    'reads `Date.now` again in every render',
  ],
  'the window, in a helper': [
    body('return <p>{isWide(a)}</p>', 'const isWide = (n) => window.innerWidth > n //!'),
    '`window.innerWidth`',
  ],
  'a store': [body('return <p>{store.getState().n}</p> //!'), '`store.getState()'],
  "a module's variable": [
    body('return <p onClick={() => clicks++}>\n{clicks //!\n}</p>', 'let clicks = 0'),
    'reads `clicks` again',
  ],
  "a body's variable that a handler assigns": [
    body('let timer\nreturn <p onClick={() => { timer = 1 }} /> //!'),
    'React forgets this change to `timer`',
  ],
  'an assigned prop': [body('a = a || 1 //!\nreturn <p>{a}</p>'), '`a` is assigned'],
  'state that is changed in place': [
    body('const [rows] = useState([])\nreturn <p onClick={() => rows.push(1)}>{rows}</p> //!'),
    '`rows` is changed in place',
  ],
  'a prop that is sorted': [
    body('const sorted = a.sort() //!\nreturn <p>{sorted}</p>'),
    'as `toSorted` does',
  ],
  'state that only forces a render': [
    body('const [, force] = useReducer((n) => n + 1, 0) //!\nreturn <p onClick={force} />'),
    'only forces a render',
  ],
  'state that is never read': [
    body('const [n, setN] = useState(0) //!\nreturn <p onClick={() => setN((x) => x + 1)} />'),
    '`n` is never read',
  ],
  'a setter while rendering': [
    body(`${STATE}if (a !== n) setN(a) //!\nreturn <p>{n}</p>`),
    '`setN` is called while rendering',
  ],
  'a side effect in the body': [body('toast(a) //!\nreturn <p />'), 'Move it into an effect'],
  'a memo with a short list': [
    body('const c = useMemo(() => a + b, [a]) //!\nreturn <p>{c}</p>'),
    '`b` is not in the list',
  ],
  'a memo that lists another part': [
    body('const c = useMemo(() => a.x + a.y, [a.x]) //!\nreturn <p>{c}</p>'),
    '`a` is not in the list',
  ],
  'a memo with a long list': [
    body('const c = useMemo(() => toast(a), [a, b]) //!\nreturn <p>{c}</p>'),
    'does not read `b`',
  ],
  'a stale callback': [
    body('const f = useCallback(() => toast(a), []) //!\nreturn <p onClick={f} />'),
    '`a` is not in the list',
  ],
  'a computed list': [body('useEffect(() => {}, a) //!\nreturn <p />'), 'Write its items out'],
  'a reducer that reads a prop': [
    body('const [n, add] = useReducer((x) => x + a, 0) //!\nreturn <p onClick={add}>{n}</p>'),
    'Pass what it needs in the action',
  ],
  "a hook's effect without a list": [
    body('useLog()\nreturn <p />', 'function useLog() {\nuseEffect(() => toast(1)) //!\n}'),
    'Give it a list',
  ],
  'two handlers of one event': [
    body(
      `${STATE}return <p onClick={() => toast(n)}> {/* //! */}\n<b onClick={() => setN(1)} /></p>`,
    ),
    'reads `n` after another has set it',
  ],
  'a handler that is called by `blur()`': [
    body(
      `${STATE}const r = useRef()\nconst end = () => { setN(1); r.current.blur() } //!\nreturn <input ref={r} onKeyDown={end} onBlur={() => toast(n)} />`,
    ),
    'calls `onBlur` at once',
  ],
  'an input in both branches': [
    body('return a ? <input type="text" />\n: <input type="password" /> //!'),
    'React keeps the state across the two',
  ],
  'a component in both returns': [
    body('if (a) return <div><Layout /></div>\nreturn <div><Layout />{b}</div> //!'),
    'this `<Layout>` in the same place',
  ],
  'a component made in the body': [
    body('const Row = () => <b>{a}</b> //!\nreturn <Row />'),
    'Move it to the top level',
  ],
  'JSX for a library': [
    body('return <p onClick={() => toast(<b />)} /> //!'),
    "goes to `toast`, which expects React's",
  ],
  'a renderer inside data': [
    body(
      'const columns = [{ cell: (row) => <b>{row}</b> }] //!\nreturn <Grid columns={columns} />',
    ),
    'in `columns`',
  ],
  'a component of the file as a value': [
    body('return <Grid row={Row} /> //!', 'const Row = () => <b />'),
    '`Row` is used here as a value',
  ],
  'a component that React code wraps': [
    body('return <Wrapped />', 'const Row = () => <b />\nconst Wrapped = toast(Row) //!'),
    'Move it, with that code',
  ],
  'a portal inside a handler': [
    body('return <p onClick={a}>{createPortal(<b />, document.body)}</p> //!'),
    "don't reach the handlers around it",
  ],
  "React's own `onSelect`": [body('return <input onSelect={a} /> //!'), '`onSelect`'],
  'an event that only React bubbles': [
    body('return <form onInvalid={a} /> //!'),
    'Write `onInvalidCapture`',
  ],
  'a type with a name that Alef knows': [
    `import type { Context } from './types'\nexport function App() {\nconst c: Context = {} //!\nreturn <p>{c.a}</p>\n}`,
    'The type `Context`',
  ],
  'an array of elements for a React component': [
    body('return <Grid steps={[<Layout key="a" />]} /> //!'),
    'Put a fragment around them',
  ],
  'a title': [body('return <title>{a}</title> //!'), "document's head"],
  'a function as an action': [
    body('return <form action={() => toast(a)} /> //!'),
    'Call it from `onSubmit`',
  ],
  'what the compiler warns of': [
    body('return <p contentEditable>{a}</p> //!'),
    '`editable-children`',
  ],
  'a cleanup that reads what an earlier effect replaces': [
    body(
      'const r = useRef()\nuseEffect(() => { r.current = toast(a) }, [a])\nuseEffect(() => () => r.current.off(), [a]) //!\nreturn <p />',
    ),
    'Copy that to a `const`',
  ],
  'a name that would hide a global': [
    body(
      `const [name] = useState('')\nreturn <p>{name}<i onClick={show} /></p>`,
      'const show = () => toast(name) //!',
    ),
    'Rename one of them',
  ],
  'a constant after a return that an effect uses': [
    body('useEffect(() => toast(c), []) //!\nif (a) return null\nconst c = b\nreturn <p>{c}</p>'),
    'declared after an early return',
  ],
  'a server component': [
    `export default async function App() { //!\nreturn <p />\n}`,
    'asynchronous',
  ],
  CommonJS: ['const App = () => <p />\nmodule.exports = App //!', 'Use `import` and `export`'],
  "another library's JSX": [
    '/** @jsxImportSource @emotion/react */ //!\nexport const App = () => <p />',
    "not React's own",
  ],
  'a syntax error': ['export const App = () => <p />\nconst = 1 //!', 'cannot be parsed'],
}

test.each(Object.entries(REFUSED))('%s is left untouched', (_, [source, message]) => {
  const { code, output, files } = convertFolder({ 'App.tsx': source })
  const line = source.split('\n').findIndex((text) => text.includes('//!')) + 1
  expect(output).toContain(`App.tsx:${line}:`)
  expect(output).toContain(message)
  expect([code, files]).toEqual([1, { 'App.tsx': source }])
})

test.each([
  [
    'an effect without a list',
    body('useEffect(() => toast(a))\nreturn <p />'),
    'not when only the parent renders',
  ],
  ['a row of a table', body('return <tr />'), 'Convert the parent too'],
  [
    'a button in both branches',
    body('return a ? <button>A</button> : <button>B</button>'),
    'loses the focus',
  ],
  [
    'a component that a server renders',
    `'use client'\n${body('return <p />')}`,
    'missing from that HTML',
  ],
  ['a missing `alt`', body('return <img src={a} />'), 'silenced with `alef-ignore`'],
])('%s is converted with a note', (_, source, message) => {
  const { code, output } = convertFolder({ 'App.jsx': source })
  expect(output).toMatch(/App\.jsx:\d+:\d+: note: /)
  expect(output).toContain(message)
  expect(code).toBe(0)
})
