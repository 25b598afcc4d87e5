import { HOT_VARIABLE } from 'alef-core/node'

/**
 * Connects a file to webpack's hot module replacement. A version that fails to load never gets this
 * far, so the handler of the one before accepts the next update on its behalf.
 *
 * Such a version also imports nothing. If no other file used the runtime, webpack has dropped that,
 * and the copy that it loads next knows nothing of what is on the page.
 */
export const ACCEPT_UPDATES = `
if (import.meta.webpackHot) {
  import.meta.webpackHot.accept(function recover(error, failed) {
    globalThis.console.error(error);
    ${HOT_VARIABLE}.failToLoad();
    failed.module?.hot.accept(recover);
    failed.module?.hot.dispose((data) => data.runtime = ${HOT_VARIABLE}.constructor);
  });
  if ((import.meta.webpackHot.data?.runtime ?? ${HOT_VARIABLE}.constructor) !== ${HOT_VARIABLE}.constructor) {
    globalThis.location.reload();
  }
  if (${HOT_VARIABLE}.mustPropagate) import.meta.webpackHot.invalidate();
}
`
