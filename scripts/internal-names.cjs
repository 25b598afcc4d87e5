/**
 * Properties that only the runtime itself uses. The published runtime has short names for them, which
 * no minifier could know to be safe. A test checks that each is nowhere a name of anything else.
 */
// The most used come first, and get the letters that minifiers use most, which compresses best.
const INTERNAL = `
  flags key wrap first changed source dispose original nextSource sources lastSource last child
  nextReader trackKey readers parent observer proxy fail readable holes isReadByIndex anchor
  readKey build write parts cleanups context runId lastReader readIn sibling stored byKey madeProxy
  changedAt rows previousReader tryRender hostNode compute scope run nodes disposeChildren onError
  dropSources adopt attach attempt observeRun release renderRow show afterRun isNeeded
  blank handler ignoreChanges keysOf onDispose readItems renderWith replaceItem results schedule
  showValue siblings indexState root instanceOf checkedAt compare derive editor formerSources
  hooksFor pull removeNodes
`

const LETTERS = 'tensroicauhlfdpgvwbmkzjqSAOEPCMRWDNITLBQUJVKXYFGHZ_$'

/** From each name to its short one. */
const shortNames = new Map(
  INTERNAL.trim()
    .split(/\s+/)
    .map((name, index) => [name, LETTERS[index] ?? `t${LETTERS[index - LETTERS.length]}`]),
)

module.exports = { shortNames }
