<script setup vapor>
import { ref } from 'vue'
import Card from './Card.vue'
import { fetchCards } from './cards.js'

const cards = ref([])

function like() {
  for (let i = 0; i < cards.value.length; i += 10) cards.value[i].likes++
}
</script>

<template>
  <button id="fetch" @click="cards = fetchCards()">Fetch</button>
  <button id="like" @click="like">Like every 10th</button>
  <button id="clear" @click="cards = []">Clear</button>
  <main><Card v-for="card in cards" :key="card.id" :card="card" /></main>
</template>
