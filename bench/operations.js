/** What is done to each app, and what the page must show afterwards. This file runs in the page. */
import { DEPTH, WIDTH } from './apps/graph.js'

const one = (selector) => document.querySelector(selector)
const texts = (selector) =>
  Array.from(document.querySelectorAll(selector), (node) => node.textContent)
const row = (index) => one('tbody').children[index]
const ids = () => texts('td.id').map(Number)
const run = (first, length) => Array.from({ length }, (_, index) => first + index)

/** Some frameworks update in a microtask. A check that follows at once shows that all have. */
async function microtasks() {
  for (let count = 0; count < 4; count++) await undefined
}

async function click(...selectors) {
  for (const selector of selectors) {
    one(selector).click()
    await microtasks()
  }
}

function expect(actual, expected) {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (found !== wanted)
    throw new Error(`Expected ${wanted.slice(0, 200)}, found ${found.slice(0, 200)}`)
}

/** The rows are `count` new ones, after any that are `kept`. */
function expectNewRows(count, old, kept = []) {
  const first = ids()[kept.length]
  expect(ids(), [...kept, ...run(first, count)])
  expect([first > (old.at(-1) ?? 0), texts('td.label').every(Boolean)], [true, true])
}

/**
 * `prepare` returns what `check` needs to know of the page before. `target` finds what is clicked,
 * which is not timed; an operation that is not one click has `act` instead.
 */
const withRows = (button) => async () => (await click('#clear', button), ids())

const table = {
  'create 1,000': {
    prepare: withRows('#clear'),
    target: () => one('#run'),
    check: (old) => expectNewRows(1000, old),
  },
  'replace 1,000': {
    prepare: withRows('#run'),
    target: () => one('#run'),
    check: (old) => expectNewRows(1000, old),
  },
  'update every 10th': {
    prepare: async () => (await click('#run'), texts('td.label')),
    target: () => one('#update'),
    check: (old) =>
      expect(
        texts('td.label'),
        old.map((label, at) => (at % 10 ? label : `${label} !!!`)),
      ),
  },
  select: {
    prepare: () => click('#run', 'tr:nth-child(5) .label a'),
    target: () => row(1).querySelector('.label a'),
    check: () => expect(texts('.danger .id'), [String(ids()[1])]),
  },
  swap: {
    prepare: withRows('#run'),
    target: () => one('#swap'),
    check: (old) => expect(ids(), old.with(1, old[998]).with(998, old[1])),
  },
  'remove one': {
    prepare: withRows('#run'),
    target: () => row(3).querySelector('.remove span'),
    check: (old) => expect(ids(), old.toSpliced(3, 1)),
  },
  'create 10,000': {
    isSlow: true,
    prepare: withRows('#clear'),
    target: () => one('#runlots'),
    check: (old) => expectNewRows(10000, old),
  },
  'append 1,000': {
    prepare: withRows('#run'),
    target: () => one('#add'),
    check: (old) => expectNewRows(1000, old, old),
  },
  clear: {
    prepare: withRows('#run'),
    target: () => one('#clear'),
    check: () => expect(ids(), []),
  },
}

const mountBadges = (button, count) => ({
  isSlow: count > 1000,
  prepare: () => click('#clear'),
  target: () => one(button),
  check: () =>
    expect(
      texts('b'),
      run(0, count).map((id) => `Badge ${id}`),
    ),
})

const showBadges = () => one('main').childElementCount === 10000 || click('#many')

const components = {
  'mount 1,000 components': mountBadges('#few', 1000),
  'mount 10,000 components': mountBadges('#many', 10000),
  'change their context': {
    isSlow: true,
    prepare: async () => (await showBadges(), one('p').className),
    target: () => one('#theme'),
    check: (old) => expect(texts(old === 'dark' ? 'p.light' : 'p.dark').length, 10000),
  },
  'change a prop of each': {
    isSlow: true,
    prepare: async () => (await showBadges(), Number(one('i').textContent)),
    target: () => one('#offset'),
    check: (old) => expect(texts('i').map(Number), run(old + 1, 10000)),
  },
}

