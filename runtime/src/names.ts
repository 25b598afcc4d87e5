/** The names that the compiler and the runtime have to agree on. Nothing here touches the DOM. */
export * from './deep/methods.js'
export * from './dom/escapes.js'
export * from './dom/names.js'
export * from './style/keywords.js'
export { digest } from './digest.js'
