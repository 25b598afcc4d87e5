import { playScenes } from '../support/engines/scenes'

declare const $, $$

playScenes([
  [
    'a spread sets no string as onfocusin',
    `const extra = { onfocusin: "log('ran')" }
    <input {...extra} />`,
    async (page) => {
      await page.run(() => $('input').dispatchEvent(new FocusEvent('focusin')))
      await page.logged()
    },
  ],
  [
    'text in a tag chosen by data is not run',
    `const block = { tag: 'script', text: "log('ran')" }
    const Tag = block.tag
    <Tag>{block.text}</Tag>`,
    async (page) => {
      await page.logged()
    },
  ],
  [
    'prop:data takes an array of titles',
    `let titles = ['JavaScript: a short guide', 'CSS']
    <x-list prop:data={titles} />`,
    async (page) => {
      await page.is(() => $('x-list').data?.length, 2)
    },
  ],
  [
    'a custom element with a getter-only name',
    `customElements.define('x-check', class extends HTMLElement { static formAssociated = true; get name() { return this.getAttribute('name') } })
    <x-check name="agree" />`,
    async (page) => {
      await page.is(() => $('x-check').name, 'agree')
    },
  ],
  [
    'innerHTML on a tag held in a variable',
    `const level: Prop<number> = 2
    const Tag = 'h' + level
    <Tag innerHTML={'<i>hi</i>'} />`,
    async (page) => {
      await page.shows('hi')
    },
  ],
  [
    'slot="…" under a tag held in a variable',
    `const Tag: Prop<string> = 'x-card'
    <Tag><b slot="title">hi</b></Tag>`,
    async (page) => {
      await page.shows('hi')
    },
  ],
  [
    'disablePictureInPicture is boolean',
    `let count = 0
    <video disablePictureInPicture={count && true} onClick={() => count++} />`,
    async (page) => {
      await page.is(() => $('video').hasAttribute('disablepictureinpicture'), false)
    },
  ],
  [
    'an SVG link at the top of a component spells strokeWidth',
    `const Link = () => <a strokeWidth={3}><rect /></a>
    <svg><Link /></svg>`,
    async (page) => {
      await page.is(() => $('a').getAttribute('stroke-width'), '3')
    },
  ],
  [
    'is="…" beside a spread',
    `customElements.define('x-btn', class extends HTMLButtonElement { hello = 1 }, { extends: 'button' })
    const rest = { title: 'a' }
    <button is="x-btn" {...rest} />`,
    async (page) => {
      // WebKit has no customised built-in elements.
      await page.is(() => $('button').hello, page.tab.engine === 'WebKit' ? undefined : 1)
    },
  ],
  [
    'translate={false} turns translation off',
    `<p translate={false}>Acme</p>`,
    async (page) => {
      await page.is(() => $('p').translate, false)
    },
  ],
  [
    'a tag held in state gets the scope class once',
    `let Tag = 'p'
    <Tag className="note" />
    $style: \`.note { color: teal }\``,
    async (page) => {
      await page.is(() => $('p').className.split(' ').length, 2)
    },
  ],
  [
    'a muted video has the attribute',
    `<video muted autoPlay playsInline />`,
    async (page) => {
      await page.is(() => $('video').muted, true)
      await page.is(() => $('video').hasAttribute('muted'), true)
    },
  ],
  [
    "a custom element hears of a push to its property's array",
    `customElements.define('tag-list', class extends HTMLElement { set items(all: string[]) { this.textContent = all.join() } })
    let tags = ['a']
    <tag-list items={tags} onClick={() => tags.push('b')} />`,
    async (page) => {
      await page.trigger('tag-list')
      await page.shows('a,b')
    },
  ],
  [
    'var() that arrives in a prop is looked up where it is used',
    {
      'Note.alef': `const tone: Prop<string>
    <div><p><b>x</b></p></div>
    $style: \`p { --accent: rgb(255, 0, 0) } b { color: \${tone} }\``,
      'App.alef': `import Note from './Note.alef'
    <Note tone="var(--accent)" />`,
    },
    async (page) => {
      await page.is(() => getComputedStyle($('b')).color, 'rgb(255, 0, 0)')
    },
  ],
  [
    'a constant after # is escaped as a name',
    `const id = "row:1"
    <p id={id}>x</p>
    $style: \`#\${id} { color: rgb(255, 0, 0) }\``,
    async (page) => {
      await page.is(() => getComputedStyle($('p')).color, 'rgb(255, 0, 0)')
    },
  ],
  [
    'a six-digit CSS escape may end with a space',
    `<p className="3col" />
    $style: \`.\\000033 col { color: rgb(1, 2, 3) }\``,
    async (page) => {
      await page.is(() => getComputedStyle($('p')).color, 'rgb(1, 2, 3)')
    },
  ],
  [
    'the HTML comment tokens of CSS are ignored between rules',
    `<p />
    $style: \`<!-- --> p { color: rgb(1, 2, 3) }\``,
    async (page) => {
      await page.is(() => getComputedStyle($('p')).color, 'rgb(1, 2, 3)')
    },
  ],
  [
    'a moved row sends no blur or focus',
    `let xs = ['a', 'b', 'c']
    <a onClick={() => xs.push(xs.shift())} />
    $: xs.map(x => <p key={x}><input id={x} onBlur={() => log('blur')} onFocus={() => log('focus')} /></p>)`,
    async (page) => {
      await page.run(() => $('#a').focus())
      await page.logged('focus')
      await page.trigger('a')
      await page.logged()
    },
  ],

  [
    'no string from a spread becomes a handler, however it is named',
    `const code = "log('ran')"
    const extra = { onclick: code, onClick: undefined, ONMOUSEDOWN: code, onPointerrawupdate: code, onfocusin: code, 'attr:onmouseup': code }
    <button {...extra}>x</button>`,
    async (page) => {
      await page.click('button')
      await page.logged()
    },
  ],
  [
    'the text of a script is not run',
    `let code = "log('ran')"
    <script>{code}</script>
    <svg><script>{code}</script></svg>
    <button onClick={() => code += ';'}>x</button>`,
    async (page) => {
      await page.click('button')
      await page.logged()
    },
  ],
  [
    'no computed address runs script',
    `let url = " Java\\tScript:log('ran')"
    <a id="plain" href={url}>a</a>
    <a id="spread" {...{ href: url }}>b</a>
    <svg><a id="set"><set attributeName="href" to={url} /><rect width="50" height="50" /></a></svg>`,
    async (page) => {
      await page.is(
        () => $$('main *').filter((one) => /ran/.test(one.cloneNode().outerHTML)).length,
        0,
      )
      await page.logged()
    },
  ],
  [
    'selectors reach the copy of an option in `selectedcontent`',
    `<select><button><selectedcontent /></button><option>Tea <small>hot</small></option></select>
    $style: \`select { appearance: base-select } selectedcontent small { display: none }\``,
    async (page) => {
      // An engine without this element is given the copy that it would make.
      await page.run(
        () => $('selectedcontent small') ?? $('selectedcontent').append($('small').cloneNode(true)),
      )
      await page.is(() => getComputedStyle($('selectedcontent small')).display, 'none')
    },
  ],
  [
    'an image with `src` before `srcSet` fetches one file',
    `let n = 1
    <img alt="" src={\`plain\${n}.png\`} srcSet={\`set\${n}.png 1x\`} />
    <img alt="" src="plain2.png" srcSet={\`set\${n + 1}.png 1x\`} />
    <picture><source srcSet={\`set\${n + 2}.png\`} /><img alt="" src="plain3.png" onClick={() => n++} /></picture>`,
    async (page) => {
      const images = () => page.requests.filter((path) => path.endsWith('.png')).sort()
      await page.tab.until(() => images().length >= 3)
      await page.tab.until(() => page.run(() => $$('img').every(({ complete }) => complete)))
      expect(images()).toEqual(['/set1.png', '/set2.png', '/set3.png'])
    },
  ],
  [
    'a computed `loading` keeps a far image from being fetched',
    `const how: Prop<string> = 'lazy'
    <div style="height: 30000px" />
    <img alt="" loading={how} src="far.png" />
    <img alt="" src="eager.png" />`,
    async (page) => {
      await page.tab.until(() => page.requests.includes('/eager.png'))
      await page.tab.until(() => page.run(() => $$('img')[1].complete))
      expect(page.requests).not.toContain('/far.png')
    },
  ],
])
