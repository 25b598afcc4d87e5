/** What other frameworks call things, and how each is written in Alef. */

const fixes = {
  state: 'State is a top-level `let`: write `let count = 0`, and change it with `count++`.',
  memo: 'A top-level `const` follows what it reads: write `const double = count * 2`.',
  effect:
    'Write an effect, which runs after mounting and again when what it reads changes: `$: () => { …; return cleanup }`. To choose what it follows, add a list: `$: () => { … }, [a, b]`.',
  data: "Write a top-level `let`, or import `reactive` from 'alef'.",
  ref: 'Declare `let node` at the top level, and write `ref={node}`.',
  props: 'Declare each prop as `const name: Prop<T>`, and all others as `const rest: Prop<Rest>`.',
  events: 'Declare a callback prop, `const onSave: Prop<() => void>`, and call it.',
  context: "Use `const [$value, Provider] = createContext(…)` from 'alef', and call `$value()`.",
  once: 'Remove it: a component runs once, and its functions are created once.',
  tick: "Import `tick` or `flush` from 'alef'.",
  store: "Subscribe with `const value = $store(store)`, and import `$store` from 'alef'.",
  component: 'Write the state as `let` and the view as JSX, at the top level of the file.',
  lazy: "Write `const Page = await import('./Page.alef')`.",
  condition: 'Write `{open && <p />}`, or `{open ? <a /> : <b />}`.',
  list: 'Write `{items.map(item => <li key={item.id} />)}`.',
  dynamic:
    'Keep the component or the name of the element in a capitalised variable, and use that as the tag.',
  fragment: 'Write `<>…</>`, or `<Fragment key={…}>` with no import.',
  waiting: 'Use `<await fallback={…}>`.',
  boundary: 'Use `<error fallback={…}>`.',
  portal: 'Use `<portal target={element}>`.',
  transition:
    'Wrap the condition or list in `<transition.fade>`, or in `<transition in={…} out={…}>`.',
  window: 'Listen with `<window.self onResize={…} />` or `<window.document onKeyUp={…} />`.',
  head: 'Use `<portal target={document.head}>`, or `$: document.title = …`.',
  slots:
    'Write `slot="name"` on the child, and `<slot name="name" />` in the component. For values, pass a function as the child.',
  field: 'Write `value={text} onChange={e => text = e.target.value}`.',
  checkbox: 'Write `checked={on} onChange={e => on = e.target.checked}`.',
  attribute: 'Write `name={value}`, and for changes a handler or a callback prop.',
  handler:
    'Write `onClick={e => …}`, and call `e.preventDefault()` or `e.stopPropagation()` in it if needed.',
  class: 'Write `class={{ active: isActive }}`.',
  style: 'Write `style={{ color }}`.',
  action: 'Write `ref={node => …}`; the function may return a cleanup.',
  hidden: 'Write `hidden={!visible}`.',
  html: 'Write `innerHTML={markup}`.',
  text: 'Write `{value}` between the tags.',
}

type Topic = keyof typeof fixes
type Names = Partial<Record<Topic, string>>

const frameworks: Record<string, Names> = {
  React: {
    state: 'useState useReducer',
    memo: 'useMemo',
    effect: 'useEffect useLayoutEffect',
    ref: 'useRef createRef',
    props: 'props',
    context: 'useContext',
    once: 'useCallback forwardRef StrictMode',
    tick: 'flushSync',
    store: 'useSyncExternalStore',
    component: 'PureComponent Component',
    lazy: 'lazy',
    fragment: 'Fragment',
    waiting: 'Suspense',
    portal: 'createPortal',
  },
  Solid: {
    state: 'createSignal createStore',
    memo: 'createMemo createResource',
    effect: 'createEffect onCleanup',
    props: 'splitProps mergeProps',
    condition: 'Show Match',
    list: 'For Index',
    dynamic: 'Dynamic',
    boundary: 'ErrorBoundary',
    portal: 'Portal',
  },
  Svelte: {
    state: '$state writable',
    memo: '$derived',
    effect: '$effect $inspect onMount onDestroy afterUpdate beforeUpdate',
    props: '$props $bindable $$props $$restProps',
    events: 'createEventDispatcher',
    context: 'getContext setContext',
    window: 'svelte:window svelte:document svelte:body',
    head: 'svelte:head',
    dynamic: 'svelte:component svelte:element svelte:self',
    boundary: 'svelte:boundary',
    slots: 'svelte:fragment',
    once: 'svelte:options',
  },
  Vue: {
    state: 'ref shallowRef',
    data: 'reactive',
    memo: 'computed',
    effect: 'watch watchEffect onMounted onUnmounted onBeforeUnmount',
    props: 'defineProps defineModel',
    events: 'defineEmits',
    context: 'provide inject',
    tick: 'nextTick',
    component: 'defineComponent',
    portal: 'Teleport',
    transition: 'Transition TransitionGroup',
  },
}

