import type { NodePath } from '@babel/traverse'

/** Something to tell the user about a place in the original file. */
export interface Remark {
  line: number
  /** From 0. */
  column: number
  message: string
}

/** Ends the conversion of a file. The message gives the reason, and then what to do. */
export class Refusal extends Error {
  /** `place` is an offset, or else the line and column where there is no parsed source. */
  constructor(
    readonly place: number | Omit<Remark, 'message'>,
    message: string,
  ) {
    super(message)
  }
}

export function refuse(at: NodePath, reason: string, fix: string): never {
  throw new Refusal(at.node.start!, `${reason} ${fix}`)
}
