import { mount, tick } from 'alef'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { load } from './inline'
import { renderAndHydrate } from './twins'

/** Whether `.alef` files are compiled for development. Language cases run both ways. */
export const dev: boolean = globalThis.ALEF_DEV

/** Whether `render` goes by way of a server and `hydrate`. Language cases run that way too. */
export const isHydrated: boolean = !!globalThis.ALEF_HYDRATE

const mounted = new Set<() => void>()

/** A new element in the document, which is removed when the test ends. */
export function createTarget() {
  return document.body.appendChild(document.createElement('div'))
}

/** Mounts a component until the test ends. The actions resolve once the DOM has caught up. */
export function render(
  Component,
  props?,
  target: Element | ShadowRoot = createTarget(),
  start = isHydrated ? renderAndHydrate : mount,
) {
  const app = start(Component, target, props)
  const unmount = () => {
    mounted.delete(unmount)
    app.unmount()
  }
  mounted.add(unmount)

  const all = (selector: string) => [...target.querySelectorAll<HTMLInputElement>(selector)]
  const get = (selector: string) => {
    const [element] = all(selector)
    if (!element) throw new Error(`Nothing matches ${selector} in: ${target.innerHTML}`)
    return element
  }

  return {
    target,
    unmount,
    all,
    get,
    html: () => target.innerHTML,
    text: (selector?: string) => (selector ? get(selector) : target).textContent,
    texts: (selector: string) => all(selector).map((element) => element.textContent),
    update(changed) {
      app.update(changed)
      return tick()
    },
    click(selector = 'button') {
      get(selector).click()
      return tick()
    },
    type(selector: string, value: string) {
      const control = get(selector)
      control.value = value
      control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
      return tick()
    },
  }
}

/** Gives a function that renders the `.alef` file of that name in a folder. */
export function casesIn(folder: string) {
  // Loaded on use, so that a case that does not compile fails only its own tests.
  return (name: string, props?, target?: Element | ShadowRoot) =>
    render(require(join(folder, `${name}.alef`)).default, props, target)
}

export function unmountAll() {
  for (const unmount of mounted) unmount()
  document.body.replaceChildren()
}

/** Resolves when every chain of promises that can go on has ended. Fake timers do not stop it. */
export async function settle() {
  await setImmediate()
}

/** Returns the changes that `action` makes to the DOM below `root`. */
export async function recordMutations(root: Node, action: () => unknown) {
  const records: MutationRecord[] = []
  const observer = new MutationObserver((batch) => records.push(...batch))
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true })
  await action()
  await tick()
  records.push(...observer.takeRecords())
  observer.disconnect()
  return records
}

/** Compares nodes by identity, where `toEqual` would accept copies. */
export function expectSameNodes(actual: Node[], expected: Node[]) {
  expect(actual.map((node) => expected.indexOf(node))).toEqual(expected.map((_, index) => index))
}

/** The text of a program at first, and after each of some clicks on its first button. */
export async function textsOf(program: string | Record<string, string>, clicks = 1) {
  const app = render(load(program).default)
  const texts = [app.text()]
  while (texts.length <= clicks) {
    await app.click()
    await settle()
    texts.push(app.text())
  }
  return texts
}
