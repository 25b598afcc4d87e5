/** All the Alef that the repository has. */
import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import { compile } from 'alef-core'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fencesOf, pages } from '../docs/pages'
import { repository } from '../support/project'

function read(pattern: string) {
  const listed = execFileSync('git', ['ls-files', '-z', pattern], { cwd: repository }).toString()
  return listed
    .split('\0')
    .filter((name) => name && fs.existsSync(path.join(repository, name)))
    .map((name) => ({ name, source: fs.readFileSync(path.join(repository, name), 'utf8') }))
}

function compiles({ source }): boolean {
  try {
    return !!compile(source, { filename: 'App.alef', sass: false })
  } catch {
    return false
  }
}

export const files = () => read('*.alef')

export const examples = () =>
  pages.flatMap((name) => fencesOf(name).map(({ source }) => ({ name, source }))).filter(compiles)

/** The programs that are written out in the tests of a folder. */
export function programs(folder: string) {
  return read(`${folder}/*.test.ts`)
    .flatMap(({ name, source }) => {
      const texts = new Set<string>()
      traverseFast(parse(source, { sourceType: 'module', plugins: ['typescript'] }), (node) => {
        if (node.type === 'StringLiteral') texts.add(node.value)
        if (node.type === 'TemplateLiteral' && node.quasis.length === 1)
          texts.add(node.quasis[0].value.cooked ?? '')
      })
      return [...texts]
        .filter((text) => /\/>|<\/|\$\w*:/.test(text))
        .map((source) => ({ name, source }))
    })
    .filter(compiles)
}
