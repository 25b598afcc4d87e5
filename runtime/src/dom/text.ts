/** What to give the DOM for a value. It turns a number into text itself, and faster. */
export function textFor(value: unknown): string {
  return value == null || typeof value === 'boolean' ? '' : (value as string)
}

export function toText(value: unknown): string {
  return `${textFor(value)}`
}

/**
 * The text is the node before `end`, which is an element or empty. It is looked up each time, since a
 * translator puts a node of its own in place of any text.
 */
export function setText(end: Node, value: unknown, last?: unknown): unknown {
  if (value !== last) end.previousSibling!.textContent = textFor(value)
  return value
}
