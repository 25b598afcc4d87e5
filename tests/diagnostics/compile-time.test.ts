import { decodeSource } from 'alef-core/node'
import { catalogue, type DiagnosticCode } from '../../core/src/diagnostics/catalogue'
import { expectError, expectWarning } from '../support/diagnostics'

const css = (rules: string) => `$style: \`${rules}\``
const COUNT = 'let n = 0\n<p onClick={() => n++} />\n'

/** They need a file's bytes, a build for a server, or Sass. */
const TESTED_APART = [
  'invalid-encoding',
  'repaired-markup',
  'sass-error',
  'sass-warning',
  'sass-deprecation',
] as const
type Code = Exclude<DiagnosticCode, (typeof TESTED_APART)[number]>

/** For each code: source with a `‸` at the place, and perhaps something that the message must say. */
const cases: Record<Code, (string | [string, string])[]> = {
  'source-too-large': [`‸// ${'a'.repeat(5 * 1024 * 1024)}`],
  'nested-too-deep': [`let a = ${'['.repeat(256)}‸[]${']'.repeat(256)}`],
  'syntax-error': [
    'let a = ‸)',
    'const ‸this: Prop<string>',
    "‸import typeof { a } from 'a'",
    '‸delete (a as any)',
    '<‸icons.arrow-up />',
    '<‸else.b />',
    "import { A } from './a'\nconst ‸A = 1",
    'f(‸a: B = 1)',
    'const a = { ‸id<T>: 1 }',
    'const a: Prop<1>‸ b(c: D) {}',
  ],
  'unknown-ignore': [
    ['‸// alef-ignore mising-key\n<p />', 'Write `missing-key`'],
    '‸// alef-ignore\n<p />',
    '‸// alef-ignore assign-to-memo\n<p />',
  ],

  'assign-to-memo': [`${COUNT}const a = n\n$: ‸a++`],
  'assign-to-prop': ['const a: Prop<number>\n$: ‸a++'],
  'assign-to-context': ["const a: Context<'a', number>\n<p onClick={() => ‸a++} />"],
  'assign-to-argument': ['export function $next(a) { ‸a++ }'],
  'assign-to-result': ['function $one() { return 1 }\nlet a = $one()\n<p onClick={() => ‸a++} />'],
  'misplaced-prop': ['function f() { const ‸a: Prop<number> = 1 }'],
  'destructured-prop': ['const ‸{ a }: Prop<Item> = {}'],
  'unnamed-context': ['const ‸a: Context<string>\n<p />'],
  'exported-prop': ['export const ‸a: Prop<number>'],
  'export-let': [['export let ‸name\n<p>{name}</p>', 'const name: Prop<T>']],
  'export-reads-instance': [`${COUNT}export const read = () => ‸n`],
  'export-state': ['export let ‸n = 0\nexport const add = () => n++'],
  'export-memo': ['let n = 0\nexport const add = () => n++\nexport const ‸twice = n * 2'],
  'second-default-export': ['<p />\n‸export default function App() { return <p /> }'],
  'commonjs-syntax': ["‸import fs = require('fs')", '‸export = 1'],
  'top-level-using': ['‸using file = open()\n<p />'],
  'top-level-for-await': ['‸for await (const line of lines) show(line)\n<p />'],
  'await-in-view': ['<p>{‸await load()}</p>'],
  'misplaced-label': [
    'function f() { ‸$: g() }',
    'const Row = () => { ‸$scss: ``; return <p /> }\n<Row />',
  ],
  'unknown-label': ['<p />\n‸$styles: `p {}`', '<p />\n‸styles: `p {}`', '<p />\n‸css: `p {}`'],
  'style-not-template': ["<p />\n$style: ‸'p {}'", ["<p />\n$scss: ‸'p {}'", '`$scss:` takes']],
  'unused-jsx': ['for (const row of rows) ‸<li />'],
  'unused-function': ['<p />;\n‸() => start()'],
  'invalid-view': ['$t: ‸for (const row of rows) <li />'],
  'component-called': ['const Row = () => <li />\n<ul>{‸Row()}</ul>'],
  'component-parameters': ['const Row = (props, ‸ref) => <li />\n<Row />'],
  'used-before-return': [
    'export const A = ({ a }) => {\n if (a) return <p onClick={() => ‸b} />\n const b = 1\n return <p /> }',
    'export const A = ({ a }) => {\n if (a) return <p>{f()}</p>\n if (!a) return <p />\n const b = 1\n function f() { return ‸b }\n return <p /> }',
    'export const A = ({ a }) => {\n const f = () => ‸b\n for (const c of a) return <p />\n const b = 1\n return <p /> }',
  ],
  'state-after-return': [
    'export const A = ({ a }) => {\n for (const b of a) return <p />\n ‸let c\n return <p /> }',
  ],
  'runs-once': [
    `${COUNT}‸if (n) alert()`,
    `${COUNT};‸[n].forEach(alert)`,
    `${COUNT}$: if (open) { ‸alert(n); <p /> }`,
  ],

  'missing-key': ['<ul>{rows.map(row => ‸<li />)}</ul>'],
  'misplaced-slot': ['export const content = ‸<slot />'],
  'unclear-slot': ['const A = () => <p />\n<A><b ‸slot={name} /></A>'],
  'unknown-builtin': ['<‸window.body />', '<‸window onResize={f} />', '<‸transition.spin />'],
  'unknown-attribute': ['<portal ‸to="body" />'],
  'unknown-directive': [
    ['<input ‸bind:value={text} />', 'onChange={e => text = e.target.value}'],
    ['<input ‸bind:checked />', 'e.target.checked'],
    ['<p ‸bind:this={node} />', 'ref={node}'],
    ['<p ‸class:active />', 'class={{'],
    ['<p ‸classList={{ active }} />', 'class={{'],
    ['<p ‸use:tooltip />', 'ref={node =>'],
    ['<p ‸transition:fade />', '<transition.fade>'],
    ['<input ‸v-model="text" />', 'onChange'],
    ['<p ‸v-if="open" />', '&&'],
    ['<p ‸v-for="row in rows" />', '.map('],
    ['<p ‸v-on:click="save" />', 'onClick'],
  ],
  'handler-not-function': ['<p ‸onclick="save()" />', '<p ‸on:click />'],
  'ref-not-variable': ['<p ‸ref="node" />'],

  'css-syntax-error': [`<p />\n${css('‸p { top: 0')}`],
  'css-dynamic-rule': [`${COUNT}${css('‸${n}')}`],
  'css-nesting-too-large': [
    `<p />\n${css(`p { ${'& + & {'.repeat(15)}‸${'& + & {'.repeat(45)} top: 0 ${'}'.repeat(61)}`)}`,
  ],
  'await-in-style': [`<p />\n${css('p { top: ${‸await top}px }')}`],
  'style-reads-instance': [`export const A = () => <p />\n${COUNT}${css('p { top: ${‸n}px }')}`],
  'unused-selector': [`<p />\n${css('‸h1 { top: 0 }')}`],

  'foreign-api': [
    ['const [n, setN] = ‸useState(0)\n<p />', 'let count = 0'],
    "import { useState } from 'react'\nconst [n] = ‸useState(0)\n<p />",
    "import { useState as use } from 'preact/hooks'\nconst [n] = ‸use(0)\n<p />",
    "import React from 'react'\nexport default function App() { ‸React.useEffect(f); return <p /> }",
    ["import { onMount } from 'alef'\n‸onMount(start)\n<p />", '$: () =>'],
    ["import { Suspense } from 'react'\n<‸Suspense />", '<await'],
    ['<‸React.Fragment />', '<>…</>'],
    'export default class App extends ‸React.Component {}',
    ['let n = ‸$state(0)\n<p />', 'Svelte'],
    ['const twice = ‸$derived.by(f)\n<p />', 'const double'],
    ['let { name } = ‸$props()\n<p />', 'Prop<T>'],
    ['<p {...‸$$restProps} />', 'Prop<Rest>'],
    ["import { user } from './stores'\n<p>{‸$user.name}</p>", 'Subscribe'],
    ['<‸svelte:window />', '<window.self'],
    ['const [n] = ‸createSignal(0)\n<p />', 'Solid'],
    ['const props = ‸defineProps()\n<p />', 'Vue'],
  ],
  'foreign-name': [
    ["import { onMount } from 'svelte'\n‸onMount(start)\n<p />", 'Svelte'],
    ["import { ref } from 'vue'\nconst n = ‸ref(0)\n<p />", 'let count = 0'],
    "import { createSignal } from 'solid-js'\nconst [n] = ‸createSignal(0)\n<p />",
    ['<‸For each={rows} />', '.map('],
    ['<p>{‸props.name}</p>', 'Prop<T>'],
  ],
  'react-hook': [
    ["import { useId } from 'react'\nconst id = ‸useId()\n<p />", 'randomUUID'],
    [
      "import * as React from 'react'\nconst A = () => { ‸React.useTransition(); return <p /> }\n<A />",
      'as a prop',
    ],
    ["import { useSelector as pick } from 'react-redux'\nconst n = ‸pick(f)\n<p />", '$store'],
    "import useSWR from 'swr'\nconst { data } = ‸useSWR('/a')\n<p />",
    "import { useRouter } from 'next/navigation'\nexport function $path() { return ‸useRouter().path }",
    [
      "import { useState } from 'react'\nconst useCount = () => ‸useState(0)\nconst [n] = useCount()\n<p />",
      'let count = 0',
    ],
  ],
  'script-block': [
    '‸<script>\n  let n = 0\n</script>\n<p />',
    '‸<script setup lang="ts">\n  function f() { return 1; }\n</script>\n<p />',
  ],
  'style-block': [
    '<p />\n‸<style>\n  p { color: red; }\n</style>',
    '<div>\n  ‸<style scoped>p { top: 0 }</style>\n</div>',
    '<p />\n‸`p { top: 0 }`',
    '<p />;\n‸`p { top: 0 }`',
    '<p />\n‸$style = `p { top: 0 }`',
  ],
  'inert-template': [
    '‸<template><p /></template>',
    'const A = () => <p />\n<A>‸<template slot="a">b</template></A>',
  ],
  'update-not-followed': [`${COUNT}$: ‸n %= 3`],
  'list-ignored': [`${COUNT}$: log(n), ‸[n]`],
  'needs-transpiler': [
    ['class A { ‸@twice n() {} }', 'Babel'],
    '‸@tag class A {}',
    'class A { ‸accessor n = 4 }',
  ],
  'built-once': [
    `${COUNT}let a = 'a'\n‸if (n) a = 'b'`,
    `${COUNT}const all = []\n‸all.push(n)`,
    'const rest: Prop<Rest>\nlet a = 0\n‸switch (rest.kind) { case 1: a = 1 }',
  ],
  'built-in-effect': [
    `${COUNT}let a = null\n‸$: a = { n }\n<b>{a.n}</b>`,
    `${COUNT}let sum = 0\n‸$: [1].forEach(each => { sum += each * n })\n<b>{sum}</b>`,
  ],
  'const-remade': [
    [`${COUNT}const ‸a = new WebSocket(n)`, 'never closed'],
    [`${COUNT}const ‸a = new Map([[1, n]])\nconst f = () => a.set(2, 1)`, 'line 4'],
    [`${COUNT}const ‸a = { n, tags: [] }\nconst f = () => a.tags.push(1)`, 'line 4'],
    [`${COUNT}const ‸a = new Chart(n)\na.on('click', f)`, 'not set up'],
  ],
  'wakes-itself': [
    'let busy = false\nasync function f() { if (busy) return; busy = true; try { await g() } finally { busy = false } }\n‸$: f',
  ],
  'read-too-late': [
    `${COUNT}$: token().then(key => send(key, ‸n))`,
    'export function $slow(a, ms) { let b = a; $: setTimeout(() => b = ‸a, ms); return b }',
  ],
  'only-named': ['const rows: Prop<Row[]>\n$: ‸rows, scroll()'],
  'view-writes': [
    'const rows: Prop<Row[]>\n<p>{‸rows.reverse().join()}</p>',
    'let all = [1]\n<p title={‸all.pop()} />',
  ],
  'cannot-focus': [['<form ‸onBlur={f} />', 'onFocusOut']],
  'editable-children': [`${COUNT}<div ‸contentEditable="true"><b>{n}</b></div>`],
  'function-as-action': [
    '<form ‸action={() => save()} />',
    '<button ‸formAction={save.bind(null, 1)} />',
  ],
  'misplaced-scss': ['<p />\nfunction f() { ‸$scss: `p {}` }'],
  'sass-missing': [['<p />\n$scss: ‸`p {}`', 'ProjectSass']],
  'sass-live-value': [`${COUNT}$scss: \`@if ‸\${n} {}\``],
  'sass-in-style': [
    `<p />\n${css('p { ‸color: darken(red, 9%) }')}`,
    `<p />\n${css('p { ‸@include wide; }')}`,
  ],
  'context-not-destructured': [
    "import { createContext } from 'alef'\nconst Theme = createContext(1)\n<‸Theme.Provider value={2} />",
    "import { createContext } from 'alef'\nconst Theme = createContext(1)\n<‸Theme value={2} />",
  ],
  'memo-reads-itself': [
    'const a = ‸a + 1\n<p />',
    `${COUNT}$: total = ‸total + n`,
    'const a = ‸next()\nfunction next() { return a + 1 }\n<p />',
    'export const A = () => { const { a } = f(‸a); return <p /> }',
  ],
  'used-before-declaration': [
    [`${COUNT}$: b = ‸a * 2\n$: a = n * 2`, 'line 4'],
    'const a = ‸b + 1\nconst b = a + 1\n<p />',
    'log(‸size)\nconst size: Prop<number>',
    'const read = () => n\nif (‸read()) alert()\nlet n = 0\n<p />',
    'export const a = ‸b\nexport const b = 1',
  ],
  'needless-accessor': [
    `${COUNT}<p>{‸n()}</p>`,
    `${COUNT}<p>{‸n.value}</p>`,
    `${COUNT}<p onClick={() => ‸n.set(1)} />`,
    'let node\n$: ‸node.current.focus()\n<input ref={node} />',
  ],
  'local-state': [
    'function counter() { let ‸n = 0; return <p onClick={() => n++}>{n}</p> }\n$t: counter()',
    '$t: rows.map(row => { let ‸open = false; return <p key={row} hidden={open} onClick={() => open = true} /> })',
  ],
  'handler-called': [
    ['function save() { send() }\n<p onClick={‸save()} />', 'onClick={() => save()}'],
    'const save = async () => send()\n<p onclick={‸save()} />',
    'const onSave: Prop<() => void>\n<p onClick={‸onSave()} />',
    'let n = 0\nconst add = () => n++\n<p onClick={‸add()} />',
    'let open = false\n<p onClick={‸open = !open} />',
    "const A = () => <p />\n<A onSave={‸alert('saved')} />",
    '<window.self onResize={‸console.log(1)} />',
  ],
  'handler-does-nothing': [
    'function save() {}\n<p onClick={() => ‸save} />',
    'const save = () => {}\n<p onClick={() => { ‸save }} />',
  ],
  'misspelt-event': [
    ['<p ‸onClik={f} />', '`onClick`'],
    ['<input ‸onChnage={f} />', '`onChange`'],
  ],
  'missing-return': [
    '<ul>{rows.map(row => { ‸<li key={row} /> })}</ul>',
    '<ul>{rows.map(row => { return\n ‸<li key={row} /> })}</ul>',
    'const items = rows.map(function (row) { ‸row && <li key={row} /> })',
    '$t: rows.map(row => { ‸row.name })',
  ],
  'for-each-in-view': ['<ul>{rows.‸forEach(row => <li />)}</ul>', 'rows.‸forEach(row => <li />)'],
  'unstable-key': [
    '$t: rows.map(row => <li key={‸Math.random()} />)',
    '$t: rows.map(row => <li key={‸`r${crypto.randomUUID()}`} />)',
  ],
  'zero-shown': [
    ['<p>{‸rows.length && <b />}</p>', 'rows.length > 0'],
    '<p>{open && ‸rows.length && <b />}</p>',
  ],
  'invalid-child': ['<p>{‸{ name }}</p>', '<>{‸{ a: 1 }}</>'],
  'value-not-shown': [[`${COUNT}{‸n}`, '$t: n'], '<p />\n‸user.name', `${COUNT}$: ‸n`],
  'missing-semicolon': ['<p />\n‸(async () => {})()', '<p />\n‸[1, 2].forEach(log)'],
  'undeclared-tag': ['<‸Card />', '<‸ui.Card />'],
  'lowercase-component': [
    "import button from './button.alef'\n<‸button />",
    'const card = () => <p />\n<‸card />',
  ],
  'unused-component': ['function ‸App() { return <p /> }'],
  'braces-in-text': [
    `${COUNT}<p ‸class="row {n}" />`,
    'const user: Prop<User>\n<a ‸href="/${user.id}" />',
  ],
  'comment-in-text': ['<div>\n  ‸// later\n</div>', '<div>\n  ‸/* later */\n</div>'],
  'false-as-text': ['<input ‸readOnly="false" />'],
  'assigned-function': ['function f() {}\n<p onClick={() => ‸f = () => 1} />'],
  'disguised-prop': [
    "import type { Prop as P } from 'alef'\nconst a: ‸P<number> = 1\n<p />",
    "import type * as Alef from 'alef'\nconst a: ‸Alef.Context<'a', number> = 1\n<p />",
    'type Size = Prop<number>\nconst a: ‸Size = 1\n<p />',
    'const a = 1 as ‸Prop<number>\n<p />',
    'const a: ‸Prop<number>[] = []\n<p />',
  ],
  'children-not-shown': ['‸<input>name</input>', '‸<p innerHTML={markup}>text</p>'],
  'html-not-wrapped': ['<p ‸dangerouslySetInnerHTML="<b>a</b>" />'],

  'missing-alt': ['‸<img src="a.png" />', '‸<input type="image" />', '‸<area href="/" />'],
  'missing-title': ['‸<iframe src="/" />'],
  'unknown-aria': [
    ['<p ‸aria-labeledby="a" />', '`aria-labelledby`'],
    ['<p ‸ariaLabel={name} />', '`aria-label`'],
    ['<my-menu ‸aria-weather="fine" />', 'data-'],
  ],
  'invalid-aria-value': [
    ['<p ‸aria-hidden="yes" />', '`true`, `false`'],
    ['<p ‸aria-live />', '`polite`'],
    '<p ‸aria-level={1.5} />',
    '<p ‸aria-valuenow="half" />',
    '<p ‸aria-relevant="text colour" />',
  ],
  'unknown-role': [
    ['<p ‸role="buton" />', '`button`'],
    '<p ‸role="widget" />',
    '<p ‸role="constructor" />',
  ],
  'missing-aria': [['<div ‸role="checkbox" />', 'aria-checked'], '<span ‸role="slider" />'],
  'hidden-focusable': ['<button ‸aria-hidden="true" />', '<p tabIndex={0} ‸aria-hidden />'],
}

describe.each(Object.keys(catalogue).filter((code) => !TESTED_APART.includes(code)))(
  '%s',
  (code) => {
    const { severity, message: template } = catalogue[code]
    const given = (cases[code] ?? []).map((one) => (Array.isArray(one) ? one : [one, '']))

    test('has a case', () => expect(given).not.toEqual([]))

    for (const [source, words] of given) {
      test(`is raised for ${JSON.stringify(source.slice(0, 100))}`, () => {
        const { message } = (severity === 'error' ? expectError : expectWarning)(code, source)
        expect(message).toContain(words)
        // In code, braces may be the example's own.
        const blanks =
          template.replace(/`[^`]*=\{[^`]*`|`\{value\}`|\$\{value\}/g, '').match(/\{\w+\}/g) ?? []
        expect(blanks.filter((blank) => message.includes(blank))).toEqual([])
      })
    }
  },
)

test('invalid-encoding is raised for Latin-1', () => {
  expect(() => decodeSource(Buffer.from('<p>café</p>', 'latin1'), 'App.alef')).toThrow(
    expect.objectContaining({ code: 'invalid-encoding', line: 1, column: 6 }),
  )
})
