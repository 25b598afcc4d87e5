import type * as t from '@babel/types'
import { type EventName, eventName } from 'alef/internal/names'
import { excerpt } from '../../analyze/mistakes/excerpt'
import { strip } from '../../syntax/expressions'
import type { NamedAttribute } from '../../view/description'
import { thunk } from '../build'
import { type Code, quote } from '../code'
import type { Emitter } from '../emitter'
import { canChange, read } from './holes'
import type { Steps } from './steps'

/** The events that only a user causes, on nodes that are in the document. */
const lazyTypes =
  /^(click|dblclick|auxclick|contextmenu|(mouse|pointer)(down|up)|key(down|up|press))$/

export function canListenLazily({ type, capture }: EventName): boolean {
  return !capture && lazyTypes.test(type)
}

/** A call of a function from elsewhere may make a handler, or may be the action itself. */
function readHandler(emitter: Emitter, given: t.Expression): Code {
  const code = read(emitter, given)
  const node = strip(given)
  const isDoubtful =
    emitter.options.dev &&
    node.type === 'CallExpression' &&
    !emitter.analysis.reach.functionOf(node.callee)
  return isDoubtful ? emitter.call('checkHandler', code, quote(excerpt(emitter.file, node))) : code
}

/** `helper` is the one of the runtime's that adds the listener. */
export function emitListener(
  emitter: Emitter,
  steps: Steps,
  helper: string,
  target: string,
  attribute: NamedAttribute,
): void {
  const { name, value: given, source } = attribute
  if (typeof given !== 'object') throw emitter.file.error('handler-not-function', source, { name })
  const event = eventName(name)!
  const listen = (handler: Code | undefined) =>
    emitter.call(
      helper,
      target,
      ...(helper === 'onEdit' ? [] : [quote(event.type)]),
      handler,
      event.capture ? 'true' : undefined,
    )

  if (!canChange(emitter, given) && emitter.facts.isFunction(given)) {
    return steps.add(listen(read(emitter, given)), source)
  }
  const handler = thunk(readHandler(emitter, given))
  steps.add(
    emitter.call('bindHandler', target, quote(event.type), listen(undefined), handler),
    source,
  )
}
