<script>
  import Card from './Card.svelte'
  import { fetchCards } from './cards.js'

  let cards = $state([])

  function like() {
    for (let i = 0; i < cards.length; i += 10) cards[i].likes++
  }
</script>

<button id="fetch" onclick={() => (cards = fetchCards())}>Fetch</button>
<button id="like" onclick={like}>Like every 10th</button>
<button id="clear" onclick={() => (cards = [])}>Clear</button>
<main>{#each cards as card (card.id)}<Card {card} />{/each}</main>
