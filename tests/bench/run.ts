import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { repository } from '../support/project'

export async function bench(...parameters: string[]) {
  const command = ['bench/run.js', '--json', ...parameters]
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: repository })
  return JSON.parse(stdout)
}
