import { createRows } from '../data.js'

const root = document.body.appendChild(document.createElement('div'))
root.innerHTML =
  '<button id="run">Create 1,000 rows</button><button id="runlots">Create 10,000 rows</button>' +
  '<button id="add">Append 1,000 rows</button><button id="update">Update every 10th row</button>' +
  '<button id="clear">Clear</button><button id="swap">Swap rows</button><table><tbody></tbody></table>'
const body = root.querySelector('tbody')
const original = document.createElement('tr')
original.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td>' +
  '<td class="remove"><a><span aria-hidden="true"></span></a></td><td class="rest"></td>'

let rows = []
let selected

function createRow(id, label) {
  const element = original.cloneNode(true)
  const cell = element.firstChild
  const text = cell.nextSibling.firstChild.firstChild
  cell.firstChild.data = id
  text.data = label
  return { id, label, element, text }
}

function append(count) {
  for (const row of createRows(count, createRow)) {
    rows.push(row)
    body.appendChild(row.element)
  }
}

function clear() {
  body.textContent = ''
  rows = []
}

const actions = {
  run: () => (clear(), append(1000)),
  runlots: () => (clear(), append(10000)),
  add: () => append(1000),
  clear,
  update() {
    for (let i = 0; i < rows.length; i += 10) rows[i].text.data = rows[i].label += ' !!!'
  },
  swap() {
    if (rows.length <= 998) return
    const [first, second] = [rows[1], rows[998]]
    const after = second.element.nextSibling
    body.insertBefore(second.element, first.element)
    body.insertBefore(first.element, after)
    ;[rows[1], rows[998]] = [second, first]
  },
}

root.addEventListener('click', ({ target }) => {
  if (target.id) return actions[target.id]()
  const cell = target.closest('a')?.parentNode
  if (!cell) return
  const element = cell.parentNode
  if (cell.className === 'label') {
    if (selected) selected.className = ''
    element.className = 'danger'
    selected = element
  } else {
    rows.splice(
      rows.findIndex((row) => row.element === element),
      1,
    )
    element.remove()
  }
})
