import { load } from '../support/inline'
import '../support/jsdom-setup'
import { render, settle } from '../support/render'

let appCount = 0

/**
 * Mounts the first of these files, compiled with `hot`. `edit` changes one, and runs them all again
 * as a bundler would, if it were less sparing.
 */
export function start(program: string | Record<string, string>) {
  const files = typeof program === 'string' ? { 'App.alef': program } : { ...program }
  const options = { hot: true, dev: true, scopeId: `app-${appCount++}` }
  const exports = load(files, options)
  const view = render(exports.default)

  return {
    ...view,
    exports,
    /** Resolves to the new exports of the first file. */
    async edit(from: string, to: string, name = 'App.alef') {
      expect(files[name]).toContain(from)
      files[name] = files[name].replace(from, () => to)
      const next = load(files, options)
      await settle()
      return next
    },
  }
}
