/** @jest-environment jsdom */
import { captureConsole, takeErrors, takeWarnings } from '../support/console'
import { load } from '../support/inline'

captureConsole()

const KIT = `import { createContext } from 'alef'
  export const Card = () => <p>card</p>
  export const badge = () => <b />
  export const [$theme, Theme] = createContext('light')
  export function $double(n) { const doubled = n * 2; return doubled }`

const NAMES = '{ Card, badge, $theme, Theme, $double }'

const COUNTER = 'let n = 0\n<button onClick={() => n++}>{n}</button>'

/** Loads a file with a copy of the runtime that nothing else has. */
function withOwnCopy(source: string, dev: boolean) {
  jest.resetModules()
  return { ...require('alef'), exports: load(source, { dev }) }
}

/** The first lines of what an app says, when it uses a kit that was built for production. */
function problemsOf(source: string, dev: boolean, isShared = false) {
  globalThis.kit = withOwnCopy(KIT, false).exports
  if (!isShared) jest.resetModules()
  const files = {
    'App.alef': `import { mount } from 'alef'\nimport ${NAMES} from './kit.js'\n${source}`,
    'kit.js': `export const ${NAMES} = kit`,
  }
  const App = load(files, { dev }).default
  const thrown = []
  try {
    require('alef').mount(App, document.createElement('div'))
  } catch (error) {
    thrown.push(error.message)
  }
  return [...takeWarnings(), ...takeErrors(), ...thrown].map((text) => text.split('\n')[0])
}

describe.each([
  ['a component', '<><Card /><Card /></>', 'two-runtimes'],
  ['a view', '<p>{badge()}</p>', 'invalid-child'],
  ['a provider', '<Theme value="dark" />', 'two-runtimes'],
  ['a context', 'const theme = $theme()\n<p>{theme}</p>', 'two-runtimes'],
  ['a reuse function', 'let n = 1\nconst m = $double(n)\n<p>{m}</p>', 'two-runtimes'],
  ['a reuse function for a `let`', 'let m = $double(1)\n<p>{m}</p>', 'two-runtimes'],
  ['a reuse function in an expression', '<p>{$double(1) + $double(2)}</p>', 'two-runtimes'],
  ['a component to mount', "mount(Card, document.createElement('p'))\n<p />", undefined],
])('%s', (_, source, codeInProduction) => {
  test('of another copy is explained once in development', () => {
    expect(problemsOf(source, true)).toEqual([
      expect.stringMatching(/^Alef: two-runtimes.*two copies.*singleton.*external.*npm dedupe/),
    ])
  })

  if (codeInProduction) {
    test('of another copy gives a code in production', () => {
      expect(problemsOf(source, false)).toEqual([`Alef: ${codeInProduction}`])
    })
  }

  test('of the same copy is right', () => {
    expect(problemsOf(source, true, true)).toEqual([])
  })
})

test('apps that share only the page work, and get no warning', async () => {
  const apps = [withOwnCopy(COUNTER, true), withOwnCopy(COUNTER, true)]
  expect(apps[0].mount).not.toBe(apps[1].mount)
  for (const { mount, exports } of apps) mount(exports.default, document.body)
  for (const button of document.querySelectorAll('button')) button.click()
  await Promise.all(apps.map(({ tick }) => tick()))
  expect(document.body.textContent).toBe('11')
  expect([...takeWarnings(), ...takeErrors()]).toEqual([])
})
