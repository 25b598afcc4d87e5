import { createElement as h } from 'react'
import { renderReact } from '../interop/react-root'
import { load } from '../support/inline'
import { createTarget, render, settle } from '../support/render'
import { fencesOf } from './pages'

const PAGE = 'docs/migration.md'

function run(name: string, others = {}) {
  const files = Object.fromEntries(fencesOf(PAGE, ['tsx', 'js']).map((f) => [f.name, f.source]))
  return load({ [name]: files[name], ...files, ...others }).default
}

test('Like works in React', async () => {
  const onLike = jest.fn()
  const view = renderReact(h(run('Like.js'), { onLike }, h('b', null, 'Like')))
  await view.click()
  expect([view.text(), onLike.mock.calls]).toEqual(['Like 1', [[1]]])
})

test('Booking uses a React component', async () => {
  const DatePicker = `import { createElement } from 'react'
    export default ({ value, onChange }) =>
      createElement('button', { onClick: () => onChange('2030-02-02') }, value)`
  const view = render(run('Booking.alef', { DatePicker }))
  await settle()
  await view.click()
  await settle()
  expect(view.texts('button, p')).toEqual(['2030-02-02', 'Booked for 2030-02-02'])
})

test('Poll works from HTML', async () => {
  run('elements.js')
  const target = createTarget()
  const votes = []
  target.addEventListener('vote', (event) => votes.push(event.detail))
  target.innerHTML = fencesOf(PAGE, ['html'])[0].source
  const [tea, coffee] = target.firstElementChild.shadowRoot.querySelectorAll('button')
  for (const button of [tea, coffee, tea]) {
    button.click()
    await settle()
  }
  expect(votes).toEqual(['Tea', 'Coffee'])
})
