import { createElement } from 'react'
import type { Case } from '../driving'

export const views: Record<string, Case> = {
  'early returns with constants between them': {
    files: `export default function Order({ order, error }) {
  if (error) return <p role="alert">{error}</p>
  // Nothing to show yet.
  if (!order) {
    return null
  }

  const { lines } = order
  if (lines.length === 0) return 'Empty'

  const total = lines.reduce((sum, line) => sum + line, 0)
  const report = () => log(total)
  return <h1 onClick={report}>{total}</h1>
}`,
    steps: [
      { order: { lines: [] } },
      { order: { lines: [1, 2] } },
      'click h1',
      { order: null },
      { error: 'No' },
      { error: 0, order: { lines: [5] } },
    ],
    ends: '5',
  },

  'a guard whose test is zero': {
    files: `const Badge = ({ count }) => {
  if (!count) return null
  return <b>{count}</b>
}

export default Badge`,
    props: { count: 2 },
    steps: [{ count: 0 }, { count: '' }, { count: 3 }],
    ends: '3',
  },

  'a switch that returns': {
    files: `export default function Status({ status, detail }) {
  switch (status) {
    case 'edit':
      return <label>{detail}<input /></label>
    case 'done': {
      const text = detail.toUpperCase()
      return <b>{text}</b>
    }
    default:
      return null
  }
}`,
    props: { status: 'edit', detail: 'a' },
    steps: [
      'focus input',
      'type input kept',
      { detail: 'b' },
      { status: 'none' },
      { status: 'done' },
    ],
    ends: 'B',
  },

  'statements that build values': {
    files: `export default function Rating({ stars, big }) {
  let label = 'none'
  let tone
  if (stars > 3) {
    label = 'good'
    tone = 'green'
  } else if (stars > 0) label = 'poor'

  // One for each star.
  const icons = []
  for (let i = 0; i < stars; i++) icons.push(<i key={i}>*</i>)

  const classes = ['rating']
  const before = classes.length
  if (big) classes.push('big')

  const query = new URLSearchParams()
  query.set('stars', stars)
  let fixed = stars * 2

  return <a href={'?' + query} className={classes.join(' ')} style={{ color: tone }}>{label}{icons}{before}{fixed}</a>
}`,
    props: { stars: 0 },
    steps: [{ stars: 4 }, { big: true }, { stars: 2 }],
    ends: 'poor**14',
  },

  'JSX in a variable keeps its focus': {
    files: `import { useState } from 'react'

export default function App() {
  const [text, setText] = useState('')
  let content
  if (text.length > 3) {
    content = <p>Too long</p>
  } else {
    content = <input value={text} onChange={(e) => setText(e.target.value)} />
  }
  const renderCount = () => <small>{text.length}</small>
  return <div>{content}{renderCount()}</div>
}`,
    steps: ['focus input', 'type input a', 'type input ab', 'type input abcd'],
    ends: 'Too long4',
  },

  'props by every route': {
    files: `export default function Field(props) {
  const { label: text, 'aria-label': hidden = 'none', user: { name } = { name: '?' }, children, ...rest } = props
  return <label title={hidden}>{text}{name}{children}<input {...rest} /></label>
}`,
    props: { label: 'L', placeholder: 'p' },
    steps: [
      { 'aria-label': 'h', user: { name: 'N' } },
      { children: createElement('b', null, 'C'), disabled: true },
    ],
    ends: 'LNC',
  },

  'all props passed on': {
    files: `const Button = (props) => <button type="button" {...props} className={'button ' + props.kind} />
export default Button`,
    props: { kind: 'a', children: 'Go' },
    steps: [{ kind: 'b', children: createElement('i', null, 'Stop') }],
    ends: 'Stop',
  },

  'children, and a function as children': {
    files: {
      'App.jsx': `import { useState } from 'react'

function Toggle({ children }) {
  const [on, setOn] = useState(false)
  return <button onClick={() => setOn(!on)}>{children(on)}</button>
}

export default function Panel({ title, children }) {
  return (
    <section>
      {title && <h2>{title}</h2>}
      {children ? <div>{children}</div> : <i>empty</i>}
      <Toggle>{(on) => <b>{on ? 'on' : 'off'}</b>}</Toggle>
    </section>
  )
}`,
    },
    steps: ['click button', { title: createElement('u', null, 'T'), children: 'text' }],
    ends: 'Ttexton',
  },

  'tags that change': {
    files: {
      'App.jsx': `import { Cross, Tick } from './icons'

const ICONS = { yes: Tick, no: Cross }

export default function App({ level, answer, as: Box = 'div' }) {
  const Heading = \`h\${level}\`
  const Icon = ICONS[answer]
  const Mark = answer ? Tick : 'hr'
  return <Box><Heading>Title</Heading>{Icon && <Icon />}<Mark /></Box>
}`,
      'icons.jsx': `import { useId } from 'react'
export const Tick = () => useId() && <i>v</i>
export const Cross = () => useId() && <i>x</i>`,
    },
    props: { level: 1 },
    steps: [
      { answer: 'yes', level: 2 },
      { answer: 'no', as: 'main' },
    ],
    ends: 'Titlexv',
  },

  'focus that bubbles, and React’s event': {
    files: `import { useState } from 'react'

export default function App() {
  const [inside, setInside] = useState(false)
  const key = (event) => {
    event.persist()
    log(event.nativeEvent.key, event.isDefaultPrevented())
  }
  return (
    <div>
      <p onFocus={() => setInside(true)} onBlur={() => setInside(false)} suppressHydrationWarning>
        <input onKeyDown={key} />
      </p>
      <button>{String(inside)}</button>
    </div>
  )
}`,
    steps: ['focus input', 'key input a', 'focus button', 'focus input'],
    ends: 'true',
  },

  'a portal': {
    files: `import { createPortal } from 'react-dom'

export default function Modal({ open, onClose, children }) {
  if (!open) return null
  return createPortal(
    <div id="back" onClick={() => onClose()}>
      <div role="dialog" onClick={(e) => e.stopPropagation()}>{children}</div>
    </div>,
    document.body,
  )
}`,
    props: { onClose: true, children: 'Hello' },
    steps: [{ open: true }, 'click [role]', 'click #back', { open: false }, { open: true }],
    ends: 'Hello',
  },

  'fragments, SVG, markup and a missing key': {
    files: `import React from 'react'

export default function App({ terms, html }) {
  return (
    <>
      <dl>{terms.map((term) => <React.Fragment key={term}><dt>{term}</dt><dd>&nbsp;{term.length}</dd></React.Fragment>)}</dl>
      <svg viewBox="0 0 1 1"><title>Dot</title><circle r={terms.length} strokeWidth={2} /></svg>
      <div dangerouslySetInnerHTML={{ __html: html }} style={{ marginTop: terms.length }} />
      {terms.map((term) => <img src={term} />)}
      {terms.length && <hr />}
    </>
  )
}`,
    props: { terms: ['a', 'bb'], html: '<b>x</b>' },
    steps: [{ terms: ['bb'], html: 'y' }, { terms: [] }],
    ends: 'Doty0',
  },

  'keys that reset': {
    files: `export default function App({ id, editing }) {
  return <p><input key={id} id="a" defaultValue={id} />{editing ? <input key="x" id="b" /> : <input key="y" id="b" />}</p>
}`,
    props: { id: 'one' },
    steps: ['type #a typed', 'type #b typed', { id: 'two' }, { editing: true }],
    ends: '',
  },

  'a tree that renders itself': {
    files: `import { useState } from 'react'

export default function Tree({ node }) {
  const [open, setOpen] = useState(false)
  return (
    <div>
      <button id={node.name} onClick={() => setOpen(!open)}>{node.name}</button>
      {open && node.kids?.map((kid) => <Tree key={kid.name} node={kid} />)}
    </div>
  )
}`,
    props: { node: { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c' }] }] } },
    steps: ['click #a', 'click #b'],
    ends: 'abc',
  },

  'rows that run statements': {
    files: `export default function Table({ rows }) {
  let total = 0
  const lines = rows.map((row) => {
    total += row
    let sign = '+'
    if (row < 0) sign = '-'
    return <li key={row}>{sign}</li>
  })
  return <ul>{lines}{total}</ul>
}`,
    props: { rows: [1, -2] },
    steps: [{ rows: [5, 1, -2] }],
    ends: '++-4',
  },

  'components that travel as data': {
    files: {
      'App.jsx': `import { Star } from './icons'
import Nav from './Nav'

const LINKS = [{ name: 'a', icon: Star }]

export default function App({ extra }) {
  return <Nav links={LINKS} logo={LINKS[0].icon} extra={extra} />
}`,
      'Nav.jsx': `import { useRef } from 'react'
import { Star } from './icons'

export default function Nav({ links, logo: Logo, extra: Extra = Star, as: Box = 'nav' }) {
  const box = useRef()
  return (
    <Box ref={box} onClick={() => log(box.current)}>
      <Logo n={1} />
      {links.map((link) => <link.icon key={link.name} n={2} />)}
      {links.map(({ name, icon: Icon }) => <Icon key={name} n={3}>{name}</Icon>)}
      <Extra n={4} />
    </Box>
  )
}`,
      'icons.jsx': `import { useId } from 'react'
export const Star = ({ n, children }) => useId() && <i>{n}{children}</i>`,
    },
    steps: ['click i', { extra: 'u' }],
    ends: '123a',
  },

  'branches with the same stateless parts': {
    files: `const Title = ({ children }) => <h1>{children}</h1>

export default function Page({ error, rows }) {
  const renderRows = () => rows.map((row, index) => <li key={index} onClick={() => pause().then(() => log(row))}>{row}</li>)
  if (error) return <div><Title>Sorry</Title>{error}</div>
  else if (rows.length > 0) return <div><Title>Rows</Title>{renderRows()}</div>
  return
}`,
    props: { rows: ['a'] },
    steps: [
      'click li',
      { rows: ['b'] },
      'resume',
      { error: 'x' },
      { error: '', rows: [] },
      { rows: ['c'] },
    ],
    ends: 'Rowsc',
  },

  'a guard that throws': {
    files: `export default function Price({ amount }) {
  if (amount < 0) throw new Error('negative')
  try {
    return <b>{amount.toFixed(1)}</b>
  } catch {
    return <i>none</i>
  }
}`,
    props: { amount: 1 },
    steps: [{ amount: undefined }, { amount: 2 }],
    ends: '2.0',
  },
}
