import type { View } from '../blocks/view.js'
import { type Props, readProp } from './props.js'

/** What a `<slot>` shows. */
export function slot(props: Props, name: string | undefined, fallback?: View): unknown {
  const content = readProp(props, name ? `slot:${name}` : 'children')
  return content === undefined ? fallback : content
}
