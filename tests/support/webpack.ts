import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import webpack from 'webpack'
import type { Build, Project } from './project'

export const alefRule = (options = {}) => ({ test: /\.alef$/, loader: 'alef-loader', options })

export const extractCssRule = { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] }

/** Builds src/main.js to dist/main.js and dist/main.css. Each key of `overrides` replaces ours. */
export function webpackConfig(project: Project, overrides = {}): webpack.Configuration {
  return {
    mode: 'production',
    context: project.root,
    entry: './src/main.js',
    output: { path: project.path('dist'), clean: true },
    module: { rules: [alefRule(), extractCssRule] },
    plugins: [new MiniCssExtractPlugin()],
    optimization: { minimize: false },
    performance: false,
    ...overrides,
  }
}

export function webpackResult(project: Project, stats: webpack.Stats): Build {
  const { errors = [], warnings = [] } = stats.toJson({ all: false, errors: true, warnings: true })
  return {
    errors: errors.map(({ message }) => message),
    warnings: warnings.map(({ message }) => message),
    files: project.readFolder('dist'),
  }
}

/** A build that fails resolves too, with its `errors`. */
export function buildWithWebpack(project: Project, overrides = {}): Promise<Build> {
  return new Promise((resolve, reject) => {
    webpack(webpackConfig(project, overrides), (error, stats) => {
      if (error) reject(error)
      else resolve(webpackResult(project, stats!))
    })
  })
}
