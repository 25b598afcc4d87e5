import { hydration } from '../hydration/hooks.js'

/**
 * Keeps a `<script>` from ever running, so that it can be given text. A script is run at most once,
 * and counts as having been run when it has stood in a document that runs none.
 */
export function disarm(script: Element): void {
  hydration?.endWalk()
  const { parentNode, nextSibling, ownerDocument } = script
  // Only one that has code, of a kind that could be run, counts.
  const kinds = ['type', 'language'].flatMap((name) => script.getAttributeNode(name) ?? [])
  for (const kind of kinds) script.removeAttributeNode(kind)
  const code = script.appendChild(ownerDocument.createTextNode(';'))
  ownerDocument.implementation.createHTMLDocument().body.append(script)

  code.remove()
  for (const kind of kinds) script.setAttributeNode(kind)
  if (parentNode) parentNode.insertBefore(script, nextSibling)
  else ownerDocument.adoptNode(script)
}
