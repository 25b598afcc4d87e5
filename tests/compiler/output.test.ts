/** The output is part of the product. A change to it shows here, to be read before it is accepted. */
import fs from 'node:fs'
import path from 'node:path'
import { compileSource } from '../support/inline'

const folder = path.join(__dirname, 'output')

test.each(fs.readdirSync(folder))('%s', (filename) => {
  const source = fs.readFileSync(path.join(folder, filename), 'utf8')
  expect(compileSource(source, { filename, dev: false }).code).toMatchSnapshot()
})
