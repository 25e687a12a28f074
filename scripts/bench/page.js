// How long the HTML report takes to make and to open, for an update of so many changed lines of TypeScript.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { projectPath, SIDES } from '../../__tests__/support/product.js'
import { cleanEnv, commit, twoVersions } from '../../__tests__/support/repo.js'
import { scratch } from '../../__tests__/support/temporary.js'
import { race, seconds } from './measure.js'

const CHANGED_PER_FILE = 100

/** Each function has one line that the update replaces, which makes two changed lines. */
function update(changedLines) {
  const step = (file, at, word) =>
    `export function step${at}(input: Input${file}): number {\n  // Step ${at} of the job.\n  return compute(input, "${word}", ${at})\n}\n`
  const side = (word) => {
    const files = Array.from({ length: changedLines / CHANGED_PER_FILE }, (_, file) => [
      `src/part${file}.ts`,
      Array.from({ length: CHANGED_PER_FILE / 2 }, (_, at) => step(file, at, word)).join(''),
    ])
    return [commit('Work', Object.fromEntries(files))]
  }
  return twoVersions({ old: side('earlier'), new: side('later') })
}

export async function measurePage() {
  const browser = await launchBrowser()
  console.log('| Changed lines | Making (s) | Opening (s) |\n| --: | --: | --: |')
  for (const changedLines of [5000, 50_000]) {
    const path = join(scratch(), 'report.html')
    const command = [process.execPath, projectPath('dist/cli.js'), '--format=html', ...SIDES]
    const { dir } = update(changedLines)
    const [making] = await race(dir, [command])
    writeFileSync(path, execFileSync(command[0], command.slice(1), { cwd: dir, env: cleanEnv, maxBuffer: 2 ** 30 }))
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, javaScriptEnabled: false })
    const opening = await seconds(() =>
      page.goto(pathToFileURL(path).href, { timeout: 0 }).then(() => page.screenshot()),
    )
    console.log(`| ${changedLines} | ${making.toFixed(2)} | ${opening.toFixed(2)} |`)
    await page.close()
  }
  await browser.close()
}
