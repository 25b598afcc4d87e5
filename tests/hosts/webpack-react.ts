import type { Page } from 'playwright-core'
import { cardFiles, expectWorkingCard, recipe, shows } from './webpack-card'

/** A React component that gives Card a prop and a child, which both follow its state. */
export const reactFiles = {
  ...cardFiles,
  'src/Card.js': recipe['src/Card.js'],
  // A syntax error in an app's only component reloads the page.
  'src/Footer.alef': '<footer>Open daily</footer>',
  'src/Shop.js': `'use client'
import { toReact } from 'alef/react'
import { useState } from 'react'
import Card from './Card'
import AlefFooter from './Footer.alef'

const Footer = toReact(AlefFooter)

export default function Shop({ children }) {
  const [size, setSize] = useState(1)
  return (
    <main>
      <h2 id="outside">Shop</h2>
      <Card title={'Size ' + size}>
        <p onClick={() => setSize(size + 1)}>Larger than {size}</p>
        {children}
      </Card>
      <Footer />
    </main>
  )
}
`,
}

export async function expectWorkingShop(page: Page) {
  // A server's HTML looks the same before it can be used.
  await page.waitForFunction(
    () => Object.keys(document.querySelector('section p') ?? {}).length > 0,
  )
  await expectWorkingCard(page)
  await page.click('section p')
  await shows(page, 'Size 2')
  await shows(page, 'Larger than 2')
}
