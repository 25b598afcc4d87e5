import { captureConsole, takeErrors, takeWarnings } from './console'
import { takeLog } from './log'
import { settle, unmountAll } from './render'
import { forgetRequests } from './requests'

captureConsole()

afterEach(async () => {
  jest.useRealTimers()
  unmountAll()
  await settle()
  takeLog()
  forgetRequests()
  const unexpected = [...takeErrors(), ...takeWarnings()]
  if (unexpected.length > 0) throw new Error(`Unexpected console output:\n${unexpected.join('\n')}`)
})
