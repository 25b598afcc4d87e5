<script>
  let { name, isOnline } = $props()
</script>

<p><span>{name}</span>{#if isOnline}<i>online</i>{/if}</p>
