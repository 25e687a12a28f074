// Ways in which one change could hide another, or a landed commit could excuse too much.
import { expect, test } from 'vitest'
import { outline, output, report, SIDES } from './support/product.js'
import { adds } from './support/pull.js'
import { commit, lines, Repo, twoVersions } from './support/repo.js'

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

test('a landed first commit settles its conflict, and does not excuse undoing the rest of it', () => {
  const [fix, raised] = [f({ 5: 'check', 20: 'limit 2' }), f({ 20: 'limit 3' })]
  const series = { base: f(), old: [commit('Fix', fix), commit('Raise', raised)], upstream: [commit('Landed', fix)] }
  expect(changedLines(report(twoVersions({ ...series, new: [commit('Raise', raised)] })))).toEqual([
    '-check\n',
    '+f 5\n',
  ])
  const keepingTheCheck = commit('Raise', f({ 5: 'check', 20: 'limit 3' }))
  expect(report(twoVersions({ ...series, new: [keepingTheCheck] })).verdict).not.toBe('changed')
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
