/** Writes the runtime's JavaScript, with source maps. `tsc` has checked it and written its types. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { shortNames } from './internal-names.cjs'

const runtime = fileURLToPath(new URL('../runtime/', import.meta.url))

/** In CommonJS an export is a property too, and its importers keep its name. */
function isModuleMember({ expression }) {
  return !!expression && ts.isIdentifier(expression) && expression.pos < 0
}

function shortenNames(context) {
  const { factory } = context

  function renamed(node) {
    const { name } = node
    const short = name && ts.isIdentifier(name) && shortNames.get(name.text)
    if (!short || isModuleMember(node)) return node
    const id = ts.setSourceMapRange(factory.createIdentifier(short), name)
    if (ts.isPropertyAccessChain(node))
      return factory.updatePropertyAccessChain(node, node.expression, node.questionDotToken, id)
    if (ts.isPropertyAccessExpression(node))
      return factory.updatePropertyAccessExpression(node, node.expression, id)
    if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(id, name)
    if (ts.isPropertyAssignment(node))
      return factory.updatePropertyAssignment(node, id, node.initializer)
    if (ts.isClassElement(node) || ts.isMethodDeclaration(node))
      return Object.assign(factory.cloneNode(node), { name: id })
    return node
  }

  function inPattern(node) {
    const name = node.propertyName ?? node.name
    const short = !node.dotDotDotToken && shortNames.get(name.text)
    if (!short) return node
    return factory.updateBindingElement(
      node,
      undefined,
      factory.createIdentifier(short),
      node.name,
      node.initializer,
    )
  }

  function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    if (!ts.isObjectBindingPattern(node)) return renamed(node)
    return factory.updateObjectBindingPattern(node, node.elements.map(inPattern))
  }
  return (file) => ts.visitNode(file, visit)
}

/** A file that stays the same keeps its time, so nothing that watches it starts again. */
function write(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, text)
}

function build(configName) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    path.join(runtime, configName),
    {},
    ts.sys,
  )
  const compilerOptions = {
    ...options,
    emitDeclarationOnly: false,
    sourceMap: true,
    inlineSources: true,
  }
  for (const name of readdirSync(options.rootDir, { recursive: true })) {
    if (!name.endsWith('.ts')) continue
    const fileName = path.join(options.rootDir, name)
    const { outputText, sourceMapText } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
      transformers: { after: [shortenNames] },
    })
    const output = path.join(options.outDir, name.replace(/\.ts$/, '.js'))
    write(output, outputText)
    write(`${output}.map`, sourceMapText)
  }
}

build('tsconfig.json')
build('tsconfig.cjs.json')
// It ships in both module formats, so one of the two folders has to declare its own.
write(path.join(runtime, 'dist/esm/package.json'), '{ "type": "module", "sideEffects": false }\n')
