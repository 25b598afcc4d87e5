/**
 * A React parent may read, count and clone its children, as a menu or a router does. So JSX for one is
 * rendered off the page, as far as its conditions and lists. Each React component that is found there
 * becomes a real element, and text becomes text. Anything else is left for React to show.
 */
import { Children, cloneElement, isValidElement, type ReactNode } from 'react'
import { Block } from '../../blocks/block.js'
import { Branch } from '../../blocks/branch.js'
import { renderContent } from '../../blocks/content.js'
import { Range, type Render } from '../../blocks/range.js'
import { view } from '../../blocks/view.js'
import { Instance } from '../../components/definition.js'
import { createText, fragmentOf, type Shape } from '../../dom/template.js'
import { Effect } from '../../reactivity/effect.js'
import { DISPOSED, owner, type Signal, within } from '../../reactivity/graph.js'
import { guarded } from '../../reactivity/guarded.js'
import { Memo } from '../../reactivity/memo.js'
import { Observer } from '../../reactivity/observer.js'
import { Owner } from '../../reactivity/owner.js'
import { afterOtherViews } from '../../reactivity/scheduler.js'
import { State } from '../../reactivity/state.js'
import { contentForReact } from './alef-content.js'
import { type Draft, KEY, Lodging, ReactContent } from './content.js'

declare module '../../reactivity/owner.js' {
  interface Inherited {
    gathering?: Gathering
  }
}

interface Item {
  scope: Owner
  content: Signal<ReactContent>
}

/** The set-ups that give a React element and nothing else. */
export const reactSetups = new WeakSet<object>()

const NOTHING = new ReactContent(null)
const TEXT = 3

/** Stops a range before it has made or evaluated anything, if it begins with an element. */
export function refuseElements(shapes: Shape[]): void {
  if (owner?.context.gathering && shapes.some(Array.isArray)) throw NOTHING
}

function childrenOf(scope: Owner): Owner[] {
  const children = []
  for (let { child } = scope; child; child = child.sibling) children.push(child)
  return children
}

/** A component, a condition, a list or a hole. The rest, such as `<portal>`, acts only once shown. */
function isInert(scope: Owner): boolean {
  if (scope instanceof Instance) return true
  if (scope instanceof Block) return !scope.cleanups
  return scope instanceof Observer && !(scope instanceof Effect)
}

/** As in JSX, where two expressions or a `map` make an array however few items they give. */
function makesArray(parts: Owner[]): boolean {
  const holes = parts.filter((part) => !(part instanceof Memo))
  return (
    holes.length > 1 || holes.some((part) => part instanceof Block && !(part instanceof Branch))
  )
}

/** In a list, each element needs a key that no other item's has. */
function keyed(node: ReactNode, { scope }: Item): ReactNode[] {
  return Children.toArray(node).map((child) =>
    isValidElement(child) ? cloneElement(child, { [KEY]: `${scope.id}${child[KEY]}` }) : child,
  )
}

/** A server cannot tell where one text ends and the next begins. */
function joinTexts(items: (Item | string)[], item: Item | string): (Item | string)[] {
  if (typeof item === 'string' && typeof items.at(-1) === 'string') items.push(items.pop() + item)
  else items.push(item)
  return items
}

export class Gathering {
  /** Nothing after an error, which React's parent may never have let happen. */
  private readonly found = new State<(Item | string)[] | undefined>([])
  private readonly items = new WeakMap<Node, Item>()
  private readonly arrays = new WeakSet<Owner>()
  private readonly range: Range
  private hasFailed = false
  private isChanged = false
  /** The range that is being tried has met something that it has to leave to React. */
  private isRefused = false

  constructor(scope: Owner, read: () => unknown) {
    const range = (this.range = new Range(scope).attach())
    range.context = { ...range.context, gathering: this, onError: () => this.giveUp() }
    fragmentOf(range.renderWith(renderContent, read))
    this.look()
  }

  /** Gives what makes the value of the prop, or nothing if the content has to stay opaque. */
  read(): ((draft?: Draft) => ReactNode) | undefined {
    const found = this.found.value
    if (!found) return undefined
    if (found.every((item) => typeof item === 'string')) return () => found.join('') || undefined
    const contents = found.map((item) => (typeof item === 'string' ? NOTHING : item.content.value))
    if (found.length === 1 && !this.isInArray(found[0] as Item)) {
      return (draft) => contents[0].nodeFor(draft)
    }
    return (draft) =>
      found.flatMap((item, index) =>
        typeof item === 'string' ? item : keyed(contents[index].nodeFor(draft), item),
      )
  }

  /** Gives the node that marks the place of React content. */
  add(read: () => ReactContent): Node {
    const content = guarded(() => {
      try {
        return read()
      } catch {
        this.giveUp()
        return NOTHING
      }
    })
    const mark = createText()
    this.items.set(mark, { scope: owner!, content })
    return mark
  }

  renderIn<A, B>(range: Range, render: Render<A, B>, a: A, b: B): Node {
    if (range.context !== this.range.context) {
      this.isRefused = true
      return createText()
    }
    if (!(range instanceof Instance)) {
      return this.tryIn(range, () => render(a, b)) ?? this.leave(range, () => render(a, b))
    }
    if (reactSetups.has(render)) return render(a, b)
    const { instanceOf } = range
    return this.leave(range, () =>
      new Instance(owner, instanceOf).attach().renderWith(render, a, b),
    )
  }

  /** Something in it has been woken. */
  noteChange(): void {
    if (!this.isChanged) afterOtherViews(() => this.look())
    this.isChanged = true
  }

  private tryIn(range: Range, render: () => Node): Node | undefined {
    const trial = new Owner(range).attach()
    const wasRefused = this.isRefused
    this.isRefused = false
    try {
      const node = within(trial, render)
      const parts = childrenOf(trial)
      const nodes = node instanceof DocumentFragment ? [...node.childNodes] : [node]
      const isPlain = !trial.cleanups && trial.context === range.context && parts.every(isInert)
      if (isPlain && !this.isRefused && nodes.every((each) => each.nodeType === TEXT)) {
        if (makesArray(parts)) this.arrays.add(trial)
        return node
      }
    } catch {
      // It happens again if React shows the content.
    } finally {
      this.isRefused = wasRefused
    }
    trial.dispose()
    return undefined
  }

  private leave(range: Range, render: () => Node): Node {
    const content = view(render)
    const element = contentForReact(() => content, new Lodging(range).attach(), range.id)
    return this.add(() => new ReactContent(element))
  }

  private isInArray({ scope }: Item): boolean {
    let above: Owner | undefined = scope
    while (above && above !== this.range && !this.arrays.has(above)) above = above.parent
    return above !== this.range
  }

  private giveUp(): void {
    this.hasFailed = true
    this.noteChange()
  }

  private look(): void {
    this.isChanged = false
    if (this.range.flags & DISPOSED) return
    if (this.hasFailed) {
      this.range.dispose()
      return this.found.write(undefined)
    }
    const last = this.found.current!
    const found = this.range
      .nodes()
      .flatMap((node) => this.items.get(node) ?? (node.textContent || []))
      .reduce(joinTexts, [])
    const isSame = found.length === last.length && found.every((item, at) => item === last[at])
    if (!isSame) this.found.write(found)
  }
}
