/**
 * Programs over a few variables. A name has one type wherever it is declared, so any statement can
 * stand in any scope. `§` is a semicolon that may be left out, `´` a backtick, `#{` is `${`, `@A` is a
 * variable whose name is drawn, and `@M` reads the memo.
 */
import { fromGrammar, rules } from './grammar'

export const DECLARATIONS = `
enum Kind { One = 1, Two, Far = Two * 4 }
interface Item { x: number; list: number[]; next?: Item }
class Box<T> {
  static made = 0§
  #kept = 2§
  constructor(public value: T, private readonly step = 1) { Box.made++ }
  get kept(): number { return this.#kept }
  set kept(next) { this.#kept = next + this.step }
}
class Tally extends Box<number> {
  count = 0§
  #marks: number[] = [this.count]§
  held: Item | undefined§
  get marks(): number[] { return this.#marks }
  mark = (n: number) => this.#marks.push(n + this.count++)§
  reset(item?: Item) { this.#marks = [...this.#marks, this.kept].slice(-3); this.held = item; return this }
}
let @A = 1, @B: number = 2§
var @C = 3§
let @S = 's'§
let @O: Item = { x: 4, list: [5] }§
let { @P, missing = 0 } = { @P: { x: 6, list: [], next: @O } as Item, missing: undefined }§
let @N: Item | undefined§
let @L = [7, 8, 9]§
let items: Item[] = [@O]§
let @F = (n: number) => n + 1§
const fixed: Item = { x: 0, list: [] }§
const byItem = new Map<Item, number>()§
let seen = new Set<Item>()§
let box = new Box(0)§
let tally = new Tally(1)§
const day = new Date(0), cells = new Int16Array(4)§
const waiting = new Box([] as (() => unknown)[])§
function describe(value: unknown, path: unknown[] = []): string {
  if (typeof value !== 'object' || !value) return String(value)§
  if (path.includes(value)) return '^' + path.indexOf(value)§
  path.push(value)§
  const entries = value instanceof Map || value instanceof Set ? [...value] : Object.values(value)§
  return '(' + entries.map(entry => describe(entry, path)).join() + ')'§
}`

export const MEMO = '@A * 2 + @L.length + @O.x + (@N?.x ?? 0)'
/** What is shown. Each is a binding of its own, so that a lost update is not hidden by another. */
export const SHOWN = [
  '[@A, @B, @C, @S, missing, @F(0)]',
  '@M',
  '@O',
  '@P',
  '@N',
  '@L',
  'items',
  'fixed',
  'byItem',
  'seen',
  '[box.value, box.kept]',
  'tally.count',
  'tally.marks',
  'tally.held',
  'day.getTime()',
  'cells',
].map((value) => `describe(${value})`)

