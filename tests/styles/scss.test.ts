import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { ProjectSass } from 'alef-core/node'
import { diagnose } from 'alef-core/tooling'
import { compileError, compileSource } from '../support/inline'
import { createProject, type Files } from '../support/project'

const VIEW = `let n = 1, tone = 'red'
const BRAND = '#336699', GAP = 4
<p className="a a-x" onClick={() => { n++; tone = 'blue' }}><b /></p>`

/** In these tests `«…»` stands for `${…}`. A block starts on line 5. */
const sourceOf = (scss: string, label = '$scss') =>
  `${VIEW}\n${label}: \`\n${scss.replace(/«(.*?)»/g, '${$1}')}\``

function setUp(files: Files = {}) {
  const project = createProject(files)
  const sass = new ProjectSass(project.path('src/App.alef'), project.root)
  return { project, options: { filename: 'src/App.alef', scopeId: 's', dev: false, sass } }
}

const build = (scss: string, files?: Files, more = {}) =>
  compileSource(sourceOf(scss), { ...setUp(files).options, ...more })
const cssOf = (scss: string, files?: Files) => build(scss, files).css?.code
const errorOf = (scss: string, files?: Files) => compileError(sourceOf(scss), setUp(files).options)
const placeOf = ({ code, filename, line, column }) => `${code} ${filename}:${line}:${column}`

/** Where the `‸` of a block's first line is. */
const marked = (scss: string) => `src/App.alef:5:${scss.replace(/«/g, '${').indexOf('‸')}`

describe('means what the same CSS means in $style', () => {
  test.each([
    ['$w: 2px; p { top: $w * 2; &.a { b { left: #{$w} } } }', 'p { top: 4px } p.a b { left: 2px }'],
    [
      '// it\'s «n» {\np { content: "//"; /* " */ --u: http://x/«n» }',
      'p { content: "//"; --u: http://x/«n» }',
    ],
    [
      'p { background: url(//x/«tone».png) url(a#{1}«n») }',
      'p { background: url(//x/«tone».png) url(a1«n») }',
    ],
    [
      '@use "sass:color"; p { top: «GAP»px * 2; left: color.channel(«BRAND», "red") }',
      'p { top: 8px; left: 51 }',
    ],
    [
      '$w: «n»px; @mixin m($c) { color: $c } p { top: $w; @include m(«tone») }',
      'p { top: «n»px; color: «tone» }',
    ],
    [
      'p { margin: 0 -«n»% «n»#{em} #{1}«n»; color: #«tone» !important }',
      'p { margin: 0 -«n»% «n»em 1«n»; color: #«tone» !important }',
    ],
    [
      '$w: «n»px; p { top: -#{$w}; left: calc(«tone»); color: rgb(«n», 0, 0) }',
      'p { top: -«n»px; left: calc(«tone»); color: rgb(«n», 0, 0) }',
    ],
    ['p { content: "#{1 + 1} «tone» #{"«n»"}" }', 'p { content: "2 «tone» «n»" }'],
    [
      '@use "sass:map"; $m: (a: «tone», b: «n»); p { color: map.get($m, a) }',
      'p { color: «tone» }',
    ],
    ['@mixin m($c: null) { @if $c { color: $c } } p { @include m(«tone») }', 'p { color: «tone» }'],
    ['$unused: «n»; @if 1 > 2 { p { top: «n»px } } p { left: 0 }', 'p { left: 0 }'],
    [
      'p { «tone»; margin-«tone»: 0; &.«tone» b:nth-child(«n») { top: 0 } }',
      'p { «tone»; margin-«tone»: 0 } p.«tone» b:nth-child(«n») { top: 0 }',
    ],
    ['@mixin v($n) { .a-#{$n} { top: 0 } } @include v("«tone»");', '.a-«tone» { top: 0 }'],
    ['$w: «n»px; p { @media (width < $w) { top: 0 } }', '@media (width < «n»px) { p { top: 0 } }'],
    ['@media print and «tone» { @supports «tone» { p { top: 0 } } }'],
    ['@keyframes k { «n»% { top: 0 } } p { animation: k 1s }'],
    [
      ':global { @keyframes k { to { top: 0 } } i { animation: k 1s } } p { :global { u { top: 0 } } }',
    ],
    [String.raw`p { content: "\fdd0 " }`],
  ])('%s', (...[scss, css = scss]) => {
    const expected = compileSource(sourceOf(css, '$style'), setUp().options)
    const { code, css: sheet, warnings } = build(scss)
    expect([code, sheet?.code, warnings]).toEqual([expected.code, expected.css?.code, []])
  })
})

test('blocks of both kinds keep their order', () => {
  const source = `${sourceOf('p { top: 1px + 1 }')}\n$style: \`p { top: 3px }\`\n$scss: \`p { top: 2px * 2 }\``
  const { css } = compileSource(source, setUp().options)
  expect(css!.code).toBe('p.s{top:2px}p.s{top:3px}p.s{top:4px}')
})

