/** What differs between React 16.8 and 19. */
import { createRoot } from 'alef/internal/react-root'
import * as React from 'react'
import * as ReactDom from 'react-dom'

/** A bundler that saw the name of an export which this version lacks would fail the build. */
function optional<Module, Name extends keyof Module>(module: Module, name: Name) {
  return module[name] as Module[Name] | undefined
}

const useDeferredValue = optional(React, 'useDeferredValue')
const useSyncExternalStore = optional(React, 'useSyncExternalStore')

export const useId = optional(React, 'useId') ?? (() => undefined)

export const major = parseInt(React.version)

/** Whether React is sure to commit the render in which `value` is new, without a pause. */
export function useIsUrgent(value: unknown): boolean {
  return !useDeferredValue || useDeferredValue(value) !== value
}

const neverChanges = () => () => {}

/** True on a server, and while its HTML is taken over. React 17 does not tell. */
export function useIsHydrating(): boolean {
  return !!useSyncExternalStore?.(
    neverChanges,
    () => false,
    () => true,
  )
}

/** Its cleanup runs on removal alone: not when the component is hidden, nor as a trial. */
export const useLifetimeEffect = optional(React, 'useInsertionEffect') ?? React.useEffect

/** React 17 renders after each `setState`, unless it is told to wait. */
export function batched<T>(action: () => T): T {
  return major < 18 ? optional(ReactDom, 'unstable_batchedUpdates')!(action) : action()
}

/** Commits the updates that `update` asks for: now, or else when React ends the work that it is in. */
export function commitNow(update: () => void): void {
  if (major < 18) return batched(update)
  // In the second case React complains, and it offers no way to ask which case this is.
  const { error } = console
  console.error = (...parts) => {
    if (!String(parts[0]).includes('flushSync was called')) error(...parts)
  }
  try {
    ReactDom.flushSync(update)
  } finally {
    console.error = error
  }
}

/** A component that finds its `ref` among its props, as any does from React 19 on. */
export function withRef<P extends object>(
  render: (props: P) => React.ReactNode,
): React.FunctionComponent<P> {
  if (major >= 19) return render
  const component = React.forwardRef((props, ref) => render((ref ? { ...props, ref } : props) as P))
  return component as React.FunctionComponent<P>
}

type LegacyDom = { render(element: React.ReactElement, container: Element): void }

export function renderRoot(element: React.ReactElement, container: Element): void {
  if (createRoot) createRoot(container).render(element)
  else optional(ReactDom as unknown as LegacyDom, 'render')!(element, container)
}
