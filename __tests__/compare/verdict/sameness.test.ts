// Ways in which one change could hide another, or a landed commit could excuse too much.
import { expect, test } from 'vitest'
import { outline, output, report, SIDES } from '../../support/product.js'
import { adds } from '../../support/pull.js'
import { commit, lines, Repo, twoVersions } from '../../support/repo.js'

const f = (changes) => ({ f: lines('f', 30, changes) })
const paths = ({ netDiff }) => netDiff.map(({ path }) => path).sort()
const comment = (repo) => output(repo, ['--format=markdown', ...SIDES])
const changedLines = ({ netDiff }) =>
  netDiff.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines)).filter((line) => line[0] !== ' ')

test('an edit at the fork point does not hide what only the tip shows', () => {
  const repo = Repo.create()
  repo.branch('new', 'main', [adds('a', 'fixed')])
  repo.branch('main', 'main', [adds('notes')])
  repo.branch('old', 'main', [adds('a', 'typo'), commit('Remove the notes', { notes: null })])
  const result = report(repo)
  expect([paths(result), result.atTip]).toEqual([['a', 'notes'], true])
  expect(outline(result)).toContain('dropped 2>')
})

test('nor does it where both are in one file', () => {
  const repo = Repo.create(f())
  repo.branch('new', 'main', [commit('Edit', f({ 3: 'fixed' }))])
  repo.branch('main', 'main', [commit('Bypass', f({ 25: 'bypass' }))])
  repo.branch('old', 'main', [commit('Edit', f({ 3: 'typo' }))])
  expect(changedLines(report(repo))).toEqual(['-typo\n', '+fixed\n', '-f 25\n', '+bypass\n'])
})

test('a file that the base has renamed since is listed once', () => {
  const repo = twoVersions({
    base: f(),
    old: [commit('Edit', f({ 3: 'typo' }))],
    upstream: [adds('other')],
    new: [commit('Edit', f({ 3: 'fixed' }))],
  })
  repo.branch('main', 'main', [commit('Rename', { f: null, g: f().f })])
  expect(paths(report(repo))).toEqual(['f'])
})

test('a landed first commit does not excuse undoing a part of it', () => {
  const [fix, raised] = [f({ 5: 'check', 20: 'limit 2' }), f({ 20: 'limit 3' })]
  const series = { base: f(), old: [commit('Fix', fix), commit('Raise', raised)], upstream: [commit('Landed', fix)] }
  const undoing = report(twoVersions({ ...series, new: [commit('Raise', raised)] }))
  expect([undoing.verdict, undoing.resolvedOnly]).toEqual(['changed', false])
  expect(changedLines(undoing).slice(0, 2)).toEqual(['+-check\n', '++f 5\n'])
})

const api = (...parts) => ({ api: `${lines('api', 12)}${parts.join('\n')}\n` })

test.each([
  ['far from the conflict', api('limit 2', 'a', 'b', 'auth()'), api('limit 3', 'a', 'b')],
  ['right beside it', api('limit 2', 'auth()'), api('limit 3')],
])('a line of a landed parent that the next commit deletes %s is a change', (_, parent, child) => {
  for (const base of [{ README: '' }, api('limit 1')]) {
    const old = [commit('Parent', parent), commit('Child', child)]
    const result = report(twoVersions({ base, old, upstream: [old[0]], new: [old[1]] }))
    expect([result.verdict, result.resolvedOnly]).toEqual(['changed', false])
    expect(changedLines(result).join('')).toContain('-auth()')
  }
})

test.each([
  ['brings back a line that it deleted', api('limit 1', 'bypass()'), api('limit 2'), api('limit 3', 'bypass()')],
  ['puts one line in the place of three', api('end'), api('auth()', 'csrf()', 'limit()', 'end'), api('// tidy', 'end')],
  ['puts three comments in their place', api('end'), api('auth()', 'csrf()', 'limit()'), api('// a', '// b', '// c')],
  ['puts a blank line in the place of one', api('end'), api('auth()', 'end'), api('', 'end')],
  [
    'moves a line into the place of one',
    api('limit 1', 'a', 'c', 'd'),
    api('limit 2', 'a', 'c', 'd', 'auth()'),
    api('limit 3', 'a', 'd', 'c'),
  ],
  ['brings back a file that it deleted', api('one'), { api: null }, api('two')],
  ['replaces a binary file that it made', { README: '' }, { logo: '\0a' }, { logo: '\0b' }],
])('a landed parent does not excuse a commit that %s', (_, base, parent, child) => {
  const old = [commit('Parent', parent), commit('Child', child)]
  expect(report(twoVersions({ base, old, upstream: [old[0]], new: [old[1]] })).verdict).toBe('changed')
})

