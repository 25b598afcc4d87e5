<script setup vapor>
defineProps(['label'])
</script>

<template>
  <li>{{ label }}</li>
</template>
