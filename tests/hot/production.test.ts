import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import webpack from 'webpack'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { buildWithWebpack } from '../support/webpack'

const app = { 'src/App.alef': 'let count = 0\n<button onClick={() => count++}>{count}</button>' }
const marks = ['__alefHot', 'hotState', 'class HotInstance']

async function marksIn(build, overrides?) {
  const { errors, files } = await build(createProject(app), overrides)
  expect(errors).toEqual([])
  return marks.filter((mark) => files['main.js'].includes(mark))
}

test('a build with hot reload has its code', async () => {
  const plugins = [new MiniCssExtractPlugin(), new webpack.HotModuleReplacementPlugin()]
  expect(await marksIn(buildWithWebpack, { plugins })).toEqual(marks)
})

test.each([
  ['Rollup', buildWithRollup],
  ['webpack', buildWithWebpack],
])('a production build by %s has none of it', async (_, build) => {
  expect(await marksIn(build)).toEqual([])
})
