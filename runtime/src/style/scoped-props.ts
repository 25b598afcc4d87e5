import type { Props } from '../components/props.js'
import { classes } from '../dom/class.js'
import { guarded } from '../reactivity/guarded.js'
import { valueOf } from '../reactivity/signal.js'

/** The props of a tag with a spread. Whichever source gave them a class, it takes the scope along. */
export function scopedProps(props: Props, scopeClass: string): Props {
  return guarded(() => {
    const scoped = { ...valueOf(props) }
    for (const name of ['class', 'className']) {
      const value = valueOf(scoped[name])
      if (value !== undefined) scoped[name] = classes([value, scopeClass])
    }
    return scoped
  })
}
