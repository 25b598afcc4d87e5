/** Declares a component's parameters as props, with their types and defaults. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import type { Analysis } from '../analyze'
import { reactName } from '../analyze/react'
import {
  annotationOf,
  callOn,
  child,
  children,
  keyOf,
  nameOf,
  typeArgumentsOf,
  within,
} from '../analyze/syntax'
import { refuse } from '../refusal'
import { restate } from '../text/layout'
import type { Output } from './context'
import { orElse } from './state'

const LITERAL_TYPES: Record<string, string> = {
  StringLiteral: 'string',
  NumericLiteral: 'number',
  BooleanLiteral: 'boolean',
}

const PROP_TYPES: Record<string, string> = {
  string: 'string',
  number: 'number',
  bool: 'boolean',
  func: 'Function',
  array: 'any[]',
  arrayOf: 'any[]',
}

interface Typed {
  type: string
  isOptional?: boolean
}

/** The member of an object type, if this file spells it out. */
function findMember(
  output: Output,
  type: NodePath,
  name: string,
  seen = new Set<t.Node>(),
): NodePath | undefined {
  if (seen.has(type.node)) return undefined
  seen.add(type.node)
  const among = (types: NodePath[]) =>
    types.map((each) => findMember(output, each, name, seen)).find(Boolean)
  const own = (members: NodePath[]) => members.find((member) => keyOf(member) === name)
  if (type.isTSTypeLiteral()) return own(children(type, 'members'))
  if (type.isTSIntersectionType()) return among(children(type, 'types'))
  if (type.isTSTypeAliasDeclaration()) return among([child(type, 'typeAnnotation')])
  if (type.isTSInterfaceDeclaration())
    return (
      own(children(type, 'body.body')) ?? among(type.node.extends ? children(type, 'extends') : [])
    )
  if (!type.isTSTypeReference() && !type.isTSExpressionWithTypeArguments()) return undefined
  const id = child(type, type.isTSTypeReference() ? 'typeName' : 'expression')
  if (reactName(id) === 'PropsWithChildren' || nameOf(id) === 'Readonly')
    return among(typeArgumentsOf(type))
  // The members of a generic type mean the same here only if it is given its own parameters.
  const given = typeArgumentsOf(type).map(String).join()
  const declarations = output.module
    .itemsNamed(nameOf(id) ?? '')
    .map(({ declaration }) => declaration)
  return among(
    declarations.filter(
      ({ node }) =>
        ((node as t.TSInterfaceDeclaration).typeParameters?.params ?? [])
          .map((each) => each.name)
          .join() === given,
    ),
  )
}

class PropsWriter {
  private readonly defaults = new Map<string, NodePath>()

  constructor(
    private readonly output: Output,
    private readonly analysis: Analysis,
  ) {
    const statement = analysis.unit.defaults?.statement
    if (!statement) return
    if (output.project.reactVersion(output.source.filename)! >= 19)
      refuse(
        statement,
        'React 19 ignores `defaultProps` on a function, and Alef would apply them.',
        'Write them in the parameters, or delete them.',
      )
    for (const property of children(statement, 'expression.right.properties')) {
      if (!property.isObjectProperty() || !keyOf(property))
        refuse(property, 'This default cannot be read.', 'Write it in the parameters.')
      this.defaults.set(keyOf(property)!, child(property, 'value'))
    }
  }

  print(): string {
    const { unit, variables } = this.analysis
    const { rewriter } = this.output
    const [first, second] = unit.fn.get('params') as NodePath[]
    const parameter = first?.isAssignmentPattern() ? child(first, 'left') : first
    const pattern = unit.propsDeclarator ? child(unit.propsDeclarator, 'id') : parameter
    const lines: string[] = []
    if (pattern?.isObjectPattern()) {
      lines.push(...this.unpack(pattern))
    } else if (pattern && !pattern.isIdentifier()) {
      refuse(pattern, 'These props cannot be read.', 'Take them as one parameter.')
    } else if (pattern) {
      for (const { name, reads, container } of variables.all.filter(
        ({ binding }) => binding.path === first,
      )) {
        lines.push(container ? this.declareRest(name) : this.declare(name))
        if (!container) for (const read of reads) rewriter.replace(read, name)
      }
    }
    const [unapplied] = variables.ofKind('given').some(({ container }) => container)
      ? this.defaults
      : []
    if (unapplied)
      refuse(
        unapplied[1],
        `The default of \`${unapplied[0]}\` is for a prop that has no name of its own.`,
        'Write it in the parameters.',
      )
    if (second) {
      if (!unit.forwardsRef || !second.isIdentifier())
        refuse(second, 'A component has one parameter.', 'Remove this one.')
      const type =
        unit.refType &&
        `((node: ${rewriter.print(unit.refType)}) => unknown) | { current: ${orElse(this.output, unit.refType, 'null')} } | undefined`
      if (second.node.name !== 'ref' && !this.isFree('ref'))
        refuse(second, 'The prop `ref` needs that name, which is taken.', 'Rename the other `ref`.')
      lines.unshift(rewriter.statement(`const ref: Prop<${type ?? 'any'}> = undefined`))
      if (second.node.name !== 'ref')
        lines.push(rewriter.statement(`const ${second.node.name} = ref`))
    }
    return lines.join('\n')
  }

  private isFree(name: string): boolean {
    const { fn } = this.analysis.unit
    const isMentioned = this.output.parts.some((part) =>
      this.output.module.mentionsIn(part).some((each) => each.name === name),
    )
    return t.isValidIdentifier(name) && !fn.scope.getBinding(name) && !isMentioned
  }

