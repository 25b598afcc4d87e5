/** @jest-environment jsdom */
import { closures } from './cases/closures'
import { effects } from './cases/effects'
import { modules } from './cases/modules'
import { state } from './cases/state'
import { views } from './cases/views'
import { convertFolder } from './converting'
import { drive } from './driving'

describe.each(Object.entries({ state, closures, effects, views, modules }))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', async (_, script) => {
    const original = typeof script.files === 'string' ? { 'App.jsx': script.files } : script.files
    const [entry] = Object.keys(original)
    const { files, output } = convertFolder(original)
    expect(output).toContain(`${entry} is converted`)

    const before = await drive(original, entry, script)
    expect(before.text).toBe(script.ends)
    const after = await drive(files, entry, script)
    expect(after.trace).toEqual(before.trace)
    expect(before.complaints).toEqual(expect.arrayContaining(after.complaints))
  })
})
