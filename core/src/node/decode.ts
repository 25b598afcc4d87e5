import { SourceFile } from '../source/file'

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE'

/**
 * The text of a file, without its byte-order mark. Bytes that do not fit the encoding are an
 * error, because replacing them would silently change the user's strings.
 */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  const encoding = markedEncoding(bytes)
  const text = tryDecode(bytes, encoding, { partial: false })
  if (text !== null && !startsWide(text)) return text

  const start = text === null ? validPrefix(bytes, encoding).length : 0
  const shown = new TextDecoder(encoding).decode(bytes).replaceAll('\0', '\uFFFD')
  throw new SourceFile(shown, filename).error(
    'invalid-encoding',
    { start, end: start + 1 },
    { encoding },
  )
}

function markedEncoding([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'UTF-16LE'
  if (first === 0xfe && second === 0xff) return 'UTF-16BE'
  return 'UTF-8'
}

/** Unmarked UTF-16 and UTF-32 decode without an error, but with NULs around each Latin letter. */
function startsWide(text: string): boolean {
  return text.slice(0, 2).includes('\0')
}

function tryDecode(bytes: Uint8Array, encoding: Encoding, { partial }: { partial: boolean }) {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    return decoder.decode(bytes, { stream: partial })
  } catch {
    return null
  }
}

/** The text before the first bad byte. A decoder does not say where it failed, so this bisects. */
function validPrefix(bytes: Uint8Array, encoding: Encoding): string {
  let prefix = ''
  let low = 0
  let high = bytes.length
  while (low < high) {
    const middle = (low + high + 1) >> 1
    const text = tryDecode(bytes.subarray(0, middle), encoding, { partial: true })
    if (text === null) {
      high = middle - 1
    } else {
      low = middle
      prefix = text
    }
  }
  return prefix
}
