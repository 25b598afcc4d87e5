import fs from 'node:fs'
import { openFolder, testInBrowser } from '../support/browser'
import { rollup } from '../support/bundlers'
import { createProject } from '../support/project'

const bootstrap = fs.readFileSync(require.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8')

const MARKUP = `<main class="container">
<div class="card shadow"><div class="card-body"><h2 class="card-title">Title</h2>
<div class="btn-group"><button class="btn btn-primary">One</button><button class="btn btn-light" disabled>Two</button></div>
<div class="input-group"><span class="input-group-text">@</span><input class="form-control is-invalid" type="email" /></div>
<input class="form-check-input" type="checkbox" checked />
<table class="table table-striped"><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>
<ol class="breadcrumb"><li class="breadcrumb-item"><a href="#a">A</a></li><li class="breadcrumb-item active">B</li></ol>
<div class="row g-2"><p class="col-md-4 text-danger">a</p><p class="col d-none d-sm-block">b</p></div>
</div></div></main>`.replaceAll('\n', '')

const page = (stylesheet: string, body: string) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="${stylesheet}"><div id="app">${body}</div>`

async function everyStyle(folder: string) {
  const opened = await openFolder(folder)
  return opened.page.locator('main, main *').evaluateAll((elements) =>
    elements.flatMap((element) =>
      [undefined, '::before'].map((pseudo) => {
        const style = getComputedStyle(element, pseudo)
        const names = [...style].filter((name) => !name.startsWith('--'))
        return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))
      }),
    ),
  )
}

testInBrowser('Bootstrap, scoped and pruned, gives every property the value it had', async () => {
  const project = createProject({
    'src/App.alef': `${MARKUP}\n$style: \`${bootstrap.replaceAll('`', '\\`')}\``,
    'index.html': `${page('dist/main.css', '')}<script type="module" src="dist/main.js"></script>`,
    'plain/index.html': page('bootstrap.css', MARKUP),
    'plain/bootstrap.css': bootstrap,
  })
  const { errors, files } = await rollup.build(project)
  expect(errors).toEqual([])
  expect(files['main.css'].length).toBeLessThan(bootstrap.length / 8)
  const plain = await everyStyle(project.path('plain'))
  expect(plain.length).toBeGreaterThan(40)
  expect(await everyStyle(project.root)).toEqual(plain)
})
