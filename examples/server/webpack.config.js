const path = require('node:path')
const MiniCssExtractPlugin = require('mini-css-extract-plugin')

// The lazy component is in the server's HTML before its chunk is loaded, so its CSS has to be there too.
const oneStylesheet = { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true }

const browser = {
  name: 'browser',
  entry: './src/main.js',
  output: { path: path.resolve(__dirname, 'dist/browser'), publicPath: '/assets/', clean: true },
  devtool: 'source-map',
  module: {
    rules: [
      { test: /\.alef$/, loader: 'alef-loader' },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
    ],
  },
  plugins: [new MiniCssExtractPlugin()],
  optimization: { splitChunks: { cacheGroups: { oneStylesheet } } },
}

const server = {
  name: 'server',
  target: 'node',
  entry: './server/main.js',
  output: { path: path.resolve(__dirname, 'dist/server'), clean: true },
  devtool: 'source-map',
  module: { rules: [{ test: /\.alef$/, loader: 'alef-loader', options: { target: 'server' } }] },
  optimization: { minimize: false },
}

module.exports = [browser, server]
