<script setup vapor>
import Author from './Author.vue'
import Panel from './Panel.vue'
import Tag from './Tag.vue'

defineProps(['card'])
</script>

<template>
  <Panel :isPinned="card.isPinned">
    <template #heading
      ><h2>{{ card.title }}</h2></template
    >
    <Author :name="card.author.name" :isOnline="card.author.isOnline" />
    <b v-if="card.likes > 0">{{ card.likes }} likes</b>
    <ul>
      <Tag v-for="tag in card.tags" :key="tag.id" :label="tag.label" />
    </ul>
    <button @click="card.likes++">Like</button>
  </Panel>
</template>