export const programText = fromGrammar({
  variable: rules(['@A', '@B', '@C']),
  itemVariable: rules(['@O', '@P']),
  place: rules(
    ['@A', '@B', '@C', '@O.x', "@P['x']", 'fixed.x', '@L[0]', '(@A)', '@B!', 'box.kept'],
    [
      '(«item»).x',
      '(@C as number)',
      '(«item»).list[0]',
      '@L[(«number») & 3]',
      'tally.count',
      'tally.kept',
      'box.value',
      'cells[(«number») & 3]',
    ],
  ),
  assign: rules('= += -= *= %= |= &= ^= <<= >>= >>>= &&= ||= ??='.split(' ')),
  operator: rules('+ - * % | & ^ << && ||'.split(' ')),
  equals: rules(['===', '!==', '==', '!=']),

  number: rules(
    ['1', '0', '@A', '@B', '@C', '@M', '@O.x', '@L.length', 'Kind.Far', '0x1_0', 'box.kept'],
    [
      '«place»',
      '«number» «operator» «number»',
      '«place»++',
      '(--«place»)',
      '(«place» «assign» «number»)',
      '(-«number»)',
      '(«test» ? «number» : «number»)',
      '(«number», «number»)',
      '(«maybe»?.x ?? «number»)',
      '(«maybe»?.next?.list.length ?? 0)',
      '(«maybe»?.list?.[0] ?? 0)',
      '(«maybe»?.list.push(«number») ?? 0)',
      '(«maybe»?.list.indexOf(«number») ?? 0)',
      '@F(«number»)',
      '@F?.(«number»)',
      '(@A => «number»)(«number»)',
      '(function (this: void, @B = «number», ...rest: number[]) { return «number» })(undefined, 1)',
      '(({ x: @A, list: [@B = «number»] }: Item) => «number»)(«item»)',
      '(<T,>(@C: T) => @C)<number>(«number»)',
      '((«number») as unknown as number)',
      '((«number») satisfies number)',
      '(«list»).reduce((@A, @B) => «number», 0)',
      '(«text»).length',
      'items.indexOf(«item»)',
      '[«item», «item»].lastIndexOf(«item»)',
      'new Set([«item», «item», «item»]).size',
      '(byItem.get(«item») ?? 0)',
      '({ @A, @B }).@B',
      '({ get @A() { return «number» } }).@A',
      '({ [«text»]: 1, @C() { return @C } }).@C()',
      'new Box(«number»).value',
      'tally.mark(«number»)',
      'day.setUTCSeconds((«number») & 7)',
      'new (class { @A = «number»; static @B = @B })().@A',
      '((parts, ...values) => parts.raw[0].length + values[0])´\\n\t#{«number»}´',
    ],
  ),
  test: rules(
    ['@A > @B', '@O === @P', '!@N'],
    [
      '(«number») «equals» («number»)',
      '(«number») < («number»)',
      '«item» «equals» «maybe»',
      'Object.is(«item», «item»)',
      '«test» && «test»',
      "'next' in «item»",
      'items.includes(«item»)',
      'seen.has(«item»)',
      "typeof @F === 'function'",
      'Array.isArray(«list»)',
      'box instanceof Box',
      'delete («item»).next',
    ],
  ),
  text: rules(
    ["'a'", '@S', 'Kind[2]', '"<p>\\t"'],
    [
      '´#{«number»}\n  <b>#{«text»}´.slice(-30)',
      '´\n() => #{´#{«test»}´}´',
      '(«list»).join()',
      '(@S += «number»).slice(-9)',
      'Object.keys(«item»).join()',
    ],
  ),
  item: rules(
    ['@O', '@P', 'fixed'],
    [
      '({ x: «number», list: «list» } as Item)',
      '({ ...«item», next: «maybe» })',
      '(«maybe» ?? «item»)',
      '(«itemVariable» = «item»)',
      '(«test» ? «item» : «item»)',
      'Object.assign(«item», { x: «number» })',
    ],
  ),
  maybe: rules(
    ['@N', '@O.next', 'items[0]'],
    [
      '«item»',
      'items.at(-1)',
      'items.find(@O => «test»)',
      '[...seen][0]',
      'items.pop()',
      'tally.held',
    ],
  ),
  list: rules(
    ['@L', '@O.list', '[1, 2]'],
    [
      '[«number», ...«list»].slice(0, 5)',
      '(«item»).list',
      'tally.marks',
      '(«list»).slice(0, 3).map((@A, @B) => «number»)',
      '(«list»).slice(0, 3).filter(@C => «test»)',
      '(«list»).reverse()',
      '[...(function* (@A) { yield «number»; yield* [@A, «number»] })(«number»)]',
    ],
  ),

  /** These use `own`, a local name for an object that is put into state. */
  store: rules([
    'items.push(own)',
    '@N = own',
    '@O.next = own',
    'items = items.concat(own)',
    'seen.add(own)',
    'byItem.set(own, 1)',
    'tally.reset(own)',
    'tally = new Tally(0).reset(own)',
    '@P = { ...@P, next: own }',
  ]),
  held: rules([
    'items.at(-1)',
    '@N',
    '@O.next',
    '@P.next',
    'tally.held',
    '[...seen].pop()',
    '[...byItem.keys()].pop()',
  ]),
  identity: rules([
    'own «equals» «held»',
    '[own].includes(«held»)',
    'new Set([own]).has(«held»)',
    'new Map([[«held», 1]]).get(own)',
    'new Set([own, «held»]).size',
    'Object.is(own, «held»)',
  ]),
  change: rules([
    'own.x++',
    'own.list.push(1)',
    'delete own.next',
    'Object.assign(own, { x: 9 })',
    '[own.x] = [8]',
    '(item => item.x--)(own)',
    'new Box({ own }).value.own.x *= 3',
  ]),
  local: rules([
    '{\nconst own: Item = { x: 1, list: [], next: fixed }§\n«store»§\nlog(«identity», «identity»)§\nwaiting.value.push(() => «change»)§\n}',
  ]),

  block: rules(['{}'], ['{\n«statement»\n}', '{\n«statement»\n«statement»\n}']),
  statement: rules(
    ['@A++§', 'log(@M)§', '@L.pop()§', '@N = undefined§', '@O = @O§', '@P.x = @P.x§'],
    [
      'log(«number», «text», «test»)§',
      ';«place» «assign» «number»§',
      '«variable» **= 2§',
      '@S = «text»§',
      '@L = «list»§',
      '@N «nullish» «maybe»§',
      '«itemVariable» = «item»§',
      '«itemVariable».next = «maybe»§',
      '@F = @A => @A + @B§',
      ';[«place», «place» = «number», ...@L] = «list»§',
      ';[@O, @P] = [@P, @O]§',
      ';({ @A, @B = «number» } = { @A: «number», @B: undefined })§',
      ';({ x: «place», next: @N, list: [@C = 0] } = «item»)§',
      ';({ [«text»]: @N, ...@P } = { x: 1, list: [] } as any)§',
      ';(«list»).push(«number»)§',
      '@L.splice(1, 1, «number»)§',
      '@L.length = 1§',
      '@L = [...@L, «number»].slice(-6)§',
      '@O = { ...@O, x: «number», list: [...@O.list, 1] }§',
      'tally.reset(«maybe»)§',
      'tally = new Tally(«number»)§',
      'cells.fill(«number», 2)§',
      '@L.sort((@A, @B) => @B - @A)§',
      'items.push(«item»)§',
      'items = [...items, «item»].filter(@P => @P !== @O)§',
      'byItem.set(«item», «number»)§',
      'seen.add(«item»)§',
      'seen.delete(«item»)§',
      'seen = new Set([...seen, «item»])§',
      '{\nlet @O: Item = { x: 1, list: [] }§\nitems.push(@O)§\n«statement»\n@O.x++§\n}',
      '{\nlet @A = @B§\n«statement»\nlog(@A)§\n}',
      '{\nlet { x: @B, list: @L } = @P§\n«statement»\n}',
      '{\nfunction inner(@A: number): void\nfunction inner(@A: any, @S = "", unused?: string) {\nvar @C = 5§\n«statement»\n}\ninner(«number»)§\n}',
      '{\ntype @A = number§\nclass Local extends Box<@A> {\nrun(@B: number) «block»\n}\nnew Local(1).run(«number»)§\n}',
      '{\nconst later = [1, 2].map(@A => () => «number»)§\n«statement»\nlog(later[0](), later[1]())§\n}',
      'if («test») «block»',
      'if («test») @B--§\nelse «block»',
      'for (let count = 0; count < 2; count++) «block»',
      'for (var @C of [4, 5]) «block»',
      'for («place» of [«number», 2]) «block»',
      'for (let @A of @L.slice(0, 2)) «block»',
      'for (@S in { one: 1, two: 2 }) «block»',
      'for ({ x: @A, next: @N } of [«item»]) «block»',
      'do «block» while (false)§',
      'switch («item») {\ncase @O: «block»\ncase fixed: @A--§\nbreak§\ndefault: «block»\n}',
      'try {\n«statement»\nthrow «number»§\n} catch (@B: any) {\nlog(@B)§\n} finally «block»',
      'try {\nlog(@N!.x)§\n} catch {\n«statement»\n}',
      '// <p> in a comment\n/*\n<b>\n*/ «statement»',
    ],
  ),
  /** These read no variable that any of them assigns. */
  update: rules([
    '@A «arithmetic» 3§',
    '@B--§',
    '++@C§',
    "@S += 's'§",
    '@O.x «arithmetic» 2§',
    'fixed.list = [1, ...fixed.list]§',
    '@L = [...@L, 2].slice(-4)§',
    'seen = new Set([...seen, fixed])§',
    'tally.count «arithmetic» 5§',
    'tally.mark(1)§',
    'box.kept++§',
    'cells[1] «arithmetic» 3§',
  ]),
  arithmetic: rules('+= -= *= %= |= ^= <<='.split(' ')),
  nullish: rules(['=', '??=', '||=', '&&=']),
})
