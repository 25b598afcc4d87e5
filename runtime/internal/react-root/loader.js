/** A webpack loader for `import.mjs`. It asks the app's own resolver, so aliases count. */
module.exports = async function (source) {
  const has = (request) =>
    new Promise((resolve) => this.resolve(this.context, request, (error) => resolve(!error)))
  const isOld = (await has('react-dom')) && !(await has('react-dom/client'))
  return isOld ? 'export const createRoot = undefined' : source
}
