// VS Code loads a TypeScript plugin only from the extension's node_modules. This one hands over to
// the plugin that the project has installed, and leaves projects without it alone.
module.exports = (modules) => {
  function pluginOf(project) {
    let file
    try {
      file = require.resolve('alef-language-tools', { paths: [project.getCurrentDirectory()] })
    } catch {
      return undefined
    }
    return require(file)(modules)
  }

  return {
    create: (info) => pluginOf(info.project)?.create(info) ?? info.languageService,
    getExternalFiles: (project, level) => pluginOf(project)?.getExternalFiles(project, level) ?? [],
  }
}
