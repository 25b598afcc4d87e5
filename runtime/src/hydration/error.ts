/** `<error>`, whose fallback the server may have sent. */
import type { Failure } from '../blocks/error.js'
import { holdEffects } from '../blocks/gate.js'
import { Range, type Render } from '../blocks/range.js'
import { createText, fragmentOf } from '../dom/template.js'
import { FAILED, GUARDED } from '../markers.js'
import { DISPOSED, type MaybeSignal, owner, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { afterViews } from '../reactivity/scheduler.js'
import { getter, valueOf } from '../reactivity/signal.js'
import { announce, State } from '../reactivity/state.js'
import { bind } from '../dom/bind.js'
import { fencedBlock } from './await.js'
import { withHydration } from './hooks.js'
import { Journal } from './journal.js'
import type { Pass } from './pass.js'
import { Region } from './region.js'

type Show = (
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render<void, void>,
  known?: Failure,
) => void

/**
 * No error comes with the page, so the children are tried again, off the page. If they fail here too,
 * the fallback adopts the server's nodes. Otherwise they take the place of those.
 */
function tryAgain(
  pass: Pass,
  [start, end]: Text[],
  show: (host: Node, anchor: Node, fallback: MaybeSignal, known?: Failure) => void,
  fallback: MaybeSignal,
): void {
  const scope = owner!
  const attempt = new Range(scope).attach()
  const release = holdEffects(attempt)
  const waiting = new Set<Owner>()
  const trigger = new State(undefined)
  const stopWaiting = pass.session.wait()
  let failure: Failure | undefined
  let isDecided = false

  const served = () => new Region(end.parentNode!, start.nextSibling, end)
  const note = ({ error }: Failure) => void (failure = { error })
  function noteWait(component: Owner): () => void {
    const forget = () => void (waiting.delete(component) && announce(trigger))
    waiting.add(component)
    component.onDispose(forget)
    return forget
  }
  attempt.context = { ...attempt.context, noteWait }
  const offstage = fragmentOf(
    attempt.renderWith(() => {
      // A change to `waiting` has to bring an update, after which `decide` is called.
      bind(() => trigger.value)
      const eitherFallback = getter(() => (isDecided ? valueOf(fallback) : note))
      return fencedBlock((host, anchor) => show(host, anchor, eitherFallback))
    }),
  )

  function decide(): void {
    if (!failure && waiting.size > 0 && !(scope.flags & DISPOSED)) return
    isDecided = true
    afterViews().delete(decide)
    if (failure) {
      attempt.dispose()
      const renderFallback = () => fencedBlock((host, at) => show(host, at, fallback, failure))
      within(new Owner(scope).attach(), () => pass.another(served()).adoptRegion(renderFallback))
    } else if (!(scope.flags & DISPOSED)) {
      served().removeAll(new Journal())
      end.before(offstage)
      release()
    }
    stopWaiting()
  }
  afterViews().add(decide)
  announce(trigger)
}

export function hydrateError(this: Pass, show: Show, ...parameters: Parameters<Show>): void {
  const [host, anchor, fallback, render] = parameters
  const hasFailed = this.at(host, anchor, () => {
    const { region, journal } = this
    const text = region.marker?.data
    // From now on it is for the browser to say whether the children fail.
    const children = text?.startsWith(GUARDED) && region.takeMarked(journal, () => true)
    if (children) region.next = children.next
    if (text !== FAILED) return false
    const start = region.place(createText(), journal)
    region.takeMarked(journal, () => true)
    const ends = [start, region.place(createText(), journal)]
    const showHere: Parameters<typeof tryAgain>[2] = (into, at, shown, known) =>
      show(into, at, shown, render, known)
    withHydration(undefined, () => tryAgain(this, ends, showHere, fallback))
    return true
  })
  if (!hasFailed) show(...parameters)
}
