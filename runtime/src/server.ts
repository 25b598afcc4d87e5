// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a module cannot declare it
/// <reference path="./alef-files.ts" preserve="true" />
export type { RenderOptions } from './server/page.js'
export { render, type Rendered } from './server/render.js'
export { renderToStream, type StreamOptions } from './server/stream.js'
