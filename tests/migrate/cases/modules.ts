import type { Case } from '../driving'

export const modules: Record<string, Case> = {
  'forwardRef and memo, with types': {
    files: {
      'App.tsx': `import { useRef } from 'react'
import { Input } from './Input'

export default function App({ label }: { label: string }) {
  const field = useRef<HTMLInputElement>(null)
  return <div><Input ref={field} label={label} /><button onClick={() => field.current!.focus()} /></div>
}`,
      'Input.tsx': `import { forwardRef, memo, type InputHTMLAttributes, type ReactNode } from 'react'

export interface InputProps extends InputHTMLAttributes<HTMLInputElement> {
  /** Shown before the field. */
  label: ReactNode
  tone?: 'plain' | 'loud'
}

/** A field with its label. */
export const Input = memo(
  forwardRef<HTMLInputElement, InputProps>(({ label, tone, ...rest }, ref) => (
    <label className={tone}>
      {label}
      <input ref={ref} {...rest} />
    </label>
  )),
)

Input.displayName = 'Input'`,
    },
    props: { label: 'A' },
    steps: ['click button', { label: 'B' }],
    ends: 'B',
  },

  'a ref from React, through a forwardRef that stands apart': {
    files: `import React from 'react'

function Field({ label }, forwarded) {
  return <p>{label}<input ref={forwarded} /></p>
}

export default React.forwardRef(Field)`,
    props: { label: 'A', ref: (node) => node?.focus() },
    steps: [{ label: 'B' }],
    ends: 'B',
  },

  'a higher-order component stays around the wrapper': {
    files: {
      'App.jsx': `import { connect } from './connect'

export default connect(select)(Total)

function select(state) {
  return { total: state * RATE }
}

function Total({ total, dispatch }) {
  return <button onClick={() => dispatch(1)}>{total} at {RATE}</button>
}

const RATE = 3`,
      'connect.jsx': `import { useState } from 'react'
export const connect = (select) => (Inner) => (props) => {
  const [state, setState] = useState(0)
  return <Inner {...props} {...select(state)} dispatch={(by) => setState(state + by)} />
}`,
    },
    steps: ['click button', 'click button'],
    ends: '6 at 3',
  },

  'a function written inside a higher-order component': {
    files: {
      'user-card.jsx': `import { withUser } from './with'

const FALLBACK = 'nobody'

export default withUser(({ user, greeting }) => <p>{greeting} {user}</p>, FALLBACK)`,
      'with.jsx': `export const withUser = (Inner, user) => (props) => <Inner {...props} user={user} />`,
    },
    props: { greeting: 'Hi' },
    steps: [{ greeting: 'Bye' }],
    ends: 'Bye nobody',
  },

  'a provider, with consumers that stay in React': {
    files: {
      'App.jsx': `import { useState } from 'react'
import { Label, Theme } from './theme'
import * as UI from './theme'

export default function App() {
  const [dark, setDark] = useState(false)
  const value = { dark, toggle: () => setDark(!dark) }
  return <Theme.Provider value={value}><div><Label /><UI.Label /></div></Theme.Provider>
}`,
      'theme.jsx': `import { createContext, useContext } from 'react'
export const Theme = createContext()
export function Label() {
  const { dark, toggle } = useContext(Theme)
  return <button onClick={toggle}>{dark ? 'dark' : 'light'}</button>
}`,
    },
    steps: ['click button', 'click button', 'click button'],
    ends: 'darkdark',
  },

  'a context, a hook and a provider in one file': {
    files: {
      'App.jsx': `import { CartProvider } from './cart'
import Count from './Count'

export default () => <CartProvider><Count /></CartProvider>`,
      'Count.jsx': `import { useCart } from './cart'
export default function Count() {
  const { items, add } = useCart()
  return <button onClick={() => add('x')}>{items.length}</button>
}`,
      'cart.jsx': `import { createContext, useCallback, useContext, useMemo, useState } from 'react'

const CartContext = createContext(null)

export const useCart = () => useContext(CartContext)

export function CartProvider({ children }) {
  const [items, setItems] = useState([])
  const add = useCallback((item) => setItems((old) => [...old, item]), [])
  const value = useMemo(() => ({ items, add }), [items, add])
  return <CartContext value={value}>{children}</CartContext>
}`,
    },
    steps: ['click button', 'click button'],
    ends: '2',
  },

  'several components, a shared hook and other exports': {
    files: {
      'App.tsx': `import { useState } from 'react'

export type Unit = 'kg' | 'g'
type Row = { id: number }

export const LIMIT = 2
const format = new Intl.NumberFormat('en')
log('loaded')

export function useCount(start: number) {
  const [count, setCount] = useState(start)
  return { count, add: () => setCount((n) => Math.min(n + 1, LIMIT)) }
}

const Value = ({ n }: { n: number }) => <b>{format.format(n * 1000)}</b>

export const Weight: React.FC<{ unit: Unit }> = ({ unit }) => {
  const { count, add } = useCount(0)
  return <button id="weight" onClick={add}><Value n={count} />{unit}</button>
}

function App() {
  const { count, add } = useCount(1)
  const rows: Row[] = [{ id: count }]
  return <p><Weight unit="kg" /><button id="app" onClick={add}><Value n={rows[0].id} /></button></p>
}

export { App as default }`,
    },
    steps: ['click #weight', 'click #app', 'click #app'],
    ends: '1,000kg2,000',
  },

  'inline components with state and early returns': {
    files: `import { memo, useEffect, useState } from 'react'

export default function List({ names }) {
  return <ul>{names.map((name) => <Row key={name} name={name} />)}</ul>
}

// One line of the list.
const Row = memo(function Row(props) {
  const [likes, setLikes] = useState(0)
  useEffect(() => () => log('gone', props.name), [])
  if (likes > 1) {
    let text = 'loved'
    if (props.name === 'b') text = 'adored'
    return <em>{text}</em>
  }
  return <li id={props.name} onClick={() => setLikes(likes + 1)}>{props.name}{likes}</li>
})`,
    props: { names: ['a', 'b'] },
    steps: ['click #b', { names: ['b', 'c'] }, 'click #b'],
    ends: 'adoredc0',
  },

  'an index that leads back to the importer': {
    files: {
      'App.jsx': `import Card from './parts/Card'\nexport default function App({ text }) {\n  return <Card text={text} />\n}`,
      'parts/index.js': `export { default as Card } from './Card'\nexport * from './Label'`,
      'parts/Card.jsx': `import { Label } from '.'\nexport default function Card({ text }) {\n  return <p><Label text={text} /></p>\n}`,
      'parts/Label.jsx': `export const Label = ({ text }) => <b>{text}</b>`,
    },
    props: { text: 'a' },
    steps: [{ text: 'b' }],
    ends: 'b',
  },

  'a lazy component under Suspense': {
    files: {
      'App.jsx': `import { lazy, Suspense } from 'react'

const Chart = lazy(() => pause().then(() => ({ default: ({ n }) => <b>{n}</b> })))

export default function App({ n }) {
  return <Suspense fallback={<i>wait</i>}><Chart n={n} /></Suspense>
}`,
    },
    props: { n: 1 },
    steps: ['resume', { n: 2 }],
    ends: '2',
  },

  'tabs, CRLF and text whose spaces matter': {
    files: `\uFEFFimport { useState } from "react";

export default function App() {
	const [n, setN] = useState(0);
	const text = \`a
		b \${n}
  c\`;
	return (
		<pre title="x	y" onClick={() => setN(n + 1)}>
			\u00A0{text}
		</pre>
	);
}
`.replaceAll('\n', '\r\n'),
    steps: ['click pre'],
    ends: '\u00A0a\n\t\tb 1\n  c',
  },
}
