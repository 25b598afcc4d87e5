/** Runs a program as ES modules in a Node process of its own, as a server would. */
import { compile } from 'alef-core'
import { spawnSync } from 'node:child_process'
import { transformSync } from '@swc/core'
import { createProject } from '../support/project'

function asModule(source: string, filename: string): string {
  const code = filename.endsWith('.alef')
    ? compile(source, { filename, target: 'server', css: 'inject' }).code
    : transformSync(source, { jsc: { target: 'esnext', parser: { syntax: 'typescript' } } }).code
  return code.replace(/\.(alef|ts)(?=['"])/g, '$&.mjs')
}

/** `main.ts` is the entry, and its default export the result. `warnings` has the code of each. */
export function runOnServer(files: Record<string, string>, ...flags: string[]) {
  const modules = Object.entries(files).map(([name, text]) => [`${name}.mjs`, asModule(text, name)])
  const project = createProject({
    ...Object.fromEntries(modules),
    'start.mjs': "import result from './main.ts.mjs'\nconsole.log(JSON.stringify(result))",
  })
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, project.path('start.mjs')],
    { encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(stderr)
  const warnings = stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => /^Alef: ([\w-]+)/.exec(line)?.[1] ?? line)
  return { result: JSON.parse(stdout), warnings }
}
