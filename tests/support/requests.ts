import { settle } from './render'

let open: { name: string; resolve(value: unknown): void; reject(error: Error): void }[] = []

/** A stand-in for a server: the promise waits until the test calls `answer` or `refuse`. */
export function request(name: string) {
  return new Promise((resolve, reject) => open.push({ name, resolve, reject }))
}

/** The names of the requests that wait, oldest first. */
export function openRequests() {
  return open.map(({ name }) => name)
}

function take(name: string) {
  const index = openRequests().indexOf(name)
  if (index < 0) throw new Error(`Nothing asked for ${name}. Open: ${openRequests().join(', ')}`)
  return open.splice(index, 1)[0]
}

/** Resolves the oldest request of that name, and waits for what follows from it. */
export async function answer(name: string, value: unknown = name) {
  await settle()
  take(name).resolve(value)
  await settle()
}

export async function refuse(name: string) {
  await settle()
  take(name).reject(new Error(`${name} failed`))
  await settle()
}

export function forgetRequests() {
  open = []
}
