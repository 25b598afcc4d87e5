export { compile, type CompileOptions, type CompileResult } from './compile'
export { CompileError, type Diagnostic } from './diagnostics/diagnostic'
export type { SourceMap } from './source/file'