  private unpack(pattern: NodePath): string[] {
    const { rewriter, source } = this.output
    const properties = children(pattern, 'properties')
    const targetOf = (property: NodePath) => {
      const value = child(property, 'value')
      return value.isAssignmentPattern() ? child(value, 'left') : value
    }
    const hasOwnName = (property: NodePath) =>
      keyOf(property) === nameOf(targetOf(property)) && !!keyOf(property)
    const isDeclared = (property: NodePath) =>
      property.isObjectProperty() && (hasOwnName(property) || this.isFree(keyOf(property) ?? ''))
    const others = properties.filter((each) => !isDeclared(each))

    const derived: string[] = []
    const lines = properties.filter(isDeclared).map((property) => {
      const value = child(property, 'value')
      const name = keyOf(property)!
      if (!hasOwnName(property))
        derived.push(rewriter.statement(`const ${rewriter.print(targetOf(property))} = ${name}`))
      const end =
        property.node.end! + (/^ *,/.exec(source.text.slice(property.node.end!))?.[0].length ?? 0)
      return restate(rewriter, { node: { start: property.node.start, end } }, () =>
        this.declare(name, value.isAssignmentPattern() ? child(value, 'right') : undefined),
      )
    })
    if (others.length === 1 && others[0].isRestElement()) {
      lines.push(this.declareRest(nameOf(child(others[0], 'argument'))!))
    } else if (others.length > 0) {
      // Such as `class` or `aria-label`, which no constant can be named.
      const name = source.freshName('otherProps')
      lines.push(this.declareRest(name))
      derived.push(
        rewriter.statement(
          `const { ${others.map((each) => rewriter.print(each)).join(', ')} } = ${name}`,
        ),
      )
    }
    return [...lines, ...derived]
  }

  private declareRest(name: string): string {
    return this.output.rewriter.statement(`const ${name}: Prop<Rest>`)
  }

  private declare(name: string, written?: NodePath): string {
    const { rewriter } = this.output
    const initial = this.defaults.get(name) ?? written
    this.defaults.delete(name)
    const { type, isOptional } = this.typeOf(name, initial)
    const value = initial ? rewriter.value(initial) : isOptional && 'undefined'
    return rewriter.statement(`const ${name}: Prop<${type}>${value ? ` = ${value}` : ''}`)
  }

  private fromPropTypes(name: string, initial: NodePath | undefined): Typed | undefined {
    const property = this.output.module
      .mentionsOf(this.analysis.unit.item)
      .filter(({ path }) => keyOf(path.parentPath!) === 'propTypes')
      .flatMap(({ path }) => within(path.getStatementParent()!))
      .find(
        (each) =>
          each.isObjectProperty() && each.parentPath.key === 'right' && keyOf(each) === name,
      )
    if (!property) return undefined
    const [, kind, required] =
      /^(?:\w+\.)?(\w+)[^]*?(\.isRequired)?$/.exec(
        this.output.source.slice(child(property, 'value').node),
      ) ?? []
    const type = PROP_TYPES[kind] ?? 'any'
    return {
      type: required || initial || type === 'any' ? type : `${type} | undefined`,
      isOptional: !required,
    }
  }

  private typeOf(name: string, initial: NodePath | undefined): Typed {
    const { output, analysis } = this
    const { rewriter, source } = output
    const { propsType } = analysis.unit
    const member = propsType && findMember(output, propsType, name)
    const type = member?.isTSPropertySignature() ? annotationOf(member) : undefined
    const isCalled = analysis.variables.all.some(
      (each) => each.name === name && each.reads.some(callOn),
    )
    const isFunction = type && within(type).some((each) => each.isTSFunctionType())
    if (
      name === 'children' &&
      !isFunction &&
      (isCalled || !type || /React|JSX/.test(source.slice(type.node)))
    )
      return { type: 'Slots' }
    if (!propsType)
      return (
        this.fromPropTypes(name, initial) ?? { type: LITERAL_TYPES[initial?.type ?? ''] ?? 'any' }
      )

    const isOptional = !member || !!(member.node as t.TSPropertySignature).optional
    const mayLack = isOptional && !initial
    // `Prop<Children>` would hold the children, whatever its name.
    if (type?.isTSTypeReference() && reactName(child(type, 'typeName')) === 'ReactNode')
      return {
        type: `JSX.Element | string | number | false | null${initial ? '' : ' | undefined'}`,
        isOptional,
      }
    if (type)
      return {
        type: mayLack ? orElse(output, type, 'undefined') : rewriter.print(type),
        isOptional,
      }
    if (member?.isTSMethodSignature()) {
      const result = annotationOf(member)
      const signature = `(${children(member, 'parameters')
        .map((each) => rewriter.print(each))
        .join(', ')}) => ${result ? rewriter.print(result) : 'void'}`
      return { type: mayLack ? `(${signature}) | undefined` : signature, isOptional }
    }
    const whole = rewriter.print(propsType)
    const part = `${propsType.isTSTypeReference() ? whole : `(${whole})`}[${source.quote(name)}]`
    // Whether a type from another file requires it is not known here.
    return { type: initial ? `Exclude<${part}, undefined>` : part }
  }
}

export function printProps(output: Output, analysis: Analysis): string {
  const { rewriter } = output
  const { typeParameters } = analysis.unit.fn.node
  // A file has no type parameters.
  const aliases = (t.isTSTypeParameterDeclaration(typeParameters) ? typeParameters.params : []).map(
    ({ name }) => rewriter.statement(`type ${name} = any`),
  )
  return [...aliases, new PropsWriter(output, analysis).print()].join('\n')
}
