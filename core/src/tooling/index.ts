// What alef-language-tools needs to know of a file. It is not for applications.
export { componentName, isAlefFile } from '../source/names'
export type { ComponentOutline, Construct, DeclaredProp, Outline, Range } from './description'
export { outline } from './outline'
export { diagnose, locate, problemOf, type Problem } from './problems'
export { jsxText } from '../syntax/tags'
export { type Layout, layoutOf, type StyleLayout } from './layout'
export { type PlaceKind, type Places, placesOf } from './linting'
export { rewriteTest } from './rewrites'
