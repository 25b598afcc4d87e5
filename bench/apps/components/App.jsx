import { createContext, createSignal, For, useContext } from 'solid-js'

const Theme = createContext()

function Badge(props) {
  const theme = useContext(Theme)
  return (
    <p class={theme()}>
      <b textContent={props.name} />
      <i textContent={props.count} />
    </p>
  )
}

const range = (length) => Array.from({ length }, (_, id) => id)

export default function App() {
  const [ids, setIds] = createSignal([])
  const [theme, setTheme] = createSignal('light')
  const [offset, setOffset] = createSignal(0)
  return (
    <>
      <button id="few" onClick={() => setIds(range(1000))}>
        Show 1,000
      </button>
      <button id="many" onClick={() => setIds(range(10000))}>
        Show 10,000
      </button>
      <button id="clear" onClick={() => setIds([])}>
        Clear
      </button>
      <button id="theme" onClick={() => setTheme(theme() === 'light' ? 'dark' : 'light')}>
        Theme
      </button>
      <button id="offset" onClick={() => setOffset(offset() + 1)}>
        Offset
      </button>
      <Theme.Provider value={theme}>
        <main>
          <For each={ids()}>{(id) => <Badge name={`Badge ${id}`} count={id + offset()} />}</For>
        </main>
      </Theme.Provider>
    </>
  )
}
