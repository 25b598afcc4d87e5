<script>
  let { title, account, children } = $props()
</script>

<header>
  <h1>{title}</h1>
  {@render account()}
</header>
<main>{@render children()}</main>
<footer>Prices include tax.</footer>
