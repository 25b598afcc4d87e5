import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import { serve } from '../support/browser'
import { rollup, webpack } from '../support/bundlers'
import { describeInEngines } from '../support/engines'
import { createProject, type Project } from '../support/project'
import { runs } from '../support/random'

declare const show, update, apps

const folder = path.join(__dirname, 'cases')
const sources = Object.fromEntries(
  fs.readdirSync(folder).map((name) => [`src/${name}`, fs.readFileSync(path.join(folder, name))]),
)

const POLICY = {
  'content-security-policy': "default-src 'self' data:; style-src 'self' 'nonce-abc'",
}
const NONCE = '<meta property="csp-nonce" nonce="abc">'
const STYLESHEET = '<link rel="stylesheet" href="dist/main.css">'

const pageWith = (head: string) => `<!doctype html><meta charset="utf-8">${head}
<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="dist/main.js"></script>`

const RED = 'rgb(255, 0, 0)'

describeInEngines((page) =>
  describe.each([
    ['webpack', 'extract', webpack],
    ['Rollup', 'extract', rollup],
    ['webpack', 'inject', webpack],
    ['Rollup', 'inject', rollup],
  ])("%s with css: '%s', under a policy without unsafe-inline", (_, css, bundler) => {
    let project: Project
    let url: string

    const mount = (name: string, props = {}) =>
      page.evaluate(([one, given]) => show(one, given), [name, props])
    const change = (props: object, index = 0) =>
      page.evaluate(([given, at]) => update(given, at), [props, index])

    /** The computed value for each element that matches, joined by spaces. */
    const style = (selector: string, property: string, pseudo?: string) =>
      page.evaluateAll(
        selector,
        (elements, [name, part]) =>
          elements.map((one) => getComputedStyle(one, part).getPropertyValue(name)).join(' '),
        [property, pseudo],
      )

    beforeAll(async () => {
      project = createProject({
        ...sources,
        'index.html': pageWith(css === 'inject' ? NONCE : STYLESHEET),
        'a b.svg': '<svg xmlns="http://www.w3.org/2000/svg" />',
      })
      const { errors, warnings } = await bundler.build(project, { options: { css } })
      expect([...errors, ...warnings.filter((text) => !text.includes('Circular'))]).toEqual([])
      await page.open((url = await serve(project.root, POLICY)))
    })

    afterEach(async () => {
      await page.evaluate(() => apps.splice(0).forEach((app) => app.unmount()))
      expect(await page.takeProblems()).toEqual([])
    })

    test('rules reach the elements of their file, and the same rule wins as without scoping', async () => {
      await mount('Scoping')
      expect(await style('#own, #plain', 'text-indent')).toBe('1px 0px')
      expect(await style('#deep', 'color')).toBe('rgb(0, 128, 0)')
      expect(await style('#own', 'content', '::before')).toBe('"—"')
      expect(await style('#own, #plain', 'padding-left')).toBe('7px 2px')
      expect(await style('#own, #deep, #plain, #slotted', 'margin-left')).toBe('1px 6px 5px 3px')
      expect(await style('#computed, #spread, #tag', 'margin-left')).toBe('4px 4px 4px')
      expect(await page.evaluateAll('#untouched', ([one]) => one.getAttribute('class'))).toBeNull()
      await change({ tag: 'h6', computed: 'other' })
      expect(await style('#computed, #tag', 'margin-left')).toBe('0px 0px')
    })

    describe('live values', () => {
      beforeEach(() => mount('Values'))

      test('work with units, calc(), !important and keyframes', async () => {
        await change({ size: 20, motion: 'slide' })
        expect(await style('#sized', 'width')).toBe('20px')
        expect(await style('#sized', 'height')).toBe('22px')
        expect(await style('#sized, #moving', 'margin-left')).toBe('20px 20px')
        await change({ size: null })
        expect(await style('#sized', 'margin-left')).toBe('0px')
      })

      test('cost one setProperty, however many rows read them', async () => {
        const calls = await page.evaluate(() => {
          const { prototype } = CSSStyleDeclaration
          const { setProperty } = prototype
          const seen = []
          prototype.setProperty = function (name, value) {
            seen.push(value)
            setProperty.call(this, name, value)
          }
          update({ label: 'a', rows: [1, 2, 3, 4] })
          prototype.setProperty = setProperty
          return seen
        })
        expect(calls).toEqual(['"<a>"'])
        expect(await style('li', 'padding-left')).toBe('10px 10px 10px 10px')
      })

      test('are escaped in strings and URLs', async () => {
        await change({ label: 'a"\\;}', image: 'a b.svg?(")' })
        expect(await style('#sized', 'content', '::before')).toBe(String.raw`"<a\"\\;}>"`)
        expect(await style('#sized', 'background-image')).toBe(`url("${url}a%20b.svg?(%22)")`)
        await change({ image: null })
        expect(await style('#sized', 'background-image')).toBe('none')
      })

      test('may be one word that is left out', async () => {
        expect(await style('#sized', 'box-shadow')).toBe(`${RED} 0px 0px 1px 0px`)
        await change({ inset: true })
        expect(await style('#sized', 'box-shadow')).toBe(`${RED} 0px 0px 1px 0px inset`)
      })

      test.each([
        ['inherit', 'rgb(1, 2, 3)', 'rgb(4, 5, 6)'],
        ['INITIAL', 'rgb(0, 0, 0)', 'rgb(0, 0, 0)'],
        ['unset', 'rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
        ['revert', 'rgb(0, 0, 238)', 'rgb(0, 0, 238)'],
        ['revert-layer', 'rgb(0, 0, 238)', 'rgb(0, 0, 238)'],
        [null, 'rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
        ['blue !important', 'rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
      ])('may be %s', async (tone, color, border) => {
        await change({ tone: 'red' })
        expect(await style('#toned', 'color')).toBe(RED)
        await change({ tone })
        expect(await style('#toned', 'color')).toBe(color)
        expect(await style('#toned', 'border-top-color')).toBe(border)
      })

      test('give way to an earlier or inherited value while there is none', async () => {
        expect(await style('#fallback, #reader', 'color')).toBe('rgb(0, 128, 128) rgb(7, 8, 9)')
        await change({ tone: 'red' })
        expect(await style('#fallback, #reader', 'color')).toBe(`${RED} ${RED}`)
      })

      test("outlast every change to the element's own style", async () => {
        for (const own of ['top: 1px', { top: 2 }, null, 'top: 3px', { left: 1 }, '']) {
          await change({ own })
          expect(await style('#sized', 'width')).toBe('10px')
          expect(await style('#fallback', 'color')).toBe('rgb(0, 128, 128)')
        }
      })
    })

    test('recursion, slots, portals, late elements and passed classes get their own instance’s value', async () => {
      await mount('Tree')
      await change({ step: 5, late: true })
      const margins = (prefix: string) =>
        Promise.all([1, 2, 3].map((depth) => style(`#${prefix}${depth}`, 'margin-left')))
      for (const prefix of ['own', 'portal', 'late', 'inline']) {
        expect([prefix, ...(await margins(prefix))]).toEqual([prefix, '5px', '10px', '0px'])
      }
      expect(await margins('slotted')).toEqual(['5px', '10px', ''])
      expect(await style('.passed', 'margin-left')).toBe('0px 10px 5px')
    })

    test('values reach JSX values, dynamic tags, spreads and modules, past a return and an await', async () => {
      await mount('Places')
      expect(await style('#empty', 'margin-left')).toBe('0px')
      await change({ user: { size: 3 } })
      await page.until(() => page.count('#chip'))
      const all = '#stored, #badge, #tag, #plain, #chip'
      expect(await style(all, 'margin-left')).toBe('3px 3px 3px 3px 3px')
      expect(await style('#stored, #chip', 'padding-left')).toBe('1px 9px')
      await change({ user: { size: 9999 } })
      expect(await style(all, 'margin-left')).toBe('9999px 9999px 9999px 9999px 9999px')
      expect(await style('#stored, #chip', 'padding-left')).toBe('0px 0px')
      await change({ user: null })
    })

    describe('run-time rules', () => {
      test('belong to one instance, and follow its state', async () => {
        await mount('Rules')
        await mount('Rules', { row: 3, name: 'a:b', limit: 99999, stop: 100 })
        expect(await style('li', 'margin-left')).toBe('1px 2px 0px 0px 2px 1px')
        expect(await style('li', 'padding-left')).toBe('0px 0px 0px 3px 0px 0px')
        expect(await style('ol, .passed', 'text-indent')).toBe('4px 4px 0px 0px')
        expect(await style('ol', 'margin-left')).toBe('6px 0px')
        await change({ row: null, limit: 99999 })
        expect(await style('li', 'margin-left')).toBe('0px 2px 0px 0px 2px 1px')
        expect(await style('ol', 'text-indent')).toBe('0px 0px')
      })

      test('keep their place among the static declarations', async () => {
        await mount('Rules', { extra: 'top: 2px; left: 2px' })
        expect([await style('ol', 'top'), await style('ol', 'left')]).toEqual(['2px', '5px'])
      })

      test('end with their instance', async () => {
        await mount('Rules', { page: 'red' })
        expect(await style('body', 'background-color')).toBe(RED)
        await page.evaluate(() => apps.pop().unmount())
        expect(await style('body', 'background-color')).toBe('rgba(0, 0, 0, 0)')
        expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0)
      })
    })

    test('no text breaks out of the place where it is put', async () => {
      const piece = fc.constantFrom(
        ...'{ } ; ( ) [ ] " \' \\ /* */ / * , url( xurl( u\\72l( \\\\ ! @ red p'.split(' '),
        ...[
          '\n',
          '\f',
          '\0',
          '\u00a0',
          ' ',
          'body{order:9}',
          '}body{order:9}',
          ', body',
          '&{order:9}',
        ],
      )
      const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''))
      const texts = fc.sample(text, runs(300))
      // Any of these may be taken for the address of an image, so this page may load none.
      const noImages = `${POLICY['content-security-policy']}; img-src 'none'`
      await page.open(await serve(project.root, { 'content-security-policy': noImages }))
      const escaped = await page.evaluate((all) => {
        show('Hostile')
        const { body } = document
        return all.filter((one) => {
          update({ text: one })
          const rules = [...document.adoptedStyleSheets[0].cssRules]
          const reachesBody = rules.some(
            (rule) => rule.selectorText && body.matches(rule.selectorText),
          )
          const hasNested = rules.some((rule) => rule.selectorText && rule.cssRules.length > 0)
          const { order } = getComputedStyle(document.getElementById('after'))
          return reachesBody || hasNested || order !== '1'
        })
      }, texts)
      expect(escaped).toEqual([])
      await page.open(url)
    })

    test("a parent's rules come after its children's", async () => {
      await mount('Parent')
      expect(await style('.child', 'margin-left')).toBe('2px 1px')
    })

    if (css !== 'inject') return

    test('each file adds one sheet to each root that shows it, a portal’s too', async () => {
      const counts = await page.evaluate(() => {
        const [first, second] = [1, 2].map(() =>
          document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
        )
        show('Parent', { target: second }, first)
        show('Parent', {}, first)
        show('Rules', {}, first)
        return [first, second].map((root) => root.adoptedStyleSheets.length)
      })
      // Three files, and the sheet of run-time rules.
      expect(counts).toEqual([4, 1])
      expect(await style('.child', 'margin-left')).toBe('2px 1px 2px 1px')
      expect(await style('#away', 'margin-left')).toBe('2px')
      expect(await style('li', 'margin-left')).toBe('1px 2px 0px')
    })

    test('a sheet comes back after its shadow root was emptied', async () => {
      await page.evaluate(() => {
        const root = document.body
          .appendChild(document.createElement('div'))
          .attachShadow({ mode: 'open' })
        show('Parent', {}, root)
        apps.pop().unmount()
        root.replaceChildren()
        show('Parent', {}, root)
      })
      expect(await style('.child', 'margin-left')).toBe('2px 1px')
    })

    test('with no nonce to use, the styles apply all the same', async () => {
      project.write({ 'index.html': pageWith('') })
      await page.open(url)
      const margins = await page.evaluate(() => {
        show('Parent')
        return [...document.querySelectorAll('.child')].map(
          (one) => getComputedStyle(one).marginLeft,
        )
      })
      expect(margins).toEqual(['2px', '1px'])
      // The browser has reported the element that it blocked.
      await page.settle()
      await page.takeProblems()
    })
  }),
)
