import { createRows } from '../data.js'

const departments = ['Home & garden', 'Music', 'Travel', 'Workshop', 'Toys < 5 years', 'Outdoors']
const tags = ['new', 'handmade', 'wood & brass', 'gift', 'recycled']

const createProduct = (id, name) => ({
  id,
  name,
  description: `A ${name} that is made to last, ${id % 4 ? 'in one size' : '12" wide & light'}.`,
  cents: 499 + id * 250,
  discount: id % 3 ? 0 : 20,
  stock: (id * 7) % 12,
  stars: 1 + (id % 5),
  reviews: (id * 13) % 40,
  tags: tags.slice(id % 3, 2 + (id % 4)),
})

/** 48 products of four components each, six departments, the layout and the app make 200. */
const json = JSON.stringify({
  title: 'Odds & ends',
  user: { name: 'Guest' },
  departments: departments.map((name, id) => ({
    id,
    name,
    products: createRows(8, createProduct),
  })),
})

/** New objects each time, as from a database. */
export const loadShop = () => JSON.parse(json)

export const money = (cents) => `$${(cents / 100).toFixed(2)}`
