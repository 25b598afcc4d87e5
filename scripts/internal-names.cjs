/**
 * Properties that only the runtime itself uses. The published runtime has short names for them, which
 * no minifier could know to be safe. A test checks that each is nowhere a name of anything else.
 */
const INTERNAL = `
  afterRun attach attempt bindings byKey changedAt checkedAt child cleanups compute derive dispose
  disposeChildren fail flags formerSources holes identities ignoreChanges isReadByIndex keysOf
  lastReader lastSource nextReader nextSource onDispose passageOf previousReader proxy pull readIn
  readItems readKey readers renderRow results runId schedule sibling siblings sources stored trackKey
  tryRender anchor context first last parent source write build
`

const LETTERS = 'abcdefghijklmnopqrstuvwzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** From each name to its short one. */
const shortNames = new Map(
  INTERNAL.trim()
    .split(/\s+/)
    .map((name, index) => [name, LETTERS[index] ?? `$${LETTERS[index - LETTERS.length]}`]),
)

module.exports = { shortNames }
