// Draws docs/gitea.png: the demo's comment on a real, throw-away Gitea.
import { launchBrowser } from '../__tests__/support/browser.js'
import { openGiteaPull } from '../__tests__/support/gitea/pull.js'
import { Gitea } from '../__tests__/support/gitea/server.js'
import { EXAMPLE } from './example.js'

const gitea = new Gitea()
const browser = await launchBrowser()
try {
  await gitea.start()
  const pull = await openGiteaPull(gitea, await gitea.user('author'), EXAMPLE.old, {
    name: 'uploader',
    files: EXAMPLE.base,
  })
  await pull.push('main', 'main', ...EXAMPLE.upstream)
  await pull.push('topic', 'main', ...EXAMPLE.new)
  await pull.run()
  const page = await browser.newPage({ viewport: { width: 1200, height: 1200 }, deviceScaleFactor: 1.5 })
  await page.goto(pull.url)
  const comment = page.locator('.timeline-item.comment', { hasText: 'code changed' })
  await comment.locator('> .content').screenshot({ path: 'docs/gitea.png' })
} finally {
  await browser.close()
  await gitea.stop()
}
