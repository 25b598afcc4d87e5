import fs from 'node:fs'
import path from 'node:path'
import { compileSource } from '../support/inline'
import { repository } from '../support/project'
import { fencesOf, pages, tokensOf } from './pages'

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page: string) {
  return tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function resolves(page: string, href: string) {
  const [file, anchor] = decodeURI(href).split('#')
  const target = file ? path.join(path.dirname(page), file) : page
  if (!fs.existsSync(path.join(repository, target))) return false
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor)
}

const examples = pages.flatMap((page) =>
  fencesOf(page).map(({ name, source }, index) => ({ page, label: name ?? index + 1, source })),
)

test.each(examples)('example $label of $page compiles without a warning', ({ source }) => {
  expect(compileSource(source).warnings.map(({ message, frame }) => message + frame)).toEqual([])
})

test.each(pages)('the relative links of %s lead to files and headings', (page) => {
  const broken = [...tokensOf(page, 'link'), ...tokensOf(page, 'image')]
    .map(({ href }) => href)
    .filter((href) => !URL.canParse(href) && !resolves(page, href))
  expect(broken).toEqual([])
})
