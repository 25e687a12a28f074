// Draws docs/comment.png, the README's picture, from the demo's comment.
import { launchBrowser, openPage } from '../__tests__/support/browser.js'
import { commentPage } from '../__tests__/support/comment-page.js'
import { runExample } from './example.js'

const html = await commentPage((await runExample()).comment)
const browser = await launchBrowser()
const page = await openPage(browser, html, { viewport: { width: 872, height: 900 }, deviceScaleFactor: 2 })
await page.locator('article').screenshot({ path: 'docs/comment.png' })
await browser.close()
