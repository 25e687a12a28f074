import { describe, expect, test } from 'vitest'
import { compare, renderHtml, renderJson, renderMarkdown, renderText } from '../../../dist/library/index.js'
import { commit, lines, twoVersions } from '../../support/repo.js'

const f = (changes, ...tail) => lines('f', 30, changes) + tail.map((line) => `${line}\n`).join('')
const RENDERERS = [renderText, renderMarkdown, renderHtml]

/** The files as they were, in the earlier series, in the later base, and as the author settled them. */
function settled(base, own, theirs, later, byMerge) {
  const repo = twoVersions({
    base,
    old: [commit('Work', own)],
    upstream: [commit('Other', theirs)],
    new: [commit('Work', later)],
  })
  if (byMerge) repo.branch('new', 'old', [commit('Merge main', later, { merge: ['main'] })])
  return compare({ cwd: repo.dir, before: 'old', after: 'new' })
}

describe.each([
  ['a rebase', false],
  ['a merge', true],
])('after %s', (_, byMerge) => {
  const ofOneFile = (...texts) => settled(...texts.map((text) => ({ f: text })), byMerge)

  test('both sides kept is still a change, with nothing to read', async () => {
    const comparison = await ofOneFile(f(), f({}, 'mine'), f({}, 'theirs'), f({}, 'theirs', 'mine'))
    expect(comparison).toMatchObject({
      verdict: 'changed',
      resolvedOnly: true,
      netDiff: [{ conflicted: true, resolvedAt: [31] }],
    })
    expect(renderMarkdown(comparison)).toMatch(
      /^\*\*Conflicts resolved, no new code\*\*.*`f` · 1 conflict resolved at line 31\n\n<details>.*\n theirs\n mine\n/s,
    )
  })

  test('only what needed a decision is shown, once, in every format', async () => {
    const comparison = await ofOneFile(
      f({ 2: 'v = alpha' }),
      f({ 2: 'v = beta' }, 'mine'),
      f({ 2: 'v = gamma' }, 'theirs'),
      f({ 2: 'v = delta', 15: 'elsewhere' }, 'theirs', 'mine'),
    )
    expect(renderJson(comparison)).not.toMatch(/<{7}|={7}/)
    expect(renderMarkdown(comparison)).toMatch(/\n-v = alpha\n\+v = gamma\n.*\n-v = beta\n\+v = delta\n/s)
    for (const render of RENDERERS) {
      const [open] = render(comparison).split('Resolved conflicts')
      expect(['delta', 'elsewhere', 'theirs'].map((word) => open.split(word).length - 1)).toEqual([1, 1, 0])
    }
  })
})

describe('what git settles by itself is no new code', () => {
  const union = { '.gitattributes': 'f merge=union\n' }
  const [was, own, theirs, both] = ['0', '1', '2', '2\nv = 1'].map((value) => ({ f: `v = ${value}\n` }))
  const folder = (name) => ({ [`${name}/a`]: lines('a', 20), [`${name}/b`]: lines('b', 20) })
  const moved = { 'lib/a': null, 'lib/b': null, ...folder('core') }

  test.each([
    ['a union of two edits to one line', false, { ...was, ...union }, own, theirs, both],
    ['a new file that follows its folder', true, folder('lib'), { 'lib/c': f() }, moved, { 'core/c': f() }],
    ['one that stays', true, folder('lib'), { 'lib/c': f() }, moved, { 'lib/c': f() }],
    ...[
      ["one that stays, and takes the base's file along", 'deny\n', 'deny\nallow\n'],
      ["one that stays, while the base's equal file goes", 'allow\n', 'allow\n'],
    ].map(([name, theirs, later]) => [
      name,
      false,
      folder('lib'),
      { 'lib/c': 'allow\n' },
      { ...moved, 'core/c': theirs },
      { 'lib/c': later, 'core/c': null },
    ]),
    ['one that does both', false, folder('lib'), { 'lib/c': f() }, moved, { 'lib/c': f(), 'core/c': f() }],
    ['one that is edited', false, folder('lib'), { 'lib/c': f() }, moved, { 'core/c': f({ 9: 'nine' }) }],
  ])('%s: %s', async (_, resolvedOnly, ...files) => {
    expect(await settled(...files)).toMatchObject({ verdict: 'changed', resolvedOnly })
  })
})

