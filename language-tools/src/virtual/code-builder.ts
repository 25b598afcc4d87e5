import type { CodeInformation, CodeMapping, IScriptSnapshot } from '@volar/language-core'
import type { Range } from 'alef-core/tooling'

export const ALL_FEATURES = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: true,
  structure: true,
} satisfies CodeInformation

export function snapshotOf(text: string): IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange: () => undefined,
  }
}

/** Joins pieces of a source file and text of its own, and remembers where each piece came from. */
export class CodeBuilder {
  text = ''
  readonly mappings: CodeMapping[] = []

  constructor(readonly source: string) {}

  write(text: string): void {
    this.text += text
  }

  copy(range: Range, features: CodeInformation): void {
    this.writeFor(range, this.source.slice(range.start, range.end), features)
  }

  /** Where an offset of the source has been copied to. */
  offsetOf(offset: number): number {
    const { sourceOffsets, generatedOffsets } = this.mappings.find(
      ({ sourceOffsets: [start], lengths: [length] }) => start <= offset && offset < start + length,
    )!
    return generatedOffsets[0] + offset - sourceOffsets[0]
  }

  /** Writes text that stands for a range of the source. */
  writeFor({ start, end }: Range, text: string, data: CodeInformation): void {
    this.mappings.push({
      sourceOffsets: [start],
      lengths: [end - start],
      generatedOffsets: [this.text.length],
      generatedLengths: [text.length],
      data,
    })
    this.text += text
  }
}
