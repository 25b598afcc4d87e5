/** Which props are what. Other functions may be components or constructors, which a wrapper would break. */
export type Callback = (...parameters: unknown[]) => unknown

export const CALLBACK = /^on[A-Z]/
export const RENDERER = /^(children$|render($|[A-Z]))/
export const SLOT = 'slot:'
