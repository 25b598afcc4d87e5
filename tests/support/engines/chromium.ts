import { chromium as playwright } from 'playwright-core'
import { findChromium, NO_BROWSER } from '../../../scripts/chromium.cjs'
import { driverOf, type Engine } from './driver'

const executablePath = findChromium()

export const chromium: Engine = {
  name: 'Chromium',
  missing: executablePath ? undefined : NO_BROWSER,
  async start() {
    const args = ['--disable-gpu', '--disable-quic']
    const browser = await playwright.launch({ executablePath, args })
    const page = await browser.newPage()
    return {
      ...driverOf(browser, page, () => page.mouse.wheel(0, 100)),
      preload: (script) => page.addInitScript(script),
      reduceMotion: (isOn) => page.emulateMedia({ reducedMotion: isOn ? 'reduce' : null }),
    }
  },
}
