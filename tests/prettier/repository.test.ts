import { formatSafely, OPTION_SETS } from './format'
import { examples, files, programs } from './sources'

describe.each([
  ['every .alef file', files()],
  ['every example in the manual', examples()],
  ['every program in tests/language', programs('tests/language')],
])('%s', (_, sources) => {
  test.each(Object.entries(OPTION_SETS))(
    'keeps its meaning, stably, with %s',
    async (_, options) => {
      expect(sources.length).toBeGreaterThan(50)
      for (const { source } of sources) await formatSafely(source, options)
    },
  )
})
