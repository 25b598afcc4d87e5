/** Random views of one state, and random writes to that state. */
import fc from 'fast-check'
import { fromGrammar, rules } from './grammar'

/**
 * Every view may use `row` and `path`, which lists hide with their own. `@` becomes a number that
 * only its place has, so `data-row` tells a row from all others. Where rows may rightly be made anew,
 * the path has a `!` in it.
 */
export const viewRules = {
  text: rules([
    'count',
    'row.label',
    'twice',
    'title',
    'user?.name',
    'rows.length',
    'labelOf(row)',
    'picked === row.id',
    'current === row',
    'tags.has(row.id)',
    'notes.get(count % 3)',
    'Object.keys(extra).join()',
    'rows[1]?.label',
    'doubled',
  ]),
  test: rules(['flag', 'count % 2', 'row.done', 'picked === row.id', 'rows.length > 2', '!user']),
  items: rules([
    'rows',
    'open',
    'row.kids',
    'rows.filter(other => other.done)',
    'rows.slice(1, 3)',
    '[...rows].reverse()',
  ]),
  attribute: rules([
    '',
    'title={«text»}',
    'hidden={«test»}',
    'aria-busy={!!(«test»)}',
    "className={['a', { b: «test» }, «text»]}",
    'style={{ width: count, color: «test» ? "red" : null }}',
    'id="first" {...extra}',
  ]),
  view: rules(
    ['text', '{«text»}', '<hr «attribute» />', '<input value={title} checked={flag} />'],
    [
      '«view»«view»',
      '<p «attribute»>«view»</p>',
      '<div>«view»«view»«view»</div>',
      '<svg><a>{«text»}</a><foreignObject>«view»</foreignObject></svg>',
      '{«test» && <>«view»</>}',
      '{«test» ? <>«view»</> : «test» ? <b>«view»</b> : «text»}',
      '{user && <i>{user.name}«view»<Name name={user.name} /></i>}',
      '{(«test») || <>«view»</>}',
      '{user?.name ?? <u>«view»</u>}',
      '{(«items»).map(item => { const row = item, at = path + ":@." + item.id; return <Path key={item.id} at={at}>{path => <li data-row={path}>«view»</li>}</Path> })}',
      '{(«items»).map((row, index) => <li key={row.id} data-row={path + ":@." + row.id}>{index}{«text»}</li>)}',
      '{(«items»).map(({ id, label }) => <Fragment key={"k" + id}><dt data-row={path + ":@." + id} />{label}{«test» && <dd />}</Fragment>)}',
      '{(«items»).map(row => row.done ? <s key={row.id}>{«text»}</s> : null)}',
      '{(«items»).map((row, index) => { const path = "!"; return <li key={index}>«view»</li> })}',
      '{(«items»).map(row => { let mark = "a"; if («test») mark = "b"; return <li key={row.id} data-row={path + ":@." + row.id}>{mark}</li> })}',
      '{[«text», <b>«view»</b>, «test» ? [count, null] : []]}',
      '<Path at="!">{path => wrap(«test», <>«view»</>)}</Path>',
      '{wrap(true, <>«view»</>)}',
      '<Panel open={«test»}>«view»<b slot="head">«view»</b></Panel>',
      '<Name {...user} />',
      '<Tag>{«text»}</Tag>',
      '<Name key={count} name={«text»} />',
      '<context word={«text»}>«view»<Word /></context>',
      '<error fallback="failed">«view»</error>',
    ],
  ),
}

