<script setup vapor>
import { ref } from 'vue'
import Bar from './Bar.vue'

const css = 'p { height: 2px; margin: 0; width: var(--width); background: hsl(var(--hue) 60% 50%) }'
document.head.appendChild(document.createElement('style')).textContent = css

const ids = Array.from({ length: 1000 }, (_, id) => id)
const step = ref(0)
</script>

<template>
  <button id="step" @click="step++">Step</button>
  <main><Bar v-for="id in ids" :key="id" :size="(id + step) % 100" /></main>
</template>
