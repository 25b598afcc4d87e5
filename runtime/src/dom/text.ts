export function toText(value: unknown): string {
  return value == null || typeof value === 'boolean' ? '' : `${value}`
}

export function setText(node: Text, value: unknown, last?: unknown): unknown {
  if (value !== last) node.data = toText(value)
  return value
}
