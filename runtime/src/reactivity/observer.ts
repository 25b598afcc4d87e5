import { development } from '../problems/problem.js'
import {
  DISPOSED,
  enter,
  FORCED,
  type Link,
  observer,
  owner,
  refresh,
  RUNNING,
  STALE,
  unlink,
} from './graph.js'
import { Owner } from './owner.js'
import { enqueue } from './scheduler.js'

let lastRunId = 0

/** Code that runs again when something it read has changed. */
export abstract class Observer extends Owner {
  sources: Link | undefined = undefined
  /** During a run, the last link that it has confirmed. */
  lastSource: Link | undefined = undefined
  runId = 0
  /** Only memos are read in turn. */
  declare readers?: Link

  afterRun?(): void

  constructor(flags: number) {
    super(owner)
    this.flags = flags
  }

  /** Does the work, with reads tracked. */
  abstract compute(): unknown

  /** Never throws. */
  run(): void {
    try {
      this.observeRun()
    } catch (error) {
      this.fail(error)
    }
  }

  /** Computes, and afterwards depends on exactly what that read. */
  observeRun(): unknown {
    const outerOwner = owner
    const outerObserver = observer
    if (this.child) this.disposeChildren()
    this.flags = (this.flags & ~STALE) | RUNNING
    this.lastSource = undefined
    this.runId = ++lastRunId
    enter(this, this)
    try {
      return this.compute()
    } finally {
      enter(outerOwner, outerObserver)
      if (this.afterRun) this.afterRun()
      development?.ran(this)
      this.flags &= ~(RUNNING | FORCED)
      const last = this.lastSource as Link | undefined
      if (last && !(this.flags & DISPOSED)) {
        unlink(last.nextSource)
        last.nextSource = undefined
      } else {
        this.dropSources()
      }
    }
  }

  /** After the first run: one that read nothing and made nothing can be forgotten. */
  isNeeded(): boolean {
    return !!(this.sources || this.cleanups || this.child)
  }

  schedule(): void {
    enqueue(this)
  }

  /** Forgets that it was woken. Its memos are brought up to date, or they could not wake it again. */
  ignoreChanges(): void {
    for (let link = this.sources; link; link = link.nextSource) {
      if (link.source.flags & STALE) refresh(link.source as Link['source'] & Observer)
    }
    this.flags &= ~STALE
  }

  dropSources(): void {
    unlink(this.sources)
    this.sources = this.lastSource = undefined
  }

  override dispose(): void {
    this.dropSources()
    super.dispose()
  }
}
