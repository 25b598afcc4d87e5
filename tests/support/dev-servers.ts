import { openUrl, type OpenPage } from './browser'
import { bin, Command, freePort } from './command'
import type { Files, Project } from './project'

export interface DevServer {
  name: string
  /** The config and the page, for a project whose entry is src/main.js. */
  files: Files
  start(project: Project, port: string): Command
  ready: RegExp
  /** Selects what shows a compile error. */
  overlay: string
}

const page = (head: string) => `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
${head}
<div id="app"></div>
`

export function webpackDevServer(css: 'extract' | 'style-loader' | 'inject'): DevServer {
  const link = css === 'extract' ? '<link rel="stylesheet" href="/main.css">' : ''
  const loader = css === 'extract' ? 'MiniCssExtractPlugin.loader' : "'style-loader'"
  return {
    name: `webpack-dev-server (${css})`,
    files: {
      'public/index.html': page(`${link}<script defer src="/main.js"></script>`),
      'webpack.config.js': `const MiniCssExtractPlugin = require('mini-css-extract-plugin')
        module.exports = {
          mode: 'development',
          devtool: 'eval-source-map',
          entry: './src/main.js',
          module: {
            rules: [
              {
                test: /\\.alef$/,
                loader: 'alef-loader',
                options: { css: '${css === 'inject' ? 'inject' : 'extract'}' },
              },
              { test: /\\.css$/, use: [${loader}, 'css-loader'] },
            ],
          },
          plugins: [new MiniCssExtractPlugin()],
          devServer: { host: '127.0.0.1', client: { overlay: { runtimeErrors: false } } },
        }`,
    },
    start: ({ root }, port) => new Command(root, bin('webpack'), 'serve', '--port', port),
    ready: /compiled/,
    overlay: '#webpack-dev-server-client-overlay',
  }
}

export function viteDevServer(css: 'extract' | 'inject' = 'extract'): DevServer {
  return {
    name: `Vite (${css})`,
    files: {
      'index.html': page('<script type="module" src="/src/main.js"></script>'),
      'vite.config.mjs': `import alef from 'rollup-plugin-alef'
        export default {
          plugins: [alef({ css: '${css}' })],
          css: { devSourcemap: true },
          server: { host: '127.0.0.1', strictPort: true },
        }`,
    },
    start: ({ root }, port) => new Command(root, bin('vite'), '--port', port),
    ready: /ready in/,
    overlay: 'vite-error-overlay',
  }
}

export interface Served {
  url: string
  command: Command
  open(path?: string): Promise<OpenPage>
}

/** Runs until the test file ends, or `command` is stopped. */
export async function startDevServer(server: DevServer, project: Project): Promise<Served> {
  const port = await freePort()
  const command = server.start(project, port)
  await command.waitForOutput(server.ready)
  const url = `http://127.0.0.1:${port}/`
  return { url, command, open: (path = '') => openUrl(url + path) }
}
