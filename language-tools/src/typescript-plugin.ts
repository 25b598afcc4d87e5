import { createLanguageServicePlugin } from '@volar/typescript/lib/quickstart/createLanguageServicePlugin'
import { createLanguagePlugin } from './virtual/language-plugin'
import { resolveWithoutExtension } from './virtual/resolution'

// Editors leave .ts files to tsserver. With this plugin it sees the .alef files that they import.
export = createLanguageServicePlugin((_ts, { languageServiceHost }) => ({
  languagePlugins: [createLanguagePlugin()],
  setup: () => resolveWithoutExtension(languageServiceHost),
}))
