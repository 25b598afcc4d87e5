/** The one table of attributes, against property-information's list from the HTML and SVG standards. */
import { execFileSync } from 'node:child_process'
import { meaningOf } from '../../runtime/src/dom/names'
import { repository } from '../support/project'

// It is an ES module only, which Jest cannot load.
const READ = `import { hastToReact, html, svg } from 'property-information'
  const list = (schema) => Object.values(schema.property).map((info) =>
    ({ ...info, written: hastToReact[info.property] ?? info.property }))
  console.log(JSON.stringify({ html: list(html), svg: list(svg) }))`
const { html, svg } = JSON.parse(
  execFileSync(process.execPath, ['--input-type=module', '-e', READ], {
    cwd: repository,
    encoding: 'utf8',
  }),
)

const isHandler = ({ written }) => /^on[A-Z]/.test(written)
/** React writes ARIA with hyphens. */
const spellingOf = ({ attribute, written }) => (attribute.startsWith('aria-') ? attribute : written)
const wrong = (all, isRight) => all.filter((info) => !isRight(info)).map(({ written }) => written)

/** Where the list is not followed. */
const DEPARTURES = {
  // Obsolete, and its values are `yes` and `no`.
  div: ['scrolling'],
  // The first may hold a file's name, as in HTML. The second is no attribute in any browser.
  g: ['download', 'transformBehavior'],
}

/** Of SVG fonts and SVG Tiny, which no browser has. In the standard's spelling they too are kept. */
const UNIMPLEMENTED =
  /^(accent|arabic|cap|glyph|horiz|nav|overline|panose|rendering|strikethrough|underline|units|v|vert|x)-|^(playbackorder|timelinebegin)$/

describe.each([
  ['div', html, false],
  ['g', svg, true],
])('on <%s>', (tag, all, isSvg) => {
  const attributes = all.filter(
    (info) => !isHandler(info) && !DEPARTURES[tag].includes(info.written),
  )
  const meaning = (name: string) => meaningOf(tag, name, isSvg)

  test('an attribute has the name that the standard gives it', () => {
    expect(attributes.length).toBeGreaterThan(200)
    expect(wrong(attributes, ({ attribute }) => meaning(attribute).name === attribute)).toEqual([])
    const implemented = attributes.filter(({ attribute }) => !UNIMPLEMENTED.test(attribute))
    expect(wrong(implemented, (info) => meaning(spellingOf(info)).name === info.attribute)).toEqual(
      [],
    )
  })

  test('a boolean attribute is a flag, and no other is', () => {
    const isFlag = (info) => meaning(info.attribute).kind === 'flag'
    expect(
      wrong(attributes, (info) => info.overloadedBoolean || isFlag(info) === !!info.boolean),
    ).toEqual([])
  })

  test('`false` is written out where the standard spells it', () => {
    const spelled = attributes.filter(({ booleanish }) => booleanish)
    expect(wrong(spelled, (info) => meaning(info.attribute).kind === 'enumerated')).toEqual([])
  })

  test('every handler is an event in either spelling, and unsafe as an attribute', () => {
    const isEvent = ({ written, attribute }) =>
      meaning(written).kind === 'event' &&
      meaning(attribute).kind === 'event' &&
      meaning(`attr:${attribute}`).isUnsafe
    expect(wrong(all.filter(isHandler), isEvent)).toEqual([])
  })
})
