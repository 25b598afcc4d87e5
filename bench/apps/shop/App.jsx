import { createMemo, createSignal, For, Show } from 'solid-js'
import { money } from './shop.js'

function Layout(props) {
  return (
    <>
      <header>
        <h1>{props.title}</h1>
        {props.account}
      </header>
      <main>{props.children}</main>
      <footer>Prices include tax.</footer>
    </>
  )
}

function Card(props) {
  return (
    <article class="card" classList={{ muted: props.isMuted }}>
      <h3>{props.heading}</h3>
      <div class="body">{props.children}</div>
    </article>
  )
}

function Price(props) {
  const reduced = () => Math.round(props.cents * (1 - (props.discount ?? 0) / 100))
  return (
    <p class="price">
      <Show when={props.discount > 0}>
        <del>{money(props.cents)}</del>
      </Show>
      <strong>{money(reduced())}</strong>
    </p>
  )
}

function Rating(props) {
  const label = () => `${props.stars} out of 5`
  return (
    <p class="rating" title={label()}>
      <For each={[1, 2, 3, 4, 5]}>
        {(star) => <i class={star <= props.stars ? 'full' : 'empty'} />}
      </For>
      <small>{props.reviews} reviews</small>
    </p>
  )
}

function Product(props) {
  const [quantity, setQuantity] = createSignal(1)
  const isSoldOut = () => props.product.stock === 0
  return (
    <Card
      isMuted={isSoldOut()}
      heading={<a href={`/products/${props.product.id}`}>{props.product.name}</a>}
    >
      <p>{props.product.description}</p>
      <Rating stars={props.product.stars} reviews={props.product.reviews} />
      <Price cents={props.product.cents} discount={props.product.discount} />
      <ul class="tags">
        <For each={props.product.tags}>{(tag) => <li>{tag}</li>}</For>
      </ul>
      <Show when={!isSoldOut()} fallback={<p class="note">Sold out</p>}>
        <div class="order">
          <button
            class="more"
            disabled={quantity() >= props.product.stock}
            onClick={() => setQuantity(quantity() + 1)}
          >
            More
          </button>
          <button class="add" onClick={() => props.onAdd(quantity())}>
            Add {quantity()}
          </button>
        </div>
      </Show>
    </Card>
  )
}

function Department(props) {
  const [isOpen, setOpen] = createSignal(true)
  const available = createMemo(
    () => props.department.products.filter((product) => product.stock > 0).length,
  )
  return (
    <section id={`department-${props.department.id}`}>
      <h2>{props.department.name}</h2>
      <p>
        {available()} of {props.department.products.length} in stock
      </p>
      <button aria-expanded={isOpen()} onClick={() => setOpen(!isOpen())}>
        {isOpen() ? 'Hide' : 'Show'}
      </button>
      <Show when={isOpen()}>
        <div class="products">
          <For each={props.department.products}>
            {(product) => <Product product={product} onAdd={props.onAdd} />}
          </For>
        </div>
      </Show>
    </section>
  )
}

export default function App(props) {
  const [count, setCount] = createSignal(0)
  return (
    <Layout
      title={props.shop.title}
      account={
        <p>
          {props.shop.user ? `Hello, ${props.shop.user.name}` : 'Sign in'}{' '}
          <output>{count()}</output>
        </p>
      }
    >
      <For each={props.shop.departments}>
        {(department) => (
          <Department department={department} onAdd={(quantity) => setCount(count() + quantity)} />
        )}
      </For>
    </Layout>
  )
}
