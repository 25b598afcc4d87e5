import { files } from './files'
import { language } from './language'
import { styles } from './styles'
import { views } from './views'

/** Every error and warning of the compiler, by its stable code. */
export const catalogue = { ...files, ...language, ...views, ...styles }

export type Code = keyof typeof catalogue
