// Git servers that are set up in other ways than a plain one.
import { expect, test } from 'vitest'
import { forcePushed } from '../support/github/github.js'
import { adds, amended, netChange } from '../support/pull.js'
import { commit, lines, Repo } from '../support/repo.js'

test('a server with bitmaps sends no history, although it stores new commits as deltas against old ones', async () => {
  const repo = Repo.create()
  // A commit with a shorter form of a long message is stored as a delta against the longer one.
  const step = (name, words) => commit(`Step ${name}\n\n${lines('Why', words)}`, { [`dir/${name}`]: `${name}\n` })
  const steps = (prefix, count, words) => Array.from({ length: count }, (_, at) => step(`${prefix}${at}`, words))
  repo.branch('main', 'main', steps('main', 1500, 60))
  repo.branch('old', 'main', [adds('f', 'old'), ...steps('own', 12, 50)])
  repo.branch('new', 'main', [adds('f', 'new'), ...steps('own', 12, 50)])
  repo.git('repack', '-adfqb', '--window=2000')
  const { hub, event } = forcePushed(repo)
  expect(netChange(await hub.run('pull_request', event))).toEqual(['-old', '+new'])
  expect(hub.gitBytes).toBeLessThan(100_000)
})

test.each([['tree'], ['tree', 'blob:none']].map((each) => [each]))(
  'a server that refuses the filters %j is asked with a weaker one',
  async (filters) => {
    const { hub, event } = amended()
    for (const filter of filters) hub.repo.git('config', `uploadpackfilter.${filter}.allow`, 'false')
    const run = await hub.run('pull_request', event)
    expect(netChange(run)).toEqual(['-old', '+new'])
    expect(run.log.match(/::warning::The git server refuses --filter/g)).toHaveLength(filters.length)
  },
)

test('a refused tree is not taken for a lost commit', async () => {
  const { hub, event } = amended()
  const tree = hub.repo.git('rev-parse', 'new^{tree}')
  const refusal = `ERR upload-pack: not our ref ${tree}`
  const packet = (refusal.length + 4).toString(16).padStart(4, '0') + refusal
  hub.fail(new RegExp(`want ${tree}`), { headers: { 'content-type': 'application/x-git-upload-pack-result' }, packet })
  const { log, outputs } = await hub.run('pull_request', event)
  expect(log).toContain('refuses to send a tree or a file by its id')
  expect(outputs['code-changed']).toBe('true')
})
