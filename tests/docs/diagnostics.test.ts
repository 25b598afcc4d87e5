import fs from 'node:fs'
import { currentPage, page } from '../../scripts/diagnostics-page.cjs'

test('the page lists every code; if not, run `node scripts/diagnostics-page.cjs`', () => {
  expect(fs.readFileSync(page, 'utf8')).toBe(currentPage())
})
