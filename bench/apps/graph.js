/** The graph app is generated: 100 layers of 50 memos, each of which reads two in the layer before. */
export const DEPTH = 100
export const WIDTH = 50

function memos(declare, read) {
  const lines = []
  for (let column = 0; column < WIDTH; column++) {
    lines.push(declare(`m0_${column}`, `${read('seed')} + ${column}`))
  }
  for (let layer = 1; layer < DEPTH; layer++) {
    for (let column = 0; column < WIDTH; column++) {
      const [a, b] = [column, (column + 1) % WIDTH].map((at) => read(`m${layer - 1}_${at}`))
      lines.push(declare(`m${layer}_${column}`, `mix(${a}, ${b})`))
    }
  }
  return lines.join('\n')
}

const cells = (read) =>
  Array.from({ length: WIDTH }, (_, column) => `<i>{${read(`m${DEPTH - 1}_${column}`)}}</i>`).join(
    '',
  )

/** A call, because tools that fold constants take exponential time over arithmetic in this shape. */
const helper = `import { mix } from '../data.js'`

const plain = (name) => name
const unwrapped = (name) => `${name}.value`
const braced = (name) => `{${name}}`
const called = (name) => `${name}()`

export const graph = {
  'App.alef': `${helper}
let seed = 0
${memos((name, value) => `const ${name} = ${value}`, plain)}
<button id="step" onClick={() => seed++}>{seed}</button>
<main>${cells(plain)}</main>`,

  'App.svelte': `<script>${helper}
let seed = $state(0)
${memos((name, value) => `const ${name} = $derived(${value})`, plain)}
</script><button id="step" onclick={() => seed++}>{seed}</button><main>${cells(plain)}</main>`,

  'App.vue': `<script setup vapor>import { computed, ref } from 'vue'
${helper}
const seed = ref(0)
${memos((name, value) => `const ${name} = computed(() => ${value})`, unwrapped)}
</script><template><button id="step" @click="seed++">{{seed}}</button><main>${cells(braced)}</main></template>`,

  'App.jsx': `import { createMemo, createSignal } from 'solid-js'
${helper}
export default function App() {
const [seed, setSeed] = createSignal(0)
${memos((name, value) => `const ${name} = createMemo(() => ${value})`, called)}
return <><button id="step" onClick={() => setSeed(seed() + 1)}>{seed()}</button><main>${cells(called)}</main></>
}`,
}
