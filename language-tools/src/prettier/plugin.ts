import type { Parser, Plugin, Printer } from 'prettier'
import { createParser } from './parser'
import { createPrinter } from './printer'
import { loadTools } from './tools'

/** `load` finds the Prettier that will run the plugin. Nothing is loaded before a file needs it. */
export function createPlugin(load: NodeJS.Require): Plugin {
  // Prettier calls a function in either place, as it does for its own plugins. Its types omit that.
  const lazy = <T>(create: () => T) => {
    let value: T
    return (() => (value ??= create())) as T
  }
  return {
    languages: [
      { name: 'Alef', parsers: ['alef'], extensions: ['.alef'], vscodeLanguageIds: ['alef'] },
    ],
    parsers: { alef: lazy<Parser>(() => createParser(loadTools(load))) },
    printers: { alef: lazy<Printer>(() => createPrinter(loadTools(load))) },
  }
}
