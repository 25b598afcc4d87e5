/** The helpers that compiled code has in a browser and on a server alike. */
export { view } from './blocks/view.js'
export { contextValue, provideValues } from './components/context.js'
export { objectProp, prop, propsOrArgument, restProps, spreadProps } from './components/props.js'
export { slot } from './components/slot.js'
export { announceAt } from './deep/announce.js'
export { changed, changing, mutating, touched, updating } from './deep/changes.js'
export { fieldsReady, reactiveClass } from './deep/classes.js'
export {
  byIdentity,
  comparedByIdentity,
  distinct,
  is,
  keyedByIdentity,
  same,
} from './deep/identity.js'
export { lend, passedTo } from './deep/lending.js'
export { follower, liveObject } from './deep/live-object.js'
export { reactive } from './deep/reactive.js'
export { proxyOf, unwrap } from './deep/registry.js'
export { objectMemo, objectState } from './deep/signals.js'
export { cloneable, database } from './deep/snapshot.js'
export { classes } from './dom/class.js'
export { refAt, refTo } from './dom/ref.js'
export { enableDevelopment } from './problems/development.js'
export { destructure } from './reactivity/destructure.js'
export { memo } from './reactivity/memo.js'
export { renewed } from './reactivity/renewal.js'
export { reusable, select, use, useAt, useOnce } from './reactivity/reuse.js'
export { getter, valueOf } from './reactivity/signal.js'
export { announce, state } from './reactivity/state.js'
export { counted, current, peek } from './reactivity/update.js'
export { cssProperty } from './style/live-value.js'
export { scopedProps } from './style/scoped-props.js'
export {
  cssAnimation,
  cssDeclarations,
  cssName,
  cssOptional,
  cssRule,
  cssString,
  cssSuffix,
  cssUrl,
  cssValue,
} from './style/text.js'
