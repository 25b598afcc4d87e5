/** React keeps an element that stands in the same place in two branches. Alef makes each branch anew. */
import type { NodePath } from '@babel/traverse'
import { functionAt, hookCalled, reactName } from '../analyze/react'
import {
  bindingOf,
  calleeOf,
  child,
  children,
  choiceAround,
  findAttribute,
  htmlName,
  isCall,
  isJsx,
  keyOf,
  nameOf,
  outcomesOf,
  resultsOf,
  tagOf,
  within,
} from '../analyze/syntax'
import { refuse } from '../refusal'
import type { Output } from './context'

const HOLDS_STATE = /^(input|textarea|select|video|audio|iframe|canvas|details|dialog)$|-/
const TAKES_FOCUS = /^(button|a)$/

/** Where these stand decides what they do, or whether HTML allows them. */
const NEEDS_PARENT =
  /^(li|dt|dd|tr|td|th|thead|tbody|tfoot|caption|col|colgroup|option|optgroup|summary|legend|source|track|figcaption)$/

/** The JSX and other values that an expression may give, through constants and helpers. */
function alternativesOf(value: NodePath, seen = new Set<NodePath>()): NodePath[] {
  return outcomesOf(value).flatMap((outcome) => {
    if (seen.has(outcome)) return []
    seen.add(outcome)
    const fn = isCall(outcome) && functionAt(calleeOf(outcome))
    const binding = bindingOf(outcome)
    const isOwn = binding?.path.isVariableDeclarator() && child(binding.path, 'id').isIdentifier()
    const values = fn
      ? resultsOf(fn)
      : isOwn && [
          child(binding!.path, 'init'),
          ...binding!.constantViolations.map((each) => child(each, 'right')),
        ]
    return values
      ? values.filter(({ node }) => node).flatMap((each) => alternativesOf(each, seen))
      : [outcome]
  })
}

function contentOf(element: NodePath): NodePath[] {
  return children(element, 'children').flatMap((each) => {
    if (each.isJSXText()) return /^\s*\n\s*$/.test(each.node.value) ? [] : each
    const expression = each.isJSXExpressionContainer() ? child(each, 'expression') : each
    return expression.isJSXEmptyExpression() ? [] : expression
  })
}

const isFragment = (element: NodePath) =>
  element.isJSXFragment() || (element.isJSXElement() && reactName(tagOf(element)) === 'Fragment')

class Comparison {
  constructor(private readonly output: Output) {}

  /** Whether a component is known to have no state, and to show nothing that has. */
  private isStateless(
    tag: NodePath,
    file = this.output.source.filename,
    seen = new Set<unknown>(),
  ): boolean {
    const found = this.output.project.follow(file, tag)
    if (!found?.value.isFunction()) return false
    if (seen.has(found.value.node)) return true
    seen.add(found.value.node)
    return within(found.value).every((part) => {
      if (!part.isJSXElement() || isFragment(part)) return !hookCalled(part)
      const name = htmlName(part)
      return name ? !HOLDS_STATE.test(name) : this.isStateless(tagOf(part), found.file, seen)
    })
  }

  compare(a: NodePath, b: NodePath): void {
    const describe = (element: NodePath) =>
      isFragment(element) ? '' : `${tagOf(element)} ${findAttribute(element, 'key') ?? ''}`
    if (a === b) return
    if (isFragment(a) !== isFragment(b)) {
      // React takes a fragment's first child for a lone element.
      const [first] = contentOf(isFragment(a) ? a : b)
      if (first) this.compareAll([first], [isFragment(a) ? b : a])
    } else if (!isJsx(a) || !isJsx(b)) {
      if ([a, b].every((each) => (nameOf(each) ?? keyOf(each)) === 'children'))
        this.refuse(b, 'the children')
      const rows = [a, b].map((each) =>
        isCall(each) && keyOf(calleeOf(each)) === 'map'
          ? functionAt(child(each, 'arguments.0'))
          : undefined,
      )
      if (rows[0] && rows[1]) this.compareAll(resultsOf(rows[0]), resultsOf(rows[1]))
    } else if (describe(a) === describe(b)) {
      const name = htmlName(a)
      const holdsState = name
        ? HOLDS_STATE.test(name)
        : !isFragment(a) && !this.isStateless(tagOf(a))
      if (holdsState) this.refuse(b, `this \`<${tagOf(b)}>\``)
      if (name && TAKES_FOCUS.test(name))
        this.output.note(
          b,
          `This \`<${name}>\` is now made anew when the branch changes, so it loses the focus then.`,
        )
      const others = contentOf(b)
      contentOf(a).forEach(
        (each, index) => others[index] && this.compareAll([each], [others[index]]),
      )
    }
  }

  private compareAll(first: NodePath[], second: NodePath[]): void {
    for (const a of first.flatMap((each) => alternativesOf(each)))
      for (const b of second.flatMap((each) => alternativesOf(each))) this.compare(a, b)
  }

  private refuse(at: NodePath, what: string): never {
    refuse(
      at,
      `Another branch has ${what} in the same place. React keeps the state across the two, and Alef would not.`,
      'Write it once with the conditions inside, or give the two branches different keys.',
    )
  }
}

export function checkBranches(output: Output): void {
  const comparison = new Comparison(output)
  for (const part of output.parts.flatMap(within)) {
    const isChoice =
      (part.isConditionalExpression() || part.isLogicalExpression()) && choiceAround(part) === part
    const isShown = part.isIdentifier() && part.parentPath.isJSXExpressionContainer()
    const values = part.isFunction() ? resultsOf(part) : isChoice || isShown ? [part] : []
    const seen = new Set<NodePath>()
    const all = values.flatMap((value) => alternativesOf(value, seen))
    all.forEach((a, index) => all.slice(index + 1).forEach((b) => comparison.compare(a, b)))
  }

  const { main, placement } = output
  const roots = placement.wrapped.has(main)
    ? resultsOf(main.fn).flatMap((each) => alternativesOf(each))
    : []
  const root = roots
    .flatMap((each) => (isFragment(each) ? contentOf(each) : each))
    .find((each) => NEEDS_PARENT.test(htmlName(each) ?? ''))
  if (root)
    output.note(
      root,
      `In a React parent, this \`<${htmlName(root)}>\` gets the wrapper's \`<span>\` around it. Convert the parent too.`,
    )
}
