<script setup vapor>
defineProps(['name', 'isOnline'])
</script>

<template>
  <p>
    <span>{{ name }}</span><i v-if="isOnline">online</i>
  </p>
</template>
