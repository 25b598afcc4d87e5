import type { SourceMap } from '../source/file'
import { type EmitOptions, Emitter, type Findings } from './base/emitter'
import { Browser } from './browser'
import { emitModule } from './script'
import { Server } from './server'

export type Target = 'browser' | 'server'

export function emit(
  findings: Findings,
  target: Target,
  options: Omit<EmitOptions, 'hasMessages'>,
): { code: string; map: SourceMap } {
  const all = { ...options, hasMessages: options.dev }
  if (target === 'browser')
    return emitModule(new Emitter<Browser>(findings, all, (emitter) => new Browser(emitter)))
  // The checks and hot reload are about updates, of which a server has none.
  const once = { ...all, dev: false, hot: false }
  return emitModule(new Emitter<Server>(findings, once, (emitter) => new Server(emitter)))
}
