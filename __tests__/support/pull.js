// Pull requests for the Action's tests.
import { readFileSync } from 'node:fs'
import { forcePushed, GitHub } from './github/github.js'
import { commit, lines, Repo, twoVersions } from './repo.js'

export const adds = (name, word = 'five') => commit(`Add ${name}`, { [name]: lines(name, 12, { 5: word }) })

/** A pull request whose one commit has just been amended. */
export const amended = () => forcePushed(twoVersions({ old: [adds('f', 'old')], new: [adds('f', 'new')] }))

/** A pull request with one commit. `amend` force-pushes another version of it, and returns the event. */
export function openPull() {
  const repo = Repo.create()
  const hub = new GitHub(repo)
  const amend = (word) => {
    repo.branch('topic', 'main', [adds('f', word)])
    return hub.push('topic', 'topic')
  }
  hub.push('main', 'main')
  amend('one')
  return { hub, amend }
}

/** A pull request onto `parent`, which is one commit ahead of `main`. `build` pushes commits, and returns the event. */
export function openStack() {
  const repo = Repo.create()
  const hub = new GitHub(repo, 'parent')
  const build = (branch, base, ...commits) => {
    repo.branch(branch, repo.id(base), commits)
    return hub.push(branch, branch)
  }
  hub.push('main', 'main')
  build('parent', 'main', adds('parent', 'first'))
  build('topic', 'parent', adds('child'))
  return { hub, build }
}

export function reportOf({ outputs, log }) {
  if (!outputs['json-path']) throw new Error(`The Action wrote no report:\n${log}`)
  return JSON.parse(readFileSync(outputs['json-path'], 'utf8'))
}

/** The lines that the net diff of a run removes and adds. */
export function netChange(run) {
  const changed = reportOf(run).netDiff.flatMap((file) => file.hunks.flatMap((hunk) => hunk.lines))
  return changed.filter((line) => line[0] !== ' ').map((line) => line.trimEnd())
}
