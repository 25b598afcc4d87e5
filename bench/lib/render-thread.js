/** Renders one framework's page, so that it shares no heap and no async hooks with another. */
import { parentPort, workerData } from 'node:worker_threads'

const { loadShop, page } = await import(workerData)

parentPort.on('message', async (count) => {
  const shops = Array.from({ length: count }, loadShop)
  let html
  let bytes
  const start = performance.now()
  for (const shop of shops) {
    html = await page(shop)
    // This joins the pieces of the string, as sending it would.
    bytes = Buffer.byteLength(html)
  }
  parentPort.postMessage({ time: (performance.now() - start) / count, html, bytes })
})
