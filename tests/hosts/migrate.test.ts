/** The first commands of the migration guide, in a typed React app. */
import { fencesOf } from '../docs/pages'
import { Host, recipes } from './host'

const PAGE = 'docs/migration.md'

const FIELD = `import { forwardRef, useState, type ChangeEvent, type ReactNode } from 'react'

export interface FieldProps {
  label: ReactNode
  limit?: number
  onEdit?(text: string): void
}

export const Field = forwardRef<HTMLInputElement, FieldProps>(({ label, limit = 9, onEdit }, ref) => {
  const [text, setText] = useState('')
  const edit = (event: ChangeEvent<HTMLInputElement>) => {
    setText(event.target.value.slice(0, limit))
    onEdit?.(text)
  }
  return <label>{label}<input ref={ref} value={text} onChange={edit} /></label>
})
`

const FORM = `import { useRef, type PropsWithChildren } from 'react'
import { Field } from './Field'

export default function Form({ children }: PropsWithChildren) {
  const field = useRef<HTMLInputElement>(null)
  return <form onClick={() => field.current?.focus()}><Field ref={field} label={<b>Name</b>} />{children}</form>
}
`

const MAIN = `import { Field } from './Field'
import Form from './Form'

export const page = <Form><Field label="Town" onEdit={(text) => text.trim()} /></Form>
// @ts-expect-error
export const wrong = <Field label="Town" limit="nine" />
`

const compilerOptions = {
  module: 'esnext',
  moduleResolution: 'bundler',
  target: 'es2022',
  jsx: 'react-jsx',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
}

const app = new Host()

beforeAll(async () => {
  await app.install({ typescript: '5.9.3', '@types/react': '19.3.4' })
  app.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/Like.js': fencesOf(PAGE, ['jsx'])[0].source,
    'src/Field.tsx': FIELD,
    'src/Form.tsx': FORM,
    'src/main.tsx': MAIN,
  })
})

test("the guide's commands give the guide's files", async () => {
  const commands = fencesOf(PAGE, ['sh'])[0].source.split('\n')
  const outputs = []
  for (const line of commands)
    outputs.push(await app.npx(...line.split('#')[0].trim().split(' ').slice(1)))
  expect(outputs[0]).toContain('3 files ready to convert')
  expect(outputs[1]).toContain('+++ b/src/Like.alef')
  for (const name of ['Like.alef', 'Like.js'])
    expect(`// ${name}\n${app.read(`src/${name}`)}`).toBe(`${recipes(PAGE)[name]}\n`)
})

test('a converted folder passes tsc and alef-check, and callers are still checked', async () => {
  expect(await app.npx('alef-migrate', '--write', 'src')).toContain('src/Form.tsx is converted')
  expect(await app.npx('tsc')).toBe('')
  await app.npx('alef-check')
})
