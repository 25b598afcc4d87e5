import fc from 'fast-check'
import { openFolder, testInBrowser } from '../support/browser'
import { rollup } from '../support/bundlers'
import { createProject } from '../support/project'
import { runs } from '../support/random'
import { sourceOf } from './compile'

const TAGS = ['div', 'p', 'b']
const CLASSES = ['x', 'y', 'z']

const tag = fc.constantFrom(...TAGS)
const name = fc.constantFrom(...CLASSES)
const flag = fc.constantFrom('a', 'b')

const attributes = fc.oneof(
  { arbitrary: fc.constant(''), weight: 6 },
  { arbitrary: name.map((one) => `className="${one}"`), weight: 8 },
  fc.tuple(flag, name, name).map(([on, yes, no]) => `className={${on} ? '${yes}' : '${no}'}`),
  fc.tuple(flag, name).map(([on, one]) => `className={{ ${one}: ${on} }}`),
  name.map((one) => `id="${one}" lang="${one}"`),
  fc.constantFrom('className={given}', '{...rest}'),
)

/** `data-own` tells the judge which elements the file wrote. */
const element = (children: fc.Arbitrary<string>, extra = '') =>
  fc
    .tuple(tag, attributes, children)
    .map(([type, rest, inside]) => `<${type} data-own ${extra} ${rest}>${inside}</${type}>`)

const nothing = fc.constant('')

function nodes(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return fc.oneof(nothing, element(nothing))
  const inner = nodes(depth - 1)
  const node = fc.oneof(
    { arbitrary: element(inner), weight: 14 },
    fc.tuple(flag, inner).map(([on, yes]) => `{${on} && <>${yes}</>}`),
    fc.tuple(flag, inner, inner).map(([on, yes, no]) => `{${on} ? <>${yes}</> : <>${no}</>}`),
    element(inner, 'key={row}').map((row) => `{rows.map(row => ${row})}`),
    fc
      .tuple(fc.constantFrom('Wrap', 'Twice', 'Hide'), inner)
      .map(([component, children]) => `<${component}>${children}</${component}>`),
    fc
      .tuple(element(nothing, 'slot="first"'), inner)
      .map(([first, children]) => `<Twice>${children}${first}</Twice>`),
    inner.map((fallback) => `<slot>${fallback}</slot>`),
    fc.constantFrom('{value}', '<Inline />', 'text'),
  )
  return fc.array(node, { minLength: 1, maxLength: 3 }).map((list) => list.join(''))
}

/** A selector as it is written, and as the judge reads it. */
type Pair = [written: string, meant: string]

const simple = fc.oneof(
  { arbitrary: tag, weight: 4 },
  { arbitrary: name.map((one) => `.${one}`), weight: 4 },
  fc.tuple(tag, name).map((both) => both.join('.')),
  name.chain((one) => fc.constantFrom(`#${one}`, `[lang=${one}]`, `:not(.${one})`, '*')),
  tag.chain((one) => fc.constantFrom(`${one}:first-child`, `:has(> ${one})`)),
)

const combinator = fc.constantFrom(' ', ' > ', ' + ', ' ~ ')

function selector(depth: number): fc.Arbitrary<Pair> {
  const compounds = [
    { arbitrary: simple.map((text): Pair => [text, `${text}[data-own]`]), weight: 8 },
    simple.map((text): Pair => [`:global(${text})`, text]),
  ]
  if (depth > 0) {
    const pairs = fc.array(selector(depth - 1), { minLength: 1, maxLength: 2 })
    compounds.push(
      pairs.map((list) => [0, 1].map((at) => `:is(${list.map((one) => one[at])})`) as Pair),
    )
  }
  return fc
    .array(fc.tuple(combinator, fc.oneof(...compounds)), { minLength: 1, maxLength: 3 })
    .map((steps) => {
      const join = (at: number) => steps.map(([by, pair], index) => (index ? by : '') + pair[at])
      return [join(0).join(''), join(1).join('')]
    })
}

const SCRIPT = `import { Wrap, Twice, Hide } from './others.js'
const a: Prop<boolean>
const b: Prop<boolean>
const rows: Prop<number[]>
const given: Prop<string>
const value: Prop<unknown>
const rest: Prop<Rest>
`

