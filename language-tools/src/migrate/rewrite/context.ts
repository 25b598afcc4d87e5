import type { NodePath } from '@babel/traverse'
import type { Analysis } from '../analyze'
import type { Placement } from '../analyze/placement'
import type { Module, Unit } from '../analyze/units'
import type { Project } from '../files/project'
import type { Rewriter } from '../text/rewriter'
import type { Source } from '../text/source'
import type { Imports } from './imports'

/** What is known about the file that is being converted. */
export interface Conversion {
  project: Project
  source: Source
  module: Module
  placement: Placement
  analyses: Map<Unit, Analysis>
  /** Tells the user of a difference that the file alone cannot rule out. */
  note(at: NodePath, message: string): void
}

/** One `.alef` file, while it is written. */
export interface Output extends Conversion {
  /** The unit that gives the file its name. */
  main: Unit
  /** All the original syntax that goes into it. */
  parts: NodePath[]
  rewriter: Rewriter
  imports: Imports
  /** Statements that go between the imports and the rest, by the name that they declare. */
  helpers: Map<string, string>
}

/** `$toggle` for `useToggle`, and `$url` for `useURL`. */
export const reuseName = ({ name }: Unit) =>
  `$${name
    .slice(3)
    .replace(/^\d/, 'use$&')
    .replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase())}`

export const alefName = ({ name }: Unit) => `${name}.alef`
