import { writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { parsePullAddress } from '../../src/cli/pull-address.js'
import { TOKEN } from '../support/github/identity.js'
import { openPull } from '../support/pull.js'
import { cleanEnv, Repo } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

/** v1 to v3 say one to three, and Ann reviewed v1. */
function reviewedPull() {
  const { hub, amend } = openPull()
  hub.review('ann')
  amend('two')
  amend('three')
  return hub
}

test.each([
  [[], /^v2 → v3: code changed.*-\+two\n +\+\+three/s],
  [['review:ann'], /^v1 → v3: code changed.*-\+one\n/s],
  [['v1', 'v2', '--format=markdown'], /\/blob\/\w+\/f\?plain=1#L5/],
  [['--classic', '--creation-factor=200'], /^1: {2}\w+ ! 1: /],
  [['--format=patch'], /^diff --git.*\n-two\n\+three\n/s],
])('an address with %j needs no clone, and only reads', async (args, expected) => {
  const hub = reviewedPull()
  expect(await hub.command((url) => [`${url}/files?w=1`, ...args])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(expected),
  })
  expect(hub.requests.filter((line) => !/^GET|graphql|upload-pack/.test(line))).toEqual([])
})

test("--pr takes upstream's pull request, and leaves the clone as it is", async () => {
  const clone = Repo.create()
  const state = () => clone.git('count-objects', '-v') + clone.git('for-each-ref')
  const before = state()
  const args = (url) => {
    clone.git('remote', 'add', 'origin', clone.dir)
    clone.git('remote', 'add', 'upstream', url.replace('/pull/7', '.git'))
    return ['--pr=7', '--exit-code']
  }
  expect([(await reviewedPull().command(args, { cwd: clone.dir })).status, state()]).toEqual([1, before])
})

test('a public repository needs no token, and is sent none that is meant for another host', async () => {
  const hub = Object.assign(reviewedPull(), { isPublic: true })
  const { stdout, stderr } = await hub.command((url) => [url, 'review:ann'], {
    env: { GH_HOST: 'other.invalid', GH_TOKEN: TOKEN },
  })
  expect([stdout.split(':')[0], [...hub.credentials]]).toEqual(['v1 → v3', []])
  expect(stderr).toContain('without a token')
})

test('a private one says how to get a token', async () => {
  const { status, stderr } = await reviewedPull().command((url) => [url], { env: { GH_HOST: '' } })
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^range-diff: .*gh auth login --hostname 127\.0\.0\.1.*\n$/),
  ])
})

test.runIf(process.platform !== 'win32')("gh's stored token is used, and gh sees no variable", async () => {
  const bin = scratch()
  writeFileSync(join(bin, 'gh'), `#!/bin/sh\n[ -z "$GH_TOKEN$GH_ENTERPRISE_TOKEN" ] && echo ${TOKEN}\n`, {
    mode: 0o755,
  })
  const env = { GH_HOST: '', GH_TOKEN: 'other', PATH: bin + delimiter + cleanEnv.PATH }
  expect(await reviewedPull().command((url) => [url], { env })).toMatchObject({ status: 0, stderr: '' })
})

test.each([
  ['github.com/a/b/pull/12', 'https://github.com'],
  ['http://www.github.com/a/b/pull/12.diff', 'https://github.com'],
  ['http://git.example.invalid/a/b/pull/12/commits#top', 'https://git.example.invalid'],
  ['https://github.com@example.invalid:8443/a/b/pull/12', 'https://example.invalid:8443'],
])('%s is on %s', async (text, origin) => {
  const { kind, address } = parsePullAddress(text)
  expect([(await kind.siteOf(address)).url, address.number]).toEqual([`${origin}/a/b`, 12])
})
