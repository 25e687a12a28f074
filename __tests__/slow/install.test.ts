import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { projectPath } from '../support/product.js'
import { adds } from '../support/pull.js'
import { twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
/** `npm run` names its own script, which starts without a shell on every system. */
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args)

function tarball() {
  const folder = scratch()
  return join(folder, npm(folder, 'pack', '--silent', projectPath('.')).trim())
}

const PROGRAM = `import { applyHunks, type Comparison, compare, diffText, renderMarkdown } from 'range-diff-action'
const comparison: Comparison = await compare({ before: 'v1.mbox', after: 'main..new', exclude: ['*.lock'] })
// @ts-expect-error: the types are real.
const wrong: number = comparison.verdict
console.log(renderMarkdown(comparison).split('\\n')[0], applyHunks('a\\n', diffText('a\\n', 'b\\n')))
`

test.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(projectPath('.'))}`],
])('from %s, the command runs and the library imports with its types', (_, source) => {
  const user = twoVersions({ old: [adds('f', 'old')], new: [adds('f', 'new')] })
  user.write({
    'package.json': '{}',
    'use.mts': PROGRAM,
    'v1.mbox': user.run(['format-patch', '--stdout', 'main..old']),
  })
  npm(user.dir, 'install', '--prefer-offline', '--no-audit', '--no-fund', source())
  expect(npm(user.dir, 'exec', '--no', '--', 'range-diff', 'v1.mbox', 'main..new', '--', 'f')).toMatch(
    /^Code changed in 1 file/,
  )
  run(
    user.dir,
    process.execPath,
    projectPath('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
  )
  expect(run(user.dir, process.execPath, 'use.mjs')).toMatch(/^\*\*Code changed\*\*.* b\n/)
  expect(existsSync(join(user.dir, 'node_modules/range-diff-action/dist/licenses.txt'))).toBe(true)
})

test("the README's install line works as it is written", () => {
  const line = /^npm install --global .*github:OWNER\S+/m.exec(readFileSync(projectPath('README.md'), 'utf8'))[0]
  const args = line
    .replace(/github:\S+/, `git+${pathToFileURL(projectPath('.'))}`)
    .split(' ')
    .slice(1)
  const prefix = scratch()
  const env = { ...process.env, npm_config_prefix: prefix, npm_config_global_prefix: prefix }
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd: scratch(), env, stdio: 'pipe' })
  const user = twoVersions({ old: [adds('f', 'old')], new: [adds('f', 'new')] })
  expect(run(user.dir, join(prefix, 'bin/range-diff'), 'old', 'new')).toMatch(/^Code changed in 1 file/)
})
