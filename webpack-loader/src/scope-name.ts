import type { FileIdentity } from 'alef-core/node'
import { interpolateName } from 'loader-utils'

/** The class that a `scopeName` template gives a file. */
export function interpolateScopeName(template: string, file: string, identity: FileIdentity) {
  // Without the query, which differs between the request for the code and that for the CSS.
  const resource = { resourcePath: file } as Parameters<typeof interpolateName>[0]
  const name = interpolateName(resource, template, {
    context: identity.packageRoot,
    content: identity.scopeId,
  })
  return name
    .normalize()
    .replace(/[^\p{L}\p{N}_-]/gu, '-')
    .replace(/^(?=[\d-])/, '_')
}
