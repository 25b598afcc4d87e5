import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { buildWithWebpack } from '../support/webpack'

const plain = `
let rows = [1, 2]
const Row: FC = ({ children }) => <li>{children}</li>

$: document.title = String(rows.length)

<ul onClick={() => rows.push(rows.length + 1)}>
  {rows.length > 1 && rows.map(row => <Row key={row}>{row}</Row>)}
</ul>
`

/** What uses a feature, and what only that feature's code contains. */
const features = {
  asyncComponent: ['let late = await 1', 'function asyncComponent('],
  asyncMemo: ['const later = await rows[0]', 'class AsyncMemo '],
  await: ['<await fallback="…">{rows[0]}</await>', 'class Await '],
  error: ['<error fallback="!">{rows[0]}</error>', 'function errorBoundary('],
  transition: ['<transition.fade>{rows[0] && <hr />}</transition.fade>', 'class Transition '],
  slide: ['<transition.slide>{rows[0] && <hr />}</transition.slide>', 'borderTopWidth'],
}

describe.each([
  ['Rollup', buildWithRollup],
  ['webpack', buildWithWebpack],
])('%s', (name, build) => {
  async function shipped(...used: string[]) {
    const source = [plain, ...used.map((feature) => features[feature][0])].join('\n')
    const { errors, files } = await build(createProject({ 'src/App.alef': source }))
    expect(errors).toEqual([])
    return Object.keys(features).filter((each) => files['main.js'].includes(features[each][1]))
  }

  test('ships no code for waiting, failing or transitions to an app that has none', async () => {
    expect(await shipped()).toEqual([])
  })

  test('ships each of them to an app that uses them all', async () => {
    expect(await shipped(...Object.keys(features))).toEqual(Object.keys(features))
  })

  test('ships only the ones that are used', async () => {
    expect(await shipped('error', 'asyncComponent')).toEqual(['asyncComponent', 'error'])
    // Within one module, webpack leaves the removal of unused code to its minifier.
    if (name === 'Rollup') expect(await shipped('transition')).toEqual(['transition'])
  })
})
