import type { SourceMap } from '../source/file'
import { type EmitOptions, Emitter, type Findings } from './base/emitter'
import { Browser } from './browser'
import { emitModule } from './script'

export function emit(findings: Findings, options: EmitOptions): { code: string; map: SourceMap } {
  return emitModule(new Emitter<Browser>(findings, options, (emitter) => new Browser(emitter)))
}
