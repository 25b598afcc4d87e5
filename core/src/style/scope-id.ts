import { hash } from 'node:crypto'

/**
 * The default scope class of a file. It depends on where the file is within its package, and so
 * neither on the machine nor on what the file holds.
 */
export function createScopeId(packageName: string, relativePath: string): string {
  const path = relativePath.replaceAll('\\', '/').normalize()
  const digest = hash('sha256', `${packageName}\0${path}`, 'buffer')
  return `a-${digest.readUIntBE(0, 5).toString(36).padStart(8, '0')}`
}
