const HtmlWebpackPlugin = require('html-webpack-plugin')
const MiniCssExtractPlugin = require('mini-css-extract-plugin')

module.exports = {
  entry: './src/main.tsx',
  output: { clean: true },
  devtool: 'source-map',
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: {
    rules: [
      // This rule is all that Alef added to the React app's build.
      { test: /\.alef$/, loader: 'alef-loader' },
      {
        test: /\.tsx?$/,
        loader: 'swc-loader',
        options: { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
      },
      {
        test: /\.css$/,
        use: [
          MiniCssExtractPlugin.loader,
          { loader: 'css-loader', options: { modules: { auto: true, namedExport: false } } },
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: 'src/index.html' }), new MiniCssExtractPlugin()],
  // React alone nearly fills webpack's default budget.
  performance: false,
  devServer: { host: 'localhost' },
}
