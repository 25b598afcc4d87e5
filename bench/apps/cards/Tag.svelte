<script>
  let { label } = $props()
</script>

<li>{label}</li>
