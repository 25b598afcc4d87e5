import { Lexer, walkTokens, type Token } from 'marked'
import fs from 'node:fs'
import path from 'node:path'
import { load } from '../support/inline'
import { repository } from '../support/project'

/** Every page of the manual, by its path from the root of the repository. */
export const pages = [
  ...fs.readdirSync(repository),
  ...fs
    .readdirSync(path.join(repository, 'docs'), { recursive: true })
    .map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))

export function tokensOf<Type extends string>(page: string, type: Type) {
  const found: Token[] = []
  walkTokens(Lexer.lex(fs.readFileSync(path.join(repository, page), 'utf8')), (token) => {
    if (token.type === type) found.push(token)
  })
  return found as Extract<Token, { type: Type }>[]
}

/** The page's code in these languages. A fence gets a `name` from a first line like `// App.alef`. */
export function fencesOf(page: string, languages = ['tsx']) {
  return tokensOf(page, 'code')
    .filter(({ lang = '' }) => languages.includes(lang.split(' ')[0]))
    .map(({ text }) => ({ name: /^\/\/ ([\w./-]+\.\w+)\n/.exec(text)?.[1], source: text }))
}

/** Runs a named example, which may import the others of its page, and returns its component. */
export function loadExample(page: string, name: string) {
  const files = Object.fromEntries(fencesOf(page).map(({ name, source }) => [name, source]))
  if (!(name in files)) throw new Error(`${page} has no example named ${name}`)
  return load({ [name]: files[name], ...files }).default
}
