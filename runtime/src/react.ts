// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a module cannot declare it
/// <reference path="./alef-files.ts" preserve="true" />
import { createContext, createElement } from 'react'
import { firstCopy } from './interop/first-copy.js'
import { enableHydration as ownEnableHydration } from './interop/react/hydration.js'
import * as own from './interop/react/index.js'

export * from './interop/react/index.js'

const shared = /* @__PURE__ */ firstCopy(createElement, own)

export const toReact: typeof own.toReact = shared.toReact
export const fromReact: typeof own.fromReact = shared.fromReact

/**
 * Has components of `toReact` adopt the HTML that a server has written for them, in React 18 and later.
 * Without it they are made anew. Call it before `hydrateRoot`.
 */
// Apart from the others, so that an app that does not call it carries none of it.
export const enableHydration = /* @__PURE__ */ firstCopy(createContext, ownEnableHydration)
