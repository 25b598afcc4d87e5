/** TypeScript and TSX that other people wrote: the sources that installed packages ship. */
import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import { CompileError } from 'alef-core'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { compileSource } from '../support/inline'
import { repository } from '../support/project'
import { runs } from '../support/random'

const modules = path.join(repository, 'node_modules')
const isSource = (name: string) => /(?<!\.d)\.(m?ts|tsx)$/.test(name)

/** The files under a folder. Links lead to this repository's own packages, and are not followed. */
function filesIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    return entry.isDirectory() ? filesIn(file) : entry.isFile() ? [file] : []
  })
}

/** A file's own text, or the sources that a map carries. */
function sourcesIn(file: string): [name: string, text: string][] {
  if (isSource(file)) return [[file, fs.readFileSync(file, 'utf8')]]
  if (!/js\.map$/.test(file)) return []
  const { sources = [], sourcesContent = [] } = JSON.parse(fs.readFileSync(file, 'utf8'))
  return sources
    .map((name, index) => [path.join(path.dirname(file), name ?? ''), sourcesContent[index]])
    .filter(([name, text]) => isSource(name) && text)
}

/** What a module may not do in Alef, though it may in TypeScript. */
const REFUSED = /^(export-(state|memo)|commonjs-syntax|foreign-api|component-(called|parameters))$/

/** The value of every literal in some JavaScript, outside imports and JSX. */
function literalsIn(code: string): Set<string> {
  const found = new Set<string>()
  traverseFast(parse(code, { sourceType: 'module', plugins: ['jsx'] }), (node) => {
    if (/^(JSX|ImportDeclaration)/.test(node.type)) return traverseFast.skip
    if (/^(String|Numeric|BigInt)Literal$/.test(node.type))
      found.add(`${node.type} ${node['value']}`)
    if (node.type === 'RegExpLiteral') found.add(`/${node.pattern}/${node.flags}`)
    if (node.type === 'TemplateElement') found.add(JSON.stringify(node.value))
  })
  return found
}

/** The same for TypeScript, whose own compiler removes the types. It computes enums, and we do not. */
function expectedLiterals(name: string, text: string): Set<string> {
  const withoutEnums = (context) => (file) => {
    const visit = (node) =>
      ts.isEnumDeclaration(node) ? undefined : ts.visitEachChild(node, visit, context)
    return ts.visitNode(file, visit)
  }
  const { outputText } = ts.transpileModule(text, {
    fileName: name,
    compilerOptions: { target: 'esnext', jsx: 'preserve' },
    transformers: { before: [withoutEnums] },
  })
  return literalsIn(outputText)
}

function isTsx(text: string): boolean {
  try {
    return !!parse(text, { sourceType: 'module', plugins: ['jsx', 'typescript'] })
  } catch {
    return false
  }
}

test('real code compiles, and its literals keep their values', () => {
  const all = [...new Map(filesIn(modules).sort().flatMap(sourcesIn))]
  const step = Math.ceil(all.length / runs(400).numRuns)
  const chosen = all.filter(([name], index) => index % step === 0 || name.endsWith('x'))

  const faults = []
  let compiled = 0
  for (const [name, text] of chosen.filter(([, text]) => isTsx(text))) {
    try {
      const kept = literalsIn(compileSource(text).code)
      const lost = [...expectedLiterals(name, text)].filter((literal) => !kept.has(literal))
      if (lost.length > 0) faults.push(`${name} lost ${lost}`)
      compiled++
    } catch (error) {
      if (error instanceof CompileError && REFUSED.test(error.code)) continue
      faults.push(`${name}:${error.line} ${error.message.slice(0, 200)}`)
    }
  }
  expect(faults).toEqual([])
  expect(compiled).toBeGreaterThan(chosen.length * 0.8)
})
