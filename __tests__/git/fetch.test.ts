// What is fetched of a tangled history must give git the answers of the full clone, and must not be all of it.
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { Retrier } from '../../src/basics/retry.js'
import { boundaryOf, mergeBases } from '../../src/git/commits.js'
import { Fetcher } from '../../src/git/fetch/fetcher.js'
import { presentObjects, remoteConfig } from '../../src/git/fetch/origin.js'
import { Workspace } from '../../src/git/workspace.js'
import { Repo } from '../support/repo.js'
import { pickerFor } from '../support/seeded.js'
import { tangledHistory } from '../support/tangled-history.js'

const COMMITS = 600

async function withFetcher(repo, use) {
  const workspace = new Workspace({ objectFormat: 'sha1', config: remoteConfig(pathToFileURL(repo.dir).href) })
  const { commits } = new Fetcher(workspace, new Retrier(() => {}), () => {})
  return use(commits, workspace).finally(() => workspace.close())
}

test.each([false, true])('with wrong clocks: %s', async (wrongClocks) => {
  const fetched = []
  for (let seed = 0; seed < 15 * Number(process.env.RUNS ?? 1); seed++) {
    const [repo, pick] = [Repo.create(), pickerFor(seed)]
    repo.git('config', 'uploadpack.allowFilter', 'true')
    const ids = tangledHistory(repo, pick, { commits: COMMITS, wrongClocks })
    repo.git('update-ref', 'refs/heads/main', ids.at(-1))
    repo.git('repack', '-adfkqb')
    const [tip, head] = [ids.at(-1 - pick(60)), ids.at(-1 - pick(20))]
    const [ofTip, ofHead] = [tip, head].map((id) => repo.git('rev-list', id).split('\n'))
    const own = ofHead.filter((id) => !ofTip.includes(id)).sort()
    const forkPoints = repo.git('merge-base', '--all', tip, head).split('\n').sort()

    await withFetcher(repo, async (fetcher, workspace) => {
      const [listed] = await fetcher.fetchRanges([{ head, tip, forkPoint: forkPoints[0], length: own.length }])
      expect(listed.map(({ id }) => id).sort(), `seed ${seed}`).toEqual(own)
      await fetcher.fetchHistoryBehind(listed)
      if (own.length)
        expect((await mergeBases(workspace.git, head, boundaryOf(listed))).sort(), `seed ${seed}`).toEqual(forkPoints)
      fetched.push((await presentObjects(workspace)).size)
    })
    const relation = await withFetcher(repo, (fetcher) => fetcher.relate(tip, head))
    expect([relation.ahead, forkPoints.includes(relation.forkPoint)], `seed ${seed}`).toEqual([own.length, true])
  }
  if (!wrongClocks) expect(Math.max(...fetched)).toBeLessThan(COMMITS / 4)
})
