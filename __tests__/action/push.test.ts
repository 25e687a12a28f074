import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { artifactEnv } from '../support/github/artifacts.js'
import { forcePushed } from '../support/github/github.js'
import { CREDENTIALS, TOKEN } from '../support/github/identity.js'
import { outline } from '../support/product.js'
import { adds, amended, openStack, reportOf } from '../support/pull.js'
import { commit, lines, Repo, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

test.each(['pull_request', 'pull_request_target'])(
  '%s turns a force-push into a comment, a summary and outputs',
  async (name) => {
    const { hub, event } = amended()
    const run = await hub.run(name, event)
    expect(run.status).toBe(0)
    expect(hub.comments).toHaveLength(1)
    for (const text of [hub.comments[0].body, run.summary]) {
      expect(text).toMatch(/^\*\*v1 → v2: code changed\*\* in 1 file \(\+1 −1\)/)
      expect(text).toContain('-🟩 old\n+🟩 new')
      expect(text).toContain(`/commit/${event.after})`)
    }
    expect(run.outputs).toMatchObject({
      verdict: 'changed',
      'code-changed': 'true',
      'comment-url': hub.comments[0].html_url,
    })
    expect(outline(reportOf(run))).toEqual(['modified 1>1'])
    expect(existsSync(run.outputs['html-path'])).toBe(true)
  },
)

test('a re-run posts no second comment', async () => {
  const { hub, event } = amended()
  await hub.run('pull_request', event)
  expect((await hub.run('pull_request', event)).outputs['comment-url']).toBe(hub.comments[0].html_url)
  expect(hub.comments).toHaveLength(1)
})

test('an ordinary push is reported only with on-push: any', async () => {
  const { hub } = amended()
  hub.repo.branch('new', 'new', [adds('more')])
  const event = hub.push('topic', 'new')
  expect((await hub.run('pull_request', event)).outputs).toEqual({
    'code-changed': 'true',
    'resolved-only': 'false',
    'undoes-base': 'false',
    'approved-by': '[]',
    'stale-approvals': '[]',
  })
  expect(hub.comments).toEqual([])
  expect(outline(reportOf(await hub.run('pull_request', event, { 'on-push': 'any' })))).toEqual([
    'unchanged 1>1',
    'added >2',
  ])
})

test('the token is in no log, file or argument list', async () => {
  const { hub, event } = amended()
  const GIT_TRACE = join(scratch(), 'trace')
  const { log, temp } = await hub.run('pull_request', event, {}, { GIT_TRACE })
  const files = readdirSync(temp, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const written = [GIT_TRACE, ...files.map((file) => join(file.parentPath, file.name))].map((path) =>
    readFileSync(path, 'utf8'),
  )
  expect(written[0]).toContain('git fetch')
  for (const secret of [TOKEN, CREDENTIALS])
    expect(written.join('') + log.replace(/^::add-mask::.*/gm, '')).not.toContain(secret)
})

test('a name from outside cannot issue a workflow command', async () => {
  const { hub } = amended()
  const { status, log } = await hub.run(
    'workflow_dispatch',
    {},
    { before: 'x\n::set-output name=a::b ##[error]c', after: 'main' },
  )
  expect(status).toBe(1)
  expect(log).not.toMatch(/^\s*::set-output|##\[/m)
})

describe('fetching', () => {
  const noise = (seed) => Array.from({ length: 2000 }, (_, at) => Math.sin(seed * 2000 + at)).join('\n')
  const history = (name, count) =>
    Array.from({ length: count }, (_, at) => commit(`${name} ${at}`, { big: noise(at + name.length * 100) }))

  test('takes only what the ranges touch: three fetches for short ones, and one more for each long one', async () => {
    const [requests, fetches] = [{}, {}]
    for (const count of [2, 8, 60]) {
      const repo = Repo.create()
      const side = (word) => Array.from({ length: count }, (_, at) => commit(`Step ${at}`, { [`f${at}`]: `${word}\n` }))
      repo.branch('main', 'main', history('past', 20))
      repo.branch('old', 'main', side('old'))
      repo.branch('main', 'main', history('later', 20))
      repo.branch('new', 'main', side('new'))
      const { hub, event } = forcePushed(repo)
      expect(reportOf(await hub.run('pull_request', event)).entries).toHaveLength(count)
      expect(hub.gitBytes).toBeLessThan(200_000)
      requests[count] = hub.requests.length
      fetches[count] = hub.requests.filter((request) => request.endsWith('/info/refs')).length
    }
    expect(fetches).toEqual({ 2: 3, 8: 5, 60: 5 })
    expect(requests[60]).toBe(requests[8])
  })

  test('follows a file that the base renamed, and passes over submodules', async () => {
    const module = { submodule: '1'.repeat(40) }
    const { hub, event } = forcePushed(
      twoVersions({
        base: { a: lines('a', 30) },
        old: [commit('Edit', { a: lines('a', 30, { 5: 'mine' }), module })],
        upstream: [commit('Move', { a: null, b: lines('a', 30, { 25: 'theirs' }) })],
        new: [commit('Edit', { b: lines('a', 30, { 5: 'mine', 25: 'theirs' }), module })],
      }),
    )
    expect((await hub.run('pull_request', event)).outputs).toMatchObject({
      verdict: 'unchanged',
      'code-changed': 'false',
    })
  })

  test('untangles a branch that merged its base', async () => {
    const repo = Repo.create()
    repo.branch('main', 'main', history('past', 3))
    repo.branch('old', 'main', [adds('a'), adds('b')])
    repo.branch('main', 'main', [...history('later', 40), adds('c')])
    repo.checkout('old')
    repo.git('merge', '--quiet', '--no-edit', 'main')
    repo.branch('new', 'main', [adds('a'), adds('b')])
    const { hub, event } = forcePushed(repo)
    expect(outline(reportOf(await hub.run('pull_request', event)))).toEqual(['unchanged 1>1', 'unchanged 2>2'])
  })

  test('works with SHA-256', async () => {
    const repo = Repo.create(undefined, '--object-format=sha256')
    for (const word of ['old', 'new']) repo.branch(word, 'main', [adds('f', word)])
    const { hub, event } = forcePushed(repo)
    expect(outline(reportOf(await hub.run('pull_request', event)))).toEqual(['modified 1>1'])
  })
})

describe('in a stack', () => {
  test("the parent's amend is not the child's", async () => {
    const { hub, build } = openStack()
    build('parent', 'main', adds('parent', 'second'))
    build('parent', 'parent', adds('more'))
    expect((await hub.run('pull_request', build('topic', 'parent', adds('child')))).outputs.verdict).toBe('unchanged')
    expect(hub.comments[0].body).toContain('based on another version of')
  })

  test('so is a parent that was merged, although the base has moved too far to be searched', async () => {
    const { hub, build } = openStack()
    hub.retarget('main')
    hub.review('ann')
    const others = Array.from({ length: 210 }, (_, at) => adds('other', `${at}`))
    build('main', 'main', ...others, { ...adds('parent', 'edited'), merge: ['parent'] })
    const run = await hub.run('pull_request', build('topic', 'main', adds('child')))
    expect(outline(reportOf(run))).toEqual(['landed 1>', 'unchanged 2>1'])
  })

  test('the tenth quiet restack costs as much as the second', async () => {
    const costs = []
    for (const count of [2, 10]) {
      const { hub, build } = openStack()
      hub.review('ann')
      const events = Array.from({ length: count }, (_, at) => {
        build('parent', 'main', adds('parent', `take ${at}`))
        return build('topic', 'parent', adds('child'))
      })
      expect((await hub.run('pull_request', events.at(-1), { skip: 'unchanged' })).outputs.verdict).toBe('unchanged')
      costs.push([/\/api\//, /info\/refs/].map((kind) => hub.requests.filter((line) => kind.test(line)).length))
    }
    expect(costs[1]).toEqual(costs[0])
    expect([costs[1][0] <= 20, costs[1][1]]).toEqual([true, 3])
  })

  test('a squash-merged parent and a new base are told, and change nothing', async () => {
    const { hub, build } = openStack()
    build('main', 'main', { ...adds('parent', 'first'), message: 'Squashed' })
    hub.retarget('main')
    const run = await hub.run('pull_request', build('topic', 'main', adds('child')))
    expect(outline(reportOf(run))).toEqual(['unchanged 1>1'])
    expect(hub.comments[0].body).toContain('base changed from `parent` to `main`')
  })
})

describe('the HTML report', () => {
  const long = () =>
    forcePushed(
      twoVersions({ old: [adds('f')], new: [adds('f'), commit('Long', { long: lines('a long line', 9000) })] }),
    )

  test('is uploaded unzipped and linked when the comment is cut', async () => {
    const { hub, event } = long()
    const { outputs } = await hub.run('pull_request', event, {}, artifactEnv)
    expect(hub.artifacts).toMatchObject([{ type: 'text/html', content: readFileSync(outputs['html-path'], 'utf8') }])
    expect(hub.comments[0].body).toMatch(/Cut to fit.*\[HTML report\]\(.*\/actions\/runs\/1\/artifacts\/1\)/)
    expect(hub.comments[0].body.length).toBeLessThanOrEqual(65_536)
  })

  test.each([
    ['auto', amended, 0],
    ['always', amended, 1],
    ['never', long, 0],
  ])('follows html-report: %s', async (choice, make, uploads) => {
    const { hub, event } = make()
    await hub.run('pull_request', event, { 'html-report': choice }, artifactEnv)
    expect([hub.artifacts.length, hub.comments[0].body.includes('[HTML report]')]).toEqual([uploads, uploads > 0])
  })

  test.each([
    ['is refused', artifactEnv],
    ['is not on offer', {}],
  ])('gives way to the job summary if the upload %s', async (_, env) => {
    const { hub, event } = long()
    hub.fail(/CreateArtifact/, { status: 403, json: { msg: 'no' } })
    const { status, summary } = await hub.run('pull_request', event, {}, env)
    expect(status).toBe(0)
    expect(hub.comments[0].body).toContain('[job summary](')
    expect(summary).toContain('a long line 9000')
  })
})
