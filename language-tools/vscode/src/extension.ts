import path from 'node:path'
import { type ExtensionContext, type TextDocument, window, workspace } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { closeTag } from './closing-tags'

let client: LanguageClient | undefined
let hasWarned = false

/** The server comes from the project, so that it agrees with the compiler that builds the project. */
function findServer(document: TextDocument): string | undefined {
  try {
    return require.resolve('alef-language-tools/bin/alef-language-server.js', {
      paths: [path.dirname(document.fileName)],
    })
  } catch {
    return undefined
  }
}

async function serve(document: TextDocument): Promise<void> {
  if (client || document.languageId !== 'alef' || document.uri.scheme !== 'file') return

  const server = findServer(document)
  if (server) {
    client = new LanguageClient(
      'Alef',
      { module: server, transport: TransportKind.stdio },
      {
        documentSelector: [{ language: 'alef', scheme: 'file' }],
        middleware: {
          async didChange(change, send) {
            await send(change)
            await closeTag(client!, change)
          },
        },
      },
    )
    await client.start()
  } else if (!hasWarned) {
    hasWarned = true
    await window.showWarningMessage(
      'For types and completion in .alef files, install alef-language-tools in this project and open the file again.',
    )
  }
}

export function activate(context: ExtensionContext): void {
  context.subscriptions.push(workspace.onDidOpenTextDocument(serve))
  workspace.textDocuments.forEach(serve)
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
