<script setup vapor>
import { provide, ref } from 'vue'
import Badge from './Badge.vue'

const ids = ref([])
const theme = ref('light')
const offset = ref(0)
provide('theme', theme)

const range = (length) => Array.from({ length }, (_, id) => id)
</script>

<template>
  <button id="few" @click="ids = range(1000)">Show 1,000</button>
  <button id="many" @click="ids = range(10000)">Show 10,000</button>
  <button id="clear" @click="ids = []">Clear</button>
  <button id="theme" @click="theme = theme === 'light' ? 'dark' : 'light'">Theme</button>
  <button id="offset" @click="offset++">Offset</button>
  <main><Badge v-for="id in ids" :key="id" :name="`Badge ${id}`" :count="id + offset" /></main>
</template>
