// Draws docs/comment.png, the README's picture, from the demo's comments.
import { launchBrowser, openPage } from '../__tests__/support/browser.js'
import { commentPage } from '../__tests__/support/comment-page.js'
import { runExample, runReview } from './example.js'

const status = (await runReview()).ownComments.find(({ body }) => body.startsWith('**Review status')).body
const html = await commentPage((await runExample()).comment, status)
const browser = await launchBrowser()
const page = await openPage(browser, html, { viewport: { width: 872, height: 900 }, deviceScaleFactor: 2 })
await page.locator('body').screenshot({ path: 'docs/comment.png' })
await browser.close()
