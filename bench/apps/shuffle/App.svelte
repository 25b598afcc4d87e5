<script>
  import { createRows, shuffled } from '../data.js'

  let rows = $state(createRows(1000))
</script>

<button id="shuffle" onclick={() => (rows = shuffled(rows))}>Shuffle</button>
<ul>{#each rows as row (row.id)}<li>{row.label}</li>{/each}</ul>
