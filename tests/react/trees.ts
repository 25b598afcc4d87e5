/** Random apps, as data. Each component may use those after it. */
import fc from 'fast-check'

const COMPONENTS = 5

const EVENTS = [
  'Click',
  'Click',
  'Change',
  'Change',
  'Input',
  'KeyDown',
  'MouseDown',
  'Focus',
  'Blur',
]

const handler = fc.record({
  event: fc.constantFrom(...EVENTS),
  isCapture: fc.constantFrom(false, false, false, true),
  action: fc.constantFrom('log', 'log', 'stop', 'count', 'toggle', 'tell', 'logOut'),
})

const handlers = fc.uniqueArray(handler, {
  maxLength: 3,
  size: 'max',
  selector: ({ event, isCapture }) => event + isCapture,
})

const kind = (name: string, fields = {}) => fc.record({ kind: fc.constant(name), ...fields })

const leaf = fc.oneof(
  kind('text'),
  kind('slot'),
  kind('button', { handlers }),
  kind('control', { handlers, type: fc.constantFrom('text', 'free', 'checkbox', 'select') }),
  // These three stay in React: one that needs a user, one with effects, and one with a portal.
  kind('name'),
  kind('probe'),
  kind('popup'),
)

function nodes(depth: number, minLength = 1) {
  if (depth === 0) return fc.array(leaf, { minLength, maxLength: 2, size: 'max' })
  const children = nodes(depth - 1)
  const node = fc.oneof(
    { weight: 2, arbitrary: leaf },
    { weight: 2, arbitrary: kind('element', { handlers, children }) },
    { weight: 3, arbitrary: kind('component', { skip: fc.nat(1), children: nodes(depth - 1, 0) }) },
    kind('condition', { test: fc.constantFrom('open', 'user', 'n % 2 === 0'), children }),
    kind('list', { children: nodes(0) }),
  )
  return fc.array(node, { minLength, maxLength: 2, size: 'max' })
}

const component = fc.record({
  handlers,
  children: nodes(2),
  /** Where its children go, unless they have a place further in. */
  slotTest: fc.constantFrom('true', 'true', 'open', 'user', 'n % 2 === 0'),
  isPortal: fc.constantFrom(false, false, false, true),
  isConverted: fc.boolean(),
})

export const apps = fc.record({
  components: fc.array(component, { minLength: COMPONENTS, maxLength: COMPONENTS }),
  /** Converted components import each other's `.alef` files, not the wrappers. */
  isDirect: fc.boolean(),
  isStrict: fc.boolean(),
  /** The handlers of a shell around the app, which is converted too. */
  shell: fc.option(handlers, { freq: 2 }),
})

export const steps = fc.array(
  fc.record({
    action: fc.constantFrom('click', 'click', 'click', 'type', 'type', 'session', 'timer'),
    target: fc.nat(200),
  }),
  { minLength: 1, maxLength: 10, size: 'max' },
)
