import puppeteer from 'puppeteer-core'
import { driverOf, type Engine, findProgram } from './driver'

const executablePath = findProgram('firefox-esr', 'firefox')

/** The tests ask nothing of the network, and the browser should not either. */
const extraPrefsFirefox = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
}

export const firefox: Engine = {
  name: 'Firefox',
  missing: executablePath ? undefined : 'Put `firefox` or `firefox-esr` on PATH.',
  async start() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox,
      timeout: 90_000,
    })
    // The first tab never has the focus.
    const page = await browser.newPage()
    return driverOf(browser, page, () => page.mouse.wheel({ deltaY: 100 }))
  },
}
