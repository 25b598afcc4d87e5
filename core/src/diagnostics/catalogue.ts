import { accessibility } from './accessibility'
import { files } from './files'
import { language } from './language'
import { mistakes } from './mistakes'
import { reactivity } from './reactivity'
import { styles } from './styles'
import { views } from './views'

/** Every error and warning of the compiler, by its stable code. */
export const catalogue = {
  ...files,
  ...language,
  ...views,
  ...styles,
  ...mistakes,
  ...reactivity,
  ...accessibility,
}

export type DiagnosticCode = keyof typeof catalogue