const others = {
  'src/Wrap.alef': '<div className="x"><p /><slot /></div>',
  'src/Twice.alef': '<><slot name="first" /><slot /><slot /></>',
  'src/Hide.alef': 'const unused: Prop<string>',
  'src/others.js': ['Wrap', 'Twice', 'Hide']
    .map((one) => `export { default as ${one} } from './${one}.alef'`)
    .join('\n'),
  // Instances side by side, in each other's slots, and in each other's values.
  'src/Host.alef': `const Case: Prop<FC>
const a: Prop<boolean>
const b: Prop<boolean>
const rows = a ? [1, 2] : []
;<>
  <Case a={a} b={b} rows={rows} given="x y" className="z" id="y" value={<Case a={b} b={a} rows={[1]} />}>
    <Case a={!a} b={b} rows={rows} given="z" />
  </Case>
  <Case a={b} b={!a} rows={[]} lang="x" />
</>`,
}

/** Runs in the page. It compares what each selector means with what its compiled form matches. */
function judge({ index, meant }: { index: number; meant: string[] }) {
  const { mount, Host, cases } = window as never
  const faults = new Set<string>()
  const matching = new Set<number>()
  const compiled = new Map<number, string>()
  for (const [a, b] of [
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ]) {
    const target = document.body.appendChild(document.createElement('div'))
    const root = target.attachShadow({ mode: 'open' })
    const app = mount(Host, root, { Case: cases[index], a, b })
    for (const rule of root.adoptedStyleSheets[0]?.cssRules ?? []) {
      compiled.set(Number(rule.style.order), rule.selectorText)
    }
    for (const element of root.querySelectorAll('*')) {
      meant.forEach((selector, at) => {
        const expected = element.matches(selector)
        if (expected) matching.add(at)
        if (expected !== (compiled.has(at) && element.matches(compiled.get(at))))
          faults.add(selector)
      })
    }
    app.unmount()
    target.remove()
  }
  return { faults: [...faults], matching: matching.size, pruned: meant.length - compiled.size }
}

testInBrowser(
  'pruning and scoping never change what a selector matches',
  async () => {
    const selectors = fc.array(selector(1), { minLength: 40, maxLength: 40 })
    const view = fc.integer({ min: 1, max: 3 }).chain(nodes)
    const samples = fc.sample(fc.tuple(view, element(nothing), selectors), runs(80))
    const sources = samples.map(([jsx, inline, pairs]) =>
      sourceOf(
        `${SCRIPT}${jsx.includes('<Inline') ? `const Inline: FC = () => ${inline}` : ''}\n;<>${jsx}</>`,
        pairs.map(([written], index) => `${written} { order: ${index} }`).join('\n'),
      ),
    )
    const project = createProject({
      ...others,
      ...Object.fromEntries(sources.map((source, index) => [`src/Case${index}.alef`, source])),
      'index.html':
        '<!doctype html><link rel="icon" href="data:,"><script type="module" src="dist/main.js"></script>',
      'src/main.js': `import { mount } from 'alef'
      import Host from './Host.alef'
      ${sources.map((_, index) => `import Case${index} from './Case${index}.alef'`).join('\n')}
      Object.assign(window, { mount, Host, cases: [${sources.map((_, index) => `Case${index}`)}] })`,
    })
    expect((await rollup.build(project, { options: { css: 'inject' } })).errors).toEqual([])
    const { page, problems } = await openFolder(project.root)

    const total = { matching: 0, pruned: 0 }
    for (const [index, [, , pairs]] of samples.entries()) {
      const meant = pairs.map((pair) => pair[1])
      const { faults, matching, pruned } = await page.evaluate(judge, { index, meant })
      if (faults.length > 0)
        throw new Error(`These differ: ${faults.join('   ')}\n${sources[index]}`)
      total.matching += matching
      total.pruned += pruned
    }
    expect(problems).toEqual([])
    // Both outcomes have to be common, or the test would prove little.
    expect(Math.min(total.matching, total.pruned)).toBeGreaterThan(samples.length * 4)
  },
  600_000,
)
