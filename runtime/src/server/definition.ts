import { View } from '../blocks/view.js'
import { Argument } from '../components/props.js'
import { MARK } from '../copies.js'
import { setServerSide } from '../interop/crossing/server.js'
import { describe } from '../problems/describe.js'
import { component, SETUP, type Setup, type Tag } from './components.js'
import { forReact } from './react/index.js'

/** In full in every build, as it is the build that is wrong. */
function refuseBrowser(): never {
  throw new Error(describe('compiled-for-server'))
}

/** `tag` is what users hold, if that is not the set-up itself. */
export function defineComponent(setup: Setup, tag: object = setup): object {
  setServerSide(forReact)
  return Object.assign(tag, { [SETUP]: setup, [MARK]: refuseBrowser })
}

/** A default export that is a component as a tag, and gives JSX when it is called. */
export function callable(tag: Tag): object {
  const build = (argument: unknown) => () => component(tag, new Argument(argument)) as never
  return defineComponent(
    tag[SETUP]!,
    (argument: unknown) => new View(build(argument), [], undefined),
  )
}
