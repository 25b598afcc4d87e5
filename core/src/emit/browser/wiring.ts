import type * as t from '@babel/types'
import { arrow, arrowOf, statement } from '../../print/build'
import { type Code, Origin } from '../../print/code'
import type { AttributeValue } from '../../syntax/tags'
import { canChangeInside, isCostly } from '../views/values'
import type { BrowserEmitter } from './index'

/** Writes a call that sets something. `last` is the name of its previous result, if it has one. */
export type Setter = (last: string | undefined) => Code

/** What is done to one copy of a template, in order. */
export class Wiring {
  private readonly statements: Code[] = []
  /** Cheap bindings, which share one effect. */
  private shared: Code[] = []
  private sharedCreatesNodes = false
  private readonly late: (() => void)[] = []

  constructor(private readonly emitter: BrowserEmitter) {}

  add(code: Code, source?: t.Node): void {
    this.statements.push(statement(source ? [new Origin(source.start!), code] : code))
  }

  declare(declaration: Code): void {
    this.addGap()
    this.statements.push(declaration)
  }

  /** A blank line. */
  addGap(): void {
    if (this.statements.length > 0) this.statements.push('')
  }

  /** Sets something once if none of the values can change, and otherwise whenever one does. */
  set(
    values: AttributeValue[],
    setter: Setter,
    options: { createsNodes?: boolean; keepsIdentity?: boolean } = {},
  ): void {
    const { emitter } = this
    if (!values.some((value) => canChangeInside(emitter, value))) return this.add(setter(undefined))
    if (!values.some((value) => isCostly(emitter, value, options.keepsIdentity))) {
      return this.bind(setter, options.createsNodes)
    }
    if (options.createsNodes) this.keepOrder()
    this.add(emitter.call('bind', this.binding(setter)))
  }

  /** Adds to the effect that the cheap bindings share. */
  bind(setter: Setter, createsNodes = false): void {
    this.shared.push(this.binding(setter))
    this.sharedCreatesNodes ||= createsNodes
  }

  /** For what depends on the rest of an element, as `value` does on `max` and on the options. */
  afterwards(write: () => void): void {
    this.late.push(write)
  }

  /** Called before creating components, so that those in earlier holes are set up before them. */
  keepOrder(): void {
    if (this.sharedCreatesNodes) this.bindShared()
  }

  /** Wiring that runs under a helper such as `inside(element, () => …)`. */
  nested(helper: string, argument: Code, write: (wiring: Wiring) => void): void {
    const wiring = new Wiring(this.emitter)
    this.keepOrder()
    write(wiring)
    this.add(this.emitter.call(helper, argument, arrowOf([], wiring.finish())))
  }

  finish(): Code[] {
    if (this.late.length > 0) this.bindShared()
    for (const write of this.late) write()
    this.bindShared()
    return this.statements
  }

  private binding(setter: Setter): Code {
    const last = this.emitter.names.shared('last', 'previous')
    return arrow([last], setter(last))
  }

  private bindShared(): void {
    // In parts, because a call can take only so many arguments.
    for (let start = 0; start < this.shared.length; start += 64) {
      this.add(this.emitter.call('bind', ...this.shared.slice(start, start + 64)))
    }
    this.shared = []
    this.sharedCreatesNodes = false
  }
}
