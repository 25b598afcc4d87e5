import { parse } from '@babel/parser'
import { compile, CompileError } from 'alef-core'
import alef from 'alef-language-tools/prettier'
import * as estree from 'prettier/plugins/estree'
import * as postcss from 'prettier/plugins/postcss'
import * as prettier from 'prettier/standalone'

export const MANUAL = { semi: false, singleQuote: true, printWidth: 100, arrowParens: 'avoid' }

export const OPTION_SETS = {
  "the manual's options": MANUAL,
  "Prettier's defaults": {},
  'narrow lines': { semi: false, printWidth: 20, jsxSingleQuote: true, bracketSameLine: true },
  'tabs and CRLF': { useTabs: true, endOfLine: 'crlf', printWidth: 200, trailingComma: 'none' },
}

/** The standalone build, since the other needs `import()`, which Jest has not. */
export function format(source: string, options = {}): Promise<string> {
  return prettier.format(source, { parser: 'alef', plugins: [alef, estree, postcss], ...options })
}

/** CSS without the differences of spelling that Prettier makes in any stylesheet. */
function plainCss(css: string): string {
  return css
    .replace(/\[([\w-]+[~|^$*]?=)["']([^"']*)["']/g, '[$1$2')
    .replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"']+/g, (part) =>
      /^["']/.test(part)
        ? `"${part.slice(1, -1)}"`
        : part
            .replace(/\s*([/,*>~<=:!])\s*(?<! :)/g, '$1')
            .replace(/(?<![\w-])-?\d*\.\d+/g, (number) => String(Number(number)))
            .replace(/#[\dA-F]{3,8}\b/g, (colour) => colour.toLowerCase()),
    )
}

const LAYOUT = /^(start|end|loc|extra|comments|\w+Comments)$/

function treeOf(code: string, hasStyles: boolean): string {
  const { program } = parse(code, {
    sourceType: 'module',
    plugins: ['decorators', 'decoratorAutoAccessors'],
  })
  function plain(key, value) {
    if (LAYOUT.test(key)) return undefined
    // An awaited value travels from the server under a hash of its source.
    if (key === 'arguments' && /^awaited/.test(this.callee.name)) return value.slice(1)
    if (Array.isArray(value)) return value.filter((node) => node?.type !== 'EmptyStatement')
    if (key === 'key' && !this.computed) return String(value.name ?? value.value ?? value.id.name)
    if (value?.type === 'BigIntLiteral') return value.value.toLowerCase()
    // A line break inside an attribute's quotes is that of the file.
    if (key === 'value' && typeof value === 'string') value = value.replaceAll('\r\n', '\n')
    // Rules that are made at run time are in the code.
    const isText = typeof value === 'string' && /^(value|raw|cooked)$/.test(key)
    return isText && hasStyles && /[{;(]/.test(value) ? plainCss(value) : value
  }
  return JSON.stringify(program, plain, 1)
}

/** What the compiler makes of a source, apart from layout. */
export function meaningOf(source: string) {
  try {
    const { code, css, warnings } = compile(source, { filename: 'App.alef', sass: false })
    return {
      code: treeOf(code, /style:/.test(source)),
      css: plainCss(css?.code ?? ''),
      warnings: warnings.map((warning) => warning.code),
    }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return { error: error.code }
  }
}

const meanings = new Map()

/** Formats, and checks that this keeps the meaning and that a second run changes nothing. */
export async function formatSafely(source: string, options = {}): Promise<string> {
  const formatted = await format(source, options)
  if (formatted === source) return formatted
  if (!meanings.has(source)) meanings.set(source, meaningOf(source))
  expect({ formatted, ...meaningOf(formatted) }).toEqual({ formatted, ...meanings.get(source) })
  expect(await format(formatted, options)).toBe(formatted)
  return formatted
}