const module = (digit) => ({ m: { submodule: digit.repeat(40) } })
test.each([
  [
    'the earlier version edited it, the base deleted it; now it is deleted',
    { f: f() },
    { f: f({ 2: 'x' }) },
    { f: null },
    {},
  ],
  [
    'the earlier version deleted it, the base edited it; the base’s is kept',
    { f: f() },
    { f: null },
    { f: f({ 2: 'x' }) },
    {},
  ],
  ['changed its content; the earlier version’s is kept', { f: '\0a' }, { f: '\0b' }, { f: '\0c' }, { f: '\0b' }],
  [
    'the base set the submodule to 3333333; now it is set to 4444444',
    module('1'),
    module('2'),
    module('3'),
    module('4'),
  ],
  [
    'renamed it to x, the base renamed it to y; now it is named y',
    { f: f() },
    { f: null, x: f() },
    { f: null, y: f() },
    {},
  ],
  [
    'added it as an executable file, the base added it as a file; the base’s is kept',
    { a: 'a' },
    { f: { mode: '100755', content: 'x' } },
    { f: 'x' },
    {},
  ],
  ['added it as a file, the base has a folder here; now it is deleted', { a: 'a' }, { f: 'x' }, { 'f/g': 'y' }, {}],
])('a conflict that is not about lines is new code: %s', async (words, ...files) => {
  const comparison = await settled(...files)
  expect([comparison.resolvedOnly, comparison.netDiff.length]).toEqual([false, 1])
  for (const render of RENDERERS) expect(render(comparison).replace(/`|<\/?code>/g, '')).toContain(words)
})

const link = (content) => ({ f: { mode: '120000', content } })
test.each([
  { shown: 'elsewhere', files: ['a', 'b', 'c', 'elsewhere'].map(link) },
  {
    shown: '100755',
    files: [{ f: f() }, { f: null, x: f() }, { f: null, y: f() }, { y: { mode: '100755', content: f() } }],
  },
  { shown: 'kept its own version', files: ['1', '2', '3', '2'].map((value) => ({ f: f({ 9: value }) })) },
  { shown: "took the base's version", files: ['1', '2', '3', '3'].map((value) => ({ f: f({ 9: value }) })) },
  {
    shown: 'has conflict markers**',
    files: ['1', '2', '3', '<<<<<<< a\n3\n=======\n2\n>>>>>>> b'].map((value) => ({ f: f({ 9: value }) })),
  },
])('what the author made of a conflict is told: $shown', async ({ shown, files }) => {
  expect(renderMarkdown(await settled(...files))).toContain(shown)
})

test('a conflict does not switch off rename detection in other files', async () => {
  const { netDiff } = await settled(
    { f: f() },
    { f: f({}, 'a'), one: lines('x', 20) },
    { f: f({}, 'b') },
    { f: f({}, 'b', 'a'), two: lines('x', 20) },
  )
  expect(netDiff).toMatchObject([
    { path: 'two', facts: ['renamed from one'] },
    { path: 'f', resolved: true },
  ])
})

test('a report of the first release still renders', () => {
  const hunks = [{ path: 'f', line: 1, heading: '', lines: ['-+old\n', '++settled\n'] }]
  const ends = { base: null, head: null }
  const netDiff = [{ path: 'f', conflicted: true, excluded: false, hunks }]
  const report = {
    version: 1,
    verdict: 'changed',
    basis: 'replay',
    before: ends,
    after: ends,
    entries: [],
    netDiff,
    outsidePaths: 0,
  }
  for (const render of RENDERERS) expect(render(report)).toMatch(/Code changed.*settled/s)
})
