/** @jest-environment jsdom */
/** However a view gets from a server to the page, it ends up as a mounted one, and stays so. */
import fc from 'fast-check'
import { AWKWARD, asHtmlHoldsIt } from '../server/awkward'
import { takeErrors, takeWarnings } from '../support/console'
import '../support/jsdom-setup'
import { runs } from '../support/random'
import { expectSameNodes, settle, unmountAll } from '../support/render'
import { whileLoading } from '../support/server'
import { backEnd, siteOf } from '../support/visit'
import { rules } from './grammar'
import {
  appearance,
  batchesOfWrites,
  componentFor,
  initialState,
  viewRules,
  viewsFrom,
} from './view-grammar'

/** `Quiet` only declares things, which a server's build makes use of. `Busy` does more. */
const DECLARATIONS = `
  const ask: Prop<Function>
  const Quiet: FC = ({ word = 'none', row, children, ...rest }) => {
    const length = String(word).length
    let kids = row.kids
    return <ins {...rest}>{word}{length}{children}{kids === row.kids}</ins>
  }
  const Busy: FC = ({ word, children }) => {
    let seen = []
    const size = seen.length
    seen.push(1, 2)
    return <>{size}{children}{word}</>
  }
  const Late: FC = async ({ word, children }) => {
    const answer = await ask(String(word))
    return <>{answer}<small>{word}</small>{children}</>
  }
  const Later: FC = async ({ children }) => {
    let first = await ask('a'), second = await ask(first + 'b')
    return <mark>{second}{children}</mark>
  }
  const Blank: FC = async () => { await ask('blank'); return null }
  const Broken: FC = () => { throw new Error('broken') }
  const Refused: FC = async () => { const answer = await ask('no'); throw new Error(answer) }
  const Options: FC = () => <>{['t', 't1', 't2'].map(name => <option key={name}>{name}</option>)}</>`

const ENDS = [
  '<textarea value={title} />',
  '<pre>{title}</pre>',
  '<select value={count % 2 ? "t1" : "x"}><option value="x">{«text»}</option><Options /></select>',
  '<select multiple value={[title, "t2"]}><Options /></select>',
  '<Late word={«text»} />',
  '<Blank />',
]
const OTHERS = [
  '<Quiet word={«text»} row={{ kids: 1 }} lang={title}>«view»</Quiet>',
  '<Busy word={«text»}>«view»</Busy>',
  '<Late word={«text»}>«view»</Late>',
  '<Later>«view»</Later>',
  '<await fallback="wait">«view»</await>',
  '<await fallback={<i>{«text»}</i>}>«view»<Later>«view»</Later></await>',
  '<await><Late word={«text»} />«view»</await>«view»',
  '<transition>{«test» && <>«view»</>}</transition>',
  '<table><tbody><await>{rows.map(row => <tr key={row.id}><td>«view»</td></tr>)}</await></tbody></table>',
  '<Tag><Late word={«text»} /></Tag>',
]
const FAILING = [
  '<error fallback={({ error }) => <del>{error.message}{«text»}</del>}>«view»<Broken /></error>',
  '<error fallback={<>«view»</>}><Later /><Refused /></error>',
  '<error fallback={<>«view»</>}><Late word="x" /><await fallback="wait"><Refused /></await></error>',
]

function viewsWith(others: string[]) {
  const { ends, rules: all } = viewRules.view
  const view = rules([...all.slice(0, ends), ...ENDS], [...all.slice(ends), ...others])
  return viewsFrom({ ...viewRules, view })
}

/** These may stand inside one another. */
const NESTABLE = { p: 'article', li: 'span', dt: 'var', dd: 'kbd' }
const unrepaired = (view: string) =>
  view.replace(/(?<=<\/?)(p|li|dt|dd)\b/g, (tag) => NESTABLE[tag])

const anyViews = viewsWith([...OTHERS, ...FAILING])
const words = fc.tuple(...Array(3).fill(fc.constantFrom('t', ...AWKWARD)))
const batches = batchesOfWrites(3)

function stateWith([title, label, name]: string[]) {
  const state = initialState()
  state.rows[0].label = state.row.label = label
  return { ...state, title, user: { name } }
}

function propsFor(initial, ask = async (name) => name) {
  const props = { initial, ask, controls: undefined, expose: (given) => (props.controls = given) }
  return props
}

const siteFor = (view: string, dev = true) => siteOf(componentFor(view, DECLARATIONS), { dev })
const look = ({ target }) => [...target.childNodes].map(appearance).join('')