test.each(['auth()', 'check()'])(
  'a landed parent whose swap of two lines is taken back does not excuse losing one: %s',
  (kept) => {
    const version = (limit, ...calls) => api(limit, 'a', 'b', 'c', ...calls, 'end')
    const parent = commit('Parent', version('limit 2', 'check()', 'auth()'))
    const repo = twoVersions({
      base: version('limit 1', 'auth()', 'check()'),
      old: [parent, commit('Child', version('limit 3', 'auth()', 'check()'))],
      upstream: [parent],
      new: [commit('Child', version('limit 3', kept))],
    })
    expect(report(repo)).toMatchObject({ verdict: 'changed', resolvedOnly: false })
  },
)

test('the removal of a line that a landed parent only moved may not get lost', () => {
  const [parent, child] = [
    commit('Parent', api('limit 2', 'a', 'd', 'bypass()')),
    commit('Child', api('limit 3', 'a', 'c', 'd')),
  ]
  const repo = twoVersions({
    base: api('limit 1', 'a', 'bypass()', 'c', 'd'),
    old: [parent, child],
    upstream: [parent],
    new: [commit('Child', api('limit 3', 'a', 'd', 'bypass()'))],
  })
  expect(report(repo).verdict).toBe('changed')
})

test('nor may the removal of a line that it edited', () => {
  const parent = commit('Parent', api('limit 1', 'a', 'allow(guest, log)', 'end'))
  const repo = twoVersions({
    base: api('limit 1', 'a', 'allow(guest)', 'end'),
    old: [parent, commit('Child', api('limit 3', 'a', 'end'))],
    upstream: [parent],
    new: [commit('Child', api('limit 3', 'a', 'allow(guest, log)', 'end'))],
  })
  expect(report(repo)).toMatchObject({ verdict: 'changed', resolvedOnly: false })
})

test('a landed parent settles nothing in another file that once had the same content', () => {
  const [plain, guarded, logged] = [[], ['auth: true'], ['log: info']].map((more) => api(...more, 'end').api)
  const [parent, child] = [commit('Parent', { staging: guarded }), commit('Child', { production: logged })]
  const upstream = [parent, commit('Guard production too', { production: guarded })]
  const repo = twoVersions({
    base: { staging: plain, production: plain },
    old: [parent, child],
    upstream,
    new: [child],
  })
  expect(changedLines(report(repo)).join('')).toContain('-auth: true')
})

test("a landed parent and a rename do not hide that the base's own fix is undone", () => {
  const text = (third, end) => lines('line', 20, { 3: third }) + end
  const parent = commit('Parent', { a: text('allow()', lines('a long table entry', 40)) })
  const child = commit('Child', { a: null, b: text('allow()', 'load()\n') })
  const upstream = [parent, commit('Fix', { a: parent.files.a.replace('allow', 'deny') })]
  const repo = twoVersions({ base: { a: text('allow()', '') }, old: [parent, child], upstream, new: [child] })
  expect(changedLines(report(repo)).join('')).toContain('-deny()')
})

test("work that the base merged and reverted comes back in git's merge, although a replay finds nothing", () => {
  const repo = twoVersions({ old: [adds('parent'), adds('child')], new: [] })
  const start = repo.id('main')
  repo.branch('main', 'main', [
    commit('Merge', adds('parent').files, { merge: ['old~1'] }),
    commit('Revert', { parent: null }),
  ])
  repo.branch('new', 'main', [adds('parent'), adds('child')])
  expect(paths(report(repo, ['--base=main', `${start}..old`, 'main..new']))).toEqual(['parent'])
})

test('commits of the base with a wrong clock do not move the fork point', () => {
  const repo = Repo.create()
  repo.branch('side', 'main', [adds('side')])
  repo.branch('main', 'main', [adds('script')])
  repo.branch('old', 'main', [adds('own')])
  repo.moveClock(-30)
  repo.branch(
    'main',
    'main',
    Array.from({ length: 8 }, (_, at) => adds(`step${at}`)),
  )
  repo.moveClock(60)
  repo.branch('main', 'main', [commit('Merge', { ...adds('side').files, script: null }, { merge: ['side'] })])
  repo.branch('new', 'main', [adds('own')])
  expect(repo.git('rev-list', '--count', 'main..old')).not.toBe('1')
  expect(outline(report(repo))).toEqual(['unchanged 1>1'])
})

test('trees that differ in nothing that a diff shows are still a change', () => {
  const repo = twoVersions({ old: [adds('a')], new: [] })
  const empty = repo.git('hash-object', '-t', 'tree', '-w', '--stdin')
  const input = `${repo.git('ls-tree', 'old')}\n040000 tree ${empty}\thollow\n`
  const tree = repo.run(['mktree'], { input }).toString().trim()
  repo.branch('new', repo.git('commit-tree', '-m', 'Add a', '-p', 'main', tree), [])
  expect(report(repo).verdict).toBe('changed')
})

