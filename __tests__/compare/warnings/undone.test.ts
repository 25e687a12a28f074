import { expect, test } from 'vitest'
import { output, report, SIDES } from '../../support/product.js'
import { adds, openPull } from '../../support/pull.js'
import { commit, lines, twoVersions } from '../../support/repo.js'

const f = (changes) => ({ f: lines('f', 30, changes) })
const executable = { f: { mode: '100755', content: f().f } }
const own = adds('own').files

/** The base goes from `base` to `theirs`. The earlier version has the files `mine`, and the later one `later`. */
const update = ({ base = f(), mine = {}, theirs, later }) =>
  twoVersions({
    base,
    old: [commit('Work', { ...own, ...mine })],
    upstream: [commit('Their work', theirs), adds('unrelated')],
    new: [commit('Work', { ...own, ...later })],
  })

test.each([
  { story: 'an edited line', theirs: f({ 5: 'fixed' }), later: f() },
  { story: 'a removed line', theirs: { f: f().f.replace('f 5\n', '') }, later: f() },
  { story: 'a new file', base: { g: 'g\n' }, theirs: f(), later: { f: null } },
  { story: 'a deleted file', theirs: { f: null }, later: f() },
  { story: 'a mode', theirs: executable, later: f() },
  { story: 'a binary file', base: { f: '\0a' }, theirs: { f: '\0b' }, later: { f: '\0a' } },
  {
    story: 'a submodule',
    base: { f: { submodule: '1'.repeat(40) } },
    theirs: { f: { submodule: '2'.repeat(40) } },
    later: { f: { submodule: '1'.repeat(40) } },
  },
  { story: 'a rename', theirs: { f: null, g: f().f }, later: { ...f(), g: null } },
  {
    story: 'a line beside a conflict',
    mine: f({ 5: 'mine' }),
    theirs: f({ 5: 'guard\nf 5' }),
    later: f({ 5: 'mine' }),
  },
])('undoing $story is named, with its commit', (files) => {
  expect(report(update(files)).undoes).toMatchObject({ files: ['f'], commits: [{ subject: 'Their work' }] })
})

test.each([
  { story: 'keeping its own version', mine: f({ 5: 'mine' }), theirs: f({ 5: 'theirs' }), later: f({ 5: 'mine' }) },
  { story: "editing the base's new line", theirs: f({ 5: 'f 5\nlog(1)' }), later: f({ 5: 'f 5\nlog(2)' }) },
  { story: "moving the base's new line", theirs: f({ 5: 'f 5\nlog(1)' }), later: f({ 20: 'f 20\nlog(1)' }) },
  { story: 'dropping a blank line', theirs: f({ 5: 'f 5\n' }), later: f() },
  { story: 'a lock file', base: { 'yarn.lock': '1\n' }, theirs: { 'yarn.lock': '2\n' }, later: { 'yarn.lock': '1\n' } },
  { story: 'a file that it always deleted', mine: { f: null }, theirs: f({ 5: 'theirs' }), later: { f: null } },
])('$story undoes nothing', (files) => {
  const { verdict, undoes } = report(update(files))
  expect([verdict, undoes]).toEqual(['changed', undefined])
})

test.each([
  ['replaces a line that it added', f({ 5: 'f 5\nopen()\nkind = a' }), f({ 5: 'f 5\nopen()\nkinds = [a, b]' })],
  ['brings back a line that it removed', { f: f().f.replace('f 5\n', '') }, f()],
])('the child of a landed parent undoes nothing if it %s', (_, parent, child) => {
  const old = [commit('Parent', parent), commit('Child', { ...own, ...child })]
  const { verdict, undoes } = report(twoVersions({ base: f(), old, upstream: [old[0]], new: [old[1]] }))
  expect([verdict, undoes]).toEqual(['changed', undefined])
})

test('of several commits to a file, only the one whose edit is undone is named', () => {
  const repo = twoVersions({
    base: f(),
    old: [adds('own')],
    upstream: [commit('Kept', f({ 5: 'kept' })), commit('Lost', f({ 5: 'kept', 20: 'lost' }))],
    new: [commit('Add own', { ...own, ...f({ 5: 'kept' }) })],
  })
  expect(output(repo, SIDES)).toMatch(
    /^Code changed, and undoes work on the base.*\n\n.*in f, made by this commit:\n \w{7} Lost\n\n/,
  )
})

test('on-push: merges reports a merge that drops the base’s work, and no other ordinary push', async () => {
  const { hub } = openPull()
  const push = (subject, files, more) => {
    hub.repo.branch('topic', 'topic', [commit(subject, files, more)])
    hub.requests.length = 0
    return hub.run('pull_request', hub.push('topic', 'topic'), { 'on-push': 'merges', approvals: 'ignore' })
  }
  const advance = (name) => {
    hub.repo.branch('main', 'main', [adds(name)])
    hub.push('main', 'main')
  }
  await push('More', { more: 'more\n' })
  expect(hub.requests.filter((request) => request.includes('git-upload-pack'))).toEqual([])
  advance('first')
  await push('Merge main', adds('first').files, { merge: ['main'] })
  expect(hub.ownComments).toEqual([])
  advance('second')
  const { outputs } = await push('Merge main, keeping ours', {}, { merge: ['main'] })
  expect([outputs['undoes-base'], hub.ownComments[0].body]).toEqual(['true', expect.stringContaining('`Add second`')])
})
