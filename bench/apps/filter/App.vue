<script setup vapor>
import { computed, ref } from 'vue'
import { createRows } from '../data.js'

const rows = ref(createRows(5000))
const query = ref('')
const shown = computed(() => rows.value.filter((row) => row.label.includes(query.value)))
</script>

<template>
  <input v-model="query" />
  <ul>
    <li v-for="row in shown" :key="row.id">{{ row.label }}</li>
  </ul>
</template>
