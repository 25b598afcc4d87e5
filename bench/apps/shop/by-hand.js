import { money } from './shop.js'

const entities = { '&': '&amp;', '<': '&lt;', '"': '&quot;' }
const escape = (text) =>
  /[&<"]/.test(text) ? text.replace(/[&<"]/g, (found) => entities[found]) : text

function each(items, write) {
  let html = ''
  for (const item of items) html += write(item)
  return html
}

const layout = (title, account, content) =>
  `<header><h1>${escape(title)}</h1>${account}</header><main>${content}</main><footer>Prices include tax.</footer>`

const card = (isMuted, heading, content) =>
  `<article class="card${isMuted ? ' muted' : ''}"><h3>${heading}</h3><div class="body">${content}</div></article>`

function price({ cents, discount }) {
  const reduced = Math.round(cents * (1 - discount / 100))
  const before = discount > 0 ? `<del>${escape(money(cents))}</del>` : ''
  return `<p class="price">${before}<strong>${escape(money(reduced))}</strong></p>`
}

function rating({ stars, reviews }) {
  const icons = each(
    [1, 2, 3, 4, 5],
    (star) => `<i class="${star <= stars ? 'full' : 'empty'}"></i>`,
  )
  return `<p class="rating" title="${stars} out of 5">${icons}<small>${reviews} reviews</small></p>`
}

function product(item) {
  const isSoldOut = item.stock === 0
  const tags = each(item.tags, (tag) => `<li>${escape(tag)}</li>`)
  const order = isSoldOut
    ? '<p class="note">Sold out</p>'
    : `<div class="order"><button class="more"${item.stock > 1 ? '' : ' disabled'}>More</button><button class="add">Add 1</button></div>`
  return card(
    isSoldOut,
    `<a href="/products/${item.id}">${escape(item.name)}</a>`,
    `<p>${escape(item.description)}</p>${rating(item)}${price(item)}<ul class="tags">${tags}</ul>${order}`,
  )
}

function department({ id, name, products }) {
  const available = products.filter(({ stock }) => stock > 0).length
  return `<section id="department-${id}"><h2>${escape(name)}</h2><p>${available} of ${products.length} in stock</p><button aria-expanded="true">Hide</button><div class="products">${each(products, product)}</div></section>`
}

export function page({ title, user, departments }) {
  const account = `<p>${user ? `Hello, ${escape(user.name)}` : 'Sign in'} <output>0</output></p>`
  return layout(title, account, each(departments, department))
}
