import fc from 'fast-check'
import { format, formatSafely, MANUAL, meaningOf, OPTION_SETS } from './format'

const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('')

/** Also checks that no other options would change the meaning. */
async function expectFormat(source: string, expected: string, options: object = MANUAL) {
  expect(await formatSafely(source, options)).toBe(expected)
  for (const others of Object.values(OPTION_SETS)) await formatSafely(source, others)
}

const expectKept = (...texts: string[]) => expectFormat(lines(...texts), lines(...texts))

const MESSY = `const title:Prop<string>
let   n=0;$:document.title=title+"!"
<h1   className='a'>{ title }</h1>
<button onClick={(event)=>(n=event.detail)}>{n}</button>;
$style:\`h1{color:\${n>1?"red":"blue"};&::after{content:"\\2014"}}\``

describe('options', () => {
  test("with the manual's, a file looks like the manual", () =>
    expectFormat(
      MESSY,
      lines(
        'const title: Prop<string>',
        'let n = 0',
        "$: document.title = title + '!'",
        '<h1 className="a">{title}</h1>',
        '<button onClick={event => n = event.detail}>{n}</button>',
        '$style: `',
        '  h1 {',
        "    color: ${n > 1 ? 'red' : 'blue'};",
        '    &::after {',
        "      content: '\\2014';",
        '    }',
        '  }',
        '`',
      ),
    ))

  test('semicolons, quotes, tabs and line ends apply to script, views and CSS', () =>
    expectFormat(
      MESSY,
      lines(
        'const title: Prop<string>;',
        'let n = 0;',
        '$: document.title = title + "!";',
        "<h1 className='a'>{title}</h1>",
        '<button',
        '\tonClick={(event) => n = event.detail}',
        '>',
        '\t{n}',
        '</button>',
        '$style: `',
        '\th1 {',
        '\t\tcolor: ${n > 1 ? "red" : "blue"};',
        '\t\t&::after {',
        '\t\t\tcontent: "\\2014";',
        '\t\t}',
        '\t}',
        '`;',
      ).replaceAll('\n', '\r\n'),
      { useTabs: true, endOfLine: 'crlf', printWidth: 40, jsxSingleQuote: true },
    ))

  test('embeddedLanguageFormatting turns off the CSS', async () => {
    const formatted = await formatSafely(MESSY, { embeddedLanguageFormatting: 'off' })
    expect(formatted).toContain('`h1{color:${n > 1 ? "red" : "blue"};&::after{content:"\\2014"}}`')
  })

  test('pragmas', async () => {
    expect(await format(MESSY, { requirePragma: true })).toBe(MESSY)
    expect(await format('<p/>', { insertPragma: true })).toBe('/** @format */\n\n<p />\n')
  })
})

describe('statements', () => {
  test('views follow code and each other with nothing between them', () =>
    expectKept(
      "'use client'",
      '<hr />',
      "let a = 'x' // text",
      '<p>{a}</p>',
      '/* note */ <>b</>',
      'function f() {}',
      '<br />',
      '$t: if (a) {',
      '  <b />',
      '  <i />',
      '} else <u />',
    ))

  test('a semicolon stays where the next line would continue the last', async () => {
    await expectKept('const _Tag = () => <p />', ';<_Tag />', ';[1].forEach(alert)', ';`a`.trim()')
    await expectFormat(
      '<p/>;[1].forEach(alert);<p/>;(alert)(1);<p/>;-1',
      lines('<p />;', '[1].forEach(alert);', '<p />;', 'alert(1);', '<p />;', '-1;'),
      {},
    )
  })

  test('brackets around a view go', () =>
    expectFormat('let a;\n(<p>{a}</p>);(\n<b/>\n)', lines('let a', '<p>{a}</p>', '<b />')))

  test('braces around a value read like those of JSX', () =>
    expectKept(
      'let rows = [1]',
      '$t: {rows.map(row => <i key={row} />)}',
      '{[...rows].length > 0 && <hr />}',
      '$t: if (rows) {',
      '  [...rows].map(row => <i key={row} />)',
      '}',
    ))

  test('an effect keeps its list, its function and its cleanup as the manual writes them', () =>
    expectKept(
      'let a = 0',
      '$: () => {',
      '  alert(a)',
      '  () => alert(0)',
      '}, [a]',
      '$: function () {',
      '  alert(a)',
      '}, []',
      '$: async function named() {}',
      '$: {',
      '  const timer = setInterval(() => a += 1)',
      '  // Stops it.',
      '  () => {',
      '    clearInterval(timer)',
      '  }',
      '}',
      '$: ({ b } = { b: a })',
    ))

  test('an assignment in an arrow keeps its brackets only where it needs them', () =>
    expectKept('let a', 'const f = () => ({ a } = b)', 'const g = () => a.b[0] = a = 1'))

  test('type parameters stay apart from tags', () => expectKept('const same = <T,>(x: T) => x'))

  test('other templates keep their text', () =>
    expectKept('const page = html`<p   a=1>`', 'const sheet = css`p{top:0}`'))

  test('prettier-ignore', () =>
    expectKept(
      'let a',
      '// prettier-ignore',
      '<p   id="a" />',
      '// prettier-ignore',
      '$style: `p{content:"\\2014"}`',
    ))

  test("a syntax error is the compiler's, with its place", () =>
    expect(format('let a\n<div>\n  <p>\n</div>')).rejects.toMatchObject({
      message: expect.stringMatching(/<p>.*\(3:3\)/),
      loc: { start: { line: 3, column: 3 } },
    }))
})

