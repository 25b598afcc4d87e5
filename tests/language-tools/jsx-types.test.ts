import fs from 'node:fs'
import path from 'node:path'
import { repository } from '../support/project'
import { testFiles, tsconfig } from './checked'

const reactTypes = fs.readFileSync(
  path.join(repository, 'node_modules/@types/react/index.d.ts'),
  'utf8',
)
const [reactHandlers] = /interface DOMAttributes<T> \{[^]*?\n {4}\}/.exec(reactTypes)!
// No browser fires `dragexit`.
const handlerNames = reactHandlers.match(/\bon(?!DragExit)[A-Z]\w+(?=\?)/g)!

describe('elements', () => {
  testFiles(
    {
      'spellings.alef': `
        <label htmlFor="a" tabIndex={0} className="a" />
        <label for="a" tabindex="0" class="a" />
        <input readOnly maxLength={2} autoComplete="nickname" autoFocus defaultChecked />
        <input readonly maxlength="2" autocomplete="off" autofocus indeterminate />
        <meta httpEquiv="refresh" http-equiv="refresh" charSet="utf-8" />
        <svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg" role="img" width={1}>
          <path d="M0 0" strokeWidth={2} stroke-linecap="round" strokeDasharray="1" />
          <use xlinkHref="#a" xlink:href="#a" />
          <a href="#a" fill="red"><title>Link</title></a>
        </svg>
        <math display="block"><mi mathvariant="normal">x</mi></math>`,
      'wrong-names.alef': `
        «TS2339:<dvi />»
        <div «TS2322:href»="/" />
        <a «TS2322:herf»="/" />
        <circle «TS2322:d»="M0 0" />
        <p «TS2322:onClik»={() => {}} />
        <p «TS2322:onclick»={() => {}} />`,
      'values.alef': `
        let on = false
        <a title={on && 'On'} href={null} id={undefined} download aria-expanded={on} data-id={1} />
        <img width="100%" height={1} loading="lazy" draggable={false} alt="" />
        <select multiple value={['a']}><option selected value={1} /></select>
        <video muted volume={0.5} playsInline />
        <input type="a-future-type" min={1} value={1} />
        <input «TS2322:disabled»="no" />
        <input «TS2322:value»={{}} />
        <button «TS2820:type»="sumbit" />
        <td «TS2322:colSpan»="wide" />
        <«TS2322:p» aria-level={[]} />
        <p «TS2322:title»={1} />`,
      'class-and-style.alef': `
        let count = 0
        <p class={['a', count && 'b', { c: count }, [null]]} style="color: red" />
        <p style={{ paddingLeft: 8, 'z-index': 1, '--level': 2, color: count > 1 && 'red' }} />
        <p className=«TS2322:{() => 'a'}» />
        <p style={{ «TS2561:colour»: 'red' }} />
        <p style={{ «TS2322:position»: 'middle' }} />`,
      'children.alef': `
        <p>{1}{'a'}{null}{true}{[<i key={1} />, ['b']]}{new Set('a')}{new Text()}<>text</></p>
        <p>«TS2322:{new Date()}»</p>
        <p>{«TS2322:() => 'a'»}</p>`,
      'events.alef': `
        let text = '', on = false
        const onKey = (event: KeyboardEvent) => event.key
        <input onChange={e => text = e.target.value} onInput={e => on = e.target.checked} />
        <textarea onChange={e => text = e.target.value} onKeyUp={onKey} />
        <select onChange={e => e.target.selectedOptions} />
        <form onSubmit={e => e.currentTarget.reset()} onClickCapture={e => e.clientX} />
        <p onDoubleClick={e => e.«TS2339:key»} onClick={on && (() => text)} />
        <p onClick={e => e.target?.«TS2339:value»} />
        <p «TS2322:onClick»={onKey} />
        <p «handler-not-function:onClick="alert(1)"» />
        <p on:my-Event={e => e.detail} on:keyup={e => e.«TS2339:clientX»} />`,
      'every-handler-of-react.alef': `<video ${handlerNames.map((name) => `${name}={() => {}}`).join(' ')} />`,
      'forced.alef': `
        <input prop:valueAsNumber={1} prop:anything={{}} attr:value="a" />
        <input «TS2322:prop:valueAsNumber»="1" />
        <p innerHTML="<b>" dangerouslySetInnerHTML={{ __html: '' }} />`,
      'refs.alef': `
        let field: HTMLInputElement | null = null
        let box: HTMLElement
        let count = 0
        const focus = (input: HTMLInputElement) => input.focus()
        const fields: Record<string, HTMLInputElement | null> = {}
        const refs = { focus }
        $: field?.select(), box.click(), count
        <input ref={field} />
        <input ref={focus} />
        <p ref={box} />
        <input ref={fields.name} />
        <input ref={refs.focus} />
        <p «TS2322:ref»={fields.name} />
        <canvas ref={canvas => canvas.getContext('2d')} />
        <p ref={«TS2740:field»} />
        <p ref={«TS2322:count»} />
        <p «TS2322:ref»={focus} />`,
      'custom-elements.alef': `
        <any-thing items={[1]} class="a" onClick={e => e.clientX} on:pick={e => e.detail} />
        <star-rating stars={1} other="a" ref={element => element.stars} />
        <star-rating «TS2322:stars»={[]} />`,
      'built-in-tags.alef': `
        let target = document.body
        <context locale="en" user={{}}><portal target={target}><slot name="a" /></portal></context>
        <error fallback={({ error, reset }) => <p onClick={reset}>{error.message}</p>}>
          <await fallback="Loading" />
        </error>
        <transition in={(node, done) => node.animate([]).finished.then(done)} appear />
        <transition.fade duration={600} timing="easeInOut"><p /></transition.fade>
        <transition in={(node: HTMLDialogElement) => node.show()} out={node => node.«TS2339:show»} />
        <window.self onResize={e => e.currentTarget.innerWidth} onHashChange={e => e.newURL} />
        <window.document onKeyUp={e => e.key} onVisibilityChange={() => {}} />
        <portal «TS2322:target»="#app" />
        <await «unknown-attribute:falback="Loading"» />
        <transition.fly «TS2322:duration»="slow" />
        <window.document «TS2322:onHashChange»={() => {}} />`,
    },
    {
      'src/rating.d.ts': `interface HTMLElementTagNameMap {
        'star-rating': HTMLElement & { stars: number }
      }`,
    },
  )
})

describe.each(['react-jsx', 'react'])("beside React's types, with jsx: %s", (jsx) => {
  testFiles(
    {
      'Badge.alef': `
        import { Legacy } from './Legacy'
        const count: Prop<number>
        <>
          <label for="a" class={{ full: count }} onClick={e => e.«TS2339:nativeEvent»} />
          <«TS2786:Legacy» />
        </>`,
      'Legacy.tsx': `
        import * as React from 'react'
        import Badge from './Badge.alef'
        export const Legacy = (): React.ReactElement => (
          <label htmlFor="a" onClick={(e) => e.nativeEvent}>
            <p «TS2322:class»="a" />
            <«TS2786:Badge» count={1} />
          </label>
        )
        export type NotGlobal = «TS2304:Prop»<string>`,
    },
    { 'tsconfig.json': tsconfig({ jsx }) },
  )
})
