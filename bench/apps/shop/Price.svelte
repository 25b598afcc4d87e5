<script>
  import { money } from './shop.js'

  let { cents, discount = 0 } = $props()

  const reduced = $derived(Math.round(cents * (1 - discount / 100)))
</script>

<p class="price">
  {#if discount > 0}<del>{money(cents)}</del>{/if}
  <strong>{money(reduced)}</strong>
</p>
