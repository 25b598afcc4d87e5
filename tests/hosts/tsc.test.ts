/** Plain `tsc` on a React app with a converted component, which imports nothing but `alef/react`. */
import { npmInstall } from '../install/packages'
import { Host, recipes } from './host'

const APP = `import CheckedLike from './CheckedLike.js'
import Like from './Like.js'

export const liked = <Like onLike={() => {}} start={3}>Like</Like>
export const checked = <CheckedLike onLike={(total) => total.toFixed()} />
// @ts-expect-error
export const wrong = <CheckedLike onLike="twice" />
`

const app = new Host()

beforeAll(async () => {
  await app.install({ typescript: '5.9.3' })
  const { 'Like.alef': like } = recipes('docs/migration.md')
  app.write({ ...recipes('docs/tsc.md'), 'src/Like.alef': like, 'src/App.tsx': APP })
})

describe.each(['17.0.95', '18.3.33', '19.3.4'])('with @types/react %s', (version) => {
  beforeAll(() => npmInstall(app, `@types/react@${version}`))

  test.each([
    ['node', 'esnext'],
    ['node16', 'node16'],
    ['bundler', 'esnext'],
  ])('the wrapper passes under moduleResolution %s', async (moduleResolution, module) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2020',
      jsx: 'react-jsx',
      strict: true,
      noEmit: true,
      // The declarations of `alef` are checked, but not TypeScript's own.
      skipDefaultLibCheck: true,
    }
    app.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) })
    expect(await app.npx('tsc')).toBe('')
  })
})
