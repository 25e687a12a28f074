// Ranges with over a hundred merges, which are read in a quicker way than others.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { report } from '../support/product.js'
import { commit, Repo } from '../support/repo.js'

const TOPICS = 110
/** The merges of these topics have an edit of their own. They lie at both ends and around the middle. */
const EDITED = [0, 54, 55, 109]

/** Two releases on `main`, each of which merges many topics of one commit. Returns the ranges of both. */
function twoReleases() {
  const repo = Repo.create()
  const ends = [repo.id('main')]
  for (const release of ['first', 'second']) {
    const names = Array.from({ length: TOPICS }, (_, at) => `${release}-${at}`)
    repo.branch(
      release,
      'main',
      names.map((name) => commit(`Add ${name}`, { [name]: `${name}\n` })),
    )
    const merges = names.map((name, at) => {
      const edit = EDITED.includes(at) ? { [`edit-${name}`]: `in the merge of ${name}\n` } : {}
      return commit(`Merge ${name}`, { [name]: `${name}\n`, ...edit }, { merge: [`${release}~${TOPICS - 1 - at}`] })
    })
    repo.branch('main', 'main', merges)
    ends.push(repo.id('main'))
  }
  return { repo, first: `${ends[0]}..${ends[1]}`, second: `${ends[1]}..${ends[2]}` }
}

const { repo, first, second } = twoReleases()
const mergesOf = ({ entries }, side) =>
  entries.flatMap((entry) => entry[side].filter(({ merge }) => merge).map(({ subject }) => subject))
const editedIn = (release) => EDITED.map((at) => `Merge ${release}-${at}`)

test('every merge with edits is listed, in order, and the repository gains no file', () => {
  const result = report(repo, [second, first])
  expect([mergesOf(result, 'before'), mergesOf(result, 'after')]).toEqual([editedIn('second'), editedIn('first')])
  expect(readdirSync(join(repo.dir, '.git/objects/info'))).toEqual([])
})

test('the merges that the later base has are listed too, and have landed like the other commits', () => {
  const result = report(repo, [first, second])
  expect([mergesOf(result, 'before'), mergesOf(result, 'after')]).toEqual([editedIn('first'), editedIn('second')])
  const ofEarlier = result.entries.filter(({ before }) => before.length).map(({ status }) => status)
  expect(ofEarlier).toEqual(Array(TOPICS + EDITED.length).fill('landed'))
  expect(result.netDiff).toHaveLength(TOPICS + EDITED.length)
})

test('--classic keeps them, as git does', () => {
  expect(mergesOf(report(repo, ['--classic', '--remerge-diff', first, second]), 'before')).toEqual(editedIn('first'))
})
