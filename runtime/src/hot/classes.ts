/** The instances of a class outlive an edit that leaves the class unchanged. */
import { type Fingerprint, isUnchanged } from './fingerprint.js'

export type Class = { prototype: object }

interface Entry {
  fingerprint: Fingerprint
  /** Of every class that was made from this code. */
  prototypes: WeakSet<object>
  kept?: Class
}

/** By file and then by hash, the classes that the latest version has. */
const files = new Map<string, Map<string, Entry>>()

/** Called as a file starts to run. */
export function listClasses(file: string, fingerprints: Fingerprint[]): void {
  const entries = fingerprints.map((fingerprint): [string, Entry] => {
    const before = files.get(file)?.get(fingerprint.hash)
    const isSame = before && isUnchanged(before.fingerprint, fingerprint)
    return [fingerprint.hash, isSame ? before : { fingerprint, prototypes: new WeakSet() }]
  })
  files.set(file, new Map(entries))
}

/** For a class that uses nothing which an edit replaces: gives the first that was made of it. */
export function keepClass(fresh: Class, file: string, hash: string): Class {
  const entry = files.get(file)?.get(hash)
  if (!entry) return fresh
  entry.prototypes.add((entry.kept ??= fresh).prototype)
  return entry.kept
}

/** For any other: the instances of the class before it get its methods, which see the new state. */
export function succeedClass(fresh: Class, before: Class | undefined, file: string, hash: string) {
  files.get(file)?.get(hash)?.prototypes.add(fresh.prototype)
  if (!before) return
  for (const key of Reflect.ownKeys(before.prototype)) Reflect.deleteProperty(before.prototype, key)
  Object.setPrototypeOf(before.prototype, fresh.prototype)
}

/** What is known of an instance's class, if the latest code still has that class. */
export function currentClassOf(instance: object): Entry | undefined {
  const prototype = Object.getPrototypeOf(instance)
  return [...files.values()]
    .flatMap((classes) => [...classes.values()])
    .find(({ prototypes }) => prototypes.has(prototype))
}
