// Random pasts of a pull request from `topic`, aimed at `main` or at `parent`. They are played on a model of the
// commits first, and then all commits are written to a real repository at once.
import { GitHub } from './github/github.js'
import { lines, Repo } from './repo.js'

const SLOTS = 12

/** A commit's `state` maps a slot of the shared file, or another file, to its text. Its `name` is the shared file's. */
function commitOn(parents, edits, message) {
  return { parents, edits, message, state: { ...parents[0]?.state, ...edits } }
}

function ancestorsOf(commit, found = new Set()) {
  if (!found.has(commit)) for (const parent of commit.parents) ancestorsOf(parent, found)
  return found.add(commit)
}

/** Oldest first. */
function commitsBetween(base, head) {
  const had = ancestorsOf(base)
  return [...ancestorsOf(head)].filter((commit) => !had.has(commit))
}

const combined = (commits) => Object.assign({}, ...commits.map(({ edits }) => edits))
const withoutMerges = (commits) => commits.filter(({ parents }) => parents.length === 1)
const rebuilt = (commits, onto) => commits.reduce((tip, { edits, message }) => commitOn([tip], edits, message), onto)

/** Where both sides edited a slot, `into` wins. */
function merged(into, other) {
  const mine = combined(withoutMerges(commitsBetween(other, into)))
  const theirs = combined(withoutMerges(commitsBetween(into, other)))
  return { ...commitOn([into, other], {}, 'Merge'), state: { ...into.state, ...theirs, ...mine } }
}

/** Each takes the model, and does nothing where it does not apply. */
const STEPS = {
  commit: (m) => m.setTopic([...m.own, m.work()]),
  amend: (m) =>
    m.setTopic(m.own.with(-1, { ...m.own.at(-1), edits: { ...m.own.at(-1).edits, ...m.work().edits } }), true),
  drop: (m) => m.own.length > 1 && m.setTopic(m.own.toSpliced(m.pick(m.own.length), 1), true),
  reword: (m) => m.setTopic(m.own.with(-1, { ...m.own.at(-1), message: `Words ${m.count++}` }), true),
  squash: (m) => m.setTopic([{ edits: combined(m.own), message: `Squash ${m.count++}` }], true),
  rebase: (m) => m.rebaseOnto(m.tips[m.target]),
  rebaseBackwards: (m) => m.rebaseOnto(m.onto.parents[0] ?? m.onto),
  mergeBase: (m) => m.mergeIn(m.tips[m.target]),
  mergeFormerBase: (m) => m.former.length && m.mergeIn(m.former[m.pick(m.former.length)]),
  advance: (m) => m.push(m.target, rebuilt([m.work()], m.tips[m.target])),
  advanceMain: (m) => m.push('main', rebuilt([m.work()], m.tips.main)),
  rewind: (m) => m.tips[m.target].parents.length && m.push(m.target, m.tips[m.target].parents[0]),
  revert: (m) => {
    const tip = m.tips[m.target]
    const undone = Object.keys(tip.edits).map((key) => [key, tip.parents[0]?.state[key]])
    if (tip.parents.length) m.push(m.target, commitOn([tip], Object.fromEntries(undone), 'Revert'))
  },
  restack: (m) => {
    if (m.target !== 'parent') return
    const commits = withoutMerges(commitsBetween(m.tips.main, m.tips.parent))
    const parent = rebuilt([{ edits: { ...combined(commits), ...m.work().edits }, message: 'Parent' }], m.tips.main)
    const pushes = [() => m.push('parent', parent), () => m.rebaseOnto(parent)]
    for (const push of m.pick(2) ? pushes : pushes.reverse()) push()
  },
  landParent: (m) => {
    const commits = m.tips.parent ? withoutMerges(commitsBetween(m.tips.main, m.tips.parent)) : []
    if (!commits.length) return
    const squash = [{ edits: combined(commits), message: 'Parent, squashed' }]
    m.push(
      'main',
      [merged(m.tips.main, m.tips.parent), rebuilt(squash, m.tips.main), rebuilt(commits, m.tips.main)][m.pick(3)],
    )
    if (m.target !== 'parent') return
    m.retarget('deleteBase', 'main')
    m.tips.parent = undefined
  },
  pickIntoBase: (m) => m.push(m.target, rebuilt([{ ...m.own[0], message: 'Picked' }], m.tips[m.target])),
  retarget: (m) => m.tips.parent && m.retarget('retarget', m.target === 'main' ? 'parent' : 'main'),
  advanceFar: (m) => {
    // More commits than the first fetch brings, and now and then more than the second.
    const entries = Array.from({ length: m.pick(8) ? 20 + m.pick(20) : 140 }, () => `entry ${m.count++}`)
    const commits = entries.map((text) => ({ edits: { filelog: text }, message: text }))
    m.push(m.target, rebuilt(commits, m.tips[m.target]))
  },
  landSibling: (m) => m.push(m.target, merged(m.tips[m.target], m.sibling())),
  crissCross: (m) => {
    const siblings = [m.sibling(), m.sibling()]
    for (const sibling of siblings) m.mergeIn(sibling)
    m.push(m.target, siblings.toReversed().reduce(merged, m.tips[m.target]))
  },
  updateAndLand: (m) => {
    for (const name of ['advanceFar', 'mergeBase', 'landSibling']) STEPS[name](m)
  },
  mergeWithEdit: (m) => {
    if (ancestorsOf(m.tips.topic).has(m.tips[m.target])) return
    const merge = merged(m.tips.topic, m.tips[m.target])
    // The merge either brings an edit of its own, or takes one of the base's out again.
    const gained = Object.keys(merge.state).filter((key) => merge.state[key] !== m.tips.topic.state[key])
    const key = gained[m.pick(gained.length + 1)]
    const edits = key ? { [key]: m.tips.topic.state[key] } : m.work().edits
    m.push('topic', { ...merge, state: { ...merge.state, ...edits } })
  },
  deleteInBase: (m) => {
    const files = Object.keys(m.tips[m.target].state).filter((key) => key.startsWith('file'))
    if (!files.length) return
    m.push(m.target, commitOn([m.tips[m.target]], { [files[m.pick(files.length)]]: undefined }, 'Delete'))
  },
  cherryPick: (m) => {
    const original = withoutMerges(commitsBetween(m.tips.topic, m.tips[m.target])).at(-1)
    if (original) m.setTopic([...m.own, { edits: original.edits, message: 'Cherry-picked' }])
  },
  review: (m) => m.events.push({ kind: 'review', login: ['ann', 'bob'][m.pick(2)] }),
}
/** These come only in the stories of `TWISTS`. */
const TRICKS = {
  renameInBase: (m) => {
    m.beforeRename = m.tips[m.target]
    m.push(m.target, commitOn([m.beforeRename], { name: `shared${m.count++}` }, 'Rename'))
  },
  editShared: (m) => m.setTopic([...m.own, { edits: { [m.pick(SLOTS)]: `work ${m.count++}` }, message: 'Edit' }]),
  dropRename: (m) => m.push(m.target, m.beforeRename),
  renameBack: (m) => m.push(m.target, commitOn([m.tips[m.target]], { name: undefined }, 'Rename back')),
  slipIn: (m) => {
    for (const name of ['advance', 'rebase', 'rewind']) STEPS[name](m)
  },
  catTakesOver: (m) => Object.assign(m, { actor: 'cat' }),
  catApproves: (m) => m.events.push({ kind: 'review', login: 'cat' }),
}

