import type * as t from '@babel/types'
import type { Settled } from '../../describe/settled'
import type { ViewNode } from '../../describe/description'
import type { Code } from '../../print/code'

/** What turns views into code for one target. The script part calls it wherever it meets a view. */
export interface BackEnd {
  /** The module that compiled code imports its helpers from. */
  readonly runtime: string
  /** Only for a target that reads each view once, and runs no effect. */
  readonly once?: {
    settled: Settled
    /** Code for a statement at the top level of a body. `write` gives it as it would be otherwise. */
    statement(node: t.Statement, write: (node: t.Statement) => Code): Code
    /** For a `var` of the module, whose state is made before any statement runs. */
    hoistedState(name: string, signal: Code): Code
  }
  /** The statements of a function that renders these nodes, and returns the result. */
  view(nodes: ViewNode[]): Code[]
  /** Statements that follow those of the module. */
  moduleEnd(): Code[]
}
