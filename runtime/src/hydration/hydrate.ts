import type { Range } from '../blocks/range.js'
import { defineComponent, type Setup, setupOf } from '../components/definition.js'
import { mount, type Mounted } from '../mount.js'
import { development } from '../problems/problem.js'
import { owner } from '../reactivity/graph.js'
import { flush } from '../reactivity/scheduler.js'
import type { Component, PropsArgument } from '../types.js'
import { Journal } from './journal.js'
import { Pass } from './pass.js'
import { rootRegion } from './root.js'
import { Session } from './session.js'

/**
 * As `mount`, but it adopts the nodes that a server has written in `target`. If it fails outside any
 * `<error>`, it throws and leaves those on screen.
 */
export function hydrate<P>(
  component: Component<P>,
  target: Element | ShadowRoot,
  ...props: PropsArgument<P>
): Mounted<P>
export function hydrate<P>(
  component: Component<P>,
  target: Element | ShadowRoot,
  props?: P,
): Mounted<P> {
  const mountWithProps = (root: unknown) => mount<unknown>(root as never, target, props as never)
  // It has the errors for these.
  if (typeof component !== 'function' || !target?.appendChild) return mountWithProps(component)
  development?.checkMounted(component)

  const session = new Session()
  const journal = new Journal()
  const region = rootRegion(target, journal)
  const stopWaiting = session.wait()
  let app: Range | undefined
  const setup: Setup = (given) => {
    app = owner as Range
    // That is what `mount` calls when it gives up.
    app.remove = app.dispose
    const pass = new Pass(session, region, app.context.root, journal)
    return pass.adoptRegion(() => (setupOf(component) ?? (component as Setup))(given))
  }
  Object.defineProperty(setup, 'name', { value: component.name })

  try {
    const mounted = mountWithProps(defineComponent(setup))
    delete (app as Partial<Range>).remove
    session.replay()
    flush()
    return mounted
  } catch (error) {
    journal.undo()
    throw error
  } finally {
    journal.forget()
    stopWaiting()
  }
}
