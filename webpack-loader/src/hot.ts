import { HOT_VARIABLE } from 'alef-core/node'
import { isWebpack4, type Context } from './context'

/**
 * Connects a file to webpack's hot module replacement. A version that fails to load never gets this
 * far, so the handler of the one before accepts the next update on its behalf. Older webpacks do not
 * hand it the module that failed, but they leave that in the cache.
 *
 * Such a version also imports nothing. If no other file used the runtime, webpack has dropped that,
 * and the copy that it loads next knows nothing of what is on the page.
 */
export function acceptUpdates(context: Context): string {
  const hot = isWebpack4(context) ? 'module.hot' : 'import.meta.webpackHot'
  return `
if (${hot}) {
  ${hot}.accept(function recover(error, details) {
    globalThis.console.error(error);
    ${HOT_VARIABLE}.failToLoad();
    const failed = details ? details.module : require.cache[module.id];
    if (!failed) return;
    failed.hot.accept(recover);
    failed.hot.dispose((data) => data.runtime = ${HOT_VARIABLE}.constructor);
  });
  const { runtime = ${HOT_VARIABLE}.constructor } = ${hot}.data || {};
  if (runtime !== ${HOT_VARIABLE}.constructor) globalThis.location.reload();
  if (${HOT_VARIABLE}.mustPropagate) ${hot}.invalidate();
}
`
}
