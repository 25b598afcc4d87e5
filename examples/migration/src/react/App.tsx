import { toReact } from 'alef/react'
import { useState } from 'react'
import AlefCatalogue from '../alef/Catalogue.alef'
import { products } from '../products'
import styles from './App.module.css'
import { Basket } from './Basket'
import { CurrencyContext, Price, type Currency } from './Price'

const Catalogue = toReact(AlefCatalogue)

export function App() {
  const [currency, setCurrency] = useState<Currency>('EUR')
  const [query, setQuery] = useState('')
  const found = products.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))

  return (
    <CurrencyContext value={currency}>
      <header className={styles.header}>
        <h1>Seed shop</h1>
        <select
          aria-label="Currency"
          value={currency}
          onChange={(event) => setCurrency(event.target.value as Currency)}
        >
          <option>EUR</option>
          <option>USD</option>
        </select>
      </header>
      <main className={styles.columns}>
        <Catalogue products={found} query={query} onSearch={setQuery}>
          <p data-by="React">
            Delivery is free from <Price euros={20} />.
          </p>
        </Catalogue>
        <Basket />
      </main>
    </CurrencyContext>
  )
}
