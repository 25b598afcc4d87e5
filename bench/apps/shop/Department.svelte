<script>
  import Product from './Product.svelte'

  let { department, onAdd } = $props()
  let isOpen = $state(true)

  const available = $derived(department.products.filter((product) => product.stock > 0).length)
</script>

<section id="department-{department.id}">
  <h2>{department.name}</h2>
  <p>{available} of {department.products.length} in stock</p>
  <button aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>{isOpen ? 'Hide' : 'Show'}</button>
  {#if isOpen}
    <div class="products">
      {#each department.products as product (product.id)}
        <Product {product} {onAdd} />
      {/each}
    </div>
  {/if}
</section>
