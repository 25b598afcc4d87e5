<script>
  import { setContext } from 'svelte'
  import Badge from './Badge.svelte'

  let ids = $state([])
  let theme = $state('light')
  let offset = $state(0)
  setContext('theme', () => theme)

  const range = (length) => Array.from({ length }, (_, id) => id)
</script>

<button id="few" onclick={() => (ids = range(1000))}>Show 1,000</button>
<button id="many" onclick={() => (ids = range(10000))}>Show 10,000</button>
<button id="clear" onclick={() => (ids = [])}>Clear</button>
<button id="theme" onclick={() => (theme = theme === 'light' ? 'dark' : 'light')}>Theme</button>
<button id="offset" onclick={() => offset++}>Offset</button>
<main>{#each ids as id (id)}<Badge name={`Badge ${id}`} count={id + offset} />{/each}</main>
