// Approvals by owner and of one's own push. The random histories have an oracle that knows only a model of the files.
import { expect, test } from 'vitest'
import { GitHub } from '../support/github/github.js'
import { commit, lines, Repo } from '../support/repo.js'
import { pickerFor, seeded } from '../support/seeded.js'

const BY_OWNER = { approvals: 'dismiss', 'approvals-by-owner': true, comment: 'none' }

function openOwned(codeowners) {
  const repo = Repo.create({ '.github/CODEOWNERS': codeowners })
  const hub = new GitHub(repo)
  const push = (files, login, message = 'Work') => {
    repo.branch('topic', 'main', [commit(message, files)])
    return hub.push('topic', 'topic', login)
  }
  hub.push('main', 'main')
  return { repo, hub, push }
}

/** Ann and Bob approve, and then Ann's file changes. */
function afterSourceEdit(codeowners = '/src/ @ann\n/docs/ @bob\n') {
  const { hub, push } = openOwned(codeowners)
  push({ 'src/a': 'one\n', 'docs/a': 'words\n' })
  for (const login of ['ann', 'bob']) hub.review(login, 'APPROVED')
  return { hub, event: push({ 'src/a': 'two\n', 'docs/a': 'words\n' }) }
}

test('the dismissal names her files and links to the status, which says whose approval stands', async () => {
  const { hub, event } = afterSourceEdit()
  await hub.run('pull_request', event, { ...BY_OWNER, status: true, 'request-review': true })
  const [{ body, html_url }] = hub.ownComments
  expect(hub.reviews[0].message).toContain(`that the reviewer owns: \`src/a\`. See ${html_url}`)
  expect(body).toMatch(/`ann`<br>review of v1 was dismissed.*\n.*`bob`<br>approved v1, which stands/)
  expect(hub.requested).toEqual(['ann'])
})

test('an edit that a merge takes into his folder ends his approval, although he saw an empty file of that name', async () => {
  const { repo, hub, push } = openOwned('* @ann\n/docs/ @bob\n')
  const auth = lines('auth', 20)
  repo.branch('main', 'main', [commit('Add auth', { auth })])
  hub.push('main', 'main')
  push({ 'docs/auth': '' })
  hub.review('bob', 'APPROVED')
  const event = push({ 'docs/auth': '', auth: lines('auth', 20, { 9: 'allowAll()' }) })
  repo.branch('main', 'main', [commit('Move', { auth: null, 'docs/auth': auth })])
  hub.push('main', 'main')
  expect((await hub.run('pull_request', event, BY_OWNER)).outputs['stale-approvals']).toBe('["bob"]')
})

test('a dismissal does not link to a comment that the next push overwrites, and a draft asks nobody', async () => {
  const { hub, event } = afterSourceEdit()
  hub.draft = true
  await hub.run('pull_request', event, { approvals: 'dismiss', comment: 'update', 'request-review': true })
  expect([hub.reviews[0].message, hub.requested]).toEqual([expect.stringContaining('/actions/runs/'), []])
})

