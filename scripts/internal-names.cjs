/**
 * Properties that only the runtime itself uses. The published runtime has short names for them, which
 * no minifier could know to be safe. A test checks that each is nowhere a name of anything else.
 */
// The most used come first, and get the letters that minifiers use most, which compresses best.
const INTERNAL = `
  flags key source first wrap changed original readers nextSource sources parent lastSource last
  observer child proxy context dispose fail readable isReadByIndex nextReader anchor holes runId
  lastReader readIn readKey changedAt sibling stored trackKey build write parts cleanups byKey
  rows previousReader view scope run nodes disposeChildren onError tryRender dropSources hostNode
  adopt attach attempt compute afterRun bindings blank checkedAt compare derive editor
  formerSources handler identities ignoreChanges keysOf observeRun onDispose passageOf pull
  readItems release renderRow renderWith replaceItem results schedule show showValue siblings
  instanceOf indexState root
`

const LETTERS = 'tensroicauhlfdpgvwbmkzjqSAOEPCMRWDNITLBQUJVKXYFGHZ_$'

/** From each name to its short one. */
const shortNames = new Map(
  INTERNAL.trim()
    .split(/\s+/)
    .map((name, index) => [name, LETTERS[index] ?? `t${LETTERS[index - LETTERS.length]}`]),
)

module.exports = { shortNames }