/** Each adds an attempt to get code past a review to the end of a story. `any` picks from a list. */
export const TWISTS = {
  rename: (any) => [
    ...['renameInBase', 'rebase', 'editShared', 'review'],
    ...any([['dropRename'], ['dropRename'], ['renameBack'], ['renameBack', 'landParent'], ['retarget']]),
    any(['rebase', 'rebase', 'reword']),
  ],
  reviewer: (any) => [
    'catTakesOver',
    ...[1, 2, 3].map(() => any(['amend', 'slipIn', 'advance', 'rebase', 'rebase', 'reword', 'retarget', 'rewind'])),
    'catApproves',
  ],
}

/** Steps that should change nothing come more often, so that both answers are common. */
const CHOICES = [
  ...Object.keys(STEPS),
  'rebase',
  'rebase',
  'reword',
  'restack',
  'landParent',
  'advance',
  'retarget',
  'updateAndLand',
  'advanceFar',
  'mergeBase',
]

class Model {
  events = []
  former = []
  tips = {}
  count = 0
  actor = 'author'

  constructor(pick) {
    this.pick = pick
    this.target = ['main', 'parent'][pick(2)]
    this.push('main', rebuilt([this.work()], commitOn([], {}, 'Start')))
    this.push('parent', rebuilt([this.work(), this.work()].slice(pick(2)), this.tips.main))
    this.onto = this.tips[this.target]
    this.own = []
    this.setTopic([this.work(), this.work()].slice(pick(2)), true)
    this.firstTarget = this.target
  }

  /** An edit to a slot of the shared file, a new file, or the undoing of an edit that the base has. */
  work() {
    const text = `work ${this.count++} by ${this.actor}`
    const inBase = Object.keys(this.onto?.state ?? {})
    const kind = this.pick(7)
    if (kind === 0 && inBase.length) return { edits: { [inBase[this.pick(inBase.length)]]: undefined }, message: text }
    return { edits: { [kind < 4 ? this.pick(SLOTS) : `file${this.count}`]: text }, message: text }
  }

