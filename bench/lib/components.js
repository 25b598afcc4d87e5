/** Like components in Alef and in Svelte, of any length. Each section is 25 lines of a shop's basket. */

const indent = (text) => text.replace(/^(?=.)/gm, '  ')

const script = (n, state, memo) => `let items${n} = ${state('[]')}
let query${n} = ${state("''")}
const shown${n} = ${memo(`items${n}.filter((item) => item.name.includes(query${n}))`)}
const total${n} = ${memo(`shown${n}.reduce((sum, item) => sum + item.price, 0)`)}

function add${n}() {
  items${n}.push({ id: items${n}.length, name: query${n}, price: ${n} })
  query${n} = ''
}
`

const style = (n) => `.basket${n} { display: grid; gap: ${n}px }
.basket${n} li:hover { background: whitesmoke }
.basket${n} button { color: seagreen }`

const alefView = (n) => `<section className="basket${n}">
  <h2>{title} ({total${n}})</h2>
  <input value={query${n}} onChange={(event) => query${n} = event.target.value} />
  <button disabled={!query${n}} onClick={add${n}}>Add</button>
  {shown${n}.length === 0 && (
    <p>Nothing here</p>
  )}
  <ul>
    {shown${n}.map((item) => (
      <li key={item.id} title={item.name}>{item.name}: {item.price}</li>
    ))}
  </ul>
</section>`

const svelteView = (n) => `<section class="basket${n}">
  <h2>{title} ({total${n}})</h2>
  <input bind:value={query${n}} />
  <button disabled={!query${n}} onclick={add${n}}>Add</button>
  {#if shown${n}.length === 0}
    <p>Nothing here</p>
  {/if}
  <ul>
    {#each shown${n} as item (item.id)}
      <li title={item.name}>{item.name}: {item.price}</li>
    {/each}
  </ul>
</section>`

/** `first` numbers the sections, so that files can differ. */
export function likeComponents(lines, first = 0) {
  const sections = (write) =>
    Array.from({ length: lines / 25 }, (_, n) => write(first + n)).join('\n')
  const rune = (name) => (value) => `$${name}(${value})`
  const plain = (value) => value
  return {
    Alef: `const title: Prop<string> = 'Basket'
${sections((n) => script(n, plain, plain))}
${sections(alefView)}
$style: \`
${indent(sections(style))}
\`
`,
    Svelte: `<script>
  let { title = 'Basket' } = $props()
${indent(sections((n) => script(n, rune('state'), rune('derived'))))}
</script>
${sections(svelteView)}
<style>
${indent(sections(style))}
</style>
`,
  }
}

/** Components of nothing but live styles: three lines make a state, an element and a rule that reads it. */
export function styledComponents(lines) {
  const each = (write) =>
    Array.from({ length: Math.round(lines / 3) }, (_, n) => write(n)).join('\n')
  return {
    Alef: each(
      (n) => `let width${n} = ${n}
<button className="bar${n}" onClick={() => width${n}++}>{width${n}}</button>
$style: \`.bar${n} { width: \${width${n}}px }\``,
    ),
    Svelte: `<script>
${each((n) => `  let width${n} = $state(${n})`)}
</script>
${each((n) => `<button class="bar${n}" style:--width="{width${n}}px" onclick={() => width${n}++}>{width${n}}</button>`)}
<style>
${each((n) => `  .bar${n} { width: var(--width) }`)}
</style>
`,
  }
}
