// The Action and the command on a real Gitea, with its own jobs, payloads and tokens.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.js'
import { asLaterVersion } from '../support/gitea/later-version.js'
import { openGiteaPull } from '../support/gitea/pull.js'
import { Gitea, PASSWORD } from '../support/gitea/server.js'
import { isSame } from '../support/history-oracle.js'
import { cli } from '../support/product.js'
import { adds } from '../support/pull.js'
import { commit, lines } from '../support/repo.js'
import { pickerFor } from '../support/seeded.js'
import { scratch } from '../support/temporary.js'

const gitea = new Gitea()
const [author, reviewer] = [{}, {}]
beforeAll(async () => {
  await gitea.start()
  Object.assign(author, await gitea.user('author'))
  Object.assign(reviewer, await gitea.user('reviewer'))
})
afterAll(() => gitea.stop())

const open = (options, commits = [adds('f', 'one')]) => openGiteaPull(gitea, author, commits, options)
const firstLines = ({ comments }) => comments.map((body) => body.split('\n')[0])

describe.concurrent('on Gitea', () => {
  test.for([
    { private: false, name: /v2 → v3/ },
    { private: true, name: /`\w{7}` → `\w{7}`/ },
  ])('an amend and a rebase are told apart, private: $private', async ({ name, ...options }) => {
    const pull = await open(options)
    await pull.push('topic', 'main', adds('f', 'two'))
    expect((await pull.run()).comments[0]).toContain('-🟩 one\n+🟩 two')
    await pull.push('main', 'main', adds('other'))
    await pull.push('topic', 'main', adds('f', 'two'))
    const run = await pull.run()
    expect(firstLines(run)).toEqual([
      expect.stringContaining('code changed'),
      expect.stringContaining('no code change'),
    ])
    expect(firstLines(run)[1]).toMatch(name)
    expect(run.comments.join()).not.toMatch(/GitHub|job summary/)
  })

  test('the status follows a thread to its new line', async () => {
    const pull = await open()
    const comments = [5, 12].map((line) => ({ path: 'f', body: `About line ${line}`, new_position: line }))
    await pull.api('POST', `/pulls/${pull.number}/reviews`, { event: 'COMMENT', comments }, reviewer)
    await pull.push('topic', 'topic', commit('Mend', { f: `top\n${adds('f', 'two').files.f}` }))
    const [status] = (await pull.run(undefined, { status: true })).comments
    expect(status).toMatch(/^\*\*Review status at v1\.1:\*\* `reviewer` has something to read/)
    expect(status).toMatch(/About line 5.*`f:6` · changed[\s\S]*About line 12.*`f:13` · untouched/)
  })

  test('a link in the comment lands on the line, where the reviewer can comment', async () => {
    const path = 'src/two words.js'
    const version = (word) => commit('Work', { [path]: lines('line', 200, { 150: `  return retry(limit - ${word})` }) })
    const pull = await open({}, [version('one')])
    await pull.push('topic', 'main', version('two'))
    await pull.run()
    const browser = await launchBrowser()
    try {
      const page = await browser.newPage({ viewport: { width: 1200, height: 700 } })
      await page.request.post(new URL('/user/login', pull.url).href, {
        form: { user_name: 'reviewer', password: PASSWORD },
      })
      await page.goto(pull.url)
      await page.getByRole('link', { name: '150', exact: true }).click()
      await page.waitForURL(/\/files#diff-/)
      const row = page.locator('tr', { has: page.locator(`[rel="${/diff-\w+/.exec(page.url())[0]}"]`) })
      await expect
        .poll(async () => (await row.boundingBox())?.y, { timeout: 20_000 })
        .toSatisfy((y) => y >= 0 && y < 700)
      await row.hover()
      await row.locator('.add-code-comment').click()
      await page.locator('.conversation-holder textarea').first().fill('Why two?')
      await page.locator('.conversation-holder .btn-add-single').click()
      await page.locator('.conversation-holder .render-content', { hasText: 'Why two?' }).waitFor()
    } finally {
      await browser.close()
    }
    const [review] = await pull.api('GET', `/pulls/${pull.number}/reviews`)
    const comments = await pull.api('GET', `/pulls/${pull.number}/reviews/${review.id}/comments`)
    expect(comments).toMatchObject([{ path, position: 150, body: 'Why two?' }])
  })

  test('a push is found behind pages of talk and of line comments', async () => {
    const pull = await open({ private: true })
    const comments = Array.from({ length: 45 }, (_, at) => ({
      path: 'f',
      body: `Remark ${at}`,
      new_position: 1 + (at % 12),
    }))
    await pull.api('POST', `/pulls/${pull.number}/reviews`, { event: 'COMMENT', comments })
    await pull.push('main', 'main', adds('other'))
    await pull.push('topic', 'main', adds('f', 'one'))
    const job = await pull.nextJob()
    const { outputs } = await asLaterVersion(gitea, (url) => pull.run(job, {}, url))
    expect(outputs['code-changed']).toBe('false')
  })

  test('the first comment catches up on a force-push that no job named', async () => {
    const pull = await open()
    await pull.push('topic', 'main', adds('f', 'two'))
    await pull.nextJob()
    await pull.push('topic', 'main', commit('Better words', adds('f', 'two').files))
    expect(firstLines(await pull.run())).toEqual([expect.stringMatching(/v1 → v3: code changed/)])
  })

  test('a late job that cannot tell what its push did says so', async () => {
    const pull = await open({ private: true })
    await pull.push('topic', 'main', adds('f', 'two'))
    const late = await pull.nextJob()
    await pull.push('topic', 'main', adds('f', 'three'))
    await pull.nextJob()
    expect(firstLines(await pull.run(late))).toEqual([expect.stringContaining('assume that the code changed')])
  })

  test('without the feed, a force-push whose job never ran is caught up on', async () => {
    const pull = await open({ private: true })
    await pull.push('topic', 'main', adds('f', 'two'))
    await pull.run()
    await pull.push('topic', 'main', adds('f', 'three'))
    await pull.nextJob()
    await pull.push('topic', 'main', adds('f', 'three'))
    expect((await pull.run()).comments[1]).toContain('-🟩 two\n+🟩 three')
  })

  test('/range-diff is obeyed from the author, and not from a stranger', async () => {
    const pull = await open()
    await pull.push('topic', 'main', adds('f', 'two'))
    await pull.nextJob()
    await pull.api('POST', `/issues/${pull.number}/comments`, { body: '/range-diff v1' }, reviewer)
    expect((await pull.run()).comments).toEqual([])
    await pull.api('POST', `/issues/${pull.number}/comments`, { body: '/range-diff v1' })
    expect(firstLines(await pull.run())).toEqual([expect.stringContaining('v1 → v2: code changed')])
  })

  test('a backport is checked, and approvals are refused with the reason', async () => {
    const pull = await open()
    await pull.push('next', 'main', commit('Mend the gate', adds('gate').files))
    await pull.push('topic', 'main', commit('[1.x] Mend the gate', adds('gate').files))
    expect(firstLines(await pull.run(undefined, { 'backport-of': 'next' }))[0]).toContain('same as the original')
    await pull.push('topic', 'main', adds('f', 'two'))
    expect(await pull.run(undefined, { approvals: 'check' })).toMatchObject({
      status: 1,
      log: expect.stringContaining('cannot be used on Gitea'),
    })
  })

  test('the command sends GITEA_TOKEN only to the server that it is for', async () => {
    const pull = await open({ private: true })
    await pull.push('topic', 'main', adds('f', 'two'))
    await pull.nextJob()
    const statusFor = (GITEA_INSTANCE_URL) =>
      cli({ dir: scratch() }, ['--exit-code', pull.url], { env: { GITEA_INSTANCE_URL, GITEA_TOKEN: author.token } })
        .status
    expect([gitea.url, 'http://127.0.0.1:1'].map(statusFor)).toEqual([1, 2])
  })

  test('the comment renders, and hostile text stays text', async () => {
    const hostile = 'Thank | @reviewer for #1 <img src=x> [a](http://127.0.0.1:1/) **b** :tada: $x$'
    const pull = await open()
    await pull.push('topic', 'main', adds('f', '<b>@reviewer #1'), commit(hostile, { '@reviewer|#1': 'x\n' }))
    await pull.run()
    const browser = await launchBrowser()
    try {
      const page = await browser.newPage()
      await page.goto(pull.url)
      const comment = page.locator('.render-content.markup', { hasText: 'code changed' })
      expect(await comment.locator('table').innerText()).toContain(hostile)
      expect(await comment.locator('img, .mention, .ref-issue, a[href*=":1/"], math').count()).toBe(0)
      expect(await comment.locator('.gi').allInnerTexts()).toContainEqual(expect.stringContaining('<b>@reviewer #1'))
    } finally {
      await browser.close()
    }
  })
})

/** Each step changes the base, the pull request's own work or both, and the pull request is then force-pushed. */
const STEPS = {
  reword: () => {},
  amend: (state, pick) => Object.assign(state.own, { [3 + 6 * pick(3)]: `own ${pick(1000)}` }),
  advance: (state, pick) => state.advance({ [21 + 3 * pick(4)]: `base ${pick(1000)}` }),
  takeIn: (state) => state.advance(Object.fromEntries(Object.entries(state.own).slice(0, 1))),
  undo: (state) =>
    Object.assign(
      state.own,
      Object.fromEntries(
        Object.keys(state.base)
          .slice(-1)
          .map((line) => [line, `f ${line}`]),
      ),
    ),
}

test.concurrent.for(Array.from({ length: 24 }, (_, seed) => seed))(
  'random history %i agrees with git',
  async (seed) => {
    const pick = pickerFor(seed)
    const text = (...edits) => ({ f: lines('f', 33, Object.assign({}, ...edits)) })
    const state = { own: { 3: 'own' }, base: {} }
    const work = (subject) => commit(subject, { ...text(state.base, state.own), ...adds('g').files })
    const pull = await open({ private: seed % 2 === 1, files: text() }, [work('Work')])
    state.advance = (edits) => pull.push('main', 'main', commit('Other', text(Object.assign(state.base, edits))))
    const sideNow = () => ({ head: pull.repo.id('topic'), tip: pull.repo.id('main') })
    for (let round = 0; round < 2; round++) {
      const then = sideNow()
      for (let count = 1 + pick(2); count > 0; count--) await Object.values(STEPS)[pick(5)](state, pick)
      await pull.push('topic', 'main', work(`Work ${round}`))
      const { outputs, log } = await pull.run()
      expect(outputs['code-changed'], log).toBe(String(!isSame(pull.repo, then, sideNow())))
    }
  },
)
