<script>
  let { isPinned, heading, children } = $props()
</script>

<article class={isPinned ? 'pinned' : 'plain'}><header>{@render heading()}</header><div>{@render children()}</div></article>
