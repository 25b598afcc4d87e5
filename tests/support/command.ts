import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import net, { type AddressInfo } from 'node:net'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { repository } from './project'

/** In milliseconds. A test of a host may take far longer, and its timeout shows no output. */
const PATIENCE = 4 * 60_000

const running = new Set<Command>()

afterAll(() => Promise.all([...running].map((command) => command.stop())))

/** The script of a command that this checkout has installed. */
export const bin = (name: string) => path.join(repository, 'node_modules/.bin', name)

/** A user's shell has neither Jest's variables nor those of the npm script that started Jest. */
function shellEnvironment(): NodeJS.ProcessEnv {
  const inherited =
    /^(NODE_ENV|JEST_.*|INIT_CWD|npm_(package_.*|lifecycle_.*|config_local_prefix))$/
  const variables = Object.entries(process.env).filter(([name]) => !inherited.test(name))
  const folders = process.env.PATH!.split(path.delimiter)
  const PATH = folders.filter((folder) => !folder.endsWith('.bin')).join(path.delimiter)
  return { ...Object.fromEntries(variables), PATH }
}

/** A process and its children, stopped when the test file ends. */
export class Command {
  /** Both of its streams, without colours. */
  output = ''
  readonly exitCode: Promise<number | null>
  private readonly child: ChildProcess

  constructor(cwd: string, command: string, ...args: string[]) {
    this.child = spawn(command, args, { cwd, env: shellEnvironment(), detached: true })
    for (const stream of [this.child.stdout!, this.child.stderr!]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.output += stripVTControlCharacters(text)
      })
    }
    running.add(this)
    this.exitCode = once(this.child, 'close')
      .then(([code]) => code)
      .finally(() => running.delete(this))
  }

  waitForOutput(pattern: RegExp): Promise<RegExpExecArray> {
    return this.waitFor(String(pattern), () => pattern.exec(this.output))
  }

  /** Waits until `find` has a result. If it gets none, the error has `what` and the output so far. */
  async waitFor<T>(what: string, find: () => T | null): Promise<T> {
    const deadline = Date.now() + PATIENCE
    for (;;) {
      const found = find()
      if (found) return found
      if (!running.has(this)) throw new Error(`It ended without ${what}:\n${this.output}`)
      if (Date.now() > deadline) throw new Error(`It is still without ${what}:\n${this.output}`)
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
  }

  async stop(): Promise<void> {
    if (running.has(this)) process.kill(-this.child.pid!, 'SIGKILL')
    await this.exitCode
  }
}

/** The output of a command that has to succeed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const started = new Command(cwd, command, ...args)
  const code = await started.exitCode
  if (code === 0) return started.output
  throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${started.output}`)
}

export async function freePort(): Promise<string> {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return String(port)
}
