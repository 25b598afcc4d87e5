/** The scripts that are written into a page. Each takes itself out again when it has run. */
import { FAILED, GUARDED, ON_PART, OPENING, PENDING, TEMPORARY, VALUES } from '../markers.js'
import { attribute } from './attributes.js'
import type { Page } from './page.js'

export function script(page: Page, code: string): string {
  const attributes = ` ${TEMPORARY}${attribute('nonce', page.options.nonce)}`
  return code && `<script${attributes}>${code}document.currentScript.remove()</script>`
}

/** The awaited values that have not been sent. Each instance that has them gets a copy of its own. */
export function takeValues(page: Page): string {
  const entries = [...page.values].map(([name, code]) => `"${name}":()=>(${code})`)
  page.values.clear()
  return entries.length > 0 ? `self.${VALUES}=Object.assign(self.${VALUES}||{},{${entries}});` : ''
}

export const PUT = `${VALUES}Put`

/**
 * Defines the function that takes the two templates before the running script: what a part has for the
 * head, and the part itself. It finds the markers with the part's number, and puts it between them.
 */
export const DEFINE_PUT = `self.${PUT}=(id,isWrapped)=>{
let script=document.currentScript,body=script.previousSibling,head=body.previousSibling,
take=template=>(template.remove(),document.importNode(template.content,true)),
nodes=take(body),additions=take(head),title=additions.querySelector("title[${TEMPORARY}]"),
walker=document.createTreeWalker(document,128),start,end,depth=0;
if(isWrapped)nodes.replaceChildren(...nodes.firstChild.childNodes);
for(walker.currentNode=script;(start=walker.previousNode())&&start.data!="${PENDING}"+id&&start.data!="${GUARDED}"+id;);
if(id&&!start)return;
if(title)document.head.prepend(title);
document.head.append(additions);
if(!id)return;
if(start.${ON_PART})return start.${ON_PART}(nodes);
for(;(end=start.nextSibling)&&(end.nodeType!=8||(end.data?(depth+=${OPENING}.test(end.data),1):depth--));)end.remove();
start.after(nodes);
start.data=start.data[0]=="${GUARDED}"?"${FAILED}":"${PENDING}"
};`.replace(/\n/g, '')
