/** Converts files one after another, and says what became of each. */
import { createTwoFilesPatch } from 'diff'
import fs from 'node:fs'
import path from 'node:path'
import { convert, type Converted, type Result } from './convert'
import { filesIn, isScript, leavesFirst } from './files/find'
import { Project } from './files/project'
import { save } from './files/save'
import type { Remark } from './refusal'

export class UsageError extends Error {}

export interface Options {
  /** `report` changes nothing and shows no diff. */
  mode: 'write' | 'dry-run' | 'report'
  cwd: string
  print(line: string): void
}

const refused = (message: string): Result => ({
  status: 'refused',
  reason: { line: 1, column: 0, message },
})

/** Other encodings would not survive being written back. */
function decode(bytes: Buffer): string | undefined {
  const text = bytes.toString('utf8')
  return Buffer.from(text).equals(bytes) && !bytes.includes(0) ? text : undefined
}

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`

class Migration {
  private readonly project = new Project()
  private readonly totals = { converted: 0, refused: 0, skipped: 0 }

  constructor(private readonly options: Options) {}

  private show(file: string): string {
    return path.relative(this.options.cwd, file).replaceAll(path.sep, '/')
  }

  /** Gives the exit code. */
  run(paths: string[]): number {
    const { cwd, mode, print } = this.options
    const named = new Set<string>()
    const found = paths.flatMap((given) => {
      const full = path.resolve(cwd, given)
      if (!fs.existsSync(full)) throw new UsageError(`${given} does not exist.`)
      const real = fs.realpathSync(full)
      if (fs.statSync(real).isDirectory()) return filesIn(real)
      if (!isScript(real)) throw new UsageError(`${given} is not a .js, .jsx, .ts or .tsx file.`)
      named.add(real)
      return real
    })
    const files = leavesFirst(this.project, found)
    files.forEach((file, index) =>
      this.handle(file, files.length > 1 ? `[${index + 1}/${files.length}] ` : '', named.has(file)),
    )

    const { converted, refused, skipped } = this.totals
    const done = mode === 'write' ? 'converted' : 'ready to convert'
    print(
      `\n${count(converted, 'file')} ${done}, ${refused} ${mode === 'write' ? 'left untouched' : 'not ready'}, ${skipped} with nothing to convert.`,
    )
    if (mode !== 'write') print('Nothing was written.')
    return refused > 0 ? 1 : 0
  }

  private handle(file: string, progress: string, isNamed: boolean): void {
    const { mode, print } = this.options
    const shown = this.show(file)
    const remark = (kind: string, { line, column, message }: Remark) =>
      print(`  ${shown}:${line}:${column + 1}: ${kind}${message}`)
    let original: string | undefined
    let backup: string | undefined
    let result: Result
    try {
      original = decode(fs.readFileSync(file))
      result =
        original === undefined
          ? refused('This file is not UTF-8. Save it as that.')
          : convert(this.project, file, original)
      if (result.status === 'converted' && mode === 'write') backup = save(file, original!, result)
    } catch (error) {
      result = refused(
        `This file could not be read or replaced: ${(error as Error).message}. Put that right, and run the command again.`,
      )
    }

    this.totals[result.status]++
    if (result.status === 'skipped') {
      if (isNamed || result.why.includes('already')) print(`${progress}${shown} ${result.why}`)
    } else if (result.status === 'refused') {
      print(`${progress}${shown} ${mode === 'write' ? 'is left untouched' : 'is not ready'}`)
      remark('', result.reason)
    } else {
      const names = [...result.created.keys()].map((each) => path.basename(each)).join(', ')
      print(
        `${progress}${shown} ${mode === 'write' ? `is converted: ${names}` : `is ready: ${result.components.join(', ')}`}`,
      )
      if (backup)
        print(`  The original is kept as ${this.show(backup)}, since git does not have it.`)
      for (const note of result.notes) remark('note: ', note)
      if (mode === 'dry-run') this.printDiff(file, original!, result)
      for (const [name, text] of [...result.created, [file, result.wrapper]])
        this.project.plan(name, text)
    }
  }

  private printDiff(file: string, original: string, { created, wrapper }: Converted): void {
    const patch = (from: string, to: string, before: string, after: string) =>
      this.options.print(
        createTwoFilesPatch(from, `b/${this.show(to)}`, before, after).replace(/^=+\n|\n$/g, ''),
      )
    for (const [name, text] of created) patch('/dev/null', name, '', text)
    patch(`a/${this.show(file)}`, file, original, wrapper)
  }
}

/** Gives the exit code. */
export const migrate = (paths: string[], options: Options) => new Migration(options).run(paths)
