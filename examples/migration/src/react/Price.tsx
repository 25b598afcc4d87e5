import { createContext, useContext } from 'react'

const PER_EURO = { EUR: 1, USD: 1.25 }

export type Currency = keyof typeof PER_EURO

export const CurrencyContext = createContext<Currency>('EUR')

/** Reads React's context, even where an Alef component stands between it and the provider. */
export function Price({ euros }: { euros: number }) {
  const currency = useContext(CurrencyContext)
  const amount = euros * PER_EURO[currency]
  return <strong>{amount.toLocaleString('en', { style: 'currency', currency })}</strong>
}
