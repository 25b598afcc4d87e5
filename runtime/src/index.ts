// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a module cannot declare it
/// <reference path="./alef-files.ts" preserve="true" />
export { createContext } from './components/context.js'
export { raw } from './deep/raw.js'
export { reactive } from './deep/reactive.js'
export { snapshot } from './deep/snapshot.js'
export { hydrate } from './hydration/hydrate.js'
export { mount, type Mounted } from './mount.js'
export { untrack } from './reactivity/graph.js'
export { flush, tick } from './reactivity/scheduler.js'
export { $store } from './reactivity/store.js'
export type { Children, Component, Context, FC, Prop, Rest, Slots } from './types.js'
