/** What an expression is computed from, as far as the file shows. A server checks that this is all. */
import type * as t from '@babel/types'
import { isCallee, isWriteTarget, memberName, memberOn } from '../syntax/expressions'
import { contains, walk } from '../syntax/tree'
import type { Analysis } from './analysis'
import type { Binding } from './binding'
import { isFromAlefFile } from './roles'

/** A variable, and the properties that are taken from it. */
export interface Input {
  name: t.Identifier
  path: string[]
}

/** A method may read any part of its object. */
function pathFrom(name: t.Node): string[] {
  const path: string[] = []
  for (let member = memberOn(name); member && !isCallee(member); member = memberOn(member)) {
    const property = !member.computed && memberName(member)
    if (!property) break
    path.push(property)
  }
  return path
}

function holdsValue({ facts, scopes }: Analysis, binding: Binding, name: t.Node): boolean {
  if (binding.kind === 'import')
    return isFromAlefFile(binding) && !isCallee(name) && !scopes.isNamespace(name)
  const isLiteral = binding.isFixed && binding.init && facts.constant(binding.init) !== undefined
  return /^(var|let|const|parameter)$/.test(binding.kind) && !isLiteral
}

/** It looks into the file's own functions too. */
export function inputsOf(analysis: Analysis, expression: t.Node): Input[] {
  const found = new Map<string, Input>()
  const places = new Set([expression])
  // The loop also reaches the functions that it adds.
  for (const place of places) {
    walk(place, (name) => {
      const binding = name.type === 'Identifier' && analysis.scopes.bindingOf(name)
      if (!binding || contains(place, binding.id) || isWriteTarget(name)) return
      if (binding.isFixed && binding.function) return void places.add(binding.function)
      const path = pathFrom(name)
      if (holdsValue(analysis, binding, name))
        found.set([binding.name, ...path].join('.'), { name, path })
    })
  }
  const texts = [...found.keys()]
  const isPartOfOther = (text: string) => texts.some((other) => text.startsWith(`${other}.`))
  return texts.filter((text) => !isPartOfOther(text)).map((text) => found.get(text)!)
}
