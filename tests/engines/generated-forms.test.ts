/** Whatever is done to a form, each control and the form's data show the state. */
import fc from 'fast-check'
import { playScenes, type Scene } from '../support/engines/scenes'
import { runs } from '../support/random'

declare const $, $$, change

const CHOICES = ['a', 'b', 'c']
const OPTIONS = '{field.choices.map(choice => <option key={choice}>{choice}</option>)}'
const VALUE = { value: 'field.value', onChange: 'e => field.value = e.target.value' }

/** How each kind is written, and a value for it from a number. */
const KINDS = {
  text: { tag: 'input', attributes: VALUE, valueFrom: (n) => ['', 'x', 'yz'][n % 3] },
  area: { tag: 'textarea', attributes: VALUE, valueFrom: (n) => ['q', '', 'rs'][n % 3] },
  number: {
    tag: 'input',
    attributes: { type: '"number"', ...VALUE, onChange: 'e => field.value = +e.target.value' },
    valueFrom: (n) => [-3, 0.5, 12][n % 3],
  },
  range: {
    tag: 'input',
    attributes: {
      type: '"range"',
      max: 'field.max',
      ...VALUE,
      onChange: 'e => field.value = +e.target.value',
    },
    valueFrom: (n) => 60 + 70 * (n % 4),
  },
  box: {
    tag: 'input',
    attributes: {
      type: '"checkbox"',
      checked: 'field.value',
      onChange: 'e => field.value = e.target.checked',
    },
    valueFrom: (n) => n % 2 === 0,
  },
  radio: {
    tag: 'input',
    attributes: {
      type: '"radio"',
      value: 'choice',
      checked: 'field.value === choice',
      onChange: '() => field.value = choice',
    },
    valueFrom: (n) => CHOICES[n % 3],
  },
  menu: { tag: 'select', attributes: VALUE, valueFrom: (n) => CHOICES[n % 3] },
  list: {
    tag: 'select',
    attributes: {
      multiple: 'field.choices.length > 0',
      ...VALUE,
      onChange: 'e => field.value = [...e.target.selectedOptions].map(option => option.value)',
    },
    valueFrom: (n) => CHOICES.filter((_, index) => (n >> index) & 1),
  },
}

/** The attributes come in any order, and are written out or spread. A control is named by its place. */
function control(kind: string, turn: number, isSpread: boolean) {
  const { tag, attributes } = KINDS[kind]
  const all = Object.entries({ name: '"f" + index', ...attributes })
  const ordered = all.map((_, index) => all[(index + turn) % all.length])
  const written = isSpread
    ? `{...{ ${ordered.map(([name, value]) => `${name}: ${value}`)} }}`
    : ordered
        .map(([name, value]) => (name === 'type' ? `type=${value}` : `${name}={${value}}`))
        .join(' ')
  const element = `<${tag} ${written}>${tag === 'select' ? OPTIONS : ''}</${tag}>`.replace(
    '></input>',
    ' />',
  )
  return kind === 'radio' ? `field.choices.map(choice => <i key={choice}>${element}</i>)` : element
}

const programOf = (fields, styles) => `let fields = ${JSON.stringify(fields)}
  window.change = action => action(fields)
  <form>
    {fields.map((field, index) => <p key={field.id} id={field.id}>
      ${Object.keys(KINDS)
        .map(
          (kind, at) =>
            `{field.kind === '${kind}' && ${control(kind, ...(styles[at] as [number, boolean]))}}`,
        )
        .join('\n')}
    </p>)}
    <button type="reset">Reset</button>
  </form>`

/** Each does something in the page, and the same to the model. */
const ACTIONS = {
  async edit(page, field, value) {
    const inside = `#${field.id} `
    if (/text|area|number/.test(field.kind)) {
      await page.retype(inside + '*', String((field.value = value)))
    } else if (field.kind === 'box') {
      await page.click(inside + 'input')
      field.value = !field.value
    } else if (field.kind === 'radio') {
      await page.click(
        `${inside}i:nth-child(${field.choices.indexOf((field.value = value)) + 1}) input`,
      )
    } else if (field.kind === 'list') {
      // WebKit gives an option no box of its own.
      const { x, y } = await page.run((selector) => {
        $(selector).scrollIntoView()
        return $(selector).getBoundingClientRect().toJSON()
      }, inside + 'select')
      await page.tab.clickAt(x + 6, y + 8)
      field.value = [field.choices[0]]
    } else {
      await page.run((selector) => $(selector).focus(), inside + '*')
      await page.press('ArrowDown')
      if (field.kind === 'range') field.value--
      else field.value = field.choices[field.choices.indexOf(field.value) + 1] ?? field.value
    }
  },

  write(page, field, value) {
    const next = {
      value,
      max: field.kind === 'range' ? value + 5 : 0,
      choices: field.choices.toReversed(),
    }
    Object.assign(field, next)
    return page.run(
      ([id, next]) =>
        change(
          (all) =>
            void Object.assign(
              all.find((one) => one.id === id),
              next,
            ),
        ),
      [field.id, next],
    )
  },

  reorder(page, field, _, fields) {
    const at = fields.indexOf(field)
    fields.push(...fields.splice(0, at + 1).reverse())
    return page.run((at) => change((all) => void all.push(...all.splice(0, at + 1).reverse())), at)
  },

  reset: (page) => page.click('button'),
  resetByScript: (page) => page.run(() => $('form').reset()),
}

function entriesOf({ kind, value, choices }, index: number) {
  const values =
    kind === 'box'
      ? value
        ? ['on']
        : []
      : kind === 'list'
        ? choices.filter((one) => value.includes(one))
        : [value]
  return values.map((one) => [`f${index}`, String(one)])
}

function readPage() {
  const shown = $$('input, textarea, option').flatMap((one) => {
    const isOff =
      one.localName === 'option' ? !one.selected : /radio|checkbox/.test(one.type) && !one.checked
    return isOff ? [] : [[(one.closest('select') ?? one).name, one.value]]
  })
  return { shown, data: [...new FormData($('form'))], state: change((all) => all) }
}

const small = fc.nat(7)
const form = fc.record({
  kinds: fc.array(fc.tuple(fc.constantFrom(...Object.keys(KINDS), 'radio'), small), {
    minLength: 4,
    maxLength: 7,
  }),
  styles: fc.array(fc.tuple(small, fc.boolean()), { minLength: 8, maxLength: 8 }),
  steps: fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), 'edit', 'write'), small, small),
    { minLength: 20, maxLength: 20 },
  ),
})

playScenes(
  fc
    .sample(form, { ...runs(12), unbiased: true })
    .map(({ kinds, styles, steps }, number): Scene => {
      const fieldsAtFirst = () =>
        kinds.map(([kind, n], index) => ({
          id: `row${index}`,
          kind,
          value: KINDS[kind].valueFrom(n),
          max: 300,
          choices: CHOICES,
        }))

      return [
        `form ${number}: ${kinds.map(([kind]) => kind).join(', ')}`,
        programOf(fieldsAtFirst(), styles),
        async (page) => {
          const fields = fieldsAtFirst()
          const done = []
          for (const [action, at, n] of steps) {
            const field = fields[at % fields.length]
            done.push(`${action} ${field.id} ${n}`)
            await ACTIONS[action](page, field, KINDS[field.kind].valueFrom(n), fields)
            const entries = fields.flatMap(entriesOf)
            expect({ done, ...(await page.run(readPage)) }).toEqual({
              done,
              shown: entries,
              data: entries,
              state: fields,
            })
          }
        },
      ]
    }),
)
