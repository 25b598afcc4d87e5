import { spawnSync } from 'node:child_process'
import { bin } from '../support/command'
import { createProject, type Files } from '../support/project'

export const STRICT = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
  strict: true,
  skipLibCheck: true,
}

export const tsconfig = (options = {}, rest: object = { include: ['src'] }) =>
  JSON.stringify({ compilerOptions: { ...STRICT, ...options }, ...rest })

export const typedProject = (files: Files, folderName?: string) =>
  createProject({ 'tsconfig.json': tsconfig(), ...files }, folderName)

export function alefCheck(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [bin('alef-check'), ...args], { cwd, encoding: 'utf8' })
}

export const problemsIn = (cwd: string, ...args: string[]) =>
  JSON.parse(alefCheck(cwd, '--json', ...args).stdout)

/** Where a problem is expected: `«TS2322:code»`. */
const MARK = /«[\w-]+:|»/g

/**
 * One test for each file: marking the problems that `alef-check` finds in it gives the file as it is
 * written here. They share a project, and so one run of the command.
 */
export function testFiles(marked: Record<string, string>, others: Files = {}): void {
  const sourceOf = (name: string) => marked[name].replace(MARK, '')
  let problems

  beforeAll(() => {
    const files = Object.keys(marked).map((name) => [`src/${name}`, sourceOf(name)])
    problems = problemsIn(typedProject({ ...Object.fromEntries(files), ...others }).root)
  })

  test.each(Object.keys(marked))('%s', (name) => {
    const own = problems.filter(({ filename }) => filename === `src/${name}`)
    const found = own.reduceRight(
      (text, { code, start, end }) =>
        `${text.slice(0, start)}«${code}:${text.slice(start, end)}»${text.slice(end)}`,
      sourceOf(name),
    )
    const reasons = found === marked[name] ? [] : own.map(({ message }) => `\n// ${message}`)
    expect(found + reasons.join('')).toBe(marked[name])
  })

  test('nothing else has a problem', () => {
    expect(problems.filter(({ filename }) => !(filename.slice('src/'.length) in marked))).toEqual(
      [],
    )
  })
}
