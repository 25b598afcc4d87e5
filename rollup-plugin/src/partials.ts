/** Rebuilds a component when a file that its `$scss` uses is changed, removed or created. */
import type { ProjectSass } from 'alef-core/node'
import type { EventEmitter } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import type { PluginContext } from 'rollup'

export interface Watcher extends EventEmitter {
  add(files: string[]): unknown
}

/** Is told what each compilation of a component has looked at. */
export interface Partials {
  watch(context: PluginContext, component: string, sass: ProjectSass, hasFailed: boolean): void
}

/** A watcher sees something appear only in a folder that exists. */
function firstMissing(file: string): string {
  const folder = path.dirname(file)
  return folder === file || fs.existsSync(folder) ? file : firstMissing(folder)
}

export class BuildPartials implements Partials {
  /** These stay for good: when Rollup stops watching a folder, it ignores all that is inside. */
  private readonly folders = new Set<string>()

  /**
   * The context of `buildStart`. Rollup gives a file that `transform` adds a second watcher, and the
   * two of them lose it once an editor has saved it by renaming.
   */
  build?: PluginContext

  watch(hook: PluginContext, _: string, sass: ProjectSass, hasFailed: boolean): void {
    const context = this.build ?? hook
    for (const file of sass.files) context.addWatchFile(file)
    // Each costs Rollup a watcher, so it looks out for missing files only while one is needed.
    for (const file of hasFailed ? sass.missing : []) {
      const first = firstMissing(file)
      if (first === file) context.addWatchFile(file)
      else if (!first.includes('node_modules')) this.folders.add(first)
    }
    for (const folder of this.folders) context.addWatchFile(folder)
  }
}

/**
 * Vite's server forgets what a failed transform asked it to watch, and takes each watched file for
 * a module that must exist. So this reports a change to a partial as one to the components that use it.
 */
export class ServerPartials implements Partials {
  private readonly inputs = new Map<string, Set<string>>()

  constructor(private readonly watcher: Watcher) {
    for (const event of ['add', 'change', 'unlink']) {
      watcher.on(event, (file: string) => {
        if (event === 'unlink') this.inputs.delete(path.normalize(file))
        for (const component of this.usersOf(file)) watcher.emit('change', component)
      })
    }
  }

  watch(_: PluginContext, component: string, { files, missing }: ProjectSass): void {
    this.inputs.set(path.normalize(component), new Set([...files, ...missing]))
    // By itself, Vite watches only its root.
    if (files.length > 0) this.watcher.add(files)
  }

  has(file: string): boolean {
    return this.usersOf(file).length > 0
  }

  private usersOf(file: string): string[] {
    const input = path.normalize(file)
    return [...this.inputs].flatMap(([component, inputs]) => (inputs.has(input) ? component : []))
  }
}
