import type { ViewNode } from '../../describe/description'
import { findSettled } from '../../describe/settled'
import type { Code } from '../../print/code'
import type { BackEnd } from '../base/back-end'
import type { Emitter } from '../base/emitter'
import { StyleEmitter } from '../views/styles'
import { ModuleState } from './modules'
import { emitView } from './view'

/** The back end that writes a view as an expression that gives its HTML. */
export class Server implements BackEnd {
  readonly runtime = 'alef/internal/server'
  readonly styles: StyleEmitter
  readonly once: BackEnd['once']

  constructor(private readonly emitter: ServerEmitter) {
    this.styles = new StyleEmitter(emitter)
    const state = new ModuleState(emitter)
    this.once = {
      settled: findSettled(emitter.analysis, emitter.views),
      statement: (node, write) => state.statement(node, write),
      hoistedState: (name, signal) => state.declaring([name], [`const ${name} = `, signal, ';']),
    }
  }

  view(nodes: ViewNode[]): Code[] {
    return emitView(this.emitter, nodes)
  }

  /** A module with no views is in no page, so its rules come with the browser's script. */
  moduleEnd(): Code[] {
    return []
  }
}

export type ServerEmitter = Emitter<Server>
