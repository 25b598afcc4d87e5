import { createMemo, createSignal, For } from 'solid-js'
import { createRows } from '../data.js'

export default function App() {
  const [rows] = createSignal(
    createRows(5000, (id, text) => ({ id, label: createSignal(text)[0] })),
  )
  const [query, setQuery] = createSignal('')
  const shown = createMemo(() => {
    const text = query()
    return rows().filter((row) => row.label().includes(text))
  })
  return (
    <>
      <input value={query()} onInput={(event) => setQuery(event.target.value)} />
      <ul>
        <For each={shown()}>{(row) => <li textContent={row.label()} />}</For>
      </ul>
    </>
  )
}
