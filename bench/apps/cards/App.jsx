import { For, Show } from 'solid-js'
import { createStore, produce, reconcile } from 'solid-js/store'
import { fetchCards } from './cards.js'

const Tag = (props) => <li>{props.label}</li>

const Author = (props) => (
  <p>
    <span>{props.name}</span>
    <Show when={props.isOnline}>
      <i>online</i>
    </Show>
  </p>
)

const Panel = (props) => (
  <article class={props.isPinned ? 'pinned' : 'plain'}>
    <header>{props.heading}</header>
    <div>{props.children}</div>
  </article>
)

const Card = (props) => (
  <Panel isPinned={props.card.isPinned} heading={<h2>{props.card.title}</h2>}>
    <Author name={props.card.author.name} isOnline={props.card.author.isOnline} />
    <Show when={props.card.likes > 0}>
      <b>{props.card.likes} likes</b>
    </Show>
    <ul>
      <For each={props.card.tags}>{(tag) => <Tag label={tag.label} />}</For>
    </ul>
    <button onClick={() => props.onLike()}>Like</button>
  </Panel>
)

export default function App() {
  const [page, setPage] = createStore({ cards: [] })
  const likeAt = (index) => setPage('cards', index, 'likes', (likes) => likes + 1)
  const like = produce(({ cards }) => {
    for (let i = 0; i < cards.length; i += 10) cards[i].likes++
  })
  return (
    <>
      <button id="fetch" onClick={() => setPage('cards', reconcile(fetchCards()))}>
        Fetch
      </button>
      <button id="like" onClick={() => setPage(like)}>
        Like every 10th
      </button>
      <button id="clear" onClick={() => setPage('cards', [])}>
        Clear
      </button>
      <main>
        <For each={page.cards}>{(card) => <Card card={card} onLike={() => likeAt(card.id)} />}</For>
      </main>
    </>
  )
}
