// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a module cannot declare it
/// <reference path="./alef-files.ts" preserve="true" />
export { defineElement, type Options } from './interop/element/index.js'
