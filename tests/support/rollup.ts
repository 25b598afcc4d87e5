import { nodeResolve } from '@rollup/plugin-node-resolve'
import fs from 'node:fs'
import { rollup, type OutputOptions, type RollupLog, type RollupOptions } from 'rollup'
import alef from 'rollup-plugin-alef'
import type { Build, Project } from './project'

type Overrides = RollupOptions & { output?: OutputOptions }

/** Builds src/main.js to dist/main.js and dist/main.css. `overrides.output` adds to ours. */
export function rollupConfig(project: Project, overrides: Overrides = {}) {
  return {
    input: project.path('src/main.js'),
    plugins: [alef(), nodeResolve()],
    logLevel: 'warn' as const,
    ...overrides,
    output: { dir: project.path('dist'), ...overrides.output },
  }
}

/** The parts of an error or warning that Rollup's command line prints. */
export function describeLog({ message, loc, frame }: RollupLog): string {
  const place = loc && `${loc.file}:${loc.line}:${loc.column}`
  return [message, place, frame].filter(Boolean).join('\n')
}

/** A build that fails resolves too, with its `errors`. */
export async function buildWithRollup(project: Project, overrides?: Overrides): Promise<Build> {
  const errors: string[] = []
  const warnings: string[] = []
  const config = rollupConfig(project, overrides)
  fs.rmSync(project.path('dist'), { recursive: true, force: true })
  try {
    const bundle = await rollup({ ...config, onwarn: (log) => warnings.push(describeLog(log)) })
    await bundle.write(config.output)
    await bundle.close()
  } catch (error) {
    errors.push(describeLog(error as RollupLog))
  }
  return { errors, warnings, files: project.readFolder('dist') }
}
