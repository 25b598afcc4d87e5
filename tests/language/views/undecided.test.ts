import { clicking, scenario } from '../../support/scenario'

scenario(
  'JSX that is picked from an object is shown',
  `let tab = 'a'
  <h1>T</h1>
  $: ({ a: <p>A</p>, b: <p>B</p> })[tab]`,
  (app) => {
    app.shows('TA')
  },
)

scenario(
  'a spread list is shown',
  `let rows = ['a', 'b']
  <h1>T</h1>
  $: [...rows.map(r => <p key={r}>{r}</p>)]`,
  (app) => {
    app.shows('Tab')
  },
)

scenario(
  'an imported function is an effect, as a local one is',
  {
    'App.alef': `import { start } from './h.js'
      $: start
      <p />`,
    'h.js': `export function start() { log('started') }`,
  },
  (app) => {
    app.logged('started')
  },
)

scenario(
  'an anonymous default export can be called as a helper',
  {
    'App.alef': `import price from './price.alef'
      <p>{price(250)}</p>`,
    'price.alef': `export default (cents: number) => <b>{cents / 100}</b>`,
  },
  (app) => {
    app.shows('2.5')
  },
)

scenario(
  'what an effect gives is shown in its place for as long as it is JSX',
  `let tab = 'a'
  const pages = new Map([['a', () => <i>A</i>], ['b', () => 42]])
  <button onClick={() => tab = tab === 'a' ? 'b' : 'a'}>(</button>
  $: pages.get(tab)()
  <p>)</p>`,
  clicking('(A)', '()', '(A)'),
)

scenario(
  'an effect that only hands JSX on shows nothing',
  `let toasts = []
  $: toasts.push(<b>Hi</b>)
  <p>{toasts.length}</p>`,
  clicking('1'),
)

scenario(
  'a default export with no name is a tag or a helper, as it is used',
  {
    'App.alef': `import Name from './name.alef'
      import range from './range.alef'
      const name = Name
      let user = { first: 'a' }
      <button onClick={() => user = { first: 'b' }}><Name first={user.first} />{name(user)}{name()}{range(1, 2)}</button>`,
    'name.alef': `export default (user = { first: '?' }) => <b>{user.first}</b>`,
    'range.alef': `export default (from, to) => <b>{from}-{to}</b>`,
  },
  clicking('aa?1-2', 'bb?1-2'),
)
