import { print } from '../../print'
import { program, statement } from '../../print/build'
import type { SourceMap } from '../../source/file'
import { componentName } from '../../source/names'
import type { Emitter } from '../base/emitter'
import { emitStatements } from './bodies'
import { emitComponent } from './components'
import { punctuationOf } from './punctuation'

/** The whole output. Whatever the target is, it differs only in what the back end writes. */
export function emitModule(emitter: Emitter): { code: string; map: SourceMap } {
  const { analysis, backEnd, options } = emitter
  const { component, moduleStatements } = analysis
  const name = component && emitter.names.unique(componentName(analysis.file.filename))

  const imports = emitStatements(
    emitter,
    moduleStatements.filter(({ type }) => type === 'ImportDeclaration'),
  )
  const body = emitStatements(
    emitter,
    moduleStatements.filter(({ type }) => type !== 'ImportDeclaration'),
  )
  body.push(...backEnd.moduleEnd())
  if (component) body.push('', ['export default ', emitComponent(emitter, name, component), ';'])

  const head = emitter.hot?.start() ?? []
  if (emitter.names.usesHelpers) {
    if (options.hasMessages) head.push('', statement(emitter.call('enableDevelopment')))
    head.unshift(emitter.names.importHelpers(backEnd.runtime))
  }
  const code = program([...imports, ...head, '', ...emitter.hoisted, '', ...body])
  const punctuation = punctuationOf(analysis)
  const printed = print(code, analysis.file, analysis.scopes.texts, punctuation)
  return emitter.hot ? { ...printed, code: emitter.hot.finish(printed.code, punctuation) } : printed
}
