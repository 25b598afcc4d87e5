import { format } from 'node:util'

const errors: string[] = []
const warnings: string[] = []

/** Errors from another realm print as `{}`, so they are turned into their text first. */
function describe(values: unknown[]) {
  return format(...values.map((value) => (value as Error)?.stack ?? value))
}

/** Collects what would reach the console, including errors that nothing caught. */
export function captureConsole() {
  console.error = (...values) => void errors.push(describe(values))
  console.warn = (...values) => void warnings.push(describe(values))
  window.addEventListener('error', (event) => {
    event.preventDefault()
    errors.push(describe([event.error ?? event.message]))
  })
}

/** The errors since the last call. A test fails if it ends with any that it has not taken. */
export function takeErrors() {
  return errors.splice(0)
}

/** The warnings since the last call. A test fails if it ends with any that it has not taken. */
export function takeWarnings() {
  return warnings.splice(0)
}
