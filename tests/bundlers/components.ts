import type { Page } from 'playwright-core'
import { computedStyle, openFolder } from '../support/browser'
import type { Build, Project } from '../support/project'

export const GREEN = 'rgb(0, 128, 0)'
export const BLUE = 'rgb(0, 0, 255)'
export const BLACK = 'rgb(0, 0, 0)'

/** A component that shows `<p class="name">name</p>` with these declarations. */
export const styled = (name: string, declarations: string) =>
  `<p className="${name}">${name}</p>\n\n$style: \`\n  .${name} { ${declarations} }\n\`\n`

/** A component that renders each of these files. */
export function parentOf(...specifiers: string[]): string {
  const imports = specifiers.map((specifier, i) => `import Child${i} from "${specifier}"`)
  return [...imports, ...specifiers.map((_, i) => `<Child${i} />`), ''].join('\n')
}

/** A parent and a child whose rules for `p` must not reach each other. */
export const family = {
  'src/App.alef': `import Child from './Child.alef'

<p className="parent">parent</p>
<Child />

$style: \`
  p { color: green }
\`
`,
  'src/Child.alef': `<p className="child">child</p>

$style: \`
  p { background-color: blue }
\`
`,
}

export async function expectStyledFamily(page: Page) {
  expect(await computedStyle(page, '.parent', 'color')).toBe(GREEN)
  expect(await computedStyle(page, '.parent', 'background-color')).not.toBe(BLUE)
  expect(await computedStyle(page, '.child', 'color')).toBe(BLACK)
  expect(await computedStyle(page, '.child', 'background-color')).toBe(BLUE)
}

/** For builds that write no dist/main.css. */
export const pageWithoutStylesheet = {
  'index.html': `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<div id="app"></div>
<script type="module" src="dist/main.js"></script>
`,
}

export const BROKEN = 'let count = 0\n\n<p>oops</b>\n'

export const UNUSED_SELECTOR = '<p>text</p>\n\n$style: `\n  p { top: 0 }\n  .unused { top: 0 }\n`\n'

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'

/** The files of a build that had nothing to report. */
export async function cleanFiles(build: Promise<Build>): Promise<Build['files']> {
  const { errors, warnings, files } = await build
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] })
  return files
}

/** The project's page, once a build that had nothing to report has loaded without a problem. */
export async function openBuilt(project: Project, build: Promise<Build>): Promise<Page> {
  await cleanFiles(build)
  const { page, problems } = await openFolder(project.root)
  expect(problems).toEqual([])
  return page
}
