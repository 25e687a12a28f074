// Makes each recipe's edits to the README's workflow, and runs the result for each of its events.
import { readdirSync, readFileSync } from 'node:fs'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { fakePrograms } from '../support/fake-programs.js'
import { GitHub } from '../support/github/github.js'
import { metadata } from '../support/github/runner.js'
import { projectPath } from '../support/product.js'
import { adds, openPull } from '../support/pull.js'
import { Repo } from '../support/repo.js'
import { runWorkflow } from '../support/workflow.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')
const blocksOf = (text) => [...text.matchAll(/^```(?:yaml|diff)\n(.*?)^```/gms)].map(([, block]) => block)
const [README, ...otherBlocks] = blocksOf(read('README.md'))
const sections = read('docs/recipes.md')
  .split(/^##+ /m)
  .map((text) => [text.split('\n')[0], blocksOf(text)])
const BLOCKS = Object.fromEntries(sections.filter(([, blocks]) => blocks.length))
const { 'The relay': relayBlocks, 'Everything turned on': allBlocks, ...EDITS } = BLOCKS
const [[RELAY], [EVERYTHING]] = [relayBlocks, allBlocks]

/** A block is a diff. One without any line of the workflow is added at its end. */
function edited(workflow, block) {
  const side = (sign) => block.replace(new RegExp(`^[^ ${sign}].*\\n`, 'gm'), '').replace(/^./gm, '')
  return side('-') ? workflow.replace(side('-'), () => side('+')) : workflow + side('+')
}
const withRecipes = (...titles) => titles.flatMap((title) => EDITS[title]).reduce(edited, README)

const APPROVALS = ['Forks', 'Approvals']
const WORKFLOWS = {
  'The README': README,
  ...Object.fromEntries(Object.keys(EDITS).map((title) => [title, withRecipes(title)])),
  Approvals: withRecipes(...APPROVALS),
  'Code owners': withRecipes(...APPROVALS, 'Code owners'),
  'The relay': RELAY,
  Everything: EVERYTHING,
}

test('the README has one workflow, and "everything" is that with every edit', () => {
  expect(otherBlocks).toEqual([])
  expect(parse(EVERYTHING)).toEqual(parse(withRecipes(...Object.keys(EDITS))))
  expect(parse(RELAY).on.workflow_run.workflows).toEqual([parse(README).name])
})

describe("GitHub's schema and action.yml", () => {
  const own = readdirSync(projectPath('.github/workflows')).map((name) => [name, read(`.github/workflows/${name}`)])
  const errorsIn = (content) =>
    parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors()
  const stepsOf = (text) => Object.values(parse(text).jobs).flatMap((job) => job.steps)

  test('tell bad from good', () => {
    expect(errorsIn(README.replace('runs-on', 'runs-in'))).not.toEqual([])
  })

  test.each([...Object.entries(WORKFLOWS), ...own])('take %s', (_, text) => {
    expect(errorsIn(text)).toEqual([])
    const major = JSON.parse(read('package.json')).version.split('.')[0]
    const isOurs = ({ uses }) => uses === './' || uses === `OWNER/range-diff-action@v${major}`
    const inputs = stepsOf(text).flatMap((step) => (isOurs(step) ? Object.keys(step.with ?? {}) : []))
    const outputs = [...text.matchAll(/steps\.diff\.outputs\.([\w-]+)/g)].map(([, name]) => name)
    expect(Object.keys(metadata.inputs)).toEqual(expect.arrayContaining(inputs))
    expect(Object.keys(metadata.outputs)).toEqual(expect.arrayContaining(outputs))
    const isPinned = (step) => !step.uses || isOurs(step) || /@[0-9a-f]{40}$/.test(step.uses)
    expect(stepsOf(text).filter((step) => !isPinned(step))).toEqual([])
  })
})

/** A backport is opened and approved, rebased, changed, and then compared in both ways. */
async function play(text) {
  const workflow = parse(text)
  const repo = Repo.create({ CODEOWNERS: '/f @ann\n/g @bob\n' })
  const hub = new GitHub(repo, 'release/1')
  const { PATH, logged } = fakePrograms({ gh: 'echo "$@" >> $LOG', 'your-review-bot': 'cat >> $LOG' })
  const push = (branch, base, ...commits) => {
    repo.branch(branch, base, commits)
    return hub.push(branch, branch)
  }
  const trigger = 'pull_request_target' in workflow.on ? 'pull_request_target' : 'pull_request'
  const relay = () => ({ ...Object.assign(hub, { fork: 'someone/uploader' }).relay(), action: 'completed' })
  const tried = new Set()
  const run = async (...event) => {
    const given = workflow.on.workflow_run && event[0] === trigger ? ['workflow_run', relay()] : event
    for (const { status, log } of await runWorkflow(hub, workflow, given, PATH)) {
      expect([given[0], status, /::(warning|error)/.test(log)], log).toEqual([given[0], 0, false])
      tried.add(given[0])
    }
  }
  const work = (word) => [adds('f'), adds('g', word)]
  push('release/1', 'main')
  push('main', 'main', ...work('one'))
  await run(trigger, { action: 'opened', pull_request: push('topic', 'release/1', ...work('one')).pull_request })
  for (const login of ['ann', 'bob']) hub.review(login, 'APPROVED')
  await run('pull_request_review', { action: 'submitted', pull_request: hub.pull })
  push('release/1', 'release/1', adds('other'))
  await run(trigger, push('topic', 'release/1', ...work('one')))
  await run(trigger, push('topic', 'release/1', ...work('two')))
  await run('merge_group', { action: 'checks_requested' })
  await run('issue_comment', hub.comment(hub.author, '/range-diff v1 v2'))
  await run('workflow_dispatch', { inputs: { 'pull-request': `${hub.number}`, before: 'v2', after: 'v3' } })
  expect([...tried].sort()).toEqual(Object.keys(workflow.on).sort())
  const said = hub.ownComments.map(({ body }) => /^\*\*(.*?):?\*\*/.exec(body)[1])
  return { said, states: hub.reviews.map(({ state }) => state), requested: hub.requested, logged: logged() }
}

const [STATUS, REBASE, AMEND] = ['Review status at v3', 'v1 → v2: no code change', 'v2 → v3: code changed']
const AS_README = {
  said: [STATUS, REBASE, AMEND, REBASE, AMEND],
  states: ['APPROVED', 'APPROVED'],
  requested: [],
  logged: '',
}
const BY_OWNER = { states: ['APPROVED', 'DISMISSED'], requested: ['bob'] }
const BACKPORT = 'Backport: differs from the originals'
const PAST_SKIPPED = 'v1 → v3: code changed'
const RESULTS = {
  'The README': {},
  Forks: {},
  'The relay': { said: [STATUS, REBASE, AMEND] },
  Approvals: { states: ['DISMISSED', 'DISMISSED'], requested: ['ann', 'bob'] },
  'Code owners': BY_OWNER,
  "An app's token": {},
  Backports: { said: [BACKPORT, ...AS_README.said] },
  'A label': { logged: 'api repos/example/uploader/issues/7/labels -f labels[]=needs-review\n' },
  'A review bot': { logged: expect.stringMatching(/^diff --git a\/g b\/g\n(?!.*diff).*-one\n\+two\n/s) },
  Stacks: { said: [STATUS, PAST_SKIPPED, REBASE, AMEND] },
  Everything: {
    ...BY_OWNER,
    said: [BACKPORT, STATUS, PAST_SKIPPED, REBASE, AMEND],
    logged: expect.stringMatching(/^api.*\+two/s),
  },
}

test.concurrent.each(Object.keys(WORKFLOWS))('%s does what the docs say', async (title) => {
  expect(RESULTS).toHaveProperty([title])
  expect(await play(WORKFLOWS[title])).toEqual({ ...AS_README, ...RESULTS[title] })
})

test("our own workflow is the README's, and its comments name this repository", async () => {
  const [own, shown] = [read('.github/workflows/range-diff.yml'), README].map((text) => parse(text))
  expect(own.on).toEqual(shown.on)
  expect(own.jobs['range-diff'].steps.at(-1).with).toMatchObject(shown.jobs['range-diff'].steps[0].with)
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'), {}, { GITHUB_ACTION_REPOSITORY: '', GITHUB_WORKSPACE: projectPath('.') })
  expect(hub.ownComments[0].body).toContain('github:example/uploader\n')
})
