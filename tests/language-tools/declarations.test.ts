import fs from 'node:fs'
import { bin, Command } from '../support/command'
import { alefCheck, problemsIn, tsconfig, typedProject } from './checked'

const EMIT = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist']
const CARD = { 'src/Card.alef': 'const title: Prop<string>\n\n<h1>{title}</h1>\n' }

const library = {
  ...CARD,
  'src/types.ts': 'export type Size = 1 | 2',
  'src/Button.alef': `import type { Size } from './types.js'

export type Tone = 'calm' | 'loud'
interface Own { id: number }
const widths = { narrow: 1, wide: 2 }

/** What the button says. */
const label: Prop<string>
const tone: Prop<Tone> = 'calm'
const size: Prop<Size | keyof typeof widths> = 1
const own: Prop<Own | undefined> = undefined
const icon: Prop<JSX.Element | string> = ''
const children: Prop<Slots>
let clicks = 0

<button onClick={() => clicks++}>{icon}{label}{children}</button>
`,
  'src/deep/any-box.alef': 'const rest: Prop<Rest>\n\n<div {...rest}><slot /></div>\n',
  'src/deep/parts.alef': `import Card from '../Card.alef'

export let count = 0
export const NAME = './Card.alef'
export const Icon = () => <svg />
export const Tag: FC<{ text: string }> = ({ text }) => <b>{text}</b>
export const all = { Card }
export const load = () => import('../Card.alef')
`,
  'src/index.ts': `export { default as Button, type Tone } from './Button.alef'
export { default as Box } from './deep/any-box.alef'
export * from './deep/parts.alef'`,
}

const USER = `import { mount, type Children } from 'alef'
import { all, Box, Button, count, Icon, load, NAME, Tag, type Tone } from './dist/index.js'

const body = document.body
const tone: Tone = 'loud'
const view: Children = Icon()
const name: './Card.alef' = NAME
mount(Button, body, { label: 'a', tone, size: 'wide', own: { id: 1 }, icon: Icon() })
mount(Button, body, { label: 'a', children: (row) => row })
mount(Box, body, { anything: 1, children: view })
mount(Tag, body, { text: name })

// @ts-expect-error
mount(Button, body, {})
// @ts-expect-error
mount(Button, body, { label: 'a', tone: 'shrill' })
// @ts-expect-error
mount(Button, body, { label: 'a', size: 3 })
// @ts-expect-error
mount(Button, body, { label: 'a', own: { id: '1' } })
// @ts-expect-error
mount(Button, body, { label: 'a', icon: {} })
// @ts-expect-error
mount(Tag, body, { text: count })
// @ts-expect-error
mount(all.Card, body, { title: 1 })
// @ts-expect-error
load().then((module) => mount(module.default, body, { title: 1 }))
`

describe('the declarations of a library', () => {
  const project = typedProject({ ...library, 'package.json': '{ "type": "module" }' })

  beforeAll(() => {
    const { status, stdout } = alefCheck(project.root, ...EMIT)
    expect([status, stdout]).toEqual([0, 'Found 0 errors and 0 warnings.\n'])
    fs.rmSync(project.path('src'), { recursive: true })
    project.write({ 'user.ts': USER })
  })

  test("are one file for each source, with its comments and none of the checker's own", () => {
    const files = project.readFolder('dist')
    expect(Object.keys(files)).toEqual([
      'Button.alef.d.ts',
      'Card.alef.d.ts',
      'deep/any-box.alef.d.ts',
      'deep/parts.alef.d.ts',
      'index.d.ts',
      'types.d.ts',
    ])
    expect(files['Button.alef.d.ts']).toMatch(/What the button says\. \*\/\s+label: string/)
    expect(Object.values(files).join()).not.toMatch(/__alef|@jsx|<reference|clicks/)
  })

  test.each([
    ['esnext', 'bundler'],
    ['node16', 'node16'],
    ['esnext', 'node10'],
  ])('give plain tsc the props, with module %s and resolution %s', async (module, resolution) => {
    const options = { module, moduleResolution: resolution, noEmit: true, skipLibCheck: false }
    project.write({ 'tsconfig.json': tsconfig(options, { files: ['user.ts'] }) })
    const tsc = new Command(project.root, bin('tsc'), '--skipDefaultLibCheck')
    expect([await tsc.exitCode, tsc.output]).toEqual([0, ''])
  })
})

test("a tsconfig gives the folders, but only the command's option writes", () => {
  const options = { composite: true, declarationMap: true, isolatedDeclarations: true }
  const project = typedProject({
    ...CARD,
    'tsconfig.json': tsconfig({ ...options, outDir: 'dist', declarationDir: 'dist/types' }),
  })
  expect(problemsIn(project.root)).toEqual([])
  expect(project.readFolder('dist')).toEqual({})
  expect(problemsIn(project.root, '-d')).toEqual([])
  expect(Object.keys(project.readFolder('dist'))).toEqual(['types/src/Card.alef.d.ts'])
})

