import { createSignal, For } from 'solid-js'
import { createRows, shuffled } from '../data.js'

export default function App() {
  const [rows, setRows] = createSignal(createRows(1000))
  return (
    <>
      <button id="shuffle" onClick={() => setRows(shuffled)}>
        Shuffle
      </button>
      <ul>
        <For each={rows()}>{(row) => <li textContent={row.label} />}</For>
      </ul>
    </>
  )
}
