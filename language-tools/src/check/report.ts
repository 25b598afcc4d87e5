import { formatDiagnostic } from 'alef-core/node'
import type { Problem } from 'alef-core/tooling'
import path from 'node:path'

export const isError = ({ severity }: Problem) => severity === 'error'

function withRelativePath(problem: Problem): Problem {
  const filename = path.relative(process.cwd(), problem.filename).replaceAll(path.sep, '/')
  return { ...problem, filename }
}

export function formatJson(problems: Problem[]): string {
  return JSON.stringify(problems.map(withRelativePath))
}

export function formatText(problems: Problem[]): string {
  const count = (severity: Problem['severity']) => {
    const { length } = problems.filter((problem) => problem.severity === severity)
    return `${length} ${severity}${length === 1 ? '' : 's'}`
  }
  const reports = problems
    .map(withRelativePath)
    .map((problem) => ({ ...problem, message: `${problem.severity}: ${problem.message}` }))
    .map((problem) => formatDiagnostic(problem).trimEnd())
  return [...reports, `Found ${count('error')} and ${count('warning')}.`].join('\n\n')
}
