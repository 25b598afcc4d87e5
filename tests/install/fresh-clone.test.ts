import { openUrl, testInBrowser } from '../support/browser'
import { Command, freePort, run } from '../support/command'
import { Project } from '../support/project'
import { commitWorkingTree, INSTALL_TIMEOUT } from './packages'

jest.setTimeout(INSTALL_TIMEOUT)

testInBrowser('npm start alone serves the TodoMVC, with hot reload', async () => {
  const clone = new Project(await commitWorkingTree())
  const port = await freePort()
  const server = new Command(clone.root, 'npm', 'start', '--', '--port', port)
  await server.waitForOutput(/compiled successfully/)
  expect(server.output).not.toContain('EBADENGINE')

  const { page, problems } = await openUrl(`http://localhost:${port}/`)
  await page.fill('.new-todo', 'Buy milk')
  await page.press('.new-todo', 'Enter')
  expect(await page.textContent('.todo-list label')).toBe('Buy milk')

  await page.fill('.new-todo', 'Half a thou')
  const header = 'examples/webpack/src/Header.alef'
  clone.write({ [header]: clone.read(header).replace('>todos<', '>chores<') })
  await page.waitForSelector('h1:text-is("chores")')
  expect(await page.inputValue('.new-todo')).toBe('Half a thou')
  expect(problems).toEqual([])
  await server.stop()
})

test('npm test alone installs, builds and runs tests, and changes no file', async () => {
  const clone = await commitWorkingTree()
  // One file that needs every package built, as all of them would include this one.
  const output = await run(clone, 'npm', 'test', '--', 'tests/bundlers/rollup-plugin.test.ts')
  expect(output).toMatch(/Tests: +(\d+ skipped, )?\d+ passed/)
  expect(await run(clone, 'git', 'status', '--short')).toBe('')
})
