<script setup vapor>
import { inject } from 'vue'

defineProps(['name', 'count'])
const theme = inject('theme')
</script>

<template>
  <p :class="theme">
    <b>{{ name }}</b><i>{{ count }}</i>
  </p>
</template>
