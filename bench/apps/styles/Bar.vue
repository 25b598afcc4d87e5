<script setup vapor>
defineProps(['size'])
</script>

<template>
  <p :style="{ '--width': `${size}px`, '--hue': size }" />
</template>
