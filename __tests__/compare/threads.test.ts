// Threads on random lines, through amends, rebases, squashes, merges and renames. Every line's text occurs once, so the
// oracle finds a line by searching for it, and needs no diff.
import { expect, test } from 'vitest'
import { GitHub } from '../support/github/github.js'
import { commit, Repo } from '../support/repo.js'
import { pickerFor, seeded } from '../support/seeded.js'

/** The file has this many slots of twelve lines. The base edits line 3 of a slot, and the author line 9, so none conflict. */
const SLOTS = 8
const [BASE_LINE, OWN_LINE] = [3, 9]

/** `edits` maps the number of an original line to the lines that stand in its place. */
const linesWith = (edits) => Array.from({ length: 12 * SLOTS }, (_, at) => edits[at + 1] ?? [`line ${at + 1}`]).flat()
const textWith = (...edits) => `${linesWith(Object.assign({}, ...edits)).join('\n')}\n`

async function play(seed) {
  const pick = pickerFor(seed)
  let count = 0
  const edit = (offset) => ({
    [12 * pick(SLOTS) + offset]: Array.from({ length: 1 + pick(4) }, () => `new ${count++}`),
  })
  const repo = Repo.create({ first: textWith() })
  const hub = new GitHub(repo)
  const reviewed = { ...edit(OWN_LINE), ...edit(OWN_LINE) }
  const state = { base: {}, own: reviewed, basePath: 'first', path: 'first' }
  const files = (path, text) => ({ first: null, second: null, third: null, [path]: text })
  const push = (from, more) => {
    repo.branch('topic', repo.id(from), [
      commit(`Work ${count++}`, files(state.path, textWith(state.base, state.own)), more),
    ])
    return hub.push('topic', 'topic')
  }
  const moveBase = () => {
    state.base = { ...state.base, ...edit(BASE_LINE) }
    if (state.path === 'first' && !pick(3)) state.path = state.basePath = 'second'
    repo.branch('main', 'main', [commit('Move on', files(state.basePath, textWith(state.base)))])
    hub.push('main', 'main')
  }
  hub.push('main', 'main')
  push('main')
  const review = hub.review('ann')
  const earlier = linesWith(reviewed)
  for (const [at, text] of earlier.entries()) hub.thread(review, 'first', at + 1, text)

  const steps = [
    () => push('main'),
    () => Object.assign(state, { own: { ...state.own, ...edit(OWN_LINE) } }) && push(pick(2) ? 'main' : 'topic'),
    () => moveBase() ?? push('main'),
    () => moveBase() ?? push('topic', { merge: ['main'] }),
    () => Object.assign(state, { path: 'third' }) && push('topic'),
  ]
  const events = Array.from({ length: 2 + pick(3) }, () => steps[pick(steps.length)]())
  await hub.run('pull_request', events.at(-1), { status: true, comment: 'none' })
  const said = [...hub.ownComments[0].body.matchAll(/^- \[`(.*?)`\].* · `(\w+):(\d+)` · (.*)/gm)]
  expect(said, `seed ${seed}`).toHaveLength(earlier.length)

  const [replayed, later] = [reviewed, state.own].map((own) => linesWith({ ...state.base, ...own }))
  const removedAt = [...replayed.keys()].filter((at) => !later.includes(replayed[at]))
  return said.map(([, text, path, line, fate]) => {
    const at = replayed.indexOf(text)
    const isNear = at >= 0 && removedAt.some((each) => Math.abs(each - at) <= 3)
    expect([text, path, fate], `seed ${seed}`).toEqual([text, state.path, isNear ? 'changed' : 'untouched'])
    if (later.includes(text)) expect(later[line - 1], `seed ${seed}`).toBe(text)
    return fate
  })
}

test('each thread is at its line, and is changed only if the author edited within three lines of it', async () => {
  const { seed, numRuns } = seeded(8)
  const fates = []
  for (let run = 0; run < numRuns; run++) fates.push(...(await play(1000 * seed + run)))
  expect(new Set(fates)).toEqual(new Set(['changed', 'untouched']))
})
