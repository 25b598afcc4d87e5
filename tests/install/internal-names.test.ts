/** The build shortens these names wherever they stand, so each must be the runtime's alone. */
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { shortNames } from '../../scripts/internal-names.cjs'
import { Project, repository } from '../support/project'

const config = path.join(repository, 'runtime/tsconfig.json')
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys as never)
const program = ts.createProgram(fileNames, options)
const checker = program.getTypeChecker()

const isOurs = (symbol?: ts.Symbol) =>
  !!symbol?.declarations?.every((node) => fileNames.includes(node.getSourceFile().fileName))

/** Why a node may not be renamed, if it has one of the names. */
function objection(node: ts.Node): string | undefined {
  const { parent, text } = node as ts.Identifier
  if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(parent))
    return shortNames.has(text) ? 'is a string' : undefined
  if (!ts.isIdentifier(node)) return undefined
  const isAccess = ts.isPropertyAccessExpression(parent) && parent.name === node
  if (isAccess && [...shortNames.values()].includes(text)) return 'is a short name'
  if (!shortNames.has(text)) return undefined
  // Compiled code and the adapters call these by name.
  const isOfHotModule =
    ts.isMethodDeclaration(parent) && parent.parent['name']?.text === 'HotModule'
  if (isOfHotModule && parent.name === node) return 'is called from outside'

  let holder: ts.Type | undefined
  if (isAccess) holder = checker.getTypeAtLocation(parent.expression)
  else if (
    ts.isObjectBindingPattern(parent.parent) &&
    ((parent as ts.BindingElement).propertyName ?? parent['name']) === node
  )
    holder = checker.getTypeAtLocation(parent.parent)
  else if (ts.isObjectLiteralExpression(parent.parent) && parent['name'] === node)
    holder = checker.getContextualType(parent.parent)
  const property = holder && checker.getNonNullableType(holder).getProperty(text)
  return (property ? !isOurs(property) : isAccess) ? 'belongs to something else' : undefined
}

test('each is used as a property of the runtime, and in no other way', () => {
  const faults = []
  const used = new Set()
  for (const file of fileNames.map((name) => program.getSourceFile(name))) {
    const visit = (node: ts.Node) => {
      const fault = objection(node)
      if (fault) faults.push(`${path.basename(file.fileName)}: ${node.getText()} ${fault}`)
      if (ts.isPropertyAccessExpression(node) || ts.isBindingElement(node))
        used.add(node.name.getText())
      ts.forEachChild(node, visit)
    }
    ts.forEachChild(file, visit)
  }
  expect(faults).toEqual([])
  expect([...shortNames.keys()].filter((name) => !used.has(name))).toEqual([])
})

test('no long name is left in the build, whatever expression it stood in', () => {
  const longName = new RegExp(`(?<!\\.)\\.(${[...shortNames.keys()].join('|')})\\b`, 'g')
  const printer = ts.createPrinter({ removeComments: true })
  const left = Object.entries(new Project(repository).readFolder('runtime/dist/esm'))
    .filter(([name]) => name.endsWith('.js'))
    .flatMap(([name, text]) => {
      const code = printer.printFile(ts.createSourceFile(name, text, ts.ScriptTarget.Latest))
      return [...code.matchAll(longName)].map(([access]) => `${name}: ${access}`)
    })
  expect(left).toEqual([])
})

test.each(['esm', 'cjs'])('the %s build has short names, and a map to the long ones', (format) => {
  const file = path.join(repository, 'runtime/dist', format, 'reactivity/graph.js')
  expect(fs.readFileSync(file, 'utf8')).not.toContain('.lastReader')
  expect(JSON.parse(fs.readFileSync(`${file}.map`, 'utf8')).sourcesContent[0]).toContain(
    '.lastReader',
  )
})
