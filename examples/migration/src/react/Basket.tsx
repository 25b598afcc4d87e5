import { products } from '../products'
import { useCart } from '../store'
import styles from './Basket.module.css'
import { Price } from './Price'

export function Basket() {
  const { quantities, clear } = useCart()
  const chosen = products.filter(({ name }) => quantities[name] > 0)
  const total = chosen.reduce((sum, { name, price }) => sum + price * quantities[name], 0)

  return (
    <aside className={styles.basket} data-by="React">
      <h2>Basket</h2>
      {chosen.map(({ name, price }) => (
        <p key={name}>
          {quantities[name]} × {name} <Price euros={price * quantities[name]} />
        </p>
      ))}
      <p className={styles.total}>
        Total <Price euros={total} />
      </p>
      <button disabled={chosen.length === 0} onClick={clear}>
        Empty the basket
      </button>
    </aside>
  )
}
