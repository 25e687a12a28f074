import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fakePrograms } from '../support/fake-programs.js'
import { projectPath } from '../support/product.js'
import { cleanEnv, commit, Repo } from '../support/repo.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')

test('each new version is tagged and released once, and v1 follows the newest', () => {
  const { PATH, logged } = fakePrograms({
    gh: 'if [ $2 = view ]; then grep -q "^$3 " $LOG; else echo $3 $6 $7 >> $LOG; fi',
  })
  const [origin, repo] = [Repo.create(), Repo.create()]
  repo.git('remote', 'add', 'origin', origin.dir)
  const release = (version) => {
    repo.branch('main', 'main', [commit('Work', { 'package.json': JSON.stringify({ version }) })])
    repo.checkout('main')
    execFileSync(process.execPath, [projectPath('scripts/release.js')], {
      cwd: repo.dir,
      env: { ...cleanEnv, PATH },
      stdio: 'pipe',
    })
    return repo.id('main')
  }
  const [first, , newest, older, preview] = ['1.2.0', '1.2.0', '1.10.0', '1.9.0', '1.11.0-beta.1'].map(release)
  const tags = ['v1.2.0', 'v1.10.0', 'v1.9.0', 'v1.11.0-beta.1', 'v1']
  expect(tags.map((tag) => origin.id(tag))).toEqual([first, newest, older, preview, newest])
  expect(logged().trim().split('\n')).toEqual([
    'v1.2.0 --latest=true --prerelease=false',
    'v1.10.0 --latest=true --prerelease=false',
    'v1.9.0 --latest=false --prerelease=false',
    'v1.11.0-beta.1 --latest=false --prerelease=true',
  ])
})

test('every bundled package is in the lock file, which is what npm audit reads', () => {
  const locked = Object.entries(JSON.parse(read('package-lock.json')).packages).map(
    ([path, { version }]) => `${path.split('node_modules/').at(-1)} ${version}`,
  )
  const bundled = read('dist/licenses.txt').match(/^\S+ \d+\.\d+\.\S+(?= \()/gm)
  expect(bundled.length).toBeGreaterThan(20)
  expect(locked).toEqual(expect.arrayContaining(bundled))
})
