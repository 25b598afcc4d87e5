// What the bundler adapters and the Jest transformer share. Only `ProjectSass` is for others too.
export { HOT_VARIABLE } from '../emit/hot/variable'
export { decodeSource } from './decode'
export { compileLeavingCss, takeCss } from './handover'
export { identifyFile, type FileIdentity, type KnownPackages } from './identity'
export { filterWarnings, formatDiagnostic } from './report'
export { ProjectSass } from './sass'
export { chainMaps } from './source-maps'
export { joinStylesheets, stylesheetReferences, type Stylesheet } from './stylesheets'
