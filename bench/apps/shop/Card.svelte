<script>
  let { isMuted = false, heading, children } = $props()
</script>

<article class={['card', { muted: isMuted }]}>
  <h3>{@render heading()}</h3>
  <div class="body">{@render children()}</div>
</article>
