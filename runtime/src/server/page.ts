/** One render: the parts of its HTML that are not ready, and what goes with the rest. */
import { report } from '../problems/problem.js'
import { DISPOSED, owner, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { Head } from './head.js'
import { keepRendersApart } from './isolation.js'
import { Section } from './section.js'
import { World } from './world.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    page?: Page
    section?: Section
  }
}

export interface RenderOptions {
  /** Stops the render, which then fails with the signal's reason. */
  signal?: AbortSignal
  /** For the scripts and styles that are written into the page. */
  nonce?: string
  /** Told of every error, whether or not an `<error>` has caught it. */
  onError?(error: unknown): void
}

/** Where a page goes. */
export interface Sink {
  /** Whether the fallback of an `<await>` may be sent in place of its content. */
  readonly isStream: boolean
  /** Gets the whole page, and then each part for the marker with an `id`. */
  send(html: string, id?: number): void
  close(): void
  abort(error: unknown): void
}

/** No text and no markup has a null character left. */
const PLACEHOLDER = /\0(\d+)\0/g

export class Page {
  readonly scope: Owner
  readonly world: World
  readonly head = new Head(this)
  /** The code for the awaited values of the components that have been composed, by name. */
  readonly values = new Map<string, string>()
  /** Set while the reader has more than it can take. */
  pause: Promise<void> | undefined = undefined
  /** Counts the placeholders. */
  partCount = 0
  isOver = false
  /** Set while the children of a `<select>` are composed. It marks the options that are chosen. */
  choose: ((html: string) => string) | undefined = undefined

  private readonly parts = new Map<number, (id: number) => string>()
  private promised = 0
  private instanceCount = 0

  constructor(
    readonly options: RenderOptions,
    readonly sink: Sink,
    /** For a page that is a part of another, with a React tree in between. */
    parent?: Owner,
    /** Tells its instances from those of other pages in the same document. */
    private readonly prefix = '',
  ) {
    keepRendersApart()
    const world = (this.world = parent?.context.world ?? new World())
    this.scope = new Owner(parent)
    const onError = (error: unknown) => {
      if (!this.isOver) this.note(error)
      this.abort(error)
    }
    this.scope.context = { values: parent?.context.values, onError, world, page: this }
  }

  start(render: () => string): void {
    const { scope, options } = this
    if (options.signal?.aborted) return this.handleEvent()
    options.signal?.addEventListener('abort', this)

    let html = ''
    const section = (scope.context.section = new Section())
    this.promise(section, scope, () => html)
    section.during(() => {
      try {
        html = this.world.host(() => within(scope, render))
      } catch (error) {
        scope.fail(error)
      }
    })
  }

  /** Stands in some HTML for what `compose` gives at the time when that is sent. */
  placeholder(compose: (id: number) => string): string {
    this.parts.set(++this.partCount, compose)
    return `\0${this.partCount}\0`
  }

  resolve(html: string): string {
    if (this.parts.size === 0) return html
    return html.replace(PLACEHOLDER, (_, digits) => {
      const id = Number(digits)
      const compose = this.parts.get(id)!
      this.parts.delete(id)
      return this.resolve(compose(id))
    })
  }

  resolveChoosing(html: string, choose: Page['choose']): string {
    const outer = this.choose
    this.choose = choose
    const resolved = this.resolve(html)
    this.choose = outer
    return choose ? choose(resolved) : resolved
  }

  /** Sends a section once it is ready, unless `scope` has ended by then. */
  promise(section: Section, scope: Owner, read: () => string, id?: number): void {
    this.promised++
    const { choose } = this
    section.onReady(() => {
      if (this.isOver) return
      try {
        section.isSent = !(scope.flags & DISPOSED)
        if (section.isSent)
          this.world.host(() => this.sink.send(this.resolveChoosing(read(), choose), id))
      } catch (error) {
        return this.scope.fail(error)
      }
      if (--this.promised > 0) return
      this.end()
      this.sink.close()
    })
  }

  /** A name for an instance that has rules of its own. */
  nextInstance(): string {
    return this.prefix + ++this.instanceCount
  }

  note(error: unknown): void {
    try {
      // In a form that the build does not shorten, as it does Alef's own `onError`.
      this.options[`onError`]?.(error)
    } catch (failure) {
      report(failure)
    }
  }

  /**
   * For the signal. V8 would take an arrow function in a field for a lasting one, and so keep every
   * page, with its HTML, until a full collection.
   */
  handleEvent(): void {
    this.abort(this.options.signal!.reason)
  }

  /** Stops all work. What is waiting gets no answer. */
  end(): void {
    this.isOver = true
    this.options.signal?.removeEventListener('abort', this)
    this.scope.dispose()
    this.world.scope.dispose()
  }

  private abort(error: unknown): void {
    if (this.isOver) return
    this.end()
    this.sink.abort(error)
  }
}

export const currentPage = (): Page => owner!.context.page!

/** Applies `transform` to some HTML, now or once it has no part missing. */
export function whenComplete(html: string, transform: (html: string) => string): string {
  if (!html.includes('\0')) return transform(html)
  const page = currentPage()
  return page.placeholder(() => transform(page.resolve(html)))
}
