import fs from 'node:fs'
import { compileSource } from '../support/inline'

const codesOf = (source: string) => compileSource(source).warnings.map(({ code }) => code)
const COUNT = 'let n = 0\n<p onClick={() => n++} />\n'

// Each of these is close to a mistake.
test.each([
  'const useState = (a) => [a]\nconst [a] = useState(1)\n<p />',
  "import { useState } from './mine'\nconst [a] = useState(1)\n<p />",
  "import { createElement, useState } from 'react'\nexport function Old() { return createElement('p', null, useState(1)[0]) }",
  "import { useSelector } from 'react-redux'\nimport { fromReact } from 'alef/react'\nconst useName = () => useSelector(pick)\nconst Name = fromReact(() => useName())\n<Name />",
  "import { useStore } from '@acme/react-store'\nconst { n } = useStore.getState()\n<p />",
  "import { useDeviceLanguage } from 'firebase/auth'\nuseDeviceLanguage(auth)\n<p />",
  "import { useUnit } from './react/units'\nuseUnit('cm')\n<p />",
  "import { lazy } from 'react'\nconst Page = lazy(load)\n<p />",
  "import { writable } from 'svelte/store'\nexport const store = writable(0)",
  'declare function useState(): void\ndeclare const Chart: FC\nuseState()\n<Chart />',
  "import user from './user'\n$user()\n$('p').hide()\n<p />",
  '<Fragment key={1}><p /></Fragment>',
  "import { createContext } from 'alef'\nconst pair = createContext(1)\nconst [$value, Provider] = pair\n<Provider value={2} />",

  'const pick = (id) => () => choose(id)\n<p onClick={pick(1)} />',
  'function pick(id) { if (id) return choose }\n<p onClick={pick(1)} />',
  'const make: Prop<() => () => void>\n<p onClick={make()} />',
  'let cached\n<p onClick={cached ??= make()} />',
  'let make = () => {}\n<p onClick={make()} onKeyUp={() => make = other} />',
  'const A = () => <p />\nfunction save() {}\n<A onAsk={() => save} onClik={save} />',
  '<p on:clik={f} /> \n<my-list onClik={f} />',

  'rows.map(row => { log(row) })\nrows.forEach(row => views.push(<li />))\n<p />',
  '$t: rows.map(row => { if (row) return <li key={row.id ?? Math.random()} /> })',
  '<p>{rows.length > 0 && <b />}{!rows.length && <b />}{rows.length && "some"}</p>',
  'const A = () => <p />\n<A classList="a">{{ a: 1 }}</A>',
  '<p>{{ *[Symbol.iterator]() {} }}</p>',

  '<p>{later}</p>\n$: log(later)\nconst read = () => later\nconst later = 1',
  `${COUNT}const a = n > 0 ? b : 0, c = n && b, d = e?.(b)\nconst b = n`,
  'const a = pick(false)\nfunction pick(early) { if (!early) return 0; return a }\n<p />',
  'const a = later\nexport const later = 1\n<p />',
  'const a = later\nvar later = 1\n<p />',
  'const a: typeof b = 1 as typeof b, c = { b: 1 }.b, b = 2\n<p />',
  'const size: Prop<number> = fallback\nconst fallback = 1',
  'const A = () => { const a = later; return <p /> }\nconst later = 1\n<A />',
  'const timer = setTimeout(() => clearTimeout(timer))\n<p />',
  'const a = load()\nasync function load() { await 0; return a }\n<p />',
  'const view = <p onClick={() => view} />\n$t: view',
  'const a = class { b = a }\n<p />',

  'let field\n<input ref={field} onClick={() => field.value} />',
  'let box = { value: 0, current: 0 }\n<p onClick={() => box.value++}>{box.current}</p>',
  'let callback = null\n<p onClick={() => callback && callback()} />',
  'function row() { let clicks = 0; return <p onClick={() => log(clicks++)} /> }\n$t: row()',
  'export const A = () => { let n = 0; return <p onClick={() => n++}>{n}</p> }',
  'const label = () => <b />\n<label>{label()}</label>',
  'function App() { return <p /> }\nexport default App',

  `${COUNT}<input pattern="a{n}" placeholder="{n}" title="{other}" alt={'{n}'} />`,
  '<pre><code>\n  // shown\n</code></pre>\n<p>see\n  //example.com</p>',
  '<template id="row"><p /></template>\n<script type="application/json">[]</script>\n<script src="a.js" />',
  '<p draggable="false" aria-hidden="false" />',

  '<img alt="" />\n<img alt={text} />\n<img {...rest} />\n<img aria-label="a" />\n<img role="presentation" />',
  '<input type={type} />\n<area />\n<iframe title="Map" />',
  '<p aria-hidden aria-level={2} aria-live="POLITE" aria-checked="mixed" aria-busy={busy} aria-current="" />',
  '<p aria-relevant="additions text" aria-expanded="undefined" aria-rowindextext="a" prop:ariaLabel="a" />',
  '<p role="doc-toc" />\n<p role="newer region" />\n<p role={role} />\n<p role="image" />\n<my-user role="admin" />',
  '<input type="checkbox" role="switch" />\n<div role="switch" {...rest} />\n<div role="switch" aria-checked={on} />',
  '<button aria-hidden tabIndex={-1} />\n<button aria-hidden disabled />\n<a aria-hidden />',
  'const Avatar = () => <p />\n<Avatar role="admin" aria-mood="fine" />',

  `${COUNT}$: () => { log(n) }, [n]`,
  'let rows = [{}], i = 0\nconst row = rows[i]\nconst open = rows.filter(Boolean)\n<p onClick={() => { i++; row.done = true; open[0].done = true }} />',
  `${COUNT}const socket = new WebSocket(n)\n$: () => { socket.onmessage = f; return () => socket.close() }`,
  `${COUNT}const all = [n]\nconst total = all.length`,
  `${COUNT}let id = 0\nconst own = n + id++\n<p id={id++} />`,
  `${COUNT}let box, height\n$: height = box.offsetHeight + n\n<p ref={box}>{height}</p>`,
  `${COUNT}let chart\n$: chart = new Chart(n)\n<p onClick={() => chart.zoom()} />`,
  `${COUNT}let seen = false, best = 0, last\n$: if (n) seen = true\n$: if (n > best) best = n\n$: if (n) last = n\n<p>{seen}{best}{last}</p>`,
  `${COUNT}let page = 1\n$: if (n) page = 1\n<p onClick={() => page++}>{page}</p>`,
  `${COUNT}const past = []\n$: if (n) past.push(n)\n<p>{past.length}</p>`,
  'let started = false\nfunction start() { if (started) return; started = true; go() }\n$: start()\n<p />',
  "let status = 'idle'\nasync function load() { if (status !== 'idle') return; status = 'busy'; await go(); status = 'done' }\n$: load()\n<p />",
  'let busy = false, done = false\nasync function load() { if (busy || done) return; busy = true; await go(); done = true; busy = false }\n$: load()\n<p />',
  'let user = null\n$: async () => { if (!user) user = await load() }\n<p />',
  `${COUNT}const onDone: Prop<() => void>\nlet field, rows = []\n$: async () => { const all = await load(); if (n) field.focus(); rows = [...rows, ...all]; onDone() }\n<input ref={field} />`,
  `${COUNT}$: () => { const timer = setInterval(() => log(n), 9); return () => clearInterval(timer) }`,
  `${COUNT}$: () => { function poll() { log(n); setTimeout(poll, 9) }; setTimeout(poll, 9) }`,
  `${COUNT}$: { n; scroll() }`,
  'let rows = []\n<p onClick={() => rows.sort()}>{[...rows].sort()}{rows.slice().reverse()}</p>',
  'let rows = [1], sum = 0\nfunction sums() { sum = 0; return rows.map(row => sum += row) }\n<p>{sums()}</p>',
  '<div tabIndex={0} onFocus={f} />\n<input onBlur={f} />\n<div {...rest} onBlur={f} />\n<my-field onFocus={f} />',
  '<div contentEditable>Edit <b>me</b></div>\n<form action={url} />',
  "<p id='a' />\n$style: `p[id$=a] { content: '$a'; --b: $c; background: url(a$b.png) }`",
])('%j has no warning', (source) => expect(codesOf(source)).toEqual([]))

