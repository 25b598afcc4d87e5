/** Where `alef/react` has a say on a server. */
import type { View } from '../blocks/view.js'

export interface Guest {
  renderPart(render: () => string, isRow?: boolean): string
  viewOf(value: object): View | undefined
}

export let guest: Guest | undefined

export function setGuest(hooks: Guest): void {
  guest = hooks
}