export type Foreign = { name: string; origin: string; fix: string }

function byName(names: Names): [name: string, fix: string][] {
  return Object.entries(names).flatMap(([topic, list]) =>
    list.split(' ').map((name): [string, string] => [name, fixes[topic as Topic]]),
  )
}

export const foreignNames = new Map<string, Foreign>(
  Object.entries(frameworks).flatMap(([origin, names]) =>
    byName(names).map(([name, fix]) => [name, { name, origin, fix }] as const),
  ),
)

export const foreignStore = (name: string): Foreign => ({
  name,
  origin: 'Svelte',
  fix: fixes.store,
})

export function frameworkOf(module: string): string | undefined {
  if (/^(react(-dom)?|preact)($|\/)/.test(module)) return 'React'
  if (/^solid-js($|\/)/.test(module)) return 'Solid'
  if (/^svelte($|\/)/.test(module)) return 'Svelte'
  return module === 'vue' ? 'Vue' : undefined
}

/** The packages of hooks that do not have "react" in their names. */
const HOOK_PACKAGES =
  /^(next(-[\w-]+)?|swr|zustand|jotai|recoil|valtio|formik|wouter|urql|ahooks|antd|usehooks-ts|use-[\w-]+|framer-motion|styled-components|@apollo\/client|@uidotdev\/usehooks|@(mui|material-ui|mantine|dnd-kit))($|\/)/

export function isReactLibrary(module: string): boolean {
  const isPackage = /^(@?\w)/.test(module)
  return isPackage && (/(^|[@/-])p?react($|[/-])/.test(module) || HOOK_PACKAGES.test(module))
}

const hookFixes = new Map([
  ...byName({
    store: 'useSelector useStore useSnapshot useAtom useAtomValue useMachine useActor',
    effect: 'useInsertionEffect',
    state: 'useActionState useOptimistic',
  }),
  ['useDispatch', 'Import the store, and call `store.dispatch`.'],
  ['useId', 'A component runs once, so write `const id = crypto.randomUUID()`.'],
  ['useImperativeHandle', 'Declare a callback prop, and call it in an effect with the handle.'],
  ['use', 'For a promise, write `const value = await promise`. ' + fixes.context],
])

export const hookFix = (name: string): string =>
  foreignNames.get(name)?.fix ??
  hookFixes.get(name) ??
  'Call it in the React component above and pass the result as a prop, or write a function named `$…` that does its work.'

const directives = new Map(
  byName({
    field: 'bind:value v-model',
    checkbox: 'bind:checked bind:group',
    ref: 'bind:this',
    attribute: 'bind: v-bind',
    handler: 'v-on',
    class: 'class: classList',
    style: 'style:',
    action: 'use:',
    transition: 'transition: in: out: animate:',
    slots: 'let: v-slot',
    condition: 'v-if v-else v-else-if',
    list: 'v-for',
    hidden: 'v-show',
    html: 'v-html',
    text: 'v-text',
  }),
)

/** For an attribute that is another framework's directive. */
export function directiveFix(name: string): string | undefined {
  const [prefix] = name.split(':')
  return (
    directives.get(name) ??
    (prefix === name ? undefined : (directives.get(`${prefix}:`) ?? directives.get(prefix)))
  )
}

const blocks = new Map(
  byName({
    condition: '#if :else /if',
    list: '#each /each',
    waiting: '#await :then :catch /await',
    slots: '#snippet /snippet @render',
    html: '@html',
    action: '@attach',
    memo: '@const',
  }),
)

/** For `{#if` and the like, given without the brace. */
export const blockFix = (name: string): string =>
  blocks.get(name) ?? 'Braces hold a JavaScript expression.'

/** For an attribute that starts with `@`, `:` or the like, or that has a modifier. */
export function shorthandFix(name: string): string {
  if (/^([@(]|on|v-on)/.test(name)) return fixes.handler
  if (name[0] === '#') return fixes.slots
  return directiveFix(name.replace(/[.|].*/, '')) ?? fixes.attribute
}
