import { createSignal, For } from 'solid-js'

const css = 'p { height: 2px; margin: 0; width: var(--width); background: hsl(var(--hue) 60% 50%) }'

const Bar = (props) => <p style={{ '--width': `${props.size}px`, '--hue': props.size }} />

export default function App() {
  const ids = Array.from({ length: 1000 }, (_, id) => id)
  const [step, setStep] = createSignal(0)
  return (
    <>
      <style textContent={css} />
      <button id="step" onClick={() => setStep(step() + 1)}>
        Step
      </button>
      <main>
        <For each={ids}>{(id) => <Bar size={(id + step()) % 100} />}</For>
      </main>
    </>
  )
}