const graph = {
  'update 5,000 memos': {
    prepare: () => Number(one('#step').textContent),
    target: () => one('#step'),
    check(seed) {
      let layer = run(seed + 1, WIDTH)
      for (let depth = 1; depth < DEPTH; depth++) {
        layer = layer.map((value, at, before) => (value + before[(at + 1) % WIDTH]) % 1009)
      }
      expect(texts('i').map(Number), layer)
    },
  },
}

async function type(text) {
  one('input').value = text
  one('input').dispatchEvent(new InputEvent('input', { bubbles: true }))
  await microtasks()
}

const filter = {
  'type in a filter over 5,000 rows': {
    prepare: async () => (await type(''), texts('li')),
    async act() {
      for (const text of ['a', 'an', 'ang', 'an', 'a', '', 'r', 're']) await type(text)
    },
    check: (all) =>
      expect([all.length, texts('li')], [5000, all.filter((label) => label.includes('re'))]),
  },
}

const shuffle = {
  'shuffle 1,000 rows': {
    prepare: () => [...one('ul').children],
    target: () => one('#shuffle'),
    check(old) {
      const order = Array.from(one('ul').children, (node) => old.indexOf(node))
      expect(
        order.toSorted((a, b) => a - b),
        run(0, 1000),
      )
      expect(order.filter((from, to) => from === to).length < 20, true)
    },
  },
}

const widths = () => Array.from(one('main').children, (bar) => bar.offsetWidth)

const styles = {
  'change 1,000 live styles': {
    prepare: widths,
    target: () => one('#step'),
    check: (old) =>
      expect(
        widths(),
        run(old[0] + 1, 1000).map((size) => size % 100),
      ),
  },
}

const showCards = () => click('#clear', '#fetch')
const likes = () =>
  Array.from(one('main').children, (card) => parseInt(card.querySelector('b')?.textContent ?? 0))
const editionShown = () => Number(one('h2').textContent.split('.')[1])

/** Says it in words of its own, and not from the data that the apps are given. */
function expectCards(edition) {
  const topics = 'design travel music food science sport film design travel'.split(' ')
  const wanted = run(0, 1000).map((id) => {
    const version = id % 10 ? 0 : edition
    const [count, topic] = [(id + version) % 4, (id + version) % 7]
    const author = `Author ${id % 50}${id % 3 ? '' : 'online'}`
    const tags = topics.slice(topic, topic + 3).join('')
    return `Card ${id}.${version}${author}${count ? `${count} likes` : ''}${tags}Like`
  })
  expect([texts('article'), texts('.pinned').length], [wanted, 143])
}

const cards = {
  'mount 1,000 cards': {
    prepare: () => click('#clear'),
    target: () => one('#fetch'),
    check: () => expectCards(editionShown()),
  },
  'change every 10th card': {
    prepare: async () => (await showCards(), likes()),
    target: () => one('#like'),
    check: (old) =>
      expect(
        likes(),
        old.map((count, at) => (at % 10 ? count : count + 1)),
      ),
  },
  'fetch the cards again': {
    prepare: async () => (await showCards(), [editionShown(), [...one('main').children]]),
    target: () => one('#fetch'),
    check([edition, old]) {
      expectCards(edition + 1)
      expect(old.filter((card) => card.isConnected).length, 1000)
    },
  },
  'remove the cards': {
    prepare: showCards,
    target: () => one('#clear'),
    check: () => expect(texts('article'), []),
  },
}

export const operations = { table, components, cards, graph, filter, shuffle, styles }

/** Milliseconds for the script alone, and with the style and layout that it causes. */
export async function measure(app, name, isCollected) {
  const { prepare, target, act, check } = operations[app][name]
  const before = await prepare()
  const element = target?.()
  // Painting what `prepare` did must be over, or it would share the processor with what is timed.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)))
  if (isCollected) globalThis.gc()

  const start = performance.now()
  if (act) {
    await act()
  } else {
    element.click()
    await microtasks()
  }
  const script = performance.now() - start
  document.body.getBoundingClientRect()
  const total = performance.now() - start

  check(before)
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  return { script, total }
}