describe('text', () => {
  test('several spaces stay several', () =>
    expectFormat(
      "<pre>  a   b\tc</pre>\n<p>a {' '}<b/></p>",
      lines("<pre>{'  '}a   b\tc</pre>", '<p>', "  a{'  '}", '  <b />', '</p>'),
    ))

  test('brackets that TSX refuses in text', () => expectKept('<p>a > b }</p>'))

  test('any mix of text, spaces and tags shows the same afterwards', async () => {
    const piece = fc.constantFrom(
      ...['word', '.', ' ', '  ', '\t', '\n', '\n\n  ', '&nbsp;', '&#32;', '\u00a0'],
      ...["{' '}", "{'  '}", '{n}', '<b>x</b>', '<br />', '{/* c */}'],
    )
    await fc.assert(
      fc.asyncProperty(fc.array(piece), fc.integer({ min: 5, max: 60 }), async (pieces, width) => {
        const source = `let n\n<p>${pieces.join('')}</p>`
        expect(meaningOf(await format(source, { printWidth: width }))).toEqual(meaningOf(source))
      }),
      { numRuns: 100, seed: 1 },
    )
  })
})

describe('alef-ignore', () => {
  const image = '<img   src="a-long-name-for-a-picture.png" width="100" height="100" />'

  test('above one element, it lets that be formatted', () =>
    expectFormat(
      `// alef-ignore missing-alt\n${image}`,
      lines('// alef-ignore missing-alt', image.replace('   ', ' ')),
    ))

  test.each([
    `${image} // alef-ignore missing-alt`,
    `<p>\n  ${image} {/* alef-ignore missing-alt */}\n</p>`,
    `<p>\n  {/* alef-ignore missing-alt */}\n  <b />${image}\n</p>`,
    `<p>\n  ${image.replace('/>', '// alef-ignore missing-alt\n  />')}\n</p>`,
  ])('elsewhere, it keeps the lines that it is about: %j', async (source) => {
    await expectKept(source)
    expect(meaningOf(source).warnings).toEqual([])
  })
})

describe('CSS', () => {
  const style = (...css: string[]) =>
    lines('let a', '<p className={a} />', '$style: `', ...css.map((line) => `  ${line}`), '`')

  test('what touches a hole or an escape stays as it is', () =>
    expectFormat(
      style('.sm\\:flex,.\\31 0,p[lang=${a}]{margin:-${a}px ${ a }% ${a}/${a};color:#${a}}'),
      style(
        '.sm\\:flex,',
        '.\\31 0,',
        'p[lang=${a}] {',
        '  margin: -${a}px ${a}% ${a}/${a};',
        '  color: #${a};',
        '}',
      ),
    ))

  test('holes stand for declarations, names, selectors and conditions', () =>
    expectFormat(
      style('p{top:0;${a};${a}:0;${a}', 'left:0}${a} > p{top:0}@media ${a}{p{top:0}}/* ${a} */'),
      style(
        ...['p {', '  top: 0;', '  ${a};', '  ${a}: 0;', '  ${a}', '  left: 0;', '}'],
        ...['${a} > p {', '  top: 0;', '}'],
        ...['@media ${a} {', '  p {', '    top: 0;', '  }', '} /* ${a} */'],
      ),
    ))

  test.each([
    ['p {', '  color: ${', '    a // why', '  };', '}'],
    ['p {', '  background: url(${a}) url("${a}");', "  content: '\\`\\${';", '}'],
    ['/* One', '   two */', 'p {', '  --alef0z: ${a};', '}'],
    ['${a} [lang=${a}] {', '  top: 0;', '}'],
    ['p { color: red'],
  ])('stays as it is: %j', (...css) => expectFormat(style(...css), style(...css)))

  test('Sass', () =>
    expectFormat(
      lines(
        'let a',
        '<p />',
        "$scss: `@use 'x';$gap:1px;// It's wide.",
        'p{top:$gap*2;${a};left:${a}px}`',
      ),
      lines(
        ...['let a', '<p />', '$scss: `', "  @use 'x';", "  $gap: 1px; // It's wide."],
        ...['  p {', '    top: $gap * 2;', '    ${a};', '    left: ${a}px;', '  }', '`'],
      ),
    ))
})