/** In HTML, a control's default is the only way to give it a value. */
function asSent({ target }) {
  const copy = target.cloneNode(true)
  const controls = (root) => [...root.querySelectorAll('input, textarea, option')]
  const shown = controls(target).map(({ value, checked, selected }) => [value, checked, selected])
  for (const control of controls(copy)) control.replaceWith(control.localName)
  for (const select of copy.querySelectorAll('select')) select.replaceWith(...select.childNodes)
  return [
    look({ target: copy }).replace(/<!--[\d@?#![\]]\w*-->|<!---->/g, ''),
    ...shown.flat(),
  ].map((part) => asHtmlHoldsIt(`${part}`))
}

/** Compares a hydrated page with a mounted one, now and after each batch of writes. */
async function expectAsMounted(site, page, props, script) {
  const twinProps = propsFor(props.controls.read())
  const twin = site.mount(twinProps)
  for (const batch of [[], ...script]) {
    for (const [index, k] of batch)
      for (const { controls } of [props, twinProps]) controls.write(index, k)
    await settle()
    expect(look(page)).toBe(look(twin))
  }
  // Mounted too, an error is reported if its boundary goes before it has shown the fallback.
  expect(takeErrors().filter((text) => !/^Error: (broken|no)\n/.test(text))).toEqual([])
}

function check(property, count: number) {
  return fc.assert(
    property.afterEach(() => void (unmountAll(), takeWarnings())),
    runs(count),
  )
}

const otherWarnings = () => takeWarnings().filter((text) => !text.includes('hydration-mismatch'))

test('the HTML is what mount builds, and hydration keeps all of it', () => {
  const views = viewsWith(OTHERS).map(unrepaired)
  const property = fc.asyncProperty(
    views,
    words,
    batches,
    fc.boolean(),
    async (view, texts, script, dev) => {
      const site = siteFor(view, dev)
      const page = await site.visit(propsFor(stateWith(texts)))
      const mounted = site.mount(propsFor(stateWith(texts)))
      await settle()
      expect(asSent(page)).toEqual(asSent(mounted))

      const elements = page.all('*')
      const asked = []
      const props = propsFor(stateWith(texts), async (name) => (asked.push(name), name))
      const app = page.hydrate(props)
      await settle()
      expectSameNodes(page.all('*'), elements)
      expect(asked.filter((name) => name !== 'blank')).toEqual([])
      await expectAsMounted(site, page, props, script)
      expect(takeWarnings()).toEqual([])
      app.unmount()
      expect(page.target.childNodes).toHaveLength(0)
    },
  )
  return check(property, 12)
})

test('so is that of a component that only declares things, whose data needs no proxies', () => {
  const property = fc.asyncProperty(
    viewsWith(OTHERS).map(unrepaired),
    words,
    async (view, texts) => {
      const source = componentFor(view, DECLARATIONS)
      const site = siteOf(
        source.replace('$double(count)', 'count * 2').replace(/expose\(\{[^]*?\n {2}\}\)/, ''),
      )
      const page = await site.visit(propsFor(stateWith(texts)))
      const mounted = site.mount(propsFor(stateWith(texts)))
      await settle()
      expect(asSent(page)).toEqual(asSent(mounted))
    },
  )
  return check(property, 10)
})

const DAMAGES: ((node) => void)[] = [
  (node) => node.remove(),
  (node) => node.before(document.createElement('aside')),
  (node) => node.before('added'),
  (node) => node.before(document.createComment('added')),
  (node) => node.before(node.cloneNode(true)),
  (node) => node.replaceWith(...node.childNodes),
  (node) => node.setAttribute?.('lang', 'added'),
]

function nodesIn(node: Node): Node[] {
  return [...node.childNodes].flatMap((child) => [child, ...nodesIn(child)])
}

test('so does HTML that is for other props, repaired by the parser, or damaged', () => {
  const damages = fc.array(fc.tuple(fc.nat(DAMAGES.length - 1), fc.nat()), { maxLength: 4 })
  const property = fc.asyncProperty(
    anyViews,
    words,
    batches,
    damages,
    batches,
    async (view, texts, earlier, harm, script) => {
      const site = siteFor(view)
      const otherProps = propsFor(stateWith(texts))
      const other = site.mount(otherProps)
      await settle()
      for (const [index, k] of earlier.flat()) otherProps.controls.write(index, k)
      const page = await site.visit(propsFor(otherProps.controls.read()))
      other.unmount()
      for (const [kind, place] of harm) {
        // A control that has lost its options looks as if the user had chosen.
        const nodes = nodesIn(page.all('main')[0]).filter(
          (node) => !node.parentElement.closest('select'),
        )
        if (nodes.length > 0) DAMAGES[kind](nodes[place % nodes.length])
      }
      const props = propsFor(stateWith(texts))
      page.hydrate(props)
      await expectAsMounted(site, page, props, script)
      expect(otherWarnings()).toEqual([])
    },
  )
  return check(property, 12)
})

test('so does a stream in any order, whenever it is hydrated, and even if it is used meanwhile', () => {
  const views = fc
    .tuple(anyViews, anyViews)
    .map(([a, b]) => unrepaired(`<await fallback="wait">${a}</await>${b}`))
  const order = fc.array(fc.nat(), { minLength: 8, maxLength: 8 })
  const timing = fc.record({ picks: order, delay: fc.nat(2), meanwhile: batchesOfWrites(2) })
  const property = fc.asyncProperty(
    views,
    words,
    timing,
    batches,
    async (view, texts, { picks, delay, meanwhile }, script) => {
      const site = siteFor(view)
      const data = backEnd()
      const props = propsFor(stateWith(texts))
      const made = []
      let app
      const page = await whileLoading(async () => {
        const page = site.stream(propsFor(stateWith(texts), data.ask))
        for (let turn = 0; await settle(), data.open.length > 0; turn++) {
          if (page.chunks.length > delay) app ??= page.hydrate(props)
          if (app && made.length < meanwhile.length) {
            made.push(meanwhile[made.length])
            for (const [index, k] of made.at(-1)) props.controls.write(index, k)
          }
          const [{ name, resolve }] = data.open.splice(
            picks[turn % picks.length] % data.open.length,
            1,
          )
          resolve(name)
        }
        await page.ended
        return page
      })
      app ??= page.hydrate(props)
      await expectAsMounted(site, page, props, script)
      // The server could not know of those writes.
      expect(made.length > 0 ? otherWarnings() : takeWarnings()).toEqual([])
      expect(document.querySelectorAll('template, script')).toHaveLength(0)
    },
  )
  return check(property, 8)
})
