import { HOT_VARIABLE } from 'alef-core/node'

/**
 * Connects a file to webpack's hot module replacement. A version that fails to load never gets this
 * far, so the handler of the one before accepts the next update on its behalf.
 */
export const ACCEPT_UPDATES = `
if (import.meta.webpackHot) {
  import.meta.webpackHot.accept(function recover(error, failed) {
    globalThis.console.error(error);
    ${HOT_VARIABLE}.fail();
    failed.module?.hot.accept(recover);
  });
  if (${HOT_VARIABLE}.mustPropagate) import.meta.webpackHot.invalidate();
}
`
