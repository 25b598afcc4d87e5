import { SnippetString, type TextDocumentChangeEvent, window } from 'vscode'
import type { LanguageClient } from 'vscode-languageclient/node'

/** After the `>` of an opening tag has been typed, adds its closing tag, as VS Code does in TSX. */
export async function closeTag(
  client: LanguageClient,
  { document, contentChanges, reason }: TextDocumentChangeEvent,
): Promise<void> {
  const isUndoOrRedo = reason !== undefined
  if (isUndoOrRedo || contentChanges.length !== 1 || contentChanges[0].text !== '>') return
  const [{ range, rangeOffset, rangeLength, text }] = contentChanges
  const position = range.start.translate(0, text.length)
  const { version } = document

  const snippet = await client.sendRequest<string | null>('volar/client/autoInsert', {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    selection: client.code2ProtocolConverter.asPosition(position),
    change: { rangeOffset, rangeLength, text },
  })
  const editor = window.activeTextEditor
  if (snippet && editor?.document === document && document.version === version)
    await editor.insertSnippet(new SnippetString(snippet), position)
}