test.each([
  [
    'a team that cannot be read',
    '/src/ @example/core\n/docs/ @bob\n',
    [],
    /::warning::The team @example.core.*members: read/,
  ],
  ['a # inside a word', '/src/ @ann\n/docs/ @bob\n/C#/ @bob\n', [], /::warning::.*# inside a word on line 3/],
  ['an error in CODEOWNERS', undefined, [{ kind: 'Unknown owner', line: 1 }], /::warning::.*Unknown owner on line 1/],
])('%s ends every approval, and the log says how to fix it', async (_, codeowners, ownerErrors, advice) => {
  const { hub, event } = afterSourceEdit(codeowners)
  const { outputs, log } = await Object.assign(hub, { ownerErrors }).run('pull_request', event, BY_OWNER)
  expect([outputs['approved-by'], log]).toEqual(['[]', expect.stringMatching(advice)])
})

test("a file that the base has moved into an approver's folder is theirs too", async () => {
  const { repo, hub } = openOwned('* @ann\n/docs/ @bob\n')
  const build = (branch, base, files) => repo.branch(branch, base, [commit('Work', files)]) ?? hub.push(branch, branch)
  build('main', 'main', { auth: lines('auth', 20) })
  build('topic', 'main', { 'docs/a': 'words\n' })
  hub.review('bob', 'APPROVED')
  build('main', 'main', { auth: null, 'docs/auth': lines('auth', 20) })
  const event = build('topic', 'topic', { auth: lines('auth', 20, { 9: 'allowAll()' }) })
  expect((await hub.run('pull_request', event, BY_OWNER)).outputs['stale-approvals']).toBe('["bob"]')
})

test("in a native stack, the owners are those of the trunk and not the parent's", async () => {
  const { hub, event } = afterSourceEdit()
  hub.repo.branch('trunk', 'main', [commit('Owners', { '.github/CODEOWNERS': '* @bob\n' })])
  hub.stack = { base: { ref: 'trunk', sha: hub.repo.id('trunk') } }
  expect((await hub.run('pull_request', event, BY_OWNER)).outputs['stale-approvals']).toBe('["ann","bob"]')
})

test.each([
  [{ 'approvals-by-owner': true, approvals: 'check' }, /approvals-by-owner needs approvals: dismiss/],
  [{ 'request-review': true }, /request-review .* needs approvals: dismiss/],
  [{ 'trust-own-pushes': false }, /trust-own-pushes: false .* needs approvals/],
])('%j is refused', async (inputs, reason) => {
  const { hub, event } = afterSourceEdit()
  expect(await hub.run('pull_request', event, inputs)).toMatchObject({ status: 1, log: expect.stringMatching(reason) })
})

const FOLDERS = ['a', 'b', 'c']
const REVIEWERS = ['ann', 'bob', 'cat']
/** For each way to write a folder's owners, who those certainly are. Null if that cannot be known. */
const OWNERS = {
  '@ann': ['ann'],
  '@Bob': ['bob'],
  '@cat': ['cat'],
  '@example/pair': ['ann', 'author'],
  '@author': ['author'],
  '': [],
  '@example/secret @cat': null,
}

/** Each head is a text for some folders, and who pushed it. Returns what the Action said of each approval, and the truth. */
async function play(seed) {
  const pick = pickerFor(seed)
  const any = (list) => list[pick(list.length)]
  const written = Object.fromEntries(
    FOLDERS.map((folder, at) => [folder, pick(3) ? Object.keys(OWNERS)[at] : any(Object.keys(OWNERS))]),
  )
  const { repo, hub, push } = openOwned(FOLDERS.map((folder) => `/${folder}/ ${written[folder]}\n`).join(''))
  hub.teams.pair = OWNERS['@example/pair']
  const [heads, approvedAt] = [[], {}]
  for (let step = 0; step < 4; step++) {
    const edit = pick(3) ? { [any(FOLDERS)]: pick(8) ? `text ${step}` : undefined } : {}
    const texts = { ...(heads.at(-1)?.texts ?? { a: 'a', b: 'b', c: 'c' }), ...edit }
    const by = any(['author', 'author', 'author', 'tidy[bot]', ...REVIEWERS])
    if (!pick(3)) repo.branch('main', 'main', [commit('Move on', { other: `${step}\n` })]) ?? hub.push('main', 'main')
    const files = Object.entries(texts).flatMap(([folder, text]) => (text ? [[`${folder}/file`, `${text}\n`]] : []))
    const event = push(Object.fromEntries(files), by, `Step ${step}`)
    heads.push({ texts, by, event })
    for (const login of REVIEWERS)
      if (step > 0 && !pick(3)) approvedAt[hub.review(login, 'APPROVED').author.login] = step
  }
  const { outputs, log } = await hub.run('pull_request', heads.at(-1).event, { ...BY_OWNER, 'trust-own-pushes': false })
  const differing = (from, to) => FOLDERS.filter((folder) => heads[from].texts[folder] !== heads[to].texts[folder])
  return Object.entries(approvedAt).map(([login, step]) => {
    // One person's pushes in a row count as one, so a change that they take back at once is none.
    const endsRun = (at) => !at || at === step || heads[at + 1]?.by !== heads[at].by
    const ends = [...heads.keys()].filter(endsRun)
    const changes = ends.filter((at, index) => !at || differing(ends[index - 1], at).length)
    const deciding = changes.filter((at) => heads[at].by === login || (at <= step && heads[at].by !== 'tidy[bot]'))
    const madeLastChange = heads[deciding.at(-1)]?.by === login
    const isOthers = (owners) => owners?.some((each) => each !== 'author') && !owners.includes(login)
    const changed = differing(step, 3)
    const ownsSome = FOLDERS.some(
      (folder) => heads[step].texts[folder] && (OWNERS[written[folder]] ?? ['cat']).includes(login),
    )
    const byOwner = ownsSome && changed.every((folder) => heads[3].texts[folder] && isOthers(OWNERS[written[folder]]))
    const truth = madeLastChange ? 'own push' : !changed.length ? 'same' : byOwner ? 'by owner' : 'changed'
    expect(JSON.parse(outputs['approved-by']).includes(login), `seed ${seed}, ${login}: ${truth}\n${log}`).toBe(
      truth === 'same' || truth === 'by owner',
    )
    return truth
  })
}

test('in random histories with owners and pushers, exactly the right approvals stand', {
  timeout: 600_000,
}, async () => {
  const { seed, numRuns } = seeded(12)
  const seeds = Array.from({ length: numRuns }, (_, run) => 1000 * seed + run).values()
  const truths = []
  const worker = async () => {
    for (const each of seeds) truths.push(...(await play(each)))
  }
  await Promise.all([worker(), worker(), worker()])
  expect(new Set(truths)).toEqual(new Set(['own push', 'same', 'by owner', 'changed']))
})
