import type { ViewNode } from '../../describe/description'
import type { Code } from '../../print/code'

/** What turns views into code for one target. The script part calls it wherever it meets a view. */
export interface BackEnd {
  /** The module that compiled code imports its helpers from. */
  readonly runtime: string
  /** The statements of a function that renders these nodes, and returns the result. */
  view(nodes: ViewNode[]): Code[]
  /** Statements that follow those of the module. */
  moduleEnd(): Code[]
}
