import type { Fix } from './fix'

export interface Diagnostic {
  code: string
  message: string
  filename: string
  /** From 1. */
  line: number
  /** From 0. */
  column: number
  /** The lines around the place, with a marker under it. */
  frame: string
  /** The place as offsets into the source. */
  start: number
  end: number
  /** For a warning whose advice can be followed without judgement. */
  fix?: Fix
}

export class CompileError extends Error implements Diagnostic {
  override name = 'CompileError'
  declare code: string
  declare filename: string
  declare line: number
  declare column: number
  declare frame: string
  declare start: number
  declare end: number

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message)
    Object.assign(this, diagnostic)
  }
}
