// "The same" beside git's own merge, on random graphs. GRAPHS=2000 tries more, and prints the counts.
import { expect, test, vi } from 'vitest'
import { compare } from '../../../dist/library/index.js'
import { GitHub } from '../../support/github/github.js'
import { reportOf } from '../../support/pull.js'
import { gitsMerge, randomGraph } from '../../support/random-graph.js'
import { commit, lines, twoVersions } from '../../support/repo.js'
import { pickerFor } from '../../support/seeded.js'

const COUNT = Number(process.env.GRAPHS ?? 60)
const FIRST_SEED = Number(process.env.SEED ?? 1) * 100_000
vi.setConfig({ testTimeout: COUNT * 5000 })

const WAYS = {
  'the library': ({ repo, tip, before, after }) => compare({ cwd: repo.dir, base: tip, before, after }),
  "the Action's partial fetch": async ({ repo, tip, before, after }) => {
    const hub = new GitHub(repo)
    hub.push('main', tip)
    hub.push('topic', before)
    return reportOf(await hub.run('pull_request', hub.push('topic', after), { 'on-push': 'any', comment: 'none' }))
  },
}

test.each([
  ['the library', COUNT],
  ["the Action's partial fetch", COUNT / 4],
])('through %s, each path that git merges differently is in the net diff', async (way, count) => {
  const tally = { graphs: 0, alike: 0, different: 0, alarms: 0, wronglySame: [], hidden: [] }
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
    const graph = randomGraph(pickerFor(seed))
    const { repo, tip, before, after } = graph
    const merges = [before, after].map((head) => gitsMerge(repo, tip, head))
    const conflicts = merges.flatMap((merge) => merge.conflicts)
    const paths = repo.git('diff-tree', '-r', '--name-only', merges[0].tree, merges[1].tree).split('\n')
    const differing = paths.filter((path) => path && !conflicts.includes(path))
    const { verdict, netDiff } = await WAYS[way](graph)
    if (differing.length && verdict !== 'changed') tally.wronglySame.push(seed)
    // Folders are renamed, so one file can have several paths. If src/c conflicts as lib/c in one of the merges, git
    // has no answer for src/c either.
    const fileName = (path) => path.split('/').at(-1)
    const shown = netDiff.filter(({ resolved }) => !resolved).map(({ path }) => path)
    const accountedFor = [...shown, ...conflicts].map(fileName)
    if (differing.some((path) => !accountedFor.includes(fileName(path)))) tally.hidden.push(seed)
    const isAlike = !differing.length && !conflicts.length
    tally.graphs++
    tally.different += Number(differing.length > 0)
    tally.alike += Number(isAlike)
    tally.alarms += Number(isAlike && verdict === 'changed')
  }
  if (process.env.GRAPHS) console.log(way, tally)
  expect(tally).toMatchObject({ wronglySame: [], hidden: [] })
  expect(tally.different).toBeGreaterThan(0)
  // About 15% are false alarms. The margin is for chance, which matters most where there are few graphs.
  expect(tally.alarms).toBeLessThan(0.15 * tally.alike + Math.sqrt(tally.alike))
})

test('how the earlier version is cut into commits never makes a change the same, unless the base has that work', async () => {
  let changes = 0
  for (let seed = FIRST_SEED; seed < FIRST_SEED + COUNT / 2; seed++) {
    const pick = pickerFor(seed)
    const draw = (name) => ({ [2 + 3 * pick(4)]: `${name} ${pick(2)}`, [2 + 3 * pick(4)]: `${name} ${pick(2)}` })
    const version = (name) => ({ old: lines('old', 14, draw(name)), made: lines('made', 14, draw(name)) })
    const [detour, earlier, landed] = [version('detour'), version('own'), version('landed')]
    const later = pick(2) ? earlier : { ...earlier, made: lines('made', 13) }
    const verdictOf = async (old) => {
      const series = { base: { old: lines('old', 14) }, old, upstream: [commit('Other', landed)] }
      const repo = twoVersions({ ...series, new: [commit('Work', later)] })
      return (await compare({ cwd: repo.dir, base: 'main', before: 'old', after: 'new' })).verdict
    }
    if ((await verdictOf([commit('Work', earlier)])) !== 'changed') continue
    changes++
    const cuts = [[{ made: earlier.made }], [detour], [{ old: detour.old }, { made: detour.made }], [{ made: '' }]]
    const steps = cuts[pick(cuts.length)].map((files) => commit('Step', files))
    expect(await verdictOf([...steps, commit('Work', earlier)]), `seed ${seed}`).toBe('changed')
  }
  expect(changes).toBeGreaterThan(COUNT / 4)
})
