/** `useRef` becomes a `let` where it can, and a function `ref` is still called with `null`. */
import type { NodePath } from '@babel/traverse'
import type { Analysis } from '../analyze'
import { placeFilledBy } from '../analyze/closures'
import { partsRunBy } from '../analyze/effects'
import { functionAt, importOf } from '../analyze/react'
import {
  argumentsOf,
  attributeName,
  attributeOf,
  bindingOf,
  calleeOf,
  child,
  isCall,
  rootOf,
  elementOf,
  type Fn,
  htmlName,
  inner,
  isWritten,
  keyOf,
  memberOn,
  outcomesOf,
  resultsOf,
  typeArgumentsOf,
  valueOf,
  within,
} from '../analyze/syntax'
import { listAround } from '../analyze/timing'
import type { Variable } from '../analyze/variables'
import { refuse } from '../refusal'
import type { Output } from './context'
import { isRefSetter, orElse } from './state'

const currentOf = (read: NodePath) =>
  keyOf(memberOn(read)) === 'current' ? memberOn(read) : undefined

/** A cleanup in Alef sees a `let` as its run saw it, if the run has read it. A ref is always current. */
function isReadByRunAndCleanup({ effects, timing }: Analysis, reads: NodePath[]): boolean {
  const isReadBy = (functions: Fn[]) =>
    partsRunBy(timing, functions).some((part) => reads.includes(part))
  return effects.some(({ fn, cleanups }) => fn && isReadBy([fn]) && isReadBy(cleanups))
}

/** Rewrites the uses of a ref, and gives what prints its declaration. */
export function rewriteRef(output: Output, analysis: Analysis, ref: Variable): () => string {
  const { rewriter, imports } = output
  const { name, call } = ref
  const reads = ref.reads.filter((read) => !listAround(read))
  const members = reads.flatMap((read) => currentOf(read) ?? [])
  // In a `let`, a library's plain object would be wrapped, and the library might not know it again.
  const holdsForeign = members.some((member) => {
    const value = member.key === 'left' && inner(child(member.parentPath!, 'right'))
    return value && isCall(value) && !!importOf(bindingOf(rootOf(calleeOf(value))))
  })
  const isLet =
    !holdsForeign &&
    reads.every((read) => currentOf(read) || isRefSetter(read)) &&
    !(
      members.some(isWritten) &&
      isReadByRunAndCleanup(
        analysis,
        members.filter((each) => !isWritten(each)),
      )
    )
  if (isLet) for (const member of members) rewriter.replace(member, name)

  const [start] = argumentsOf(call!)
  const [given] = typeArgumentsOf(call!)
  return () => {
    const empty = !start ? 'undefined' : start.isNullLiteral() ? 'null' : undefined
    const type = given && (empty ? orElse(output, given, empty) : rewriter.print(given))
    let value = start && rewriter.value(start)
    if (isLet)
      return rewriter.statement(
        `let ${name}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`,
      )
    if (start && analysis.variables.liveReadsIn(start).length > 0)
      value = `${imports.take('alef', 'untrack')}(() => ${inner(start).isObjectExpression() ? `(${value})` : value})`
    const raw = `${imports.take('alef', 'raw')}${type ? `<{ current: ${type} }>` : ''}`
    return rewriter.statement(`const ${name} = ${raw}({ current: ${value ?? 'undefined'} })`)
  }
}

export function rewriteFunctionRefs(output: Output, { variables, closures }: Analysis): void {
  const { rewriter, helpers, source } = output
  for (const attribute of within(variables.unit.fn)) {
    const value =
      attribute.isJSXAttribute() && attributeName(attribute) === 'ref' && valueOf(attribute)
    for (const ref of value ? outcomesOf(value) : []) {
      const fn = functionAt(ref)
      const variable = variables.at(ref)
      const place = fn && placeFilledBy(variables, fn)
      const isOnElement = !!htmlName(elementOf(attributeOf(ref)!))
      if (place) {
        rewriter.replace(ref, () => rewriter.print(place))
      } else if (fn || (variable?.kind === 'setter' && !isRefSetter(ref))) {
        if (fn && (closures.pinned.has(fn) || fn.node.async) && !variable?.call) {
          refuse(
            ref,
            'React calls this `ref` again in every render, with the props and state of that render.',
            'Put the function in `useCallback`, or use `useRef` and an effect.',
          )
        }
        const hasCleanup = fn && resultsOf(fn).some((result) => functionAt(result))
        if (hasCleanup) continue
        const [type, node] = source.isTypeScript
          ? [': (node: any) => unknown', ': unknown']
          : ['', '']
        const name =
          [...helpers].find(([, text]) => text.startsWith(NULL_AT_END))?.[0] ??
          source.freshName('withNullAtEnd')
        const body = rewriter.block(
          rewriter.statement('ref(node)'),
          rewriter.statement('return () => ref(null)'),
        )
        helpers.set(
          name,
          `${NULL_AT_END}\n${rewriter.statement(`const ${name} = (ref${type}) => (node${node}) => ${body}`)}`,
        )
        rewriter.replace(ref, () => `${name}(${rewriter.print(ref)})`)
      } else if (isOnElement && variable?.kind === 'given' && variable.binding.path.key !== 1) {
        output.note(
          ref,
          `If \`${variable.name}\` is a function, Alef does not call it with \`null\` at the end, but calls the cleanup that it returns.`,
        )
      }
    }
  }
}

const NULL_AT_END = '// Calls a function ref with `null` when its element is removed.'
