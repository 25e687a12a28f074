// Draws docs/internals/gitea.png: the demo's comments on a real, throw-away Gitea.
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
  const comments = [{ path: 'src/retry.js', new_position: 6, body: 'Off by one?' }]
  await pull.api(
    'POST',
    `/pulls/${pull.number}/reviews`,
    { event: 'REQUEST_CHANGES', body: 'One thing.', comments },
    await gitea.user('ann'),
  )
  await pull.push('main', 'main', ...EXAMPLE.upstream)
  await pull.push('topic', 'main', ...EXAMPLE.new)
  await pull.run(undefined, { status: true })
  const page = await browser.newPage({ viewport: { width: 1200, height: 2600 }, deviceScaleFactor: 1.5 })
  await page.goto(pull.url)
  await page.locator('summary', { hasText: 'For ann' }).click()
  const boxes = await Promise.all(
    ['code changed', 'Review status at'].map((hasText) =>
      page.locator('.timeline-item.comment > .content', { hasText }).boundingBox(),
    ),
  )
  const [top, bottom] = [Math.min(...boxes.map(({ y }) => y)), Math.max(...boxes.map(({ y, height }) => y + height))]
  await page.screenshot({ path: 'docs/internals/gitea.png', clip: { ...boxes[0], y: top, height: bottom - top } })
} finally {
  await browser.close()
  await gitea.stop()
}
