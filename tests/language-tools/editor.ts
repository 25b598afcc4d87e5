import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from '@volar/language-server/node'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Project } from '../support/project'

const CURSOR = '‸'

function positionAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length - 1, character: lines.at(-1)!.length }
}

function offsetAt(text: string, { line, character }): number {
  const before = text.split('\n').slice(0, line)
  return before.reduce((sum, { length }) => sum + length + 1, character)
}

/** Talks to the real server over its standard streams, as an editor does. */
export class Editor {
  capabilities
  private readonly server
  private readonly connection
  private readonly opened = new Map<string, { text: string; version: number }>()
  private readonly published = new Map<string, unknown[]>()

  constructor(
    private readonly project: Project,
    command: string,
  ) {
    this.server = spawn(process.execPath, [command, '--stdio'], {
      cwd: project.root,
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.connection = createMessageConnection(
      new StreamMessageReader(this.server.stdout),
      new StreamMessageWriter(this.server.stdin),
    )
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
      this.published.set(this.nameOf(uri), diagnostics),
    )
    this.connection.listen()
  }

  async start(): Promise<this> {
    const { capabilities } = await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: this.uriOf('.'),
      capabilities: {
        textDocument: { definition: { linkSupport: true }, publishDiagnostics: {} },
        workspace: { didChangeWatchedFiles: {} },
      },
    })
    this.capabilities = capabilities
    await this.connection.sendNotification('initialized', {})
    return this
  }

  /** Resolves to the server's exit code. */
  async stop(): Promise<number> {
    const exited = once(this.server, 'exit')
    await this.connection.sendRequest('shutdown')
    await this.connection.sendNotification('exit')
    const [code] = await exited
    this.connection.dispose()
    return code
  }

  /** Opens a file or replaces its text, without saving. Returns the place of the `‸` in it. */
  type(name: string, marked = this.project.read(name)) {
    const text = marked.replace(CURSOR, '')
    const uri = this.uriOf(name)
    if (!this.opened.has(name)) {
      const languageId = name.endsWith('.alef') ? 'alef' : 'typescript'
      const textDocument = { uri, languageId, version: 0, text: this.project.read(name) }
      this.notify('textDocument/didOpen', { textDocument })
    }
    const version = (this.opened.get(name)?.version ?? 0) + 1
    this.opened.set(name, { text, version })
    this.published.delete(name)
    const contentChanges = [{ text }]
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges })
    return { textDocument: { uri }, position: positionAt(text, marked.indexOf(CURSOR)) }
  }

  closeAll(): void {
    for (const name of this.opened.keys()) {
      this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } })
    }
    this.opened.clear()
  }

  notify(method: string, params): void {
    void this.connection.sendNotification(method, params)
  }

  request(method: string, params) {
    return this.connection.sendRequest(method, params)
  }

  /** Types a file, and asks about the place of the `‸` in it. */
  ask(feature: string, name: string, marked: string, params = {}) {
    return this.request(`textDocument/${feature}`, { ...this.type(name, marked), ...params })
  }

  /** Waits until the errors and warnings that the server has pushed are these `code text` pairs. */
  async expectProblems(name: string, expected: string[]): Promise<void> {
    const current = () =>
      this.published
        .get(name)
        ?.filter(({ severity }) => severity <= 2)
        .map(({ code, range }) => `${code} ${this.textAt(name, range)}`.trim())
        .sort()
    const deadline = Date.now() + 30_000
    while (Date.now() < deadline && JSON.stringify(current()) !== JSON.stringify(expected)) {
      await new Promise((resolve) => setTimeout(resolve, 25))
    }
    expect(current()).toEqual(expected)
  }

  textOf(name: string): string {
    return this.opened.get(name)?.text ?? this.project.read(name)
  }

  textAt(name: string, { start, end }): string {
    const text = this.textOf(name)
    return text.slice(offsetAt(text, start), offsetAt(text, end))
  }

  /** What a file would be after these edits. */
  edited(name: string, edits): string {
    const text = this.textOf(name)
    return edits
      .map(({ range, newText }) => [
        offsetAt(text, range.start),
        offsetAt(text, range.end),
        newText,
      ])
      .sort(([a], [b]) => b - a)
      .reduce(
        (result, [start, end, added]) => result.slice(0, start) + added + result.slice(end),
        text,
      )
  }

  uriOf(name: string): string {
    return pathToFileURL(this.project.path(name)).href
  }

  nameOf(uri: string): string {
    return path.relative(this.project.root, fileURLToPath(uri))
  }
}
