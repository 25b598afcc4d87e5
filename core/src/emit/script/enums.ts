/** Enums and namespaces: the two things in TypeScript that become objects. */
import type * as t from '@babel/types'
import { type Code, Indented, quote } from '../../print/code'
import { memberName, strip } from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { moved, rewrite, value, type Visitors } from './rewrite'

/** Several declarations may add to one object, or to a function or class. The first creates it. */
function create(emitter: Emitter, node: t.TSEnumDeclaration | t.TSModuleDeclaration): Code {
  const binding = emitter.scopes.bindingOf(node.id)!
  if (binding.declaration !== node) return ''
  const parent = parentOf(node)
  const outer = parent.type === 'TSModuleDeclaration' ? parent : namespaceOf(parent)
  const shared = outer && `${(outer.id as t.Identifier).name}.${binding.name}`
  return `const ${binding.name} = ${shared ? `${shared} || (${shared} = {})` : '{}'};\n`
}

/** The namespace that an `export` is in. */
export function namespaceOf(statement: t.Node): t.TSModuleDeclaration | undefined {
  const block = statement.type === 'ExportNamedDeclaration' ? parentOf(statement) : undefined
  return block?.type === 'TSModuleBlock' ? (parentOf(block) as t.TSModuleDeclaration) : undefined
}

const nameOfMember = ({ id }: t.TSEnumMember) => (id.type === 'Identifier' ? id.name : id.value)

const membersByEnum = new WeakMap<t.Node, Map<string | undefined, t.TSEnumMember>>()

function membersOf(node: t.TSEnumDeclaration) {
  if (!membersByEnum.has(node)) {
    membersByEnum.set(node, new Map(node.members.map((member) => [nameOfMember(member), member])))
  }
  return membersByEnum.get(node)!
}

/** Only members that are not strings can be looked up by their value. */
function isString(emitter: Emitter, expression: t.Node, depth = 0): boolean {
  const node = strip(expression)
  if (node.type === 'TemplateLiteral' || typeof emitter.facts.constant(node) === 'string')
    return true
  if (node.type === 'BinaryExpression') {
    return (
      node.operator === '+' &&
      [node.left, node.right].some((side) => isString(emitter, side, depth))
    )
  }
  const name = memberName(node)
  const found = emitter.scopes.bindingOf(
    name ? (node as t.MemberExpression).object : node,
  )?.declaration
  const member = found?.type === 'TSEnumDeclaration' ? membersOf(found).get(name) : found
  // The limit is for members that refer to each other in a circle.
  return (
    member?.type === 'TSEnumMember' &&
    !!member.initializer &&
    depth < 20 &&
    isString(emitter, member.initializer, depth + 1)
  )
}

export const enums: Visitors = {
  TSEnumDeclaration(emitter, node) {
    const { name } = node.id
    let next: number | string = 0
    const members = node.members.map((member, index): Code => {
      const key = quote(nameOfMember(member))
      const { initializer } = member
      const assignment = [
        `${name}[${key}] = `,
        initializer ? value(emitter, initializer) : String(next),
      ]
      const known = initializer ? emitter.facts.constant(initializer) : next
      next = typeof known === 'number' ? known + 1 : `${name}[${key}] + 1`
      const code =
        initializer && isString(emitter, initializer)
          ? assignment
          : [`${name}[`, assignment, `] = ${key}`]
      return [index > 0 ? '\n' : '', code, ';']
    })
    return new Indented(node.start!, [create(emitter, node), members])
  },

  TSModuleDeclaration(emitter, node) {
    const body =
      node.body!.type === 'TSModuleBlock'
        ? moved(emitter, node.body!)
        : ['{ ', rewrite(emitter, node.body!), ' }']
    // A function of its own, for the sake of `var`.
    return new Indented(node.start!, [create(emitter, node), '(() => ', body, ')();'])
  },
}
