import { nodeResolve } from '@rollup/plugin-node-resolve'
import alef from 'rollup-plugin-alef'
import serve from 'rollup-plugin-serve'

const watching = Boolean(process.env.ROLLUP_WATCH)

export default {
  input: 'src/main.js',
  output: { dir: 'dist', sourcemap: true },
  plugins: [
    alef({ dev: watching }),
    nodeResolve(),
    // The whole folder is served, because each page shows its own source.
    watching && serve({ contentBase: '.', host: 'localhost', port: process.env.PORT ?? 8081 }),
  ],
}
