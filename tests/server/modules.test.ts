/** A render never sees a write that another made. */
import { runOnServer } from './process'

const pair = (declarations: string, write: string, read: string) =>
  `${declarations}\nexport function add(id) { ${write} }\nexport function read() { return ${read} }`

/** Modules whose `read` gives a text of all that `add` was given. */
const KINDS: Record<string, string> = {
  let: pair("let text = ''", 'text += id', 'text'),
  var: pair("var text = ''", 'text += id', 'text'),
  'var in a block': pair("if (Math.PI) { var text = '' }", 'text += id', 'text'),
  'let with no value': pair('let text', "text = (text ?? '') + id", "text ?? ''"),
  patterns: pair("let { a, b: [c] } = { a: '', b: [[]] }", "a += id; c.push('')", "a + c.join('')"),
  object: pair(
    'const all = { deep: { list: [] } }',
    'all.deep.list.push(id)',
    "all.deep.list.join('')",
  ),
  array: pair('const all = []', 'all[all.length] = id', "[...all].join('')"),
  Map: pair('const all = new Map()', 'all.set(all.size, id)', "[...all.values()].join('')"),
  WeakMap: pair(
    'const all = new WeakMap(), key = {}',
    'all.set(key, read() + id)',
    "all.get(key) ?? ''",
  ),
  Date: pair(
    'const at = new Date(0)\nconst ids = []',
    'at.setTime(+at + 1); ids[at - 1] = id',
    "ids.join('').padEnd(+at * 6, '!')",
  ),
  URL: pair(
    "const url = new URL('http://localhost')",
    'url.pathname += id',
    'url.pathname.slice(1)',
  ),
  raw: pair(
    "import { raw } from 'alef'\nconst all = raw({ text: '' })",
    'all.text += id',
    'all.text',
  ),
  'private fields': pair(
    "class Log { #text = ''; add(id) { this.#text += id } get text() { return this.#text } }\nconst log = new Log()",
    'log.add(id)',
    'log.text',
  ),
  'static fields': pair(
    "class Log { static #text = ''; static all = []; static add(id) { this.#text += id; Log.all.push('') } static get text() { return Log.#text } }",
    'Log.add(id)',
    "Log.text + Log.all.join('')",
  ),
  'inherited static fields': pair(
    "class Base { static text = ''; add(id) { Base.text += id } }\nclass Log extends Base {}",
    'new Log().add(id)',
    'Base.text',
  ),
  singleton: pair(
    "const Log = class { static one = new this(); text = '' }",
    'Log.one.text += id',
    'Log.one.text',
  ),
  closure: pair(
    "const log = (() => { let text = ''; return (id = '') => text += id })()",
    'log(id)',
    'log()',
  ),
  memo: pair("let all = []\nconst text = all.join('')", 'all.push(id)', 'text'),
  'reuse function': pair(
    "function $log() { let text = ''; return { text, add: id => text += id } }\nconst log = $log()",
    'log.add(id)',
    'log.text',
  ),
  'later statement': pair(
    "let all = []\nall.push('first')",
    'all.push(id)',
    "all[0] === 'first' ? all.slice(1).join('') : 'lost'",
  ),
  await: pair(
    "let text = await Promise.resolve('')\nconst all = await Promise.resolve([])",
    'text += id; all.push(id)',
    "text === all.join('') ? text : 'differs'",
  ),
  'filled by an await': pair(
    "const all = []\nall.push(await Promise.resolve('first'))",
    'all.push(id)',
    "all[0] === 'first' ? all.slice(1).join('') : 'lost'",
  ),
  'an instance before an await': pair(
    "import { Log } from './plain.ts'\nlet log = new Log()\nconst ready = await Promise.resolve(1)",
    'log.text += id',
    'log.text',
  ),
  'two names across an await': pair(
    "const all = [{ text: '' }]\nlet first = all[0], same = all\nall.push(await Promise.resolve(1))",
    'first.text += id',
    "same === all ? all[0].text : 'apart'",
  ),
  'awaited import': pair(
    "const { all } = await import('./awaited.alef')\nimport { textOf } from './awaited.alef'",
    'all.push(id)',
    'textOf()',
  ),
  'default export': pair("import store from './default.alef'", 'store.add(id)', 'store.text'),
  'default class': pair("import Log from './class.alef'", 'Log.text += id', 'Log.text'),
  'import cycle': pair(
    "import { put } from './cycle.alef'\nexport const all = []",
    'put(id)',
    "all.join('')",
  ),
  'plain importer': "export { add, read } from './plain.ts'",
  'store of a plain library': pair(
    "import { createLog } from './plain.ts'\nconst log = createLog()",
    'log.add(id)',
    'log.read()',
  ),
  timer: pair(
    "let text = ''",
    'return new Promise(done => setTimeout(() => done(text += id), Math.random() * 5))',
    'text',
  ),
}

const OTHERS = {
  'default.alef': "let text = ''\nexport default { text, add: id => text += id }",
  'class.alef': "export default class Log { static text = '' }",
  'cycle.alef': "import { all } from './import cycle.alef'\nexport const put = id => all.push(id)",
  'state.alef': 'export const all = []',
  'plain.ts': `import { all } from './state.alef'
    export const add = (id: string) => all.push(id)
    export const read = () => all.join('')
    export class Log { text = '' }
    export function createLog() { let text = ''; return { add: (id) => text += id, read: () => text } }`,
  'awaited.alef': "export const all = []\nexport const textOf = () => all.join('')",
  'lazy.alef': KINDS.let,
  'context.alef':
    "import { createContext } from 'alef'\nexport const [$log, Log] = createContext({ text: '' })",
}

