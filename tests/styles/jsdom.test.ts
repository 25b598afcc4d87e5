/** @jest-environment jsdom */
import { load } from '../support/inline'
import { render } from '../support/render'
import { sourceOf } from './compile'

// jsdom has no constructed stylesheets, so here every rule goes into a <style>.

test('run-time rules follow the injected sheet, change with their state, and leave', async () => {
  const source = sourceOf(
    'const name: Prop<string>\n;<p className="a" />',
    'p.a { top: 1px } p.#{name} { top: 2px }',
  )
  const app = render(load(source).default, { name: 'a' })
  const top = () => getComputedStyle(app.get('p')).top
  expect(top()).toBe('2px')
  await app.update({ name: 'b' })
  expect(top()).toBe('1px')
  app.unmount()
  expect(document.querySelectorAll('style')).toHaveLength(1)
})

test('the styles of a module with no view apply from when it is loaded', () => {
  load({ 'reset.alef': sourceOf('export const gap = 1', 'body { top: 3px }') })
  expect(getComputedStyle(document.body).top).toBe('3px')
})
