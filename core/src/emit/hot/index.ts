/**
 * The option `hot`. The file runs again after each edit. Its components are then swapped, and its
 * other module-level code, here called shared, is skipped unless that has changed too.
 */
import type * as t from '@babel/types'
import type { Analysis, ComponentInfo, Declaration } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import { declarationOf } from '../../analyze/function-kinds'
import { block, call, returns, statement, thunk } from '../../print/build'
import { type Code, Copy, quote } from '../../print/code'
import type { Names } from '../../print/names'
import { type Punctuation, requoted } from '../../print/punctuation'
import type { Styles } from '../../style/description'
import { findAwait, isFunctionValue, strip } from '../../syntax/expressions'
import { parentOf, topStatementOf, withoutExport } from '../../syntax/tree'
import { isTypeOnly } from '../../syntax/types'
import { findHotClasses, type HotClass } from './classes'
import {
  bindingsUsedIn,
  fingerprint,
  fingerprintOfState,
  hashOf,
  importsAmong,
} from './fingerprint'
import { findSeeded, holdsHandle } from './fresh-state'
import { HOT_VARIABLE as HOT } from './variable'

/** The part of the emitter that this needs. */
interface Host extends Pick<Analysis, 'file' | 'scopes' | 'facts'> {
  analysis: Analysis
  styles: Styles | undefined
  names: Names
  wrap(helper: string, code: Code): Code
  owned(code: Code): Code
}

export class HotEmitter {
  /** The components that are defined once for the file, by the names that they are swapped under. */
  private readonly swappable = new Map<ComponentInfo, string>()
  private readonly shared = new Set<t.Statement>()
  /** The names that each module-level statement declares. */
  private readonly declared = new Map<t.Node, string[]>()
  /** What the shared code does with components: it only names them. */
  private readonly signatures: string[] = []
  private readonly classes: Map<t.Node, HotClass>
  private readonly seeded: Set<Binding>
  /** Imports of the modules that the file re-exports, to see whether those have been replaced. */
  private readonly reexported: { name: string; code: Code }[] = []
  private keptCount = 0
  private sheetText = ''

  constructor(private readonly emitter: Host) {
    const { analysis, scopes } = emitter
    this.seeded = findSeeded(analysis)
    if (analysis.component) this.addSwappable(analysis.component, 'default', true)
    for (const node of analysis.moduleStatements) this.classify(node)
    this.classes =
      scopes.classes.length > 0 ? findHotClasses(analysis, this.fingerprintOfShared()) : new Map()

    for (const { name, kind, isSignal, declaration } of scopes.top.bindings.values()) {
      // The state of a `var` is made at the top of the file.
      if (kind === 'var' && isSignal) continue
      const node = topStatementOf(declaration)
      this.declared.set(node, [...(this.declared.get(node) ?? []), name])
    }
  }

  private addSwappable(info: ComponentInfo, name: string, exported: unknown): void {
    this.swappable.set(info, name)
    if (exported) this.signatures.push(`${exported} ${name}`)
  }

  private classify(node: t.Statement): void {
    const { analysis, names } = this.emitter
    const inner = withoutExport(node)
    if (node.type === 'ImportDeclaration' || isTypeOnly(node) || isTypeOnly(inner)) return

    const values =
      inner.type === 'VariableDeclaration' ? inner.declarations.map(({ init }) => init) : [inner]
    const functions = values.map((value) => value && strip(value)) as t.Function[]
    if (functions.every((fn) => analysis.inlineComponents.has(fn))) {
      for (const fn of functions) {
        const name = declarationOf(fn)?.id?.name ?? 'default'
        this.addSwappable(analysis.inlineComponents.get(fn)!, name, inner !== node && node.type)
      }
      return
    }

    this.shared.add(node)
    if ('source' in node && node.source) {
      const name = names.unique('reexported')
      const code = [`import * as ${name} from `, new Copy(node.source.start!, node.end!), '\n']
      this.reexported.push({ name, code })
    }
  }

  private fingerprintOfShared(): { hash: string; imports: string[] } {
    const { analysis, file } = this.emitter
    const nodes = [...this.shared]
    const hash = hashOf([...this.signatures, ...nodes.map((node) => file.slice(node))])
    return { hash, imports: importsAmong(bindingsUsedIn(analysis, nodes)) }
  }

  /** A class declaration, and what lets its instances outlive an edit. */
  class(node: t.Class, code: Code): Code {
    const known = this.classes.get(node)
    if (!known) return code
    const { name } = node.id!
    const call = `${HOT}.${known.method}(${name}, ${quote(known.hash)})`
    return [
      code,
      '\n',
      known.method === 'keepClass' ? `${name} = ${call}` : this.emitter.owned(call),
      ';',
    ]
  }

