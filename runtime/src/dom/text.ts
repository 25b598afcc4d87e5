/** What to give the DOM for a value. It turns a number into text itself, and faster. */
export function textFor(value: unknown): string {
  return value == null || typeof value === 'boolean' ? '' : (value as string)
}

export function toText(value: unknown): string {
  return `${textFor(value)}`
}

export function setText(node: Text, value: unknown, last?: unknown): unknown {
  if (value !== last) node.data = textFor(value)
  return value
}