test.each([
  'p { top: ‸«n»px + 1px }',
  'p { top: ‸«n» * 2 }',
  '$w: ‸«n»px; p { top: -$w }',
  '@use "sass:math"; $w: ‸«n»px; p { top: math.div($w, 2) }',
  '@use "sass:color"; p { color: color.adjust(‸«tone», $lightness: 1%) }',
  'p { color: rgba(‸«tone», 0.5) }',
  'p { @if ‸«n > 1» { top: 0 } }',
  '$on: ‸«n > 1»; p { @if $on { top: 0 } }',
  '@mixin m($c) { color: $c; @if $c == red { top: 0 } } p { @include m(‸«tone») }',
  '$c: ‸«tone»; p { @if $c { color: $c } @else { top: 0 } }',
  '@use "sass:map"; p { top: map.get((red: 0), ‸«tone») }',
  '@each $c in ‸«tone» { p { color: $c } }',
  '@mixin v($n) { .a-#{$n} { top: 0 } } @include v(‸«tone»);',
  '@use "‸«tone»";',
])('Sass cannot compute with a live value: %s', (scss) => {
  const error = errorOf(scss.replace('‸', ''))
  expect(placeOf(error)).toBe(`sass-live-value ${marked(scss)}`)
  expect(error.message).toMatch(/with `\$\{(n|tone)/)
  expect(error.message).not.toMatch(/[\uFDD0\uFDD1]/)
})

describe('loading', () => {
  const rule = (n: number) => `p { order: ${n} }`
  const kit = (manifest: object, files: Files) => ({
    'node_modules/@x/kit/package.json': JSON.stringify(manifest),
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`node_modules/@x/kit/${name}`, text]),
    ),
  })

  test.each<[string, Files]>([
    ['a', { 'src/_a.scss': rule(1), 'src/a.css': rule(2), 'src/a/index.scss': rule(2) }],
    ['../b c/a', { 'b c/a/_index.scss': '@forward "d"', 'b c/a/d.sass': 'p\n  order: 1' }],
    ['./a.css', { 'src/a.css': rule(1) }],
    [
      '@x/kit',
      kit({ sass: 's/a.scss', style: 'b.css' }, { 's/a.scss': rule(1), 'b.css': rule(2) }),
    ],
    ['~@x/kit', kit({ main: 'index.js' }, { '_index.scss': rule(1), 'index.js': '' })],
    ['@x/kit/s/a', kit({}, { 's/_a.scss': '@use "b"', 's/b.scss': rule(1) })],
    ['pkg:@x/kit', kit({ exports: { import: './a.js', sass: './a.scss' } }, { 'a.scss': rule(1) })],
    ['pkg:@x/kit/a', kit({ exports: { './*.scss': './s/*.scss' } }, { 's/_a.scss': rule(1) })],
    ['pkg:@x/kit', { ...kit({}, { 'index.scss': rule(1) }), 'src/@x/kit.scss': rule(2) }],
  ])('@use "%s"', (request, files) => {
    expect(cssOf(`@use "${request}" as *;`, files)).toBe('p.s{order:1}')
  })

  test('two files that fit one name are an error', () => {
    const { message } = errorOf('@use "a";', { 'src/a.scss': '', 'src/_a.scss': '' })
    expect(message).toContain('a.scss or _a.scss')
  })

  test('a url() is relative to the partial that has the file', () => {
    const css = cssOf('@use "s/a"; p { @include a.m("own.svg") }', {
      'src/s/_a.scss': '@mixin m($u) { mask: url(i/dot.svg#a), url("/dot.svg"); cursor: url($u) }',
      'src/s/i/dot.svg': '',
      'src/own.svg': '',
    })
    expect(css).toBe('p.s{mask:url(./s/i/dot.svg#a),url("/dot.svg");cursor:url("own.svg")}')
  })

  test('it tells what to watch, after an error too, and never gives an old result', () => {
    const { project, options } = setUp({ 'src/_a.scss': '@use "b";' })
    const source = sourceOf('@use "a";')
    expect(compileError(source, options).filename).toBe('src/_a.scss')
    expect(options.sass.files).toEqual([project.path('src/_a.scss')])
    expect(options.sass.missing).toContain(project.path('src/_b.scss'))
    for (const order of [1, 2]) {
      project.write({ 'src/_b.scss': rule(order) })
      expect(compileSource(source, options).css!.code).toBe(`p.s{order:${order}}`)
    }
  })

  test('Bootstrap is pruned, and raises nothing', () => {
    const source =
      '<button className="btn btn-primary" />\n$scss: `@use "bootstrap" with ($primary: #123456);`'
    const { css, warnings } = compileSource(source, { ...setUp().options, dev: true })
    expect(warnings).toEqual([])
    expect(css!.code).toMatch(/\.btn-primary\.s \{[^}]*#123456/)
    expect(css!.code).not.toMatch(/\.card|unused/)
  })
})

test.each([
  ['.a, ‸.gone { top: 0; b { top: 0 } }', '.gone'],
  ['p, .a { b, ‸i { top: 0 } }', 'i'],
  ['‸.gone { top: 0; b { top: 0 } }', '.gone'],
  ['.a { &-x { top: «n»px } ‸&-y { top: 0 } }', '&-y'],
  ['@each $k in x, y { .a-#{$k} { top: 0 } ‸.z-#{$k} { top: 0 } }', '.z-#{$k}'],
  ['%h { top: 0 } .base { left: 0 } p { @extend %h, .base } ‸u { top: 0 }', 'u'],
  ['@use "a"; p { @include a.m } ‸u { top: 0 }', 'u'],
])('only a selector of the file itself is reported as unused: %s', (scss, selector) => {
  const files = { 'src/_a.scss': '.spare { top: 0 } @mixin m { i { top: 0 } }' }
  const { warnings } = build(scss.replace('‸', ''), files)
  expect(warnings.map(placeOf)).toEqual([`unused-selector ${marked(scss)}`])
  expect(warnings[0].message).toContain(`\`${selector}\``)
})

test('a // comment can silence the warning', () => {
  expect(build('// alef-ignore unused-selector\n.a-#{z}, u { top: 0 }').warnings).toEqual([])
})

describe('what Sass says', () => {
  test('an error has its place, after live values on its line too', () => {
    const scss = 'p { top: «n * 1000»px; left: ‸$nope }'
    expect(placeOf(errorOf(scss.replace('‸', '')))).toBe(`sass-error ${marked(scss)}`)
  })

  test('an error in a partial has the place there, and the one that led to it', () => {
    const error = errorOf('@use "a";\np { @include a.m }', {
      'src/_a.scss': '@mixin m {\r\n  top: $nope;\r\n}',
    })
    expect(placeOf(error)).toBe('sass-error src/_a.scss:2:7')
    expect(error.message).toMatch(/Undefined variable[^]*src\/App\.alef:6:5/)
    expect(error.frame).toContain('top: $nope')
  })

  test('so has a selector in a partial that only Alef refuses', () => {
    const error = errorOf('@use "a";', { 'src/_a.scss': '\n  :global() { top: 0 }' })
    expect(placeOf(error)).toBe('css-syntax-error src/_a.scss:2:2')
  })

  test('warnings come once each, and deprecations only for files of the project', () => {
    const { warnings } = build('@use "a"; @use "kit";\n@for $i from 1 to 4 { @warn "mind" }', {
      'src/_a.scss': '@import "b";',
      'src/_b.scss': '\n@warn "old";',
      'node_modules/kit/package.json': '{}',
      'node_modules/kit/index.scss': '@import "b";',
      'node_modules/kit/b.scss': '',
    })
    expect(warnings.map(placeOf).sort()).toEqual([
      'sass-deprecation src/_a.scss:1:8',
      'sass-warning src/App.alef:6:22',
      'sass-warning src/_b.scss:2:0',
    ])
  })
})

test('the source map leads to the component and to the partial', () => {
  const partial = '@mixin m {\n  color: red;\n}'
  const scss = '@use "s/a"; @use "unused";\np { top: «n»px; left: 0;\n  @include a.m }'
  const { code, map } = build(scss, { 'src/s/_a.scss': partial, 'src/unused.scss': '' }).css!
  const find = (text: string) => {
    const found = originalPositionFor(new TraceMap(map), { line: 1, column: code.indexOf(text) })
    return `${found.source}:${found.line}:${found.column}`
  }
  expect(['p.s', 'left', 'color'].map(find)).toEqual([
    'src/App.alef:6:0',
    'src/App.alef:6:17',
    'src/s/_a.scss:2:2',
  ])
  expect(map.sourcesContent).toEqual([sourceOf(scss), partial])
})

test('without Sass, compile says how to pass it, and the tools find no fault', () => {
  const source = sourceOf('@use "nowhere"; // a comment\np { top: «n»px; @include nowhere.m }')
  expect(compileError(source)).toMatchObject({
    code: 'sass-missing',
    line: 4,
    message: expect.stringContaining('ProjectSass'),
  })
  expect(diagnose(source, 'App.alef')).toEqual([])
})

test.each([
  '@use "a"; p { top: 0 }',
  'p { color: $brand }',
  'p { color: theme.$brand }',
  'p { $gap: 1px; top: 0 }',
  'p { @extend %shared; }',
  '@mixin m { top: 0 }',
  '$brand: red; p { top: 0 }',
  'p { top: #{$gap} }',
  '.a-#{$name} { top: 0 }',
  '%shared { top: 0 }',
  '@media (min-width: $wide) { p { top: 0 } }',
  '@function half($n) { @return $n } p { top: 0 }',
  '@import "theme.scss";',
  'p { @warn "old"; top: 0 }',
  '// a comment\np { top: 0 }',
])('Sass in $style is told to be $scss: %s', (css) => {
  const messages = diagnose(sourceOf(css, '$style'), 'App.alef').map(({ message }) => message)
  expect(messages).toContainEqual(expect.stringContaining('`$scss:`'))
})
