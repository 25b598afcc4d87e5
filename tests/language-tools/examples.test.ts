import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { repository } from '../support/project'
import { alefCheck } from './checked'

const examples = path.join(repository, 'examples')
const folders = fs
  .readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)

test.each(folders)('examples/%s passes alef-check in strict mode', (name) => {
  const folder = path.join(examples, name)
  const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), ts.sys.readFile)
  expect(config).toMatchObject({ compilerOptions: { strict: true }, include: ['src'] })

  const { status, stdout } = alefCheck(folder)
  expect([stdout, status]).toEqual(['Found 0 errors and 0 warnings.\n', 0])
})
