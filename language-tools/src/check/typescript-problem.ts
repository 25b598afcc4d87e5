import { locate, type Problem } from 'alef-core/tooling'
import ts from 'typescript'
import { messageFor } from '../wording'

/**
 * `texts` has each file as the user wrote it, where TypeScript holds the virtual code. A diagnostic
 * about no file is about the configuration.
 */
export function fromTypeScript(
  diagnostic: ts.Diagnostic,
  texts: Map<string, string>,
  configFile: string,
): Problem {
  const { file, start = 0, length = 0, category, code, messageText } = diagnostic
  const text = file ? (texts.get(file.fileName) ?? file.text) : ''
  return {
    severity: category === ts.DiagnosticCategory.Error ? 'error' : 'warning',
    code: `TS${code}`,
    message: messageFor(ts.flattenDiagnosticMessageText(messageText, '\n'), text, start),
    ...locate(text, file?.fileName ?? configFile, { start, end: start + length }),
    ...(file ? {} : { frame: '' }),
  }
}
