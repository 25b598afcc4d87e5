import type * as t from '@babel/types'
import type { NamedAttribute } from '../../describe/description'
import { thunk } from '../../print/build'
import { type Code, quote } from '../../print/code'
import { strip } from '../../syntax/expressions'
import { canChangeHere, read } from '../views/values'
import type { BrowserEmitter } from './index'
import type { Wiring } from './wiring'

/** A call of a function from elsewhere may make a handler, or may be the action itself. */
function readHandler(emitter: BrowserEmitter, value: t.Expression): Code {
  const code = read(emitter, value)
  const node = strip(value)
  const isDoubtful =
    emitter.options.dev && node.type === 'CallExpression' && !emitter.facts.functionOf(node.callee)
  return isDoubtful ? emitter.call('checkHandler', code, quote(emitter.file.excerpt(node))) : code
}

/** `helper` is the one of the runtime's that adds the listener. */
export function emitListener(
  emitter: BrowserEmitter,
  wiring: Wiring,
  helper: string,
  target: string,
  attribute: NamedAttribute,
): void {
  const { source } = attribute
  const value = attribute.value as t.Expression
  const event = attribute.meaning.event!
  const listen = (handler: Code | undefined) =>
    emitter.call(
      helper,
      target,
      ...(helper === 'onEdit' ? [] : [quote(event.type)]),
      handler,
      event.capture ? 'true' : undefined,
    )

  if (!canChangeHere(emitter, value) && emitter.facts.isFunction(value)) {
    const add = () => wiring.add(listen(read(emitter, value)), source)
    // It marks the element, which gives that another hidden class than the setters have known.
    return helper === 'onLazily' ? wiring.afterwards(add) : add()
  }
  const handler = thunk(readHandler(emitter, value))
  wiring.add(
    emitter.call('bindHandler', target, quote(event.type), listen(undefined), handler),
    source,
  )
}
