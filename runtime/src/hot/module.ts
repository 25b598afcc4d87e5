import { defineComponent, type Setup } from '../components/definition.js'
import { owner, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { styleSheet } from '../style/inject.js'
import { type Class, keepClass, listClasses, succeedClass } from './classes.js'
import { type Fingerprint, isUnchanged } from './fingerprint.js'
import { type Definition, HotInstance } from './instance.js'
import { Memory } from './memory.js'
import { scheduleUpdate } from './updates.js'

/** What lasts through all the edits of one file. */
interface File {
  components: Map<string, { definition: Definition; tag: Setup }>
  /** The last run that got to its end. */
  current?: HotModule
  /** A run that has not, yet. */
  unfinished?: HotModule
  /** Another file has run or failed while this one was broken, and so may have imported nothing. */
  wasMissed: boolean
  /** How often it has passed an update on in the last second. */
  recentPropagations: number
  /** With `css: 'inject'`: where the file is shown, and what brings its latest CSS there. */
  styled: Set<Owner>
  addStyles?(): void
}

/** The effects, state and values of the code that is outside every component. */
interface Shared {
  fingerprint: Fingerprint
  scope: Owner
  memory: Memory
  values: unknown[]
}

const PROPAGATION_LIMIT = 10

const files = new Map<string, File>()
/** The files whose latest version could not be loaded. */
const broken = new Set<File>()

function noteActivity(active: File): void {
  for (const file of broken) if (file !== active) file.wasMissed = true
}

function tagFor(definition: Definition): Setup {
  const tag: Setup = (props) => new HotInstance(definition, props).attach().render()
  return defineComponent(Object.defineProperty(tag, 'name', { value: definition.setup.name }))
}

/** One run of a file that was compiled with `hot`. */
class HotModule {
  /** Whether its shared code has to run. If not, importers keep values that are still right. */
  readonly isFresh: boolean
  /** Set by `finish`: the bundler has to run this file's importers again. */
  mustPropagate = false
  private readonly shared: Shared
  private readonly scope = new Owner(undefined)
  private readonly setups = new Map<Definition, Setup>()
  private code: Fingerprint | undefined = undefined
  private readonly followsFailedStart: boolean

  constructor(
    private readonly id: string,
    private readonly file: File,
    fingerprint: Fingerprint,
  ) {
    const { current, unfinished } = file
    unfinished?.scope.dispose()
    if (unfinished?.isFresh) unfinished.shared.scope.dispose()
    this.followsFailedStart = !!unfinished && !current
    file.unfinished = this
    noteActivity(file)

    const previous = current?.shared
    this.isFresh = !previous || !isUnchanged(previous.fingerprint, fingerprint)
    if (this.isFresh) {
      const scope = new Owner(undefined)
      const memory = new Memory(previous?.memory)
      scope.context = { ...scope.context, memory }
      this.shared = { fingerprint, scope, memory, values: [] }
    } else {
      this.shared = previous!
    }
  }

  /** A value of the shared code, made only when that is fresh. */
  keep<T>(index: number, create: () => T): T {
    const { values } = this.shared
    if (this.isFresh) values[index] = create()
    return values[index] as T
  }

  /** Lists the classes whose instances may outlive an edit. */
  classes(fingerprints: Fingerprint[]): void {
    listClasses(this.id, fingerprints)
  }

  keepClass(fresh: Class, hash: string): Class {
    return keepClass(fresh, this.id, hash)
  }

  succeedClass(fresh: Class, hash: string): void {
    succeedClass(fresh, owner?.context.memory?.replace(fresh, { hash }), this.id, hash)
  }

  /** Creates things that end when the shared code is replaced. */
  own<T>(create: () => T): T {
    return within(this.shared.scope, create)
  }

  /** Creates things that end with the next run. */
  perRun<T>(create: () => T): T {
    return within(this.scope, create)
  }

  /** Like the ordinary `styleSheet`, but new text also reaches the places that are already shown. */
  styleSheet(scopeClass: string, text: string): () => void {
    const { styled } = this.file
    const addStyles = styleSheet(scopeClass, text)
    this.file.addStyles = addStyles
    for (const scope of styled) within(scope, addStyles)
    return () => {
      const scope = owner!
      styled.add(scope)
      scope.onDispose(() => styled.delete(scope))
      this.file.addStyles!()
    }
  }

  /** A component of the file. Its tag is the same function in every version. */
  component(name: string, setup: Setup): Setup {
    let known = this.file.components.get(name)
    if (!known) {
      const definition = { id: `${this.id} ${name}`, setup }
      this.file.components.set(name, (known = { definition, tag: tagFor(definition) }))
    }
    this.setups.set(known.definition, setup)
    return known.tag
  }

  /** A component that a function defines, and which is replaced along with its caller. */
  inner(name: string, setup: Setup): Setup {
    return tagFor({ id: `${this.id} ${name}`, setup })
  }

  /** The last statement of the file. `code` covers all of its JavaScript, and none of its CSS. */
  finish(code: Fingerprint): void {
    const { file, isFresh } = this
    const { current: previous, wasMissed } = file
    Object.assign(file, { current: this, unfinished: undefined, wasMissed: false })
    broken.delete(file)
    this.code = code
    this.shared.memory.forgetPrevious()
    for (const [definition, setup] of this.setups) definition.setup = setup
    // Whatever imported the file has failed with it.
    if (this.followsFailedStart) location.reload()
    if (!previous) return

    previous.scope.dispose()
    if (isFresh) previous.shared.scope.dispose()
    const isEdited = isFresh || !isUnchanged(previous.code!, code)
    scheduleUpdate(isEdited ? [...this.setups.keys()] : [])
    if (isFresh || wasMissed) this.propagate()
  }

  /** A later version of the file could not be loaded. */
  failToLoad(): void {
    broken.add(this.file)
    noteActivity(this.file)
  }

  private propagate(): void {
    const { file } = this
    // Files whose shared code reads each other's would pass an update round for ever.
    if (++file.recentPropagations > PROPAGATION_LIMIT) return location.reload()
    setTimeout(() => file.recentPropagations--, 1000)
    this.mustPropagate = true
  }
}

/** The first statement of the file. `shared` covers its code outside components, and its exports. */
export function hotModule(id: string, shared: Fingerprint): HotModule {
  if (!files.has(id))
    files.set(id, {
      components: new Map(),
      wasMissed: false,
      recentPropagations: 0,
      styled: new Set(),
    })
  return new HotModule(id, files.get(id)!, shared)
}
