import { renderContent } from '../blocks/content.js'
import { View } from '../blocks/view.js'
import type { Signal } from '../reactivity/graph.js'
import { component } from './component.js'
import { defineComponent, type Setup, setupOf } from './definition.js'
import { Argument } from './props.js'

/**
 * A default export that has no name to tell a component from a helper. As a tag it is the one, and
 * called it is the other: it gives JSX, and its parameter is the argument.
 */
export function callable(tag: Setup): Setup {
  const render = (argument: Signal) => component(tag, new Argument(argument.value))
  // The set-up has its parameter in a constant, so another argument needs another instance.
  const build = (argument: Signal) =>
    renderContent(() => new View(render, [argument.value], argument.value))
  return defineComponent(
    setupOf(tag)!,
    (argument: unknown) => new View(build, [argument], undefined),
  )
}
