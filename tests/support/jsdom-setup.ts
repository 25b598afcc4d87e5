import { captureConsole, takeErrors, takeWarnings } from './console'
import { settle, unmountAll } from './render'

captureConsole()

afterEach(async () => {
  jest.useRealTimers()
  unmountAll()
  await settle()
  const unexpected = [...takeErrors(), ...takeWarnings()]
  if (unexpected.length > 0) throw new Error(`Unexpected console output:\n${unexpected.join('\n')}`)
})
