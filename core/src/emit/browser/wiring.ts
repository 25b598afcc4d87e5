import type * as t from '@babel/types'
import { arrow, arrowOf, returns, statement } from '../../print/build'
import { type Code, Origin } from '../../print/code'
import type { AttributeValue } from '../../syntax/tags'
import { canChangeInside, isCostly } from '../views/values'
import type { BrowserEmitter } from './index'

/** Of one effect, all of which run when one has changed. */
const MOST_PARTS = 64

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
    this.bindTogether([setter(this.last())])
  }

  /** Adds to the effect that the cheap bindings share. */
  bind(setter: Setter, createsNodes = false): void {
    this.shared.push(setter(this.last()))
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

  private last(): string {
    return this.emitter.names.shared('last', 'previous')
  }

  private bindTogether(updates: Code[]): void {
    const { emitter } = this
    const last = this.last()
    if (updates.length === 1) return this.add(emitter.call('bind', arrow([last], updates[0])))
    const part = emitter.names.shared('part', 'position')
    const choices = updates.map((update, index): Code =>
      index < updates.length - 1
        ? [`if (${part} === ${index}) `, returns(update)]
        : returns(update),
    )
    this.add(emitter.call('bind', arrowOf([last, part], choices), `${updates.length}`))
  }

  private bindShared(): void {
    for (let start = 0; start < this.shared.length; start += MOST_PARTS) {
      this.bindTogether(this.shared.slice(start, start + MOST_PARTS))
    }
    this.shared = []
    this.sharedCreatesNodes = false
  }
}
