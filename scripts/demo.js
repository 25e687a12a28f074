// Runs the built Action against a stand-in for GitHub, prints its comments, and writes them as pages to demo/.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { commentPage } from '../__tests__/support/comment-page.js'
import { runExample, runReview } from './example.js'

const { comment, reportPath } = await runExample()
const conversation = (await runReview()).ownComments.filter(({ minimized }) => !minimized).map(({ body }) => body)
mkdirSync('demo', { recursive: true })
writeFileSync('demo/comment.html', await commentPage(comment))
writeFileSync('demo/review.html', await commentPage(...conversation))
copyFileSync(reportPath, 'demo/report.html')
console.log(`${comment}\n\n${conversation[0]}\n`)
console.log('Open demo/comment.html for the comment on a force-push, demo/report.html for its HTML report,')
console.log('and demo/review.html for the status and the comments of a review over five pushes.')
