import { CssExtractRspackPlugin, rspack } from '@rspack/core'
import { writeFileSync } from 'node:fs'

const { options, sourceMap = false } = JSON.parse(process.argv[2])

const config = {
  mode: 'production',
  entry: './src/main.js',
  output: { clean: true },
  devtool: sourceMap && 'source-map',
  module: {
    rules: [
      { test: /\.alef$/, loader: 'alef-loader', options },
      { test: /\.css$/, use: [CssExtractRspackPlugin.loader, 'css-loader'] },
    ],
  },
  plugins: [new CssExtractRspackPlugin()],
  optimization: { minimize: false },
  performance: false,
}

rspack(config, (error, stats) => {
  if (error) throw error
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const messages = (list) => list.map(({ message }) => message)
  writeFileSync(
    'report.json',
    JSON.stringify({ errors: messages(errors), warnings: messages(warnings) }),
  )
})
