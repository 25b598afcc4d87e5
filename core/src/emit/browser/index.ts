import type { ViewNode } from '../../describe/description'
import type { Code } from '../../print/code'
import type { BackEnd } from '../base/back-end'
import type { Emitter } from '../base/emitter'
import { StyleEmitter } from '../views/styles'
import { emitView } from './view'

/** The back end that writes a view as a template, and the DOM calls that bring a copy of it to life. */
export class Browser implements BackEnd {
  readonly runtime = 'alef/internal'
  readonly styles: StyleEmitter
  /** The name of each template, by its text, so that equal ones are shared. */
  readonly templates = new Map<string, string>()

  constructor(private readonly emitter: BrowserEmitter) {
    this.styles = new StyleEmitter(emitter)
  }

  view(nodes: ViewNode[]): Code[] {
    return emitView(this.emitter, nodes)
  }

  moduleEnd(): Code[] {
    return this.styles.moduleEnd()
  }
}

export type BrowserEmitter = Emitter<Browser>
