<script setup vapor>
import { ref } from 'vue'
import { createRows } from '../data.js'

const rows = ref([])
const selected = ref()

function update() {
  const list = rows.value
  for (let i = 0; i < list.length; i += 10) list[i].label += ' !!!'
}

function swap() {
  const list = rows.value
  if (list.length > 998) [list[1], list[998]] = [list[998], list[1]]
}
</script>

<template>
  <div>
    <button id="run" @click="rows = createRows(1000)">Create 1,000 rows</button>
    <button id="runlots" @click="rows = createRows(10000)">Create 10,000 rows</button>
    <button id="add" @click="rows.push(...createRows(1000))">Append 1,000 rows</button>
    <button id="update" @click="update">Update every 10th row</button>
    <button id="clear" @click="rows = []">Clear</button>
    <button id="swap" @click="swap">Swap rows</button>
    <table>
      <tbody>
        <tr v-for="row in rows" :key="row.id" :class="{ danger: row.id === selected }">
          <td class="id">{{ row.id }}</td>
          <td class="label">
            <a @click="selected = row.id">{{ row.label }}</a>
          </td>
          <td class="remove">
            <a @click="rows.splice(rows.indexOf(row), 1)"><span aria-hidden="true" /></a>
          </td>
          <td class="rest" />
        </tr>
      </tbody>
    </table>
  </div>
</template>
