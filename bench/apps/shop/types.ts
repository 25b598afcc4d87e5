interface Product {
  id: number
  name: string
  description: string
  cents: number
  discount: number
  stock: number
  stars: number
  reviews: number
  tags: string[]
}

export interface Shop {
  title: string
  user?: { name: string }
  departments: { id: number; name: string; products: Product[] }[]
}
