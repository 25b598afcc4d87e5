import { createPlugin } from './plugin'

export = createPlugin(require)
