/** What the styles of a file need from its JavaScript. It knows nothing of how that is emitted. */
import type * as t from '@babel/types'
import type { ComponentNode, ElementNode, ViewNode } from '../describe/description'
import type { SourceMap } from '../source/file'

export type StyledNode = ElementNode | ComponentNode

/** The helpers of the runtime that join their arguments into CSS text, each in its own way. */
export type Format =
  | 'cssValue'
  | 'cssOptional'
  | 'cssString'
  | 'cssUrl'
  | 'cssName'
  | 'cssSuffix'
  | 'cssAnimation'
  | 'cssDeclarations'
  | 'cssProperty'
  | 'cssRule'

export interface Formatted {
  type: 'Formatted'
  format: Format
  parts: Part[]
}

/** The name that tells one instance of the file from another. */
export const INSTANCE = { type: 'Instance' } as const

/** The list that is `keyframes` in `Styles`. */
export const KEYFRAMES = { type: 'Keyframes' } as const

export type Part = string | t.Expression | Formatted | typeof INSTANCE | typeof KEYFRAMES

export const formatted = (format: Format, parts: Part[]): Formatted => ({
  type: 'Formatted',
  format,
  parts,
})

/** A custom property that static CSS reads. */
export interface LiveValue {
  name: string
  /** Of the declaration that reads it. */
  property: string
  value: Formatted
  /** The declaration has the fallbacks that a CSS-wide keyword, or no value, switches between. */
  hasSwitches: boolean
  /** The elements on which it is set. */
  hosts: Set<StyledNode>
}

export interface Styles {
  css: { code: string; map: SourceMap } | null
  scopeClass: string
  /** The nodes that get the scope class. */
  scoped: Set<StyledNode>
  /** Tags held in a variable that get the scope class only while they name an element. */
  scopedIfElement: Set<StyledNode>
  /** The views that may be shown in a document or shadow root that has none of the others. */
  views: Set<ViewNode[]>
  liveValues: LiveValue[]
  /** Each scoped name of keyframes, with the text that scoping added. */
  keyframes: [name: string, suffix: Part[]][]
  /** The rules of each instance's own sheet, in order. */
  runTimeRules: Formatted[]
  /** The nodes that run-time rules apply to, which get the instance's name as a class. */
  named: Set<StyledNode>
}
