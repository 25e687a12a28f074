// Times the built product beside the installed git. Usage: npm run bench [-- REPOSITORY BASE..OLD BASE..NEW [--action]]
// What the Action fetches: npm run bench -- MIRROR-OF-GIT --fetches
// The HTML report, which needs Chromium: npm run bench -- --page
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { forcePushed, GitHub } from '../../__tests__/support/github/github.js'
import { CREDENTIALS, REPOSITORY } from '../../__tests__/support/github/identity.js'
import { serve } from '../../__tests__/support/github/server.js'
import { projectPath, SIDES } from '../../__tests__/support/product.js'
import { Repo } from '../../__tests__/support/repo.js'
import { scratch } from '../../__tests__/support/temporary.js'
import { CASES, FILE_CASES, oldBackport, quotedText } from './cases.js'
import { measureFetches } from './fetches.js'
import { peakMemory, race, run, seconds } from './measure.js'
import { measurePage } from './page.js'

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const times = (ratio) => `${ratio.toFixed(1)}×`

async function besideGit(label, { dir }, sides, flag) {
  const git = ['git', 'range-diff', ...sides]
  const ours = [process.execPath, projectPath('dist/cli.js'), ...(flag ? [flag] : []), ...sides]
  const [gitTime, ourTime, idleTime] = await race(dir, [git, ours, [process.execPath, '-e', '0']])
  const peaks = [await peakMemory(dir, git), await peakMemory(dir, ours)].map((peak) => peak ?? '?')
  const name = flag ? `${label}, \`${flag}\`` : label
  row(name, gitTime.toFixed(2), ourTime.toFixed(2), times(gitTime / ourTime), times(ourTime / idleTime), ...peaks)
}

async function alone(label, { dir }, args) {
  const ours = [process.execPath, projectPath('dist/cli.js'), ...args]
  const [time] = await race(dir, [ours])
  row(label, '', time.toFixed(2), '', '', '', (await peakMemory(dir, ours)) ?? '?')
}

async function backportByAction(repo) {
  const hub = new GitHub(repo, 'release')
  for (const branch of ['main', 'release']) hub.push(branch, branch)
  const opened = { ...hub.push('topic', 'topic'), action: 'opened' }
  const time = await seconds(() => hub.run('pull_request', opened, { 'backport-of': 'main' }))
  console.log(
    `\nThe Action on that backport: ${time.toFixed(1)} s, ${hub.gitBytes} bytes, ${hub.comments.length} comment.`,
  )
}

async function besideClone(repo, ranges) {
  const hub = new GitHub(repo)
  const [, event] = ranges.map((range) => {
    const [base, head] = range.split('..')
    hub.push('main', base)
    return hub.push('topic', head)
  })
  const ours = await seconds(() => hub.run('pull_request', event))
  if (!hub.comments.length)
    throw new Error('The Action posted nothing. Give two ranges of which the second rewrites the first.')
  const ourBytes = hub.gitBytes
  const clone = (port) => [
    'git',
    '-c',
    `http.extraheader=Authorization: basic ${CREDENTIALS}`,
    'clone',
    '--quiet',
    '--bare',
    `http://127.0.0.1:${port}/${REPOSITORY}.git`,
    '.',
  ]
  const theirs = await seconds(() => serve(hub, (port) => run(scratch(), clone(port))))
  const theirBytes = hub.gitBytes - ourBytes
  console.log(
    `\nThe whole Action: ${ours.toFixed(1)} s, ${ourBytes} bytes. A full clone alone: ${theirs.toFixed(1)} s, ${theirBytes} bytes.`,
  )
  console.log(`That is ${times(theirs / ours)} faster, with ${Math.round(theirBytes / ourBytes)}× fewer bytes.`)
}

if (process.argv.includes('--page')) {
  await measurePage()
  process.exit()
}
const [dir, ...ranges] = process.argv.slice(2).filter((arg) => !['--action', '--fetches'].includes(arg))
if (dir && process.argv.includes('--fetches')) {
  const objects = new Repo(resolve(process.env.INIT_CWD ?? '.', dir)).git(
    'rev-parse',
    '--path-format=absolute',
    '--git-path',
    'objects',
  )
  if (!readdirSync(join(objects, 'pack')).some((name) => name.endsWith('.bitmap'))) {
    console.error(`GitHub's repositories have bitmaps, so this one needs them too. Run: git -C ${dir} repack -adb`)
    process.exit(2)
  }
  const repo = Repo.create()
  repo.write({ '.git/objects/info/alternates': objects })
  await measureFetches(repo)
  process.exit()
}
if (dir && (ranges.length !== 2 || !ranges.every((range) => range.includes('..')))) {
  console.error('Give a repository and two ranges: npm run bench -- REPOSITORY BASE..OLD BASE..NEW [--action]')
  process.exit(2)
}
row('Work', 'git (s)', 'ours (s)', 'speed-up', 'of `node -e 0`', 'git (MiB)', 'ours (MiB)')
row('---', ...Array(6).fill('--:'))
if (dir) {
  const repo = new Repo(resolve(process.env.INIT_CWD ?? '.', dir))
  const label = `${ranges.map((range) => repo.git('rev-list', '--count', '--no-merges', range)).join(' × ')} real commits`
  for (const flag of ['--classic', undefined]) await besideGit(label, repo, ranges, flag)
  if (process.argv.includes('--action')) await besideClone(repo, ranges)
} else {
  for (const [label, build, flag] of CASES) await besideGit(label, build(), SIDES, flag)
  for (const [label, build] of FILE_CASES) await alone(label, build(), ['v1', 'v2'])
  const backport = oldBackport()
  await alone('a backport from 20,000 commits', backport, ['--backport-of=main', 'release..topic'])
  await backportByAction(backport)
  const { hub, event } = forcePushed(quotedText())
  const time = await seconds(() => hub.run('pull_request', event))
  console.log(`\nThe Action on 176 MiB of quoted text: ${time.toFixed(1)} s, ${hub.comments.length} comment.`)
}