  /** The first statements of the file. */
  start(): Code[] {
    const { file, styles } = this.emitter
    const { hash, imports } = this.fingerprintOfShared()
    const shared = fingerprint(hash, [...imports, ...this.reexported.map(({ name }) => name)])
    const classes = [...this.classes.values()].map((each) => each.fingerprint)
    // A custom scope class need not be unique.
    const id = quote(`${styles!.scopeClass} ${file.filename}`)
    return [
      ...this.reexported.map(({ code }) => code),
      [`const ${HOT} = `, this.emitter.wrap('hotModule', `${id}, ${shared}`), ';'],
      ...(classes.length > 0 ? [`${HOT}.classes([${classes.join(', ')}]);`] : []),
    ]
  }

  /** Adds the last statement to the printed file. */
  finish(code: string, punctuation: Punctuation): string {
    const { file, scopes } = this.emitter
    const used = [...scopes.top.bindings.values()].filter(({ references }) => references.length)
    const hash = hashOf(code.replace(requoted(this.sheetText, punctuation), ''))
    const more = scopes.importsLazily ? [`sourceHash: ${quote(hashOf(file.text))}`] : []
    const last = requoted(
      `${HOT}.finish(${fingerprint(hash, importsAmong(used), ...more)})`,
      punctuation,
    )
    return `${code}\n${last}${punctuation.hasSemicolons ? ';' : ''}\n`
  }

  component(info: ComponentInfo, name: string | undefined, setup: Code): Code {
    const key = this.swappable.get(info)
    return key
      ? call(`${HOT}.component`, quote(key), setup)
      : call(`${HOT}.inner`, quote(name ?? ''), setup)
  }

  /** Makes a statement skippable, if it is shared. The two functions give the usual code of its parts. */
  statement(
    node: t.Statement,
    write: (node: t.Statement) => Code,
    writeDefault: (value: t.Node) => Code,
  ): Code {
    if (!this.shared.has(node)) return write(node)
    const inner = withoutExport(node)
    const names = this.declared.get(node) ?? []
    const isAsync = !!findAwait(node)

    const isOrdinary = !this.emitter.analysis.reuseFunctions.has(inner as t.Function)
    if (inner.type === 'FunctionDeclaration' && isOrdinary) {
      // Its declaration stays, since it may be called from above.
      return [write(node), names.map((name) => [`\n${name} = `, this.keep(name), ';'])]
    }
    if (node.type === 'ExportDefaultDeclaration' && !inner.type.endsWith('Declaration')) {
      const value = ['(', writeDefault(inner), ')']
      const isType = this.emitter.scopes.isTypeName(inner)
      return isType ? '' : ['export default ', this.keep(value, isAsync), ';']
    }
    if (node.type === 'ExportDefaultDeclaration' || inner.type.startsWith('Export'))
      return write(node)

    const code = write(inner as t.Statement)
    if (names.length === 0) return [`if (${HOT}.isFresh) `, block([code])]
    const record = `{ ${names.join(', ')} }`
    const kept = this.keep(block([code, returns(record)]), isAsync)
    return [inner === node ? '' : 'export ', `const ${record} = `, kept, ';']
  }

  /** A value of the shared code, which a run that skips it takes from the run before. */
  keep(value: Code, isAsync = false): Code {
    const create = isAsync ? 'async () => ' : '() => '
    return [isAsync ? 'await ' : '', `${HOT}.keep(${this.keptCount++}, `, create, value, ')']
  }

  /** Creates something that ends when the shared code is replaced. */
  own(code: Code): Code {
    return call(`${HOT}.own`, thunk(code))
  }

  /** Creates something that ends with the next run of the file. */
  perRun(code: Code): Code {
    return call(`${HOT}.perRun`, thunk(code))
  }

  /** Statements that give the state of a declaration the values that it had before the edit. */
  restore({ node, pattern }: Declaration): Code[] {
    // A `var` may be declared in the head of a loop, or again.
    if (!this.emitter.analysis.topLevel.has(parentOf(node))) return []
    return this.emitter.scopes
      .bindingsIn(pattern)
      .filter((binding) => binding.declaration === node && this.isCarried(binding))
      .map((binding) => statement(this.carry(binding, binding.name)))
  }

  /** The value of a name that is never assigned, which is state all the same if it is an object. */
  constant({ keyword, pattern, init }: Declaration, value: Code): Code {
    const { scopes, facts } = this.emitter
    const binding = scopes.bindingOf(pattern)
    const isCode = isFunctionValue(strip(init!)) || strip(init!).type === 'ClassExpression'
    const isState = !isCode && (keyword !== 'const' || facts.mayBeData(init!))
    return binding && isState && this.isCarried(binding) ? this.carry(binding, value) : value
  }

  private isCarried(binding: Binding): boolean {
    return !this.seeded.has(binding) && !holdsHandle(binding)
  }

  private carry(binding: Binding, value: Code): Code {
    const { emitter } = this
    const declaration = fingerprintOfState(emitter.analysis, binding)
    return emitter.owned(emitter.wrap('hotState', [value, ', ', declaration]))
  }

  /** For `css: 'inject'`. The text is no part of the code's fingerprint. */
  styleSheet(parameters: string): Code {
    this.sheetText = parameters
    return `${HOT}.styleSheet(${parameters})`
  }
}