const names = Object.keys(KINDS)

const MAIN = `import { render, renderToStream } from 'alef/server'
  import App from './App.alef'
  const pause = () => new Promise((done) => setTimeout(done, Math.random() * 20))
  const wrong = {}
  let count = 0
  await Promise.all(Array.from({ length: 1000 }, async (_, index) => {
    const id = 'r' + String(index).padStart(4, '0') + '.'
    await pause()
    const props = { id, pause }
    const html = index % 2 ? (await render(App, props)).html : await new Response(renderToStream(App, props)).text()
    for (const [, name, text] of html.matchAll(/<p title="(.*?)">(.*?)</g)) {
      count++
      if (text !== id + id) wrong[name] = text.slice(0, 40)
    }
  }))
  export default { wrong, count }`

test("1,000 interleaved renders see none of each other's state", () => {
  const { result, warnings } = runOnServer({
    ...Object.fromEntries(names.map((name) => [`${name}.alef`, KINDS[name]])),
    ...OTHERS,
    'App.alef': `${names.map((name, index) => `import * as m${index} from './${name}.alef'`).join('\n')}
      import { $log, Log } from './context.alef'
      const id: Prop<string>
      const pause: Prop<Function>
      const Kinds: FC = async () => {
        let lazy = await import('./lazy.alef')
        let kinds = Object.entries({ ${names.map((name, index) => `'${name}': m${index}`)}, lazy })
        for (let turn = 0; turn < 2; turn++) {
          await Promise.all(kinds.map(([, kind]) => kind.add(id)))
          await pause()
        }
        return kinds.map(([name, kind]) => <p key={name} title={name}>{kind.read()}</p>)
      }
      const Context: FC = async ({ name }) => {
        const log = $log()
        log.text += id
        await pause()
        log.text += id
        return <p title={name}>{log.text}</p>
      }
      <await><Kinds /><Context name="default" /><Log value={{ text: '' }}><Context name="provided" /></Log></await>`,
    'main.ts': MAIN,
  })
  expect(result).toEqual({ wrong: {}, count: 1000 * (names.length + 3) })
  expect(warnings).toEqual([])
})

/** The text of three renders of `App.alef`, one after another. */
const thrice = (files: Record<string, string>) =>
  runOnServer({
    ...files,
    'main.ts': `import { render } from 'alef/server'
      import App from './App.alef'
      const texts = []
      for (let n = 0; n < 3; n++) {
        await new Promise((done) => setTimeout(done))
        texts.push((await render(App)).html.replace(/<[^>]*>/g, ''))
      }
      export default texts`,
  })

test('what one module registers with another is there in each render, even if it is imported late', () => {
  const { result, warnings } = thrice({
    'registry.alef': `export const list = []
      export const hidden = (() => { const all = []; return { add: name => void all.push(name), read: () => all.join('') } })()`,
    'early.alef':
      "import { list, hidden } from './registry.alef'\nlist.push('a')\nhidden.add('A')\nexport {}",
    'late.alef':
      "import { list } from './registry.alef'\nlist.push('b')\nexport const name = 'late'",
    'App.alef': `import './early.alef'
      import { list, hidden } from './registry.alef'
      let first = list[0]
      await import('./late.alef')
      <p>{first}:{list.join('')}{hidden.read()}</p>`,
  })
  expect({ result, warnings }).toEqual({ result: ['a:abA', 'a:abA', 'a:abA'], warnings: [] })
})

test("what a module's await does to the state of another is there in each render", () => {
  const { result, warnings } = thrice({
    'store.alef':
      "export const all = []\nexport async function load() { all.push(await Promise.resolve('a')) }",
    'start.alef': "import { load } from './store.alef'\nawait load()\nexport const isReady = true",
    'App.alef':
      "import './start.alef'\nimport { all } from './store.alef'\nall.push('b')\n<p>{all}</p>",
  })
  expect({ result, warnings }).toEqual({ result: ['ab', 'ab', 'ab'], warnings: [] })
})

test('a statement that has nothing to do with state runs once', () => {
  const { result } = thrice({
    'store.alef': 'globalThis.runs = (globalThis.runs ?? 0) + 1\nexport const all = []',
    'App.alef': "import { all } from './store.alef'\n<p>{all.length}{globalThis.runs}</p>",
  })
  expect(result).toEqual(['01', '01', '01'])
})

test('what a module writes after it has run is not seen, and that is said', () => {
  const { result, warnings } = thrice({
    'store.alef':
      "export const store = { text: 'first' }\nPromise.resolve().then(() => store.text = 'later')",
    'App.alef': "import { store } from './store.alef'\n<p>{store.text}</p>",
  })
  expect({ result, warnings }).toEqual({
    result: ['first', 'first', 'first'],
    warnings: ['write-outside-render'],
  })
})

test('an instance of a class with static state is one inside and outside a render', () => {
  const { result } = runOnServer({
    'errors.alef': 'export class Missing extends Error { static count = 0 }',
    'App.alef':
      "import { Missing } from './errors.alef'\nconst given: Prop<Error>\nthrow new Missing(String(given instanceof Missing))\n<p />",
    'main.ts': `import { render } from 'alef/server'
      import App from './App.alef'
      import { Missing } from './errors.alef'
      const error = await render(App, { given: new Missing() }).catch((error) => error)
      export default [error.message, error instanceof Missing, new Error() instanceof Missing]`,
  })
  expect(result).toEqual(['true', true, false])
})
