<script setup vapor>
defineProps(['isPinned'])
</script>

<template>
  <article :class="isPinned ? 'pinned' : 'plain'">
    <header><slot name="heading" /></header>
    <div><slot /></div>
  </article>
</template>
