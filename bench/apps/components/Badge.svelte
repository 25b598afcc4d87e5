<script>
  import { getContext } from 'svelte'

  let { name, count } = $props()
  const theme = getContext('theme')
</script>

<p class={theme()}><b>{name}</b><i>{count}</i></p>
