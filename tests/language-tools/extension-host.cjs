// Activates the extension with one file open, in a stand-in for VS Code, and prints what it does.
const Module = require('node:module')

const [main, fileName] = process.argv.slice(2)
const print = (action) => console.log(JSON.stringify(action))

const provided = {
  window: { showWarningMessage: (warning) => print({ warning }) },
  workspace: {
    textDocuments: [{ languageId: 'alef', fileName, uri: { scheme: 'file' } }],
    onDidOpenTextDocument: () => ({}),
  },
}
// The real client library extends many of VS Code's classes as it loads.
const vscode = new Proxy(provided, { get: (target, name) => target[name] ?? class {} })
const load = Module._load
Module._load = (request, ...rest) => (request === 'vscode' ? vscode : load(request, ...rest))

const library = Module.createRequire(main)('vscode-languageclient/node')
library.LanguageClient = class {
  constructor(name, { module }, { documentSelector }) {
    this.start = () => print({ server: module, selector: documentSelector })
  }
}

require(main).activate({ subscriptions: [] })