const WITH_PARENT = ['old~3..old', 'main..new']

/** `old` has two commits of a parent, and a child. The base merges the parent by its id, and then gains `later`. */
function withMergedParent(later, { daysLater = 0 } = {}) {
  const repo = Repo.create(f())
  const edits = [commit('First', f({ 5: 'one' })), commit('Second', f({ 5: 'one', 20: 'two' }))]
  repo.branch('old', 'main', [...edits, adds('child')])
  repo.moveClock(daysLater)
  const others = Array.from({ length: 210 }, (_, at) => adds('other', `${at}`))
  repo.branch('main', 'main', [...others, commit('Merge', edits[1].files, { merge: ['old~1'] }), later])
  repo.branch('new', 'main', [adds('child')])
  return repo
}

// A merge that is dated before its own parent comes from a wrong clock.
test.each([0, 30, -1, -30])('commits that the base merged %i days later and then edited are landed', (daysLater) => {
  const repo = withMergedParent(commit('Rewrite', f({ 5: 'uno', 20: 'due' })), { daysLater })
  expect(outline(report(repo, WITH_PARENT))).toEqual(['landed 1>', 'landed 2>', 'unchanged 3>1'])
})

test('commits that the base has merged and reverted are dropped', () => {
  const result = report(withMergedParent(commit('Revert', f())), WITH_PARENT)
  expect([paths(result), outline(result)]).toEqual([['f'], ['dropped 1>', 'dropped 2>', 'unchanged 3>1']])
})

test('a commit that lands again after a revert is paired with its original', () => {
  const repo = Repo.create(f())
  const block = (last) => f({ 5: `${lines('new', 20)}${last}` })
  repo.branch('main', 'main', [commit('Add', block('bug')), commit('Revert', f({ 25: 'note' }))])
  repo.branch('main', 'main', [commit('Try again', { f: block('fix').f.replace('f 25', 'note') })])
  expect(outline(report(repo, ['main~2^!', 'main^!']))).toEqual(['modified 1>1'])
})

test('a branch that was squashed into the base still shows its last change', () => {
  const repo = twoVersions({ old: [adds('a')], upstream: [adds('other')], new: [adds('a'), adds('b')] })
  repo.branch('main', 'main', [commit('Squash', { ...adds('a').files, ...adds('b').files })])
  expect(paths(report(repo))).toEqual(['b'])
})

test('a cherry-pick from the base is a change that need not be read', () => {
  const repo = twoVersions({ old: [adds('a')], new: [adds('a', 'edited'), adds('fix', 'copied')] })
  repo.branch('main', 'main', [commit('The original', adds('fix', 'copied').files)])
  expect(report(repo).entries.map(({ inBase }) => inBase)).toEqual([undefined, true])
  expect(comment(repo)).toMatch(/^.*already in the base[\s\S]*edited/)
  expect(comment(repo)).not.toContain('copied')
})

test("a conflicted file's new mode is shown beside an edit elsewhere", () => {
  const repo = twoVersions({
    base: f(),
    old: [commit('Edit', { f: `${f().f}mine\n`, a: 'one\n' })],
    upstream: [commit('Other', { f: `${f().f}theirs\n` })],
    new: [commit('Edit', { f: { mode: '100755', content: `${f().f}theirs\nmine\n` }, a: 'two\n' })],
  })
  expect(comment(repo).split('<details>')[0]).toContain('100755')
})

test("a line that moved into the base's new block is shown beside another edit", () => {
  const [remove, ping] = ['def remove():\n    r()\n', 'def ping():\n    p()\n']
  const repo = twoVersions({
    base: { f: remove },
    old: [commit('Edit', { f: `${remove}    check()\n    log(1)\n` })],
    upstream: [commit('Other', { f: remove + ping })],
    new: [commit('Edit', { f: `${remove}${ping}    check()\n    log(2)\n` })],
  })
  expect(changedLines(report(repo))).toEqual(expect.arrayContaining(['++    check()\n', '++    log(2)\n']))
})

test('a space that splits a word is shown among lines that were only indented', () => {
  const script = (indent, last) => commit('Add', { tidy: `${lines(`${indent}step`, 12)}${indent}${last}\n` })
  const repo = twoVersions({ old: [script('', 'rm build/cache')], new: [script('  ', 'rm build /cache')] })
  expect(comment(repo)).toMatch(/12 lines changed in whitespace only[\s\S]*rm build \/cache/)
})
