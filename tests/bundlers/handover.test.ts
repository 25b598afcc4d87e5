import { compile } from 'alef-core'
import { compileCss, compileLeavingCss, ProjectSass, takeCss } from 'alef-core/node'
import { createProject } from '../support/project'

const source = '<p>x</p>\n$style: `p { color: red } b { color: blue }`'

const optionsWith = (changes = {}) => ({
  filename: 'App.alef',
  scopeId: 'first',
  sass: new ProjectSass('App.alef'),
  ...changes,
})

test('the request for the CSS gets what the request for the code has left, once', () => {
  const { css } = compileLeavingCss(source, optionsWith())
  expect(takeCss(source, optionsWith())).toBe(css)
  const again = takeCss(source, optionsWith())
  expect(again).not.toBe(css)
  expect(again).toEqual(css)
  expect(compileCss(source, optionsWith())).toEqual(css)
})

test.each([
  ['source', source.replace('red', 'green'), {}],
  ['file', source, { filename: 'Other.alef' }],
  ['scope class', source, { scopeId: 'second' }],
  ['mode', source, { dev: true }],
])('CSS that was left is not given for another %s', (_, text, changes) => {
  const { css } = compileLeavingCss(source, optionsWith())
  const taken = takeCss(text, optionsWith(changes))
  expect(taken).not.toEqual(css)
  expect(taken).toEqual(compile(text, optionsWith(changes)).css)
})

test('CSS from Sass follows a partial that changes between the two requests, and names it', () => {
  const scss = '<p>x</p>\n$scss: `@use "theme"; p { color: theme.$ink }`'
  const project = createProject({ 'App.alef': scss, '_theme.scss': '$ink: red;' })
  const newSass = () => new ProjectSass(project.path('App.alef'), project.root)
  expect(compileLeavingCss(scss, optionsWith({ sass: newSass() })).css.code).toContain('red')

  project.write({ '_theme.scss': '$ink: green;' })
  const sass = newSass()
  expect(takeCss(scss, optionsWith({ sass })).code).toContain('green')
  expect(sass.files).toContain(project.path('_theme.scss'))
})
