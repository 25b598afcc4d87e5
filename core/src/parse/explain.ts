import { CompileError } from '../diagnostics/diagnostic'
import { reasons } from '../diagnostics/syntax'
import type { SourceFile } from '../source/file'
import { parse, type Parsed } from './index'
import { findMarkupFault } from './markup-scanner'

function explain(file: SourceFile, error: CompileError): CompileError {
  const { message, start } = error
  const fault = findMarkupFault(file, start)
  if (fault) return file.error(fault.code, fault, { reason: fault.reason })
  if (message.startsWith('Adjacent JSX'))
    return file.error('syntax-error', error, { reason: reasons.adjacent })

  const unexpected = /^Unexpected token(?:, expected "(\W+)")?\.$/.exec(message)
  if (!unexpected) return error
  const [token] = /^(?:[\p{L}\p{N}_$]+|\S?)/u.exec(file.text.slice(start, start + 40))!
  const reason = reasons.unexpected(token, unexpected[1])
  return file.error('syntax-error', { start, end: start + token.length }, { reason })
}

/** Like `parse`, but a syntax error is moved to its cause and names the fix, where those are plain. */
export function parseOrExplain(file: SourceFile): Parsed {
  try {
    return parse(file)
  } catch (error) {
    throw error instanceof CompileError && error.code === 'syntax-error'
      ? explain(file, error)
      : error
  }
}
