/** `await` in a set-up, which is a generator. Its value may travel from a server to the browser. */
import type * as t from '@babel/types'
import { digest } from 'alef/internal/names'
import { inputsOf } from '../../analyze/inputs'
import { generator, returns, thunk } from '../../print/build'
import { type Code, quote } from '../../print/code'
import { componentName } from '../../source/names'
import { findAwait, strip, surrounded } from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { rewrite, value, type Visitors } from './rewrite'

function isImport(node: t.Node): boolean {
  return node.type === 'ImportExpression' || ('callee' in node && node.callee.type === 'Import')
}

/** The same in both builds, and after an edit elsewhere in the file. */
function siteOf({ file }: Emitter, node: t.Node): string {
  const text = file.slice(node).replace(/\s/g, '')
  return quote(digest(componentName(file.filename) + text).slice(-4))
}

function travelling(emitter: Emitter, { argument }: t.AwaitExpression): Code {
  const code = emitter.inside({ isAwaited: true }, () => value(emitter, argument))
  const inputs = inputsOf(emitter.analysis, argument).map(({ name, path }) =>
    thunk([name.name, ...(emitter.signalOf(name) ? ['value'] : []), ...path].join('.')),
  )
  const site = siteOf(emitter, argument)
  return findAwait(argument)
    ? emitter.call('awaitedSteps', site, generator([returns(['yield ', code])]), ...inputs)
    : emitter.call('awaited', site, thunk(code), ...inputs)
}

export const awaits: Visitors = {
  AwaitExpression(emitter, node) {
    const { isGenerator, isModuleLevel, isAwaited } = emitter.around
    if (!isGenerator) return undefined
    // One whose value is dropped is there for what it does, which the browser needs done too.
    const isAction = parentOf(surrounded(node)).type === 'ExpressionStatement'
    const code =
      isModuleLevel || isAwaited || isAction || isImport(strip(node.argument))
        ? ['yield ', rewrite(emitter, node.argument)]
        : ['yield* ', travelling(emitter, node)]
    const standsAlone = /^(VariableDeclarator|ExpressionStatement|ParenthesizedExpression)$/.test(
      parentOf(node).type,
    )
    return standsAlone ? code : ['(', code, ')']
  },
}
