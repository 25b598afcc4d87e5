const fs = require('node:fs')
const path = require('node:path')

exports.NO_BROWSER = 'No Chromium was found. Put it on PATH, or set CHROME_BIN to its path.'

exports.findChromium = function () {
  if (process.env.CHROME_BIN) return process.env.CHROME_BIN
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))
}
