/** The statements of a module that may make or change state, of which each render has its own. */
import type * as t from '@babel/types'
import { arrowOf, constant, object, returns, statement } from '../../print/build'
import type { Code } from '../../print/code'
import { findAwait, isFunctionValue, strip } from '../../syntax/expressions'
import { labelledAssignment } from '../../syntax/labels'
import { withoutExport } from '../../syntax/tree'
import { isTypeOnly } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { exportedValue } from '../script/exports'

/** Whether a class itself holds something that can change. */
function hasStaticState(facts: Emitter['facts'], { body }: t.Class): boolean {
  return body.body.some((member) => {
    if (member.type === 'StaticBlock') return true
    if (!('value' in member) || !member.static || isTypeOnly(member)) return false
    const value = member.value && strip(member.value)
    const isFixed =
      value &&
      (isFunctionValue(value) ||
        ('readonly' in member && member.readonly && facts.constant(value) !== undefined))
    return !isFixed
  })
}

export class ModuleState {
  private readonly statements: Set<t.Node>
  private name: string | undefined

  constructor(private readonly emitter: Emitter) {
    this.statements = new Set(emitter.analysis.moduleStatements)
  }

  statement(node: t.Statement, write: (node: t.Statement) => Code): Code {
    const { emitter } = this
    const inner = withoutExport(node)
    if (!this.statements.has(node)) return write(node)
    if (inner.type === 'ClassDeclaration' && inner.id) return this.class(node, inner, write)
    if (!this.mayHaveState(inner)) return write(node)

    const waits = !!findAwait(inner)
    if (node.type === 'ExportDefaultDeclaration') {
      const name = emitter.names.unique('exported')
      const code = constant(name, exportedValue(emitter, inner, 'default'))
      return [this.declaring([name], code, waits), `\nexport default ${name};`]
    }
    const code = this.declaring(this.namesIn(inner), write(inner as t.Statement), waits)
    return inner === node ? code : ['export ', code]
  }

  /** One that extends another may inherit state, which only shows when it is defined. */
  private class(
    node: t.Statement,
    inner: t.ClassDeclaration,
    write: (node: t.Statement) => Code,
  ): Code {
    const { name } = inner.id!
    const hasState = hasStaticState(this.emitter.facts, inner)
    if (!hasState && !inner.superClass) return write(node)
    const code = this.declaring([name], write(inner), false, !hasState)
    if (node.type === 'ExportDefaultDeclaration') return [code, `\nexport default ${name};`]
    return inner === node ? code : ['export ', code]
  }

  /** Outside `code`, each of the names leads to the value that it has in the current render. */
  declaring(names: string[], code: Code, waits = false, isCode = false): Code {
    const { emitter } = this
    if (!this.name) {
      this.name = emitter.names.unique('ownState')
      emitter.hoisted.push(constant(this.name, emitter.call('moduleState')))
    }
    const result = names.length > 0 ? [returns(object(names.map((name) => [name, name])))] : []
    const run = { ...arrowOf([], [code, ...result]), async: waits }
    const call = emitter.call(
      waits ? 'perRenderAwaited' : 'perRender',
      this.name,
      run,
      isCode ? 'true' : undefined,
    )
    const value = waits ? ['await ', call] : call
    return names.length > 0 ? constant(`{ ${names.join(', ')} }`, value) : statement(value)
  }

  private mayHaveState(node: t.Node): boolean {
    const { analysis, facts } = this.emitter
    if (node.type === 'VariableDeclaration') {
      return node.declarations.some((part) => {
        const { kind, init } = analysis.declarations.get(part)!
        return !/^(constant|export)$/.test(kind) || (!!init && !this.isFixed(init))
      })
    }
    if (node.type.endsWith('Statement')) return true
    if (node.type === 'ClassDeclaration') return hasStaticState(facts, node)
    return (
      !/Declaration$|^TSExport/.test(node.type) && !this.isFixed(node) && !facts.isFunction(node)
    )
  }

  private isFixed(value: t.Node): boolean {
    const node = strip(value)
    if (node.type === 'ClassExpression') return !hasStaticState(this.emitter.facts, node)
    return isFunctionValue(node) || this.emitter.facts.constant(node) !== undefined
  }

  /** A `var` is declared apart from its statement. */
  private namesIn(node: t.Node): string[] {
    const { analysis, scopes } = this.emitter
    const parts =
      node.type === 'VariableDeclaration' ? node.declarations : [labelledAssignment(node)]
    return parts
      .flatMap((part) => (part && analysis.declarations.get(part)) ?? [])
      .filter(({ keyword, kind }) => keyword !== 'var' || kind !== 'state')
      .flatMap(({ pattern }) => scopes.bindingsIn(pattern).map(({ name }) => name))
  }
}
