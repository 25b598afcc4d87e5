<script>
  import { createRows } from '../data.js'

  let rows = $state(createRows(5000))
  let query = $state('')
  const shown = $derived(rows.filter((row) => row.label.includes(query)))
</script>

<input bind:value={query} />
<ul>{#each shown as row (row.id)}<li>{row.label}</li>{/each}</ul>
