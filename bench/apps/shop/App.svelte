<script>
  import Department from './Department.svelte'
  import Layout from './Layout.svelte'

  let { shop } = $props()
  let count = $state(0)
</script>

<Layout title={shop.title}>
  {#snippet account()}
    <p>{shop.user ? `Hello, ${shop.user.name}` : 'Sign in'} <output>{count}</output></p>
  {/snippet}
  {#each shop.departments as department (department.id)}
    <Department {department} onAdd={(quantity) => (count += quantity)} />
  {/each}
</Layout>
