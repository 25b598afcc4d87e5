import { parentOf, type Place } from '../blocks/block.js'
import { leaving } from '../blocks/leaving.js'
import {
  enableTransitionHooks,
  type NearestTransition,
  type TransitionHooks,
} from '../blocks/transition-hooks.js'
import { Range } from '../blocks/range.js'
import { type Props, readProp } from '../components/props.js'
import { between, createText } from '../dom/template.js'
import { earlyEffect } from '../reactivity/effect.js'
import { owner, untrack, within } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { announce, State } from '../reactivity/state.js'
import { Animator, type Direction } from './animator.js'
import { Departure, isElement } from './departure.js'
import { glide, type Positions, positionsOf } from './glide.js'
import { Leavers } from './leavers.js'
import type { Preset } from './presets.js'
import { mayAnimate } from './timing.js'

const FOLLOWING = 4

const precedes = (node: Node, other: Node) => !!(node.compareDocumentPosition(other) & FOLLOWING)

/**
 * Notes what enters and leaves while the views update, and animates all of it afterwards, in an
 * effect. So no user's function sees a half-updated DOM, and nothing starts outside the document.
 */
class Transition extends Range implements NearestTransition {
  private readonly animator: Animator
  private readonly trigger = new State(undefined)
  /** False during the first render, which lasts until its nodes are shown. */
  private hasStarted = false
  /** The ranges that came by a change. What arrives late in one of them is animated too. */
  private readonly entered = new WeakSet<Owner>()
  private readonly leavers = new WeakMap<Place, Leavers>()
  private readonly departures = new Set<Departure>()

  // What the current update has done.
  private readonly changes = new Map<Element, Direction>()
  /** For an element that is back, the leaving one that it replaces. */
  private readonly predecessors = new Map<Element, Element>()
  private readonly replaced: Departure[] = []
  private positions: Positions | undefined = undefined

  constructor(
    private readonly props: Props,
    preset: Preset | undefined,
  ) {
    super(owner)
    this.context = { ...this.context, transition: this }
    this.animator = new Animator(this, props, preset, (element) => {
      this.beforeChange()
      leaving.get(element)?.dismiss(element)
    })
  }

  start(render: () => Node): Node {
    earlyEffect(() => {
      this.trigger.read()
      within(this, () => this.play())
    })
    // Between markers of its own, every node below it can be told from its other siblings.
    return between(createText(), render, createText())
  }

  hooksFor(place: Place): TransitionHooks | undefined {
    if (!this.hasStarted || parentOf(place) !== this.first.parentNode) return
    this.beforeChange()
    const leavers = this.leavers.get(place) ?? new Leavers()
    this.leavers.set(place, leavers)
    return {
      enter: (range, key) => this.enter(range, leavers.get(key)),
      leave: (range, key) => this.leave(range, leavers, key),
    }
  }

  arrive(range: Range): void {
    if (!this.hasStarted || range.first.parentNode !== this.first.parentNode) return
    let above: Owner | undefined = range
    while (above && above !== this && !this.entered.has(above)) above = above.parent
    if (above !== this || this.has('appear')) this.note(range.nodes(), 'in')
    announce(this.trigger)
  }

  override dispose(): void {
    super.dispose()
    this.stop()
  }

  private stop(): void {
    for (const element of this.animator.motions.keys()) this.animator.stop(element)
    for (const departure of this.departures) departure.end()
  }

  private has(flag: 'appear' | 'move'): boolean {
    return !!untrack(() => readProp(this.props, flag))
  }

  private holds(node: Node): boolean {
    const { first, last } = this
    return node.parentNode === first.parentNode && precedes(first, node) && precedes(node, last)
  }

  private elements(): Element[] {
    return this.nodes().filter(isElement)
  }

  private note(nodes: ChildNode[], direction: Direction): void {
    for (const node of nodes) if (isElement(node)) this.changes.set(node, direction)
  }

  private beforeChange(): void {
    if (!this.positions && this.has('move') && mayAnimate()) {
      this.positions = positionsOf(this.elements())
    }
    announce(this.trigger)
  }

  private enter(range: Range, former: Departure | undefined): void {
    const nodes = range.nodes()
    const elements = nodes.filter(isElement)
    if (former) {
      takePlaceOf(former, nodes)
      this.replaced.push(former)
      const formerElements = [...former.elements].slice(0, elements.length)
      formerElements.forEach((element, index) => this.predecessors.set(elements[index], element))
    }
    // A node that the user holds can itself come back.
    for (const element of elements) leaving.get(element)?.release(element)
    this.entered.add(range)
    this.note(elements, 'in')
  }

  private leave(range: Range, leavers: Leavers, key: unknown): void {
    range.dispose()
    const nodes = range.nodes()
    const elements = nodes.filter(isElement).filter((element) => !leaving.has(element))
    const departure: Departure = new Departure(
      nodes,
      (node) => this.holds(node),
      () => {
        this.departures.delete(departure)
        leavers.delete(key, departure)
      },
    )
    this.departures.add(departure)
    leavers.set(key, departure)

    for (const element of elements) {
      // One that came in this same update has never been seen.
      if (this.changes.delete(element)) departure.dismiss(element)
      else this.changes.set(element, 'out')
    }
    if (!departure.elements.size) departure.end()
  }

  private play(): void {
    if (!this.hasStarted && this.has('appear')) this.note(this.nodes(), 'in')
    this.hasStarted = true
    try {
      this.animate()
      const { positions } = this
      if (positions) glide(positions, positionsOf(this.elements()), this.animator.timing())
    } catch (error) {
      // Wrong attributes must not keep anything on screen.
      this.stop()
      throw error
    } finally {
      this.changes.clear()
      this.predecessors.clear()
      this.positions = undefined
    }
  }

  private animate(): void {
    const { animator, changes, positions } = this
    // An animation that interrupts another goes on from where that one is.
    const poses = new Map<Element, Keyframe | undefined>()
    for (const element of changes.keys()) {
      const former = this.predecessors.get(element)
      if (former || animator.motions.has(element)) {
        poses.set(element, animator.poseOf(former ?? element))
      }
      if (former && positions?.has(former)) positions.set(element, positions.get(former)!)
    }

    for (const departure of this.replaced.splice(0)) departure.end()
    for (const element of [...animator.motions.keys(), ...changes.keys()]) {
      const isGone = element.parentNode !== this.first.parentNode
      if (isGone || changes.has(element)) animator.stop(element)
      if (!isGone) continue
      changes.delete(element)
      leaving.get(element)?.release(element)
    }
    if (changes.size) animator.start(changes, poses)
  }
}

/** New nodes come after all that is leaving. Those that are back belong where they were. */
function takePlaceOf(former: Departure, nodes: ChildNode[]): void {
  let earliest: ChildNode | undefined
  for (
    let node = nodes[0].previousSibling;
    node && leaving.has(node);
    node = node.previousSibling
  ) {
    if (leaving.get(node) === former) earliest = node
  }
  earliest?.before(...nodes)
}

export function transition(props: Props, render: () => Node, preset?: Preset): Node {
  enableTransitionHooks()
  const scope = new Transition(props, preset).attach()
  return scope.renderWith(() => scope.start(render))
}
