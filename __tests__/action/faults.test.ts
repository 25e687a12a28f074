import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fakePrograms } from '../support/fake-programs.js'
import { forcePushed } from '../support/github/github.js'
import { BOT } from '../support/github/identity.js'
import { adds, amended, openPull, reportOf } from '../support/pull.js'
import { commit, lines, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

const POST_COMMENT = /^POST .*\/issues\/7\/comments/
const refusal = (status, message, headers) => ({ status, headers, json: { message } })

test.each([
  ['a failed fetch', /^POST .*git-upload-pack/, { status: 502 }],
  ['a server error', /\/compare\//, refusal(503, 'Unavailable')],
  ['an answer that breaks off', /\/compare\//, { cut: true }],
  ['a comment submitted too quickly', POST_COMMENT, refusal(422, 'was submitted too quickly', { 'retry-after': '1' })],
  ['a dropped connection', /\/pulls\//, { drop: true }],
  [
    'a secondary rate limit',
    POST_COMMENT,
    refusal(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' }),
  ],
  [
    'a primary rate limit',
    /timelineItems/,
    {
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
      json: { errors: [{ type: 'RATE_LIMITED', message: 'Wait' }] },
    },
  ],
])('%s is tried again', async (_, pattern, reply) => {
  const { hub, event } = amended()
  hub.fail(pattern, reply, 1)
  const { status, log } = await hub.run('pull_request', event)
  expect([status, hub.comments.length]).toEqual([0, 1])
  expect(log).toContain('Trying again in 1 s')
})

test('a rate limit that lasts too long fails at once, and says how long', async () => {
  const { hub, event } = amended()
  hub.fail(/\/compare\//, refusal(429, 'Slow down', { 'retry-after': '3000' }))
  const { status, log, outputs } = await hub.run('pull_request', event)
  expect([status, outputs['code-changed']]).toEqual([1, 'true'])
  expect(log).toContain('rate limit, which ends in 3000 s')
})

test('a reply lost after the comment was stored gives no duplicate', async () => {
  const { hub, event } = amended()
  hub.faults.push(({ line, text }) =>
    POST_COMMENT.test(line) && hub.comment(BOT, JSON.parse(text).body) ? { drop: true } : undefined,
  )
  expect([(await hub.run('pull_request', event)).status, hub.comments.length]).toEqual([0, 1])
})

test('a 422 for length shrinks the comment', async () => {
  const { hub, event } = forcePushed(
    twoVersions({ old: [adds('f')], new: [commit('Long', { long: lines('line', 800) })] }),
  )
  const tooLong = {
    status: 422,
    json: { message: 'Validation Failed', errors: [{ message: 'Body is too long (maximum is 65536 characters)' }] },
  }
  hub.faults.push(({ line, text }) => (POST_COMMENT.test(line) && text.length > 9000 ? tooLong : undefined))
  await hub.run('pull_request', event)
  expect(hub.comments[0].body).toContain('Cut to fit')
})

test.each([
  ['a read-only token', 'Resource not accessible by integration', /::notice::.*pull-requests: write.*workflow_run/],
  ['a locked conversation', 'Unable to create comment because issue is locked.', /::warning::.*is locked/],
  ['a blocked account', 'user is blocked', /::warning::.*account is blocked/],
])('%s leaves the summary and a green run', async (_, message, logged) => {
  const { hub, amend } = openPull()
  hub.fail(POST_COMMENT, refusal(403, message))
  const { status, log, summary, outputs } = await hub.run('pull_request', amend('one'))
  expect([status, outputs['code-changed']]).toEqual([0, 'false'])
  expect(summary).toContain('no code change')
  expect(log).toMatch(logged)
})

test('a failure to hide is a warning', async () => {
  const { hub, amend } = openPull()
  hub.fail(/minimizeComment/, { json: { errors: [{ type: 'FORBIDDEN', message: 'Not allowed' }] } })
  await hub.run('pull_request', amend('two'))
  const { status, log } = await hub.run('pull_request', amend('three'))
  expect([status, hub.comments.length]).toEqual([0, 2])
  expect(log).toMatch(/::warning::Could not hide.*Not allowed/)
})

test.each([
  { story: 'a head that GitHub has lost', payload: { before: 'f'.repeat(40) }, inputs: {}, cause: /no longer has/ },
  { story: 'a series over the limit', payload: {}, inputs: { 'max-commits': 0 }, cause: /over the limit of 0/ },
])('$story counts as a change', async ({ payload, inputs, cause }) => {
  const { hub, amend } = openPull()
  const { status, log, outputs } = await hub.run('pull_request', { ...amend('one'), ...payload }, inputs)
  expect([status, outputs.verdict, outputs['code-changed']]).toEqual([0, 'changed', 'true'])
  for (const text of [log.match(/^::warning::.*/m)[0], hub.comments[0].body]) expect(text).toMatch(cause)
})

test('without GraphQL, a push is reported from its payload, once', async () => {
  const { hub, event } = amended()
  for (const _ of ['run', 're-run']) await hub.run('pull_request', event, {}, { GITHUB_GRAPHQL_URL: '' })
  expect(hub.requests).not.toContain('POST /api/graphql')
  expect(hub.comments.map(({ body }) => body)).toEqual([expect.stringContaining('-🟩 old\n+🟩 new')])
})

test.each([
  [500, 'the first page', (url) => url.searchParams.get('page') === '1'],
  [422, 'every page', () => true],
])('a diff that is too large (%i, on %s) is neither a failure nor a lost commit', async (status, _, isAffected) => {
  const { hub, event } = forcePushed(twoVersions({ old: [adds('f')], upstream: [adds('g')], new: [adds('f')] }))
  const tooLarge = refusal(status, 'Sorry, this diff is taking too long to generate.')
  hub.faults.push(({ url }) => (url.pathname.includes('/compare/') && isAffected(url) ? tooLarge : undefined))
  expect((await hub.run('pull_request', event)).outputs.verdict).toBe('unchanged')
})

test('a page past the last commit may have no fork point', async () => {
  const { hub, amend } = openPull()
  hub.faults.push(({ url }) => (url.searchParams.get('page') === '2' ? { json: { commits: [] } } : undefined))
  expect((await hub.run('pull_request', amend('one'))).outputs.verdict).toBe('unchanged')
})

test.each([
  ['our comments', /^GET .*comments|isMinimized/, refusal(403, 'Forbidden')],
  ['the timeline', /timelineItems/, { json: { errors: [{ type: 'FORBIDDEN', message: 'No' }] } }],
  ['the activity', /^GET .*activity/, refusal(400, 'Bad request')],
])('without an answer about %s, nothing is called the same', async (_, pattern, reply) => {
  const { hub, amend } = openPull()
  hub.fail(pattern, reply)
  const run = await hub.run('pull_request', amend('one'))
  expect([run.status, run.outputs.verdict, run.outputs['code-changed'], reportOf(run).verdict]).toEqual([
    0,
    'changed',
    'true',
    'changed',
  ])
  expect(hub.comments[0].body).toMatch(/^\*\*v1 → v2: assume that the code changed\*\* · .* could not be read/)
})

test.each([
  ['merge_group', {}],
  ['push', {}],
  [
    'issue_comment',
    { action: 'created', issue: { number: 7, pull_request: {} }, comment: { id: 1, body: '/range-diff', user: null } },
  ],
])('%s ends green and silent', async (name, payload) => {
  const { hub } = amended()
  expect([(await hub.run(name, payload)).status, hub.requests]).toEqual([0, []])
})

const realGit = () => execFileSync('sh', ['-c', 'command -v git']).toString().trim()

test.runIf(process.platform !== 'win32')('a cancelled job removes its temporary folder', async () => {
  const { hub, event } = amended()
  const temp = scratch()
  const seen = []
  // The job is cancelled while it waits for a fetch. The program that stands in for git tells whom to signal.
  const { PATH, logged } = fakePrograms({ git: `echo $PPID >> $LOG; exec '${realGit()}' "$@"` })
  hub.faults.push(({ line }) => {
    if (!line.includes('git-upload-pack')) return undefined
    seen.push(...readdirSync(temp))
    process.kill(Number.parseInt(logged(), 10), 'SIGTERM')
    return new Promise(() => {})
  })
  const { status } = await hub.run('pull_request', event, {}, { PATH, RUNNER_TEMP: temp })
  expect([status, seen.length, readdirSync(temp)]).toEqual([143, 1, []])
})

test.runIf(process.platform !== 'win32')('a full disk is named by its folder', async () => {
  const { hub, event } = amended()
  const full = 'echo "fatal: write error: No space left on device" >&2; exit 128'
  const { PATH } = fakePrograms({ git: `case "$*" in *fetch*) ${full};; esac; exec '${realGit()}' "$@"` })
  const { log, temp, outputs } = await hub.run('pull_request', event, {}, { PATH })
  expect(log).toContain(`temporary folder ${temp} is full`)
  expect(outputs['code-changed']).toBe('true')
})
