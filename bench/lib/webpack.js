/** Builds the project in the current folder. Minifying is off, as it would measure the minifier. */
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import webpack from 'webpack'

const rules = {
  Alef: { test: /\.alef$/, loader: 'alef-loader' },
  Svelte: { test: /\.svelte$/, loader: 'svelte-loader', options: { emitCss: true } },
}
const cssRule = { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] }

const config = {
  mode: 'production',
  entry: './index.js',
  module: { rules: [rules[process.argv[2]], cssRule] },
  resolve: { conditionNames: ['svelte', '...'] },
  plugins: [new MiniCssExtractPlugin()],
  optimization: { minimize: false },
  performance: false,
}

webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
})
