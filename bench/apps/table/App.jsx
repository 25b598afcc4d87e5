import { batch, createSelector, createSignal, For } from 'solid-js'
import { createRows } from '../data.js'

function createRow(id, text) {
  const [label, setLabel] = createSignal(text)
  return { id, label, setLabel }
}

export default function App() {
  const [rows, setRows] = createSignal([])
  const [selected, setSelected] = createSignal()
  const isSelected = createSelector(selected)

  function update() {
    batch(() => {
      const list = rows()
      for (let i = 0; i < list.length; i += 10) list[i].setLabel((label) => label + ' !!!')
    })
  }

  function swap() {
    const list = rows().slice()
    if (list.length <= 998) return
    ;[list[1], list[998]] = [list[998], list[1]]
    setRows(list)
  }

  const remove = (row) => setRows((list) => list.toSpliced(list.indexOf(row), 1))

  return (
    <div>
      <button id="run" onClick={() => setRows(createRows(1000, createRow))}>
        Create 1,000 rows
      </button>
      <button id="runlots" onClick={() => setRows(createRows(10000, createRow))}>
        Create 10,000 rows
      </button>
      <button id="add" onClick={() => setRows(rows().concat(createRows(1000, createRow)))}>
        Append 1,000 rows
      </button>
      <button id="update" onClick={update}>
        Update every 10th row
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <button id="swap" onClick={swap}>
        Swap rows
      </button>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row
              return (
                <tr class={isSelected(id) ? 'danger' : ''}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setSelected, id]} textContent={row.label()} />
                  </td>
                  <td class="remove">
                    <a onClick={[remove, row]}>
                      <span aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              )
            }}
          </For>
        </tbody>
      </table>
    </div>
  )
}
