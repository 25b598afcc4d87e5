import { hash } from 'node:crypto'
import { Memory } from '../source/memory'

/** An adapter asks at each request for a file. */
const ids = new Memory<string>()

function idFor(name: string): string {
  const digest = hash('sha256', name, 'hex')
  return `a-${parseInt(digest.slice(0, 10), 16).toString(36).padStart(8, '0')}`
}

/**
 * The default scope class of a file. It depends on where the file is within its package, and so
 * neither on the machine nor on what the file holds.
 */
export function createScopeId(packageName: string, relativePath: string): string {
  const path = relativePath.replaceAll('\\', '/').normalize()
  return ids.get(`${packageName}\0${path}`, idFor)
}
