import { clicking, scenario } from '../../support/scenario'

scenario(
  'a field is state',
  `class Counter { n = 0 }
  let counter = new Counter()
  <p onClick={() => counter.n++}>{counter.n}</p>`,
  async (app) => {
    await app.click('p')
    app.shows('1')
  },
)

scenario(
  'an instance still looks plain',
  `class P { x = 1; constructor(public y: number) { all.add(this) } }
  const all = new Set<object>()
  let p = new P(2)
  <p onClick={() => p.x++}>{JSON.stringify(p)}{Object.keys(p).join()}{String(p instanceof P && all.has(p))}</p>`,
  async (app) => {
    await app.click('p')
    app.shows('{"y":2,"x":2}y,xtrue')
  },
)

scenario(
  'its own timer changes it',
  `class Clock { n = 0; start() { setTimeout(() => this.n++, 5) } }
  const clock = new Clock()
  $: clock.start()
  <p>{clock.n}</p>`,
  async (app) => {
    await app.wait(60)
    app.shows('1')
  },
)

scenario(
  'a field of an item in a list is state',
  `class Todo { done = false }
  let todos = [new Todo()]
  $: todos.map((x,i) => <p key={i} onClick={() => x.done = !x.done}>{x.done ? 'y' : 'n'}</p>)`,
  async (app) => {
    await app.click('p')
    app.shows('y')
  },
)

scenario(
  'an array in state is pushed to through a class instance',
  `class Model { rows = [] }
  const model = new Model()
  let rows = model.rows
  <a onClick={() => model.rows.push(1)}>{rows.length}</a>`,
  async (app) => {
    await app.click('a')
    app.shows('1')
  },
)

scenario(
  'private fields, getters, arrow fields and subclasses',
  {
    'App.alef': `import { Account } from './account.alef'
      class Savings extends Account {
        #rate = this.fee * 2
        notes = []
        get rate() { return this.#rate }
        raise = () => { this.#rate += 1; this.notes.push('up'); this.pay(5) }
      }
      const savings = new Savings()
      <button onClick={savings.raise}>{savings.rate} {savings.balance} {savings.notes.join()}</button>`,
    'account.alef': `export class Account {
        fee = 1
        #entries: number[] = []
        get balance() { return this.#entries.reduce((sum, n) => sum + n, 0) }
        pay(amount: number) { this.#entries.push(amount - this.fee) }
      }`,
  },
  clicking('2 0 ', '3 4 up'),
)

scenario(
  'private names mean what they do in JavaScript',
  `let order = ''
  class A {
    first = order += 'a'
    #b = order += 'b'
    #onDone = function () { return this.first }
    #n = 1
    static #made = 0
    static has = value => #n in value
    last = order += 'c'
    sum(other) { [this.#n] = [this.#n + other?.#n]; return this.#b + this.#onDone() + this.#n + ++A.#made }
  }
  let a = new A(), text = ''
  <button onClick={() => text = a.sum(a)}>{order} {String(A.has(a))} {String(A.has({}))} {text}</button>`,
  clicking('abc true false ', 'abc true false aba21'),
)

scenario(
  'a field that comes or goes later is seen',
  `class Bag { fill() { this.extra = 1 } empty() { delete this.extra } }
  const bag = new Bag()
  <button onClick={() => !bag.extra ? bag.fill() : bag.extra < 2 ? bag.extra++ : bag.empty()}>{bag.extra} {Object.keys(bag).join()}</button>`,
  clicking(' ', '1 extra', '2 extra', ' '),
)

scenario(
  "an instance that enters state in its parent's constructor has all its fields followed",
  `const all = []
  class Shape { constructor() { all.push(this); this.size = 1 } }
  class Dot extends Shape { x = 1; #y = 1; get y() { return this.#y }; move() { this.x++; this.#y++; this.size++ } }
  let dot = null
  <button onClick={() => dot ? dot.move() : dot = new Dot()}>{all.map(each => [each.x, each.y, each.size].join('')).join()}</button>`,
  clicking('', '111', '222'),
)

scenario(
  'code in a plain file changes it, and knows it by identity',
  {
    'App.alef': `import { finish, isKnown, remember } from './jobs.js'
      class Job { done = false }
      let jobs = []
      function act() { if (jobs[0]) return finish(); const job = new Job(); remember(job); jobs.push(job) }
      <button onClick={act}>{jobs.map(job => job.done + ' ' + isKnown(job)).join()}</button>`,
    'jobs.js': `let known
      export const remember = job => known = job, isKnown = job => job === known, finish = () => known.done = true`,
  },
  clicking('', 'false true', 'true true'),
)

scenario(
  'a long chain of instances enters state',
  `class Link { constructor(public next) {} n = 0 }
  function chain() { let head = null; for (let i = 0; i < 20000; i++) head = new Link(head); return head }
  let head = chain()
  <button onClick={() => head.next.next.n++}>{head.next.next.n}</button>`,
  clicking('0', '1'),
)

scenario(
  'one that extends a class from elsewhere is held as it is, until it is announced',
  {
    'App.alef': `import { Base } from './base.js'
      class Counter extends Base { #step = 1; add() { this.n += this.#step } }
      let counter = new Counter()
      <i onClick={() => counter.add()} />
      <button onClick={() => counter = counter}>{counter.n}</button>`,
    'base.js': `export class Base { n = 0 }`,
  },
  async (app) => {
    await app.click('i')
    app.shows('0')
    await app.click()
    app.shows('1')
  },
)

scenario(
  'one that is raw keeps its ordinary fields',
  `import { raw } from 'alef'
  class Grid { cells = [] }
  const grid = raw(new Grid())
  <p>{String('value' in Object.getOwnPropertyDescriptor(grid, 'cells'))}</p>`,
  clicking('true'),
)

scenario(
  'a snapshot of one is an instance of its own',
  `import { snapshot } from 'alef'
  class Point { at = { x: 1 }; get x() { return this.at.x } }
  let point = new Point(), before = snapshot(point)
  <button onClick={() => point.at.x++}>{before.x}{point.x}{String(before instanceof Point)}</button>`,
  clicking('11true', '12true'),
)

scenario(
  'a reader of one field is not woken by another',
  `class Pair { a = 0; b = 0 }
  const pair = new Pair()
  $: log(pair.a)
  <button onClick={() => pair.b++} />`,
  async (app) => {
    await app.click()
    app.logged(0)
  },
)

scenario(
  'views may share an instance whose fields they use as scratch space',
  `class Scanner {
    position = 0
    #steps = 0
    count(text) {
      for (this.position = 0; this.position < text.length; this.position++) this.#steps = this.#steps * 2 + 1
      return this.position
    }
  }
  const scanner = new Scanner()
  let a = 'x', b = 'xyz'
  <button onClick={() => a += 'x'}><i>{scanner.count(a)}</i> <b>{scanner.count(b)}</b></button>`,
  clicking('1 3', '2 3', '3 3'),
)

scenario(
  'a snapshot shares no date, address or typed array with the state',
  `import { snapshot } from 'alef'
  let doc = { due: new Date(2030, 0, 1), bytes: new Uint8Array(1), url: new URL('https://a.test/a') }
  let saved
  function edit() {
    if (saved) return doc = saved
    saved = snapshot(doc)
    doc.due.setDate(9); doc.bytes[0] = 7; doc.url.pathname = '/b'
  }
  <button onClick={edit}>{doc.due.getDate()} {doc.bytes[0]} {doc.url.pathname}</button>`,
  clicking('1 0 /a', '9 7 /b', '1 0 /a'),
)
