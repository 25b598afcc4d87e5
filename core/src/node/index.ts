// What the bundler adapters and the Jest transformer share. Only `ProjectSass` is for others too.
export { compileCss } from '../compile'
export { HOT_VARIABLE } from '../emit/hot/variable'
export { decodeSource } from './decode'
export { identifyFile, type FileIdentity } from './identity'
export { filterWarnings, formatDiagnostic } from './report'
export { ProjectSass } from './sass'
export { chainMaps } from './source-maps'
export { joinStylesheets, stylesheetReferences, type Stylesheet } from './stylesheets'
