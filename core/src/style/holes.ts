/**
 * While CSS is compiled, each `${…}` is a marker: its index between two Unicode noncharacters,
 * which every CSS parser takes for part of a name.
 */
import type * as t from '@babel/types'
import { INSTANCE, type Part } from './description'

const OPEN = '\uFDD0'
const CLOSE = '\uFDD1'
const MARKER = /\uFDD0(\d*)\uFDD1/

export const RESERVED = /[\uFDD0\uFDD1]/
export const INSTANCE_MARKER = OPEN + CLOSE

export const markerOf = (index: number): string => OPEN + index + CLOSE
export const hasHole = (text: string): boolean => text.includes(OPEN)
export const startsWithHole = (text: string): boolean => text.startsWith(OPEN)
export const isOneHole = (text: string): boolean => /^\uFDD0\d+\uFDD1$/.test(text)

/** Text and holes in turn, starting and ending with text, which may be empty. */
export function splitAtHoles(text: string, holes: t.Expression[]): Part[] {
  return text.split(MARKER).map((piece, index) => {
    if (index % 2 === 0) return piece
    return piece === '' ? INSTANCE : holes[Number(piece)]
  })
}

/** The text as a message or a comment shows it. */
export const showHoles = (text: string): string => text.replace(/\uFDD0\d*\uFDD1/g, '${…}')