test.each([
  [{ noEmit: true }, ['Card.alef.d.ts']],
  [{ noEmitOnError: true }, []],
])("with %j and a compiler's error, it fails and writes %j", (options, written) => {
  const project = typedProject({
    'src/Card.alef': 'let count = 0\n\n<p onClick={() => count++}>{count}</p>\n$style: `p {`',
    'tsconfig.json': tsconfig(options),
  })
  expect(alefCheck(project.root, ...EMIT).status).toBe(1)
  expect(Object.keys(project.readFolder('dist'))).toEqual(written)
})

test('an export whose type cannot be named is an error, and its file is not written', () => {
  const project = typedProject({
    'src/make.ts': 'interface Hidden { id: 1 }\nexport const make = (): Hidden => ({ id: 1 })',
    'src/made.alef': "import { make } from './make'\n\nexport const made = make()\n",
    'src/lazy.alef': `export async function load<T extends FC>(get: () => Promise<T>) {
      const Page = await get()
      return { Page, view: [Page].length && <Page /> }
    }`,
  })
  const problems = problemsIn(project.root, ...EMIT).filter(({ code }) => code === 'TS4023')
  expect(problems).toMatchObject([
    { filename: 'src/lazy.alef', message: expect.stringContaining('type annotation') },
    { filename: 'src/made.alef', line: 3, column: 13, message: expect.stringContaining('Hidden') },
  ])
  expect(Object.keys(project.readFolder('dist'))).toEqual(['make.d.ts'])
})

test.each([
  [['--declaration'], 'Add --outDir'],
  [['--outDir', 'dist'], 'Add --declaration'],
])('%j alone says what is missing', (args, advice) => {
  const { status, stderr } = alefCheck(typedProject(CARD).root, ...args)
  expect([status, stderr]).toEqual([1, expect.stringContaining(advice)])
})

test('wrappers, slots and imports without an extension keep their types', () => {
  const project = typedProject({
    'package.json': '{ "type": "module" }',
    'src/Button.alef': `const tone: Prop<'calm'>
      const rest: Prop<Rest<JSX.IntrinsicElements['button']>>
      <button {...rest}><slot name="icon" /></button>`,
    'src/Tree.alef': `export interface Item { label: JSX.Element; items?: Item[] }
      const items: Prop<Item[]>
      <p>{items.length}</p>`,
    'src/links/index.alef': `export const Link = (props: ComponentProps<'a'>) => <a {...props} />`,
    'src/index.ts': `import { fromReact, toReact } from 'alef/react'
      import { Component, type ReactNode } from 'react'
      import Tree from './Tree'
      export { default as Button } from './Button'
      export * from './links'
      export const ReactTree = toReact(Tree)
      export const Box = fromReact((props: { parts: ReactNode[] }) => props.parts)
      export class Old extends Component<{ a: 1 }> {}
      export const New = fromReact(Old)`,
  })
  expect(problemsIn(project.root, ...EMIT)).toEqual([])
  expect(project.read('dist/Tree.alef.d.ts')).not.toContain('alef-language-tools')

  fs.rmSync(project.path('src'), { recursive: true })
  project.write({
    'tsconfig.json': tsconfig(
      {
        module: 'Node16',
        moduleResolution: 'Node16',
        skipLibCheck: false,
        skipDefaultLibCheck: true,
      },
      {},
    ),
    'user.ts': `import { mount } from 'alef'
      import { Button, Link, ReactTree } from './dist/index.js'
      mount(Button, document.body, { tone: 'calm', onClick: (e) => e.currentTarget.form })
      ReactTree({ items: [{ label: 'a', items: [{ label: 'b' }] }] })
      // @ts-expect-error
      mount(Button, document.body, { tone: 'calm', href: '/' })
      // @ts-expect-error
      mount(Link, document.body, { href: 1 })
      // @ts-expect-error
      ReactTree({ items: [{ label: 'a', items: [{ label: {} }] }] })`,
    'user.alef': `import { Button } from './dist/index.js'
      <Button tone="calm"><i slot="icon" /><i slot="ikon" /></Button>`,
  })
  expect(problemsIn(project.root).map(({ code, filename }) => `${filename} ${code}`)).toEqual([
    'user.alef TS2345',
  ])
})

test('--watch writes again what has changed, and nothing else', async () => {
  const project = typedProject({ ...CARD, 'src/size.ts': 'export const size = 1' })
  const watcher = new Command(project.root, process.execPath, bin('alef-check'), '-w', ...EMIT)
  await watcher.waitForOutput(/Watching/)
  const writtenAt = () => fs.statSync(project.path('dist/size.d.ts')).mtimeMs
  const first = writtenAt()

  project.write({ 'src/Card.alef': 'const title: Prop<number>\n\n<h1>{title}</h1>\n' })
  await watcher.waitForOutput(/Watching[^]*Watching/)
  await watcher.stop()
  expect(project.read('dist/Card.alef.d.ts')).toContain('title: number')
  expect(writtenAt()).toBe(first)
})
