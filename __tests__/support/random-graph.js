// Random commit graphs with all that makes git's merge hard to imitate: renamed files and folders, binary files, modes,
// links, submodules, several fork points and wrong clocks. Only git is asked how they merge.
import { commit, lines, Repo } from './repo.js'

const START = {
  'src/a': lines('a', 12),
  'src/b': lines('b', 12),
  notes: lines('notes', 12),
  logo: '\0first',
  vendor: { submodule: '1'.repeat(40) },
}

/** Each gives the files of a commit. `paths` are those of its parent, and `read` gives one's content. */
const EDITS = {
  line: ({ paths, read, any }) => {
    const path = any(paths.filter((each) => /notes|\/[ab]$/.test(each)))
    return path ? { [path]: read(path).replace(/.* (3|9)\n/, `${any(['x', 'y'])} $1\n`) } : {}
  },
  add: ({ any }) => ({ [`src/${any(['c', 'd'])}`]: lines('new', 8) }),
  remove: ({ paths, any }) => ({ [any(paths)]: null }),
  rename: (tree) => moved(tree, 'notes', `${tree.any(['docs', 'wiki'])}/notes`),
  folder: (tree) => moved(tree, 'src/', tree.any(['lib/', 'app/'])),
  binary: ({ any }) => ({ logo: any(['\0first', '\0second', '\0third']) }),
  mode: ({ paths, read }) => (paths.includes('notes') ? { notes: { mode: '100755', content: read('notes') } } : {}),
  link: ({ any }) => ({ latest: { mode: '120000', content: any(['logo', 'notes']) } }),
  submodule: ({ any }) => ({ vendor: { submodule: any(['1', '2', '3']).repeat(40) } }),
}

/** Edits meet only if a graph has few kinds of them. */
const THEMES = [['folder', 'add'], ['binary'], ['submodule', 'link'], ['line', 'rename', 'mode'], Object.keys(EDITS)]

function moved({ paths, read }, from, to) {
  const pairs = paths.filter((path) => path.startsWith(from)).map((path) => [path, path.replace(from, to)])
  return Object.fromEntries(
    pairs.flatMap(([old, path]) => [
      [old, null],
      [path, read(old)],
    ]),
  )
}

/** The tree of git's merge, and the paths that conflict in it. */
export function gitsMerge(repo, ours, theirs, ...settings) {
  const args = [...settings, 'merge-tree', '--write-tree', '--name-only', '--no-messages', ours, theirs]
  try {
    return { tree: repo.git(...args), conflicts: [] }
  } catch (error) {
    const [tree, ...paths] = error.stdout.toString().trim().split('\n')
    // A folder that was renamed in several ways is a conflict without a path.
    return { tree, conflicts: paths.length ? paths : ['.'] }
  }
}

/** Returns a repository, the base's tip, and two heads. */
export function randomGraph(pick) {
  const repo = Repo.create(START)
  const any = (list) => list[pick(list.length || 1)]
  const kinds = any(THEMES)
  const start = repo.id('main')
  const build = (parent, ...commits) => {
    repo.moveClock(pick(6) ? 1 : -40)
    repo.branch('last', parent, commits)
    return repo.id('last')
  }
  const edit = (parent) => {
    const paths = repo.git('ls-tree', '-r', '--name-only', parent).split('\n')
    const read = (path) => repo.run(['cat-file', 'blob', `${parent}:${path}`]).toString()
    return build(parent, commit('Edit', EDITS[any(kinds)]({ paths, read, any })))
  }
  /** A merge in which a person takes each path that conflicts from one side. `parents` are those of the new commit. */
  const merge = (ours, theirs, parents = [ours, theirs]) => {
    const { tree, conflicts } = gitsMerge(repo, ours, theirs, '-c', `merge.directoryRenames=${any([true, false])}`)
    repo.git('read-tree', tree)
    for (const path of conflicts) repo.git('reset', '--quiet', any([ours, theirs]), '--', path)
    const flags = [...new Set(parents)].flatMap((parent) => ['-p', parent])
    return repo.git('commit-tree', '-m', 'Merge', ...flags, repo.git('write-tree'))
  }

  const [landed, branches] = [[start], []]
  for (let steps = 2 + pick(3); steps > 0; steps--) {
    const tip = landed.at(-1)
    branches.push(edit(pick(3) ? start : any(landed)))
    // Git stops walking after five commits that are older than it expects.
    const fillers = Array.from({ length: pick(4) ? 0 : 7 }, () => commit('Filler'))
    landed.push(merge(fillers.length ? build(tip, ...fillers) : tip, branches.at(-1)))
    if (!pick(4)) landed.push(edit(landed.at(-1)))
  }
  const known = [...branches, ...branches, ...landed]
  let before = build(any(known), commit('Own work', { own: lines('own', 5) }))
  if (!pick(3)) before = pick(2) ? edit(before) : merge(before, any(known))
  let after = before
  for (let steps = 1 + pick(2); steps > 0; steps--) {
    const other = any(known)
    after = pick(6) ? merge(after, other, pick(5) ? undefined : [other]) : edit(after)
  }
  return { repo, tip: landed.at(-1), before, after }
}
