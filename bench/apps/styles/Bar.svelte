<script>
  let { size } = $props()
</script>

<p style:--width="{size}px" style:--hue={size}></p>

<style>
  p { height: 2px; margin: 0; width: var(--width); background: hsl(var(--hue) 60% 50%) }
</style>
