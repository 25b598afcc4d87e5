import { compileStyled } from './compile'

const view = `<ul className="menu" id="top"><li className="Item_1"><a href="/">x</a></li><li /></ul>`

const PARTS = [
  'li',
  'LI',
  '.menu',
  '.Item_1',
  '.item_1',
  '#top',
  'a:hover',
  'li.Item_1:first-child',
]
const SPECIAL = ['body', ':root', 'a:before', 'a::after', ':global', 'li:global', 'a:is', '*']
const COMBINATORS = [' ', '>', ' > ', '+ ', ' ~']

function resultOf(selector: string) {
  try {
    const { code, css, warnings } = compileStyled(view, `${selector} { color: red }`)
    return { code, css: css?.code, warnings: warnings.map(({ code }) => code) }
  } catch (error) {
    return error.code
  }
}

// A selector of only names and combinators is read without the parser. Brackets bring in the parser.
test('a plain selector compiles as it does with a pseudo-class that only the parser reads', () => {
  for (const first of [...PARTS, ...SPECIAL]) {
    for (const second of PARTS) {
      for (const combinator of COMBINATORS) {
        const selector = first + combinator + second
        const parsed = JSON.stringify(resultOf(`${selector}:dir(ltr)`)).replace(':dir(ltr)', '')
        expect([selector, JSON.stringify(resultOf(selector))]).toEqual([selector, parsed])
      }
    }
  }
})