test('no event of the DOM is taken for a misspelling', () => {
  const declarations = fs.readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8')
  const types = new Set(declarations.match(/(?<=^ {4}")[a-z]+(?=": \w*Event\b)/gm))
  const handlers = [...types].map((type) => `on${type[0].toUpperCase()}${type.slice(1)}={f}`)
  expect(handlers.length).toBeGreaterThan(150)
  expect(compileSource(`<p ${handlers.join('\n')} />`).warnings).toEqual([])
})

describe('alef-ignore', () => {
  const linesOf = (source: string) =>
    compileSource(source).warnings.map(({ code, line }) => `${line} ${code}`)

  test.each([
    ['// alef-ignore missing-alt\n<img />\n<img />', '3 missing-alt'],
    ['/* alef-ignore missing-alt */ <img />\n<img />', '2 missing-alt'],
    ['<img /> // alef-ignore missing-alt\n<img />', '2 missing-alt'],
    [
      '// alef-ignore missing-alt because it is filled later\r\n\r\n// more\r\n<img />\r\n<img />',
      '5 missing-alt',
    ],
    ['<p>\n  {/* alef-ignore missing-alt */}\n  <img />\n  <img />\n</p>', '4 missing-alt'],
    ['<p\n  // alef-ignore unknown-aria\n  aria-one="a"\n  aria-two="b"\n/>', '4 unknown-aria'],
    [
      '<p>\n{/* alef-ignore missing-key */}\n{a.map(b => (\n<b />\n))}\n{a.map(b => <b />)}\n</p>',
      '6 missing-key',
    ],
    ['// alef-ignore missing-alt\n<img role="buton" />', '2 unknown-role'],
    ['// alef-ignore missing-alt, unknown-role\n<img role="buton" />\n<img />', '3 missing-alt'],
    [
      '// alef-ignore missing-alt\n// alef-ignore unknown-role\n<img role="buton" />\n<img />',
      '4 missing-alt',
    ],
    ["const a = '// alef-ignore missing-alt'\n<img />", '2 missing-alt'],
    [
      '<p />\n$style: `\n/* alef-ignore unused-selector */\nh1,\nh2 { top: 0 }\nh3 { top: 0 }`',
      '6 unused-selector',
    ],
    [
      '<p />\n$style: `p {\n/* alef-ignore unused-selector */\nb { top: 0 }\ni { top: 0 } }`',
      '5 unused-selector',
    ],
    [
      '<p />\n// alef-ignore unused-selector\n$style: `\nh1 { top: 0 }`\n$style: `h2 { top: 0 }`',
      '5 unused-selector',
    ],
  ])('in %j leaves only %s', (source, left) => expect(linesOf(source)).toEqual([left]))
})
