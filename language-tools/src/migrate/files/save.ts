/** Writes a conversion, so that at no moment is the app broken or the original's text lost. */
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import type { Converted } from '../convert'

function isCommitted(file: string, text: string): boolean {
  const { status, stdout } = spawnSync('git', ['show', `HEAD:./${path.basename(file)}`], {
    cwd: path.dirname(file),
    encoding: 'utf8',
  })
  return status === 0 && stdout.replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n')
}

function freeName(name: string): string {
  let candidate = name
  for (let count = 2; fs.lstatSync(candidate, { throwIfNoEntry: false }); count++)
    candidate = `${name}.${count}`
  return candidate
}

/** Gives the path of the copy that it has kept, if git has none. On a failure, nothing is changed. */
export function save(
  file: string,
  original: string,
  { created, wrapper }: Converted,
): string | undefined {
  const made: string[] = []
  function create(name: string, text: string): string {
    const descriptor = fs.openSync(name, 'wx')
    made.push(name)
    try {
      fs.writeFileSync(descriptor, text)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    return name
  }

  try {
    fs.accessSync(file, fs.constants.W_OK)
    for (const [name, text] of created) create(name, text)
    const backup = isCommitted(file, original)
      ? undefined
      : create(freeName(`${file}.orig`), original)
    const temporary = create(freeName(`${file}.tmp`), wrapper)
    fs.chmodSync(temporary, fs.statSync(file).mode)
    if (fs.readFileSync(file, 'utf8') !== original) throw new Error('it was changed meanwhile')
    fs.renameSync(temporary, file)
    return backup
  } catch (error) {
    for (const name of made) fs.rmSync(name, { force: true })
    throw error
  }
}
