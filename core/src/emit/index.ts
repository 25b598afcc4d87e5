import type { Analysis } from '../analyze/analysis'
import type { SourceMap } from '../source-file'
import type { Styles } from '../style'
import { emitComponent } from './body/component'
import { emitStatements } from './body/statements'
import { program, statement } from './build'
import { type EmitOptions, Emitter } from './emitter'
import { print } from './print'

/** `my-button.alef` holds `MyButton`. */
function componentName(emitter: Emitter): string {
  const base = emitter.file.filename.replace(/^.*[\\/]/, '').replace(/\..*/, '')
  return emitter.names.unique(/^\P{L}*$|^\p{N}/u.test(base) ? `Component-${base}` : `-${base}`)
}

export function emit(
  analysis: Analysis,
  styles: Styles | undefined,
  options: EmitOptions,
): { code: string; map: SourceMap } {
  const emitter = new Emitter(analysis, styles, options)
  const { component, moduleStatements } = analysis
  const name = component && componentName(emitter)

  const imports = emitStatements(
    emitter,
    moduleStatements.filter(({ type }) => type === 'ImportDeclaration'),
  )
  const body = emitStatements(
    emitter,
    moduleStatements.filter(({ type }) => type !== 'ImportDeclaration'),
  )
  body.push(...emitter.style.moduleEnd())
  if (component) body.push('', ['export default ', emitComponent(emitter, name, component), ';'])

  const head = emitter.hot?.start() ?? []
  if (emitter.names.usesHelpers) {
    if (options.dev) head.push('', statement(emitter.call('enableDevelopment')))
    head.unshift(emitter.names.importHelpers())
  }
  const code = program([...imports, ...head, '', ...emitter.hoisted, '', ...body])
  const printed = print(code, analysis.file, analysis.scopes.texts)
  return emitter.hot ? { ...printed, code: emitter.hot.finish(printed.code) } : printed
}
