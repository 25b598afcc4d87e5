<script>
  import { createRows } from '../data.js'

  let rows = $state([])
  let selected = $state()

  function update() {
    for (let i = 0; i < rows.length; i += 10) rows[i].label += ' !!!'
  }

  function swap() {
    if (rows.length > 998) [rows[1], rows[998]] = [rows[998], rows[1]]
  }
</script>

<div>
  <button id="run" onclick={() => (rows = createRows(1000))}>Create 1,000 rows</button>
  <button id="runlots" onclick={() => (rows = createRows(10000))}>Create 10,000 rows</button>
  <button id="add" onclick={() => rows.push(...createRows(1000))}>Append 1,000 rows</button>
  <button id="update" onclick={update}>Update every 10th row</button>
  <button id="clear" onclick={() => (rows = [])}>Clear</button>
  <button id="swap" onclick={swap}>Swap rows</button>
  <table>
    <tbody>
      {#each rows as row (row.id)}
        <tr class={row.id === selected ? 'danger' : ''}
          ><td class="id">{row.id}</td
          ><td class="label"><a onclick={() => (selected = row.id)}>{row.label}</a></td
          ><td class="remove"><a onclick={() => rows.splice(rows.indexOf(row), 1)}><span aria-hidden="true"></span></a></td
          ><td class="rest"></td
        ></tr>
      {/each}
    </tbody>
  </table>
</div>
