import { spawn } from 'node:child_process'
import { once } from 'node:events'
import net, { type AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { temporaryFolder } from '../project'
import { type Engine, findProgram } from './driver'

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  End: '\uE010',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startServer(port: number) {
  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  )
  const [number] = await once(screen.stdout, 'data')
  const env = { ...process.env, HOME: temporaryFolder(), DISPLAY: `:${String(number).trim()}` }
  const server = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    stdio: 'ignore',
  })
  return () => [server, screen].forEach((child) => child.kill())
}

export const webkit: Engine = {
  name: 'WebKit',
  missing:
    findProgram('WebKitWebDriver') && findProgram('Xvfb')
      ? undefined
      : 'Put `WebKitWebDriver` and `Xvfb` on PATH.',

  async start() {
    const port = await freePort()
    const stop = await startServer(port)

    async function send(method: string, path: string, data?: object) {
      const body = JSON.stringify(data)
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body })
      const { value } = await response.json()
      if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
      return value
    }

    let session: string
    try {
      for (let tries = 0; tries < 300 && !(await send('GET', '/status').catch(() => {})); tries++) {
        await setTimeout(100)
      }
      session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`
    } catch (error) {
      stop()
      throw error
    }
    const post = (path: string, data: object) => send('POST', session + path, data)
    const act = (type: string, actions: object[]) =>
      post('/actions', { actions: [{ type, id: type, actions }] })

    return {
      goto: (url) => post('/url', { url }),
      run: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
      click: (x, y) =>
        act('pointer', [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ]),
      press: (key) =>
        act(
          'key',
          ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
        ),
      close: () => send('DELETE', session).finally(stop),
    }
  },
}
