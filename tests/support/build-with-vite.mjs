import { writeFileSync } from 'node:fs'
import alef from 'rollup-plugin-alef'
import { build, createLogger } from 'vite'

const { options, sourceMap = false } = JSON.parse(process.argv[2])
const errors = []
const warnings = []

await build({
  plugins: [alef(options)],
  customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
  build: {
    sourcemap: sourceMap,
    minify: false,
    rolldownOptions: {
      input: 'src/main.js',
      output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
    },
  },
}).catch((error) => errors.push(error.message))

writeFileSync('report.json', JSON.stringify({ errors, warnings }))
