export interface Product {
  name: string
  sowing: string
  /** In euros. */
  price: number
  color: string
}

export const products: Product[] = [
  { name: 'Tomato', sowing: 'Sow indoors in March', price: 3, color: '#e2583e' },
  { name: 'Basil', sowing: 'Sow indoors in April', price: 2, color: '#4f9d55' },
  { name: 'Sunflower', sowing: 'Sow outside in May', price: 4, color: '#efb829' },
  { name: 'Lavender', sowing: 'Sow indoors in February', price: 5, color: '#9079cf' },
]
