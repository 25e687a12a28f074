// Runs the built Action against a stand-in for GitHub, prints its comment, and writes both pages to demo/.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { commentPage } from '../__tests__/support/comment-page.js'
import { runExample } from './example.js'

const { comment, reportPath } = await runExample()
mkdirSync('demo', { recursive: true })
writeFileSync('demo/comment.html', await commentPage(comment))
copyFileSync(reportPath, 'demo/report.html')
console.log(
  `${comment}\n\nOpen demo/comment.html to see this comment rendered, and demo/report.html for the HTML report.`,
)
