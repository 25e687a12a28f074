// Whenever CommitGraph says that a shallow clone shows enough, git must answer there as it does in the full clone.
import { expect, test } from 'vitest'
import { CommitGraph } from '../../src/git/commit-graph.js'
import { Repo } from '../support/repo.js'
import { pickerFor } from '../support/seeded.js'
import { tangledHistory } from '../support/tangled-history.js'

test('a shallow clone that is said to show enough gives the answers of the full clone', () => {
  const tally = { enough: 0, misleading: 0 }
  for (let seed = 0; seed < 12; seed++) {
    const [repo, pick] = [Repo.create(), pickerFor(seed)]
    const ids = tangledHistory(repo, pick)
    for (let round = 0; round < 8; round++) {
      const [base, head] = [ids.at(-1 - pick(8)), ids.at(-1 - pick(8))]
      const answers = () => [
        repo.git('rev-list', `${base}..${head}`),
        repo.git('rev-list', '--boundary', `${base}...${head}`).includes('-') && mergeBases(repo, base, head),
      ]
      repo.write({ '.git/shallow': '' })
      const inFullClone = answers()
      const cuts = Array.from({ length: 3 }, () => ids.at(-1 - pick(25)))
      repo.write({ '.git/shallow': `${cuts.join('\n')}\n` })
      const rows = repo.git('rev-list', '--parents', base, head).split('\n')
      const parents = new Map(rows.map((row) => row.split(' ')).map(([id, ...others]) => [id, others]))
      const graph = new CommitGraph(parents, cuts)
      const agrees = JSON.stringify(answers()) === JSON.stringify(inFullClone)
      const isEnough =
        !graph.gapToRelate(base, head) || (!graph.gapBetween(base, head) && graph.showsOwnCommits([base], head))
      if (isEnough) expect(agrees, `seed ${seed}, round ${round}`).toBe(true)
      tally.enough += Number(isEnough)
      tally.misleading += Number(!agrees)
    }
  }
  expect(Math.min(tally.enough, tally.misleading)).toBeGreaterThan(10)
})

function mergeBases(repo, base, head) {
  return repo.git('merge-base', '--all', base, head).split('\n').sort()
}