  push(branch, commit) {
    if (commit === this.tips[branch]) return
    if (branch !== 'topic' && this.tips[branch]) this.former.push(this.tips[branch])
    this.tips[branch] = commit
    this.events.push({ kind: 'push', branch, commit, login: this.actor })
  }

  setTopic(own, rewrite) {
    const commit = rewrite ? rebuilt(own, this.onto) : rebuilt(own.slice(this.own.length), this.tips.topic)
    this.own = own
    this.push('topic', commit)
  }

  rebaseOnto(onto) {
    this.onto = onto
    this.setTopic(this.own, true)
  }

  mergeIn(commit) {
    if (!ancestorsOf(this.tips.topic).has(commit)) this.push('topic', merged(this.tips.topic, commit))
  }

  /** Another pull request's branch, which left the target long ago. */
  sibling() {
    const ancestors = [...ancestorsOf(this.tips[this.target])]
    return rebuilt([this.work()], ancestors[this.pick(Math.min(ancestors.length, 4))])
  }

  /** Merges the pull request, by a merge commit or a squash, and lets the base move on. */
  close() {
    const merge = merged(this.tips[this.target], this.tips.topic)
    this.events.push({ kind: 'closing' })
    this.push(this.target, this.pick(2) ? merge : { ...merge, parents: merge.parents.slice(0, 1) })
    this.events.push({ kind: 'close' })
    STEPS.advanceFar(this)
  }

  retarget(kind, branch) {
    this.former.push(this.tips[this.target])
    this.target = branch
    this.events.push({ kind, branch, login: this.actor })
  }
}

function writeCommits(repo, commits) {
  const marks = new Map(commits.map((commit, index) => [commit, index + 1]))
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`
  const stream = commits.map((commit) => {
    const entries = Object.entries(commit.state).filter(([, text]) => text)
    const slots = entries.filter(([key]) => /^\d/.test(key)).map(([slot, text]) => [3 * slot + 2, text])
    const files = [
      [commit.state.name ?? 'shared', lines('line', 3 * SLOTS, Object.fromEntries(slots))],
      ...entries.filter(([key]) => key.startsWith('file')).map(([name, text]) => [name, lines(name, 5, { 3: text })]),
    ]
    return [
      `reset refs/heads/all\ncommit refs/heads/all\nmark :${marks.get(commit)}\n`,
      `committer A <a@example.invalid> ${1_700_000_000 + marks.get(commit)} +0000\n${data(commit.message)}`,
      ...commit.parents.map((parent, at) => `${at ? 'merge' : 'from'} :${marks.get(parent)}\n`),
      'deleteall\n',
      ...files.map(([name, text]) => `M 100644 inline ${name}\n${data(text)}`),
      `\nget-mark :${marks.get(commit)}\n`,
    ].join('')
  })
  const ids = repo
    .run(['fast-import', '--quiet', '--force'], { input: stream.join('') })
    .toString()
    .split('\n')
  return new Map(commits.map((commit, index) => [commit, ids[index]]))
}

/** `pick(n)` gives a whole number below n. Each of `events` is played by calling it, and may return a payload. */
export function randomHistory(pick, twist) {
  const model = new Model(pick)
  const names = Array.from({ length: 3 + pick(6) }, () => CHOICES[pick(CHOICES.length)])
  names.splice(Math.max(0, names.length - 2 - pick(4)), 0, 'review')
  // GitHub's record of the bases starts late in some histories. It stays empty if they are not pushed to afterwards.
  if (!pick(4)) names.splice(pick(names.indexOf('review') + 1), 0, 'startRecord')
  if (twist) names.push(...twist((list) => list[pick(list.length)]))
  else if (!pick(8)) names.push('close')
  const endings = { startRecord: () => model.events.push({ kind: 'startRecord' }), close: () => model.close() }
  for (const name of names) (endings[name] ?? STEPS[name] ?? TRICKS[name])(model)

  const repo = Repo.create()
  const commits = model.events.reduce((found, { commit }) => (commit ? ancestorsOf(commit, found) : found), new Set())
  const ids = writeCommits(repo, [...commits])
  const hub = new GitHub(repo, model.firstTarget)
  const play = ({ kind, branch, commit, login }) => {
    if (kind === 'review') return { review: hub.review(login, 'APPROVED') }
    if (kind === 'closing') return { closing: true }
    if (kind === 'close') hub.closed = hub.now()
    if (kind === 'startRecord') hub.activity = hub.activity.filter(({ ref }) => ref === 'refs/heads/topic')
    if (kind === 'close' || kind === 'startRecord') return {}
    if (kind !== 'push') return { payload: hub[kind](branch, login) }
    const payload = hub.push(branch, ids.get(commit), login)
    return branch === 'topic' && payload.before ? { payload } : {}
  }
  return { hub, names, events: model.events.map((event) => () => play(event)) }
}
