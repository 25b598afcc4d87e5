import { files } from './files'
import { styles } from './styles'

/** Every error and warning of the compiler, by its stable code. */
export const catalogue = { ...files, ...styles }

export type Code = keyof typeof catalogue
