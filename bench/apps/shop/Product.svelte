<script>
  import Card from './Card.svelte'
  import Price from './Price.svelte'
  import Rating from './Rating.svelte'

  let { product, onAdd } = $props()
  let quantity = $state(1)

  const isSoldOut = $derived(product.stock === 0)
</script>

<Card isMuted={isSoldOut}>
  {#snippet heading()}
    <a href="/products/{product.id}">{product.name}</a>
  {/snippet}
  <p>{product.description}</p>
  <Rating stars={product.stars} reviews={product.reviews} />
  <Price cents={product.cents} discount={product.discount} />
  <ul class="tags">{#each product.tags as tag (tag)}<li>{tag}</li>{/each}</ul>
  {#if isSoldOut}
    <p class="note">Sold out</p>
  {:else}
    <div class="order">
      <button class="more" disabled={quantity >= product.stock} onclick={() => quantity++}>More</button>
      <button class="add" onclick={() => onAdd(quantity)}>Add {quantity}</button>
    </div>
  {/if}
</Card>
