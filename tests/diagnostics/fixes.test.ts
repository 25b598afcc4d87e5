/** @jest-environment jsdom */
import '../support/jsdom-setup'
import { clicking, play, type Program, type Steps, warningsOf } from '../support/scenario'

const applied = (source: string, { edits }) =>
  edits.reduceRight(
    (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
    source,
  )

/** `«old→new»` marks what the fix changes. */
const CHANGE = /«([^]*?)→([^]*?)»/g

/** A program gets this warning, its fix makes the marked changes, and the result is right. */
function fixes(code: string, name: string, marked: string, steps: Steps, others: Program = {}) {
  test(`${code}: ${name}`, async () => {
    const source = marked.replace(CHANGE, '$1')
    const [warning] = warningsOf(source)
    expect(warning).toMatchObject({ code, fix: { title: expect.stringMatching(/^[A-Z]/) } })
    const fixed = applied(source, warning.fix)
    expect(fixed).toBe(marked.replace(CHANGE, '$2'))
    expect(warningsOf(fixed)).toEqual([])
    await steps(play({ 'App.alef': fixed, ...(others as object) }, { dev: true }))
  })
}

const has =
  (attribute: string, value: string | null): Steps =>
  (app) =>
    expect(app.get('*').getAttribute(attribute)).toBe(value)

const COUNT = 'let n = 0\n<button onClick={() => n++} />\n'

describe('in tags', () => {
  fixes('false-as-text', 'a flag', `<input disabled=«"false"→{false}» />`, has('disabled', null))
  fixes(
    'unknown-aria',
    'a misspelling',
    `<p «aria-lable→aria-label»="a" />`,
    has('aria-label', 'a'),
  )
  fixes(
    'unknown-aria',
    'a prefix',
    `<p attr:«aria-lable→aria-label»="a" />`,
    has('aria-label', 'a'),
  )
  fixes('unknown-role', 'a misspelling', `<p role=«"alret"→"alert"» />`, has('role', 'alert'))
  fixes(
    'invalid-aria-value',
    'a misspelling',
    `<p aria-live=«"polit"→"polite"» />`,
    has('aria-live', 'polite'),
  )
  fixes(
    'hidden-focusable',
    'a button',
    `<button aria-hidden«→ tabIndex={-1}» />`,
    has('tabindex', '-1'),
  )
  fixes(
    'hidden-focusable',
    'an index',
    `<p aria-hidden tabIndex=«"0"→{-1}» />`,
    has('tabindex', '-1'),
  )
  fixes(
    'braces-in-text',
    'only a value',
    `let user = { name: 'Al' }\n<p title=«"{user.name}"→{user.name}» />`,
    has('title', 'Al'),
  )
  fixes(
    'braces-in-text',
    'values in text',
    'let a = 1, b = 2\n<p title=«"`{a}` &amp; { b } \\ {c}"→{`\\`${a}\\` & ${b} \\\\ {c}`}» />',
    has('title', '`1` & 2 \\ {c}'),
  )
  fixes(
    'misspelt-event',
    'a click',
    `let n = 0\n<button «onClik→onClick»={() => n++}>{n}</button>`,
    clicking('0', '1'),
  )
  fixes(
    'misspelt-event',
    'the capture phase',
    `let n = 0\n<button «onClikCapture→onClickCapture»={() => n++}>{n}</button>`,
    clicking('0', '1'),
  )
  fixes(
    'handler-does-nothing',
    'a name',
    `let n = 0\nfunction add() { n++ }\n<button onClick={() => add«→()»}>{n}</button>`,
    clicking('0', '1'),
  )
  fixes(
    'cannot-focus',
    'both handlers',
    `<div «onFocus→onFocusIn»={() => log('in')} «onBlur→onFocusOut»={() => log('out')}><input /></div>`,
    (app) => {
      app.get('input').focus()
      app.get('input').blur()
      app.logged('in', 'out')
    },
  )

  const submits: Steps = (app) => {
    const event = new Event('submit', { cancelable: true, bubbles: true })
    app.get('form').dispatchEvent(event)
    expect(event.defaultPrevented).toBe(true)
    app.logged('1')
  }
  fixes(
    'function-as-action',
    'a name',
    `const save = data => log(data.get('a'))
<form «action→onSubmit»={«→e => { e.preventDefault(); »save«→(new FormData(e.currentTarget)) }»}><input name="a" value="1" /></form>`,
    submits,
  )
  fixes(
    'function-as-action',
    'a function that uses an `e`',
    `const e = 'a'
<form «action→onSubmit»={«→event => { event.preventDefault(); (»data => log(data.get(e))«→)(new FormData(event.currentTarget)) }»}><input name="a" value="1" /></form>`,
    submits,
  )
})

describe('between tags', () => {
  const ADD = 'let rows\n<button onClick={() => rows = rows ? [1] : []} />\n'
  fixes(
    'zero-shown',
    'a length',
    `${ADD}<p>{rows && rows.length«→ > 0» && <b>some</b>}</p>`,
    clicking('', '', 'some'),
  )
  fixes(
    'zero-shown',
    'a length that may be missing',
    `${ADD}<p>{«→!!»rows?.length && <b>some</b>}</p>`,
    clicking('', '', 'some'),
  )
  fixes(
    'comment-in-text',
    'between elements',
    `<p>\n  <b>a</b>\n  «// one→{/* one */}»\n  «/* two\n  */→{/* two\n  */}»\n  <b>b</b>\n</p>`,
    clicking('ab'),
  )
  fixes(
    'comment-in-text',
    'between words',
    `<p>\n  a\n  «// src/*/x→{/* src/* /x */}{' '}»\n  b\n</p>`,
    clicking('a b'),
  )
  fixes('inert-template', 'a whole view', `<«template→»><p>a</p></«template→»>`, clicking('a'))
  fixes(
    'inert-template',
    'for a slot',
    `import Card from './Card.alef'\n<Card><«template→Fragment» slot="top">a<b>b</b></«template→Fragment»>c</Card>`,
    clicking('ab|c'),
    { 'Card.alef': '<p><slot name="top" />|<slot /></p>' },
  )
  fixes(
    'view-writes',
    'a sort',
    `let rows = [2, 1]\n<p>{rows.join()}|{rows.«sort→toSorted»().join()}|{rows.join()}</p>`,
    clicking('2,1|1,2|2,1'),
  )
  fixes(
    'lowercase-component',
    'an import',
    `import «card→Card» from './Card.alef'\n<«card→Card»>a</«card→Card»>\n<«card→Card» />`,
    clicking('[a][]'),
    { 'Card.alef': '<p>[<slot />]</p>' },
  )
  fixes(
    'lowercase-component',
    'a typed function',
    `const «row→Row»: FC = ({ text }) => <i>{text}</i>\n<«row→Row» text="a" />`,
    clicking('a'),
  )
})

describe('in the script', () => {
  fixes('value-not-shown', 'under a label', `${COUNT}«$→$t»: n`, clicking('0', '1'))
  fixes('value-not-shown', 'in braces', `${COUNT}«→$t: »{n}`, clicking('0', '1'))
  fixes(
    'unused-component',
    'a function',
    `«→export default »function App() { return <p>a</p> }`,
    clicking('a'),
  )
  fixes(
    'unused-component',
    'a constant',
    `// a\r\nconst App = () => <p>a</p>«→\r\n\r\nexport default App»`,
    clicking('a'),
  )
  fixes(
    'unknown-ignore',
    'the second code',
    `// alef-ignore missing-title, «missing-atl→missing-alt»\n<img />`,
    has('alt', null),
  )
  fixes(
    'needless-accessor',
    'a property',
    `let n = 0\n<button onClick={() => n«.value→»++}>{n}</button>`,
    clicking('0', '1'),
  )
  fixes('needless-accessor', 'a call', `${COUNT}<p>{n«()→»}</p>`, clicking('0', '1'))
  fixes(
    'needless-accessor',
    'a setter',
    `let n = 0\n<button onClick={() => n«.set(→ = »n + 2«)→»}>{n}</button>`,
    clicking('0', '2'),
  )
  fixes(
    'assigned-function',
    'before a bracket',
    `«→let text = »function «text→»() { return 'a' }«→;»\n[1].join()\n<button onClick={() => text = () => 'b'}>{text()}</button>`,
    clicking('a', 'b'),
  )
  fixes(
    'update-not-followed',
    'a remainder',
    `${COUNT}const last = 1\n$: «n %= last + 1→n = n % (last + 1)»\n<p>{n}</p>`,
    clicking('0', '1', '0'),
  )
  fixes('runs-once', 'a condition', `${COUNT}«→$: »if (n > 0) log(n)`, async (app) => {
    await app.click()
    app.logged(1)
  })
  fixes(
    'const-remade',
    'changed in place',
    `let n = 0\n«const→let» seen = [n]\n<button onClick={() => seen.push(++n)}>{seen.join()}</button>`,
    clicking('0', '0,1', '0,1,2'),
  )
  fixes(
    'const-remade',
    'a sort',
    `let rows = [2, 1]\nconst sorted = rows.«sort→toSorted»()\n<p>{sorted.join()}|{rows.join()}</p>`,
    clicking('1,2|2,1'),
  )
  fixes(
    'built-in-effect',
    'one assignment',
    `${COUNT}«let twice: number\n→»<p>{twice.toFixed()}</p>\n«$: twice→const twice: number» = n * 2`,
    clicking('0', '2'),
  )
  fixes(
    'built-in-effect',
    'a loop',
    `${COUNT}«→const all = (() => {\n  »let all = []\n«$: →  »for (let i = 0; i <= n; i++) all.push(i)«→\n  return all\n})()»\n<p>{all.join()}</p>`,
    clicking('0', '0,1'),
  )
  fixes(
    'built-once',
    'conditions',
    `${COUNT}«→const label = (() => {\n  »let label = 'a'\n«→  »if (n > 0) {\n«→  »  label = \`b\nc\`\n«→  »}\n«→  »label += '!'«→\n  return label\n})()»\n<p>{label}</p>`,
    clicking('a!', 'b\nc!'),
  )
})

describe('in effects', () => {
  /** What is logged at first, and after a click. */
  const logs =
    (first: unknown[], second: unknown[]): Steps =>
    async (app) => {
      await app.wait(0)
      app.logged(...first)
      await app.click()
      await app.wait(0)
      app.logged(...second)
    }
  const GUARDED = `${COUNT}let busy = false
async function load() { if (busy) return; busy = true; log(await 'load'); busy = false }\n`
  const ROWS = 'let rows = []\n<button onClick={() => rows.push(1)} />\n'

  fixes('list-ignored', 'a call', `${COUNT}$: «→() => { »log(n)«→ }», []`, logs([0], []))
  fixes(
    'list-ignored',
    'an await',
    `${COUNT}$: «→async () => { »log(await n)«→ }», [n]`,
    logs([0], [1]),
  )
  fixes('wakes-itself', 'a call', `${GUARDED}$: «→() => { »load()«→ }, []»;`, logs(['load'], []))
  fixes(
    'wakes-itself',
    'a condition',
    `${GUARDED}$: «→() => { »if (n < 5) load()«→ }, [n]»`,
    logs(['load'], ['load']),
  )
  fixes(
    'wakes-itself',
    'a constant',
    `${GUARDED}«const→let» loaded = await load()`,
    logs(['load'], []),
  )
  fixes(
    'read-too-late',
    'a function',
    `${COUNT}$: async () => { await 0; log(n) }«→, [n]»`,
    logs([0], [1]),
  )
  fixes(
    'read-too-late',
    'a block',
    `${COUNT}$: «→async () => »{ await 0; log(n) }«→, [n];» n = 0`,
    logs([0], [1]),
  )
  fixes(
    'only-named',
    'a block with a cleanup',
    `${ROWS}$: «→() => »{\n  rows\n  log('run')\n  () => log('undo')\n}«→, [rows]»`,
    logs(['run'], ['undo', 'run']),
  )
})

test.each([
  ['unknown-aria', 'like no attribute', '<p aria-something="a" />'],
  ['braces-in-text', 'a dollar may be text', 'let n = 1\n<p title="${n}" />'],
  ['comment-in-text', 'it holds a tag', '<p>\n  // <b>a</b>\n</p>'],
  [
    'function-as-action',
    'the form has a handler',
    '<form action={() => {}} onSubmit={() => {}} />',
  ],
  ['lowercase-component', 'the name is taken', 'const Row = 1, row = () => <i />\n<row a={Row} />'],
  ['unused-component', 'there are two', 'const A = () => <a />\nconst B = () => <b />'],
  ['needless-accessor', 'a constant is assigned', 'const n = 0\n<p onClick={() => n.value++} />'],
  [
    'assigned-function',
    'it is called above',
    'f()\nfunction f() {}\n<p onClick={() => f = () => {}} />',
  ],
  ['value-not-shown', 'a module has no view', 'let n = 0\nexport const add = () => n++\n$: n'],
  [
    'view-writes',
    'the result is dropped',
    'let a = [2, 1]\nfunction f() { a.sort(); return a }\n<p>{f()}</p>',
  ],
  [
    'const-remade',
    'others share the keyword',
    `${COUNT}const m = n, a = [n]\n<p onClick={() => a.push(m)} />`,
  ],
  ['runs-once', 'it would add again', `${COUNT}let m = 0\nif (n) m++\n<p onClick={() => m++} />`],
  [
    'built-once',
    'it builds two variables',
    `${COUNT}let a = 0\nlet b = 0\nif (n) { a = 1; b = 1 }`,
  ],
  ['built-once', 'it is read half built', `${COUNT}let a = 0\nlog(a)\nif (n) a = 1`],
  ['built-in-effect', 'it is read above', `${COUNT}let a\nconst b = [a]\n$: a = n`],
])('%s has no fix where %s', (code, _reason, source) => {
  const [warning] = warningsOf(source)
  expect(warning.code).toBe(code)
  expect(warning).not.toHaveProperty('fix')
})
