import { createLanguageServicePlugin } from '@volar/typescript/lib/quickstart/createLanguageServicePlugin'
import { createLanguagePlugin } from './virtual/language-plugin'

// Editors leave .ts files to tsserver. With this plugin it sees the .alef files that they import.
export = createLanguageServicePlugin(() => ({ languagePlugins: [createLanguagePlugin()] }))
