/** TypeScript speaks of the virtual code. These say the same of the file that the user wrote. */
import { HELPERS } from './virtual/edits'

const HELPER_PREFIX = new RegExp(`\\b${HELPERS}(\\.tags\\.|File\\.|\\.)?`, 'g')
const SLOT_NAMES = /\s*& \{\s*(?:readonly )?['"]~slots\w*['"]\?: ([^;]*);\s*\}/g
const WRONG_NAME = /^Argument of type '(".*")' is not assignable to parameter of type '(.*)'\.$/

/** For any text that may show a type or a tag. */
export function withoutHelpers(text: string): string {
  return text.replace(HELPER_PREFIX, '').replace(SLOT_NAMES, (_, union: string) => {
    const names = union.match(/"(?:[^"\\]|\\.)*"/g)
    return names ? ` /* slots: ${names.join(', ')} */` : ''
  })
}

/** `start` is where in the source the fault is. */
export function messageFor(message: string, source: string, start: number): string {
  const isSlotName = /\sslot\s*=\s*$/.test(source.slice(Math.max(0, start - 20), start))
  const [, name, names] = (isSlotName && WRONG_NAME.exec(message)) || []
  if (!name) return withoutHelpers(message)
  const advice =
    names === 'never'
      ? `Remove the attribute, or give the component a \`<slot name=${name} />\`.`
      : `It has ${names.replaceAll(' | ', ', ')}.`
  return `The component has no slot ${name}. ${advice}`
}