/** Each is a statement, in which `k` is a small number and `any` is some row or a stand-in. */
const writes = [
  'count += k',
  'flag = !flag',
  "title = 't' + k",
  "user = k % 2 ? null : { name: 'u' + k }",
  "if (user) user.name += '!'",
  'picked = any.id',
  'current = any',
  'rows.push(create())',
  'rows.unshift(create(), create())',
  'rows.splice(k % 4, k % 3, create())',
  'rows.pop()',
  'rows.shift()',
  'rows.reverse()',
  'rows.sort((a, b) => ((a.id * k) % 5) - ((b.id * k) % 5))',
  'rows.length = Math.min(rows.length, k)',
  'if (rows.length > 2) [rows[0], rows[2]] = [rows[2], rows[0]]',
  'rows = rows.filter(other => other !== any)',
  'rows = rows.map(other => ({ ...other, label: other.label + k }))',
  'rows = [create(), ...rows]',
  'if (rows.length) rows[k % rows.length] = create()',
  "any.label += '+'",
  'any.done = !any.done',
  'any.id = create().id',
  'any.kids.push(create())',
  'any.kids = any.kids.slice(1).reverse()',
  'tags.add(any.id)',
  'tags.clear()',
  "notes.set(k % 3, 'n' + k)",
  'notes.delete(k % 3)',
  "extra[k % 2 ? 'id' : 'lang'] = 'e' + k",
  "delete extra[k % 2 ? 'id' : 'lang']",
]

const STATE = 'count, flag, title, user, picked, current, rows, row, tags, notes, extra, lastId'

export const componentFor = (view: string, declarations = '') => `
  import { snapshot } from 'alef'
  const initial: Prop<object>
  const expose: Prop<Function>
  let { ${STATE} } = initial
  const path = ''
  const twice = count * 2
  const open = rows.filter(other => !other.done)
  const labelOf = given => given.label + title
  const create = () => ({ id: ++lastId, label: 'r' + lastId, done: false, kids: [] })
  const wrap = (on, content) => on ? <em>{content}</em> : [content]
  function $double(n) { return n * 2 }
  const doubled = $double(count)

  const Name: FC = ({ name = 'nobody' }) => <q>{name}</q>
  const Path: FC = ({ at, children }) => <>{children(at)}</>
  const Word: FC = () => { const word: Context<'word', string> = '-'; return word }
  const Panel: FC = ({ open, children }) => {
    if (!open) return <slot name="head" />
    return <section>{children}</section>
  }
  const Tag = count % 3 ? (flag ? 'h1' : 'h2') : Panel
  ${declarations}

  const actions = [${writes.map((write) => `(k, any) => { ${write} }`)}]
  expose({
    write: (index, k) => actions[index](k, rows[k % (rows.length + 1)] ?? row),
    read: () => snapshot({ ${STATE} }),
  })
  <main>${view}</main>`

export function initialState() {
  const item = (id, kids = []) => ({ id, label: `r${id}`, done: id % 2 === 0, kids })
  const rows = [item(1, [item(2)]), item(3), item(4, [item(5), item(6)])]
  const others = { tags: new Set(), notes: new Map(), extra: {}, row: item(7, [item(8)]) }
  const values = { count: 0, flag: true, title: 't', user: { name: 'u' }, picked: 3, lastId: 8 }
  return { ...values, ...others, rows, current: rows[0] }
}

/** What a user could tell of a node. The order of attributes and the splitting of text are not. */
export function appearance(node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.nodeType === Node.COMMENT_NODE) return `<!--${node.data}-->`
  const attributes = [...node.attributes].map(({ name, value }) =>
    name === 'style' ? [node.style.width, node.style.color] : `${name}=${value}`,
  )
  const head = [node.namespaceURI, node.localName, ...attributes.sort(), node.value, node.checked]
  return `<${head.join(' ')}>${[...node.childNodes].map(appearance).join('')}</>`
}

const write = fc.tuple(fc.nat(writes.length - 1), fc.nat(7))

export const batchesOfWrites = (maxLength: number) =>
  fc.array(fc.array(write, { minLength: 1, maxLength: 3 }), { maxLength })

export const viewsFrom = (grammar: typeof viewRules) =>
  fc.array(fromGrammar(grammar)('view', 4), { minLength: 1, maxLength: 3 }).map((parts) => {
    let place = 0
    return parts.join('').replaceAll('@', () => String(place++))
  })
