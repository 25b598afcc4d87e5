/**
 * Properties that only the runtime itself uses. The published runtime has short names for them, which
 * no minifier could know to be safe. A test checks that each is nowhere a name of anything else.
 */
// The most used come first, and get the letters that minifiers use most, which compresses best.
const INTERNAL = `
  flags key source first wrap changed original readers nextSource sources parent lastSource last
  observer child proxy context dispose fail readable isReadByIndex nextReader anchor holes runId
  lastReader readIn readKey changedAt sibling stored trackKey build write parts cleanups byKey rows
  previousReader activate adopt afterRun attach attempt bindings blank checkedAt compare compute
  derive disposeChildren editor formerSources handler identities ignoreChanges keysOf nodes
  observeRun onDispose onError passageOf pull readItems release renderRow results run schedule
  scope show siblings tryRender view
`

const LETTERS = 'tensroicauhlfdpgvwbmkzjqSAOEPCMRWDNITLBQUJVKXYFGHZ'

/** From each name to its short one. */
const shortNames = new Map(
  INTERNAL.trim()
    .split(/\s+/)
    .map((name, index) => [name, LETTERS[index] ?? `t${LETTERS[index - LETTERS.length]}`]),
)

module.exports = { shortNames }
