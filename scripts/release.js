// Tags the version in package.json on the remote `origin`, and moves the tag of its major version, such as v1, to it.
// Then it makes a Release of that tag, which the Marketplace needs.
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const git = (...args) => execFileSync('git', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
const [tag, majorTag] = [`v${version}`, `v${version.split('.')[0]}`]
const released = git('ls-remote', '--tags', '--refs', 'origin', `refs/tags/${majorTag}.*`).match(/v[^/\s]+$/gm) ?? []

// Neither a preview such as 1.2.0-beta.1, nor a late run for an older version, may take the major tag with it.
const isPreview = (name) => name.includes('-')
const isNewer = (name) => name.localeCompare(tag, 'en', { numeric: true }) > 0
const isLatest = !isPreview(tag) && !released.some((name) => !isPreview(name) && isNewer(name))

if (released.includes(tag)) {
  console.log(`${tag} is tagged already.`)
} else {
  git('push', '--atomic', 'origin', `HEAD:refs/tags/${tag}`, ...(isLatest ? [`+HEAD:refs/tags/${majorTag}`] : []))
  console.log(isLatest ? `Tagged ${tag}, and moved ${majorTag} to it.` : `Tagged ${tag}.`)
}

// An earlier run may have pushed the tag and then failed.
if (spawnSync('gh', ['release', 'view', tag]).status !== 0) {
  const kind = [`--latest=${isLatest}`, `--prerelease=${isPreview(tag)}`]
  execFileSync('gh', ['release', 'create', tag, '--verify-tag', '--generate-notes', ...kind], { stdio: 'inherit' })
}
