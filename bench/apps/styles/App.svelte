<script>
  import Bar from './Bar.svelte'

  const ids = Array.from({ length: 1000 }, (_, id) => id)
  let step = $state(0)
</script>

<button id="step" onclick={() => step++}>Step</button>
<main>{#each ids as id (id)}<Bar size={(id + step) % 100} />{/each}</main>
