/** The run-time messages that take a server to bring about. `servers.test.ts` has their cases. */
export const SERVER_CODES = [
  'hydration-mismatch',
  'hydrated-too-soon',
  'compiled-for-server',
  'compiled-for-browser',
  'left-to-browser',
  'shared-write',
  'write-outside-render',
] as const

export type ServerCode = (typeof SERVER_CODES)[number]
