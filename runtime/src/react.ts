// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a module cannot declare it
/// <reference path="./alef-files.ts" preserve="true" />
import { createElement } from 'react'
import { firstCopy } from './interop/first-copy.js'
import * as own from './interop/react/index.js'

export { enableHydration } from './interop/react/hydration.js'
export * from './interop/react/index.js'

const shared = /* @__PURE__ */ firstCopy(createElement, own)

export const toReact: typeof own.toReact = shared.toReact
export const fromReact: typeof own.fromReact = shared.fromReact
