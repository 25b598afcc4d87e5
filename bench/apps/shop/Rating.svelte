<script>
  let { stars, reviews } = $props()

  const label = $derived(`${stars} out of 5`)
</script>

<p class="rating" title={label}>
  {#each [1, 2, 3, 4, 5] as star (star)}<i class={star <= stars ? 'full' : 'empty'}></i>{/each}
  <small>{reviews} reviews</small>
</p>
