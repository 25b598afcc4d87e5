/** What code that was compiled for a server imports. None of it is public. */
export * from '../internal-script.js'
export { withoutScript } from '../dom/attributes.js'
export { getter as lazyMemo } from '../reactivity/signal.js'
export { asyncComponent, asyncMemo } from './async.js'
export {
  attribute,
  classAttribute,
  either,
  flag,
  inputValue,
  namespaced,
  stringAttribute,
  style,
  switchAttribute,
  url,
} from './attributes.js'
export { awaited, awaitedSteps } from './awaited.js'
export { awaitBoundary, errorBoundary } from './boundaries.js'
export { component, propValue } from './components.js'
export { content, hole, list, liveList, part, text, when } from './content.js'
export { callable, defineComponent } from './definition.js'
export { choosing, contentOf, markup } from './elements.js'
export { head } from './head.js'
export { region } from './html.js'
export { moduleState, permanent, perRender, perRenderAwaited } from './modules.js'
export { bind, guarded, objectGuarded } from './signals.js'
export { dynamic, element, named } from './spread.js'
export { addRules, instanceClass, styleSheet } from './styles.js'
