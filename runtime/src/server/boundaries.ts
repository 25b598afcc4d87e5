/** `<await>` and `<error>` */
import { setupOf } from '../components/definition.js'
import { FAILED, GUARDED, PENDING } from '../markers.js'
import { type MaybeSignal, owner, within } from '../reactivity/graph.js'
import { type Inherited, Owner } from '../reactivity/owner.js'
import { valueOf } from '../reactivity/signal.js'
import { component } from './components.js'
import { content } from './content.js'
import { marked } from './html.js'
import { currentPage } from './page.js'
import { Section } from './section.js'

function scopeBelow(parent: Owner, values?: Partial<Inherited>): Owner {
  const scope = new Owner(parent).attach()
  scope.context = { ...scope.context, ...values }
  return scope
}

export function awaitBoundary(fallback: MaybeSignal, render: () => string): string {
  const page = currentPage()
  if (!page.sink.isStream) return render()
  const section = new Section()
  const scope = scopeBelow(owner!, { section })
  const html = within(scope, render)

  let meanwhile = ''
  if (!section.isReady) {
    const placeholder = scopeBelow(owner!)
    meanwhile = within(placeholder, () => content(valueOf(fallback)))
    section.onReady(() => placeholder.dispose())
  }
  return page.placeholder((id) => {
    section.isSent = section.isReady
    // Unmarked, it would take the marker of another boundary for its own.
    if (section.isSent) return marked(PENDING, html)
    page.promise(section, scope, () => html, id)
    return marked(PENDING + id, meanwhile)
  })
}

function renderFallback(fallback: MaybeSignal, error: unknown): string {
  const shown = valueOf(fallback)
  if (typeof shown !== 'function') return content(shown)
  const props = { error, reset() {} }
  return setupOf(shown) ? component(shown, props) : content(shown(props))
}

export function errorBoundary(fallback: MaybeSignal, render: () => string): string {
  const outer = owner!
  const page = currentPage()
  let html = ''
  let hasFailed = false
  /** That of its markers, once the children have been sent. */
  let sentAs: number | undefined

  function showFallback(replacement: Owner, error: unknown): void {
    hasFailed = true
    children.dispose()
    html = within(replacement, () => renderFallback(fallback, error))
  }

  function onError(error: unknown): void {
    page.note(error)
    if (hasFailed) return
    const section = sentAs ? new Section() : outer.context.section!
    const replacement = scopeBelow(outer, { section })
    if (sentAs) page.promise(section, replacement, () => html, sentAs)
    section.during(() => {
      try {
        showFallback(replacement, error)
      } catch (failure) {
        outer.fail(failure)
      }
    })
  }

  const children = scopeBelow(outer, { onError })
  const { partCount } = page
  try {
    const rendered = within(children, render)
    if (!hasFailed) html = rendered
  } catch (error) {
    page.note(error)
    if (!hasFailed) showFallback(scopeBelow(outer), error)
  }
  if (hasFailed) return marked(FAILED, html)
  // Only what is still waiting can fail later.
  if (page.partCount === partCount) return marked(GUARDED, html)

  return page.placeholder((id) => {
    if (hasFailed) return marked(FAILED, html)
    sentAs = id
    return marked(GUARDED + id, html)
  })
}
