/** The little of Node that the server needs. Deno, Bun and Cloudflare Workers have it too. */
declare module 'async_hooks' {
  export class AsyncLocalStorage<T> {
    getStore(): T | undefined
    run<R>(store: T, action: () => R): R
  }
}
