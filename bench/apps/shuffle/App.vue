<script setup vapor>
import { ref } from 'vue'
import { createRows, shuffled } from '../data.js'

const rows = ref(createRows(1000))
</script>

<template>
  <button id="shuffle" @click="rows = shuffled(rows)">Shuffle</button>
  <ul>
    <li v-for="row in rows" :key="row.id">{{ row.label }}</li>
  </ul>
</template>
