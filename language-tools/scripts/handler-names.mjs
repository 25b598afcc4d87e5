import { html, svg } from 'property-information'

/** Words in the names of events that are newer than the package's list of handlers. */
const OTHER_WORDS =
  'capture connected disconnected for iteration lock motion orientation picture pointer raw reveal run swap absolute'.split(
    ' ',
  )

const capitalise = (word) => word[0].toUpperCase() + word.slice(1)

const knownHandlers = [html, svg]
  .flatMap((schema) => Object.keys(schema.property))
  .filter((property) => /^on[A-Z]/.test(property))

/** The words that event names are made of, longest first. */
const words = knownHandlers
  .flatMap((handler) => handler.match(/[A-Z][a-z]+/g))
  .map((word) => word.toLowerCase())
  .concat(OTHER_WORDS)
  .sort((a, b) => b.length - a.length)

/** `visibilitychange` becomes `VisibilityChange`: known words are taken off the end. */
function camelCase(event) {
  const last = words.find((word) => event.endsWith(word))
  if (!last || event.length - last.length < 3) return capitalise(event)
  return camelCase(event.slice(0, -last.length)) + capitalise(last)
}

/** Pairs such as `['onKeyUp', 'keyup']`, for the events in the text of lib.dom.d.ts. */
export function handlerNames(domDeclarations) {
  const maps = domDeclarations.match(
    /^interface (\w*Element|Window|Document|\w+EventHandlers)EventMap\b[^}]*/gm,
  )
  const events = new Set(maps.join('').match(/(?<=")(?!webkit)[a-z]+(?=":)/g))
  const pairs = [...events].map((event) => [
    knownHandlers.find((handler) => handler.toLowerCase() === `on${event}`) ??
      `on${camelCase(event)}`,
    event,
  ])
  return [...pairs, ['onDoubleClick', 'dblclick']]
}
