/** What `alef/element` and `alef/react` do that jsdom cannot show: the cascade and the caret. */
import { computedStyle, describeInBrowser, openFolder } from '../support/browser'
import { createProject } from '../support/project'
import { alefRule, buildWithWebpack, extractCssRule } from '../support/webpack'

const styled = (color: string) => `<p><slot>text</slot></p>\n$style: \`p { color: ${color} }\``

describeInBrowser('in Chromium', () => {
  let page, problems

  beforeAll(async () => {
    const project = createProject({
      'own.css': 'p { font-style: italic }',
      'src/Red.alef': styled('rgb(255, 0, 0)'),
      'src/Blue.alef': styled('rgb(0, 0, 255)'),
      'src/Green.alef': styled('rgb(0, 128, 0)'),
      'src/App.alef': `
        import { fromReact } from 'alef/react'
        import { createElement } from 'react'
        const Field = fromReact(props => createElement('input', props))
        let text = 'ad'
        <Field value={text} onChange={event => text = event.target.value} />
        <output>{text}</output>
        <x-red />
        <x-own />
        <x-injected />
        <x-late />`,
      'src/main.js': `
        import { mount } from 'alef'
        import { defineElement } from 'alef/element'
        import App from './App.alef'
        import Green from './Green.alef'
        import Red from './Red.alef'
        defineElement('x-red', Red)
        defineElement('x-own', Red, { styles: ['own.css'] })
        defineElement('x-injected', Green, { styles: [] })
        window.loadLate = async () => defineElement('x-late', (await import('./Blue.alef')).default)
        mount(App, document.getElementById('app'))`,
    })
    const rules = [
      { ...alefRule({ css: 'inject' }), test: /Green\.alef$/ },
      { ...alefRule(), exclude: /Green/ },
      extractCssRule,
    ]
    const output = { path: project.path('dist'), publicPath: 'dist/' }
    expect((await buildWithWebpack(project, { module: { rules }, output })).errors).toEqual([])
    ;({ page, problems } = await openFolder(project.root))
  })

  afterEach(() => expect(problems).toEqual([]))

  /** A stylesheet that is linked from a shadow root loads in its own time. */
  const waitForStyle = (selector: string, property: string, value: string) =>
    page.waitForFunction(
      ([host, name, wanted]) =>
        getComputedStyle(document.querySelector(host).shadowRoot.querySelector('p'))[name] ===
        wanted,
      [selector, property, value],
    )

  test("extracted CSS reaches a shadow root, and so does a lazy chunk's", async () => {
    await page.evaluate('loadLate()')
    await waitForStyle('x-red', 'color', 'rgb(255, 0, 0)')
    await waitForStyle('x-late', 'color', 'rgb(0, 0, 255)')
    expect(await page.locator('x-red link').count()).toBe(2)
  })

  test("a shadow root follows the page's stylesheets as they change and go", async () => {
    const style = await page.addStyleTag({ content: 'p { font-size: 30px }' })
    expect(await computedStyle(page, 'x-red p', 'font-size')).toBe('30px')
    await style.evaluate((node) => (node.firstChild.data = 'p { font-size: 40px }'))
    expect(await computedStyle(page, 'x-red p', 'font-size')).toBe('40px')
    await style.evaluate((node) => node.remove())
    expect(await computedStyle(page, 'x-red p', 'font-size')).toBe('16px')
  })

  test("`styles` replaces the page's stylesheets, and injected CSS needs none", async () => {
    await waitForStyle('x-own', 'fontStyle', 'italic')
    expect(await computedStyle(page, 'x-own p', 'color')).toBe('rgb(0, 0, 0)')
    expect(await computedStyle(page, 'x-injected p', 'color')).toBe('rgb(0, 128, 0)')
  })

  test("a React field that Alef's state controls keeps its caret", async () => {
    await page.press('input', 'End')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('bc')
    expect([await page.inputValue('input'), await page.textContent('output')]).toEqual([
      'abcd',
      'abcd',
    ])
  })
})
