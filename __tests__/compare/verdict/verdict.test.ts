import { describe, expect, test } from 'vitest'
import { cli, outline, output, report, SIDES } from '../../support/product.js'
import { commit, lines, Repo, twoVersions } from '../../support/repo.js'

const base = { a: lines('a', 40), b: lines('b', 40) }
const edit = (name, changes, message = `Edit ${name}`) => commit(message, { [name]: lines(name, 40, changes) })
const adds = (name, changes, message = `Add ${name}`) => commit(message, { [name]: lines(name, 12, changes) })
const compared = (series, ...flags) => report(twoVersions({ base, ...series }), [...SIDES, ...flags])
const differing = ({ hunks }) => hunks.flatMap((hunk) => hunk.lines).filter((line) => line[0] !== ' ')

test.each([
  {
    story: 'a rebase that changes the context',
    verdict: 'unchanged',
    entries: ['unchanged 1>1'],
    series: { old: [edit('a', { 9: 'x' })], upstream: [edit('a', { 7: 'y' })], new: [edit('a', { 7: 'y', 9: 'x' })] },
  },
  {
    story: 'a rebase over a rename',
    verdict: 'unchanged',
    entries: ['unchanged 1>1'],
    series: {
      old: [edit('a', { 9: 'x' })],
      upstream: [commit('Move', { a: null, c: base.a })],
      new: [commit('Edit a', { c: lines('a', 40, { 9: 'x' }) })],
    },
  },
  {
    story: 'a new message',
    verdict: 'reworded',
    entries: ['reworded 1>1'],
    series: { old: [adds('x')], new: [adds('x', {}, 'Better')] },
  },
  {
    story: 'a new author',
    verdict: 'reworded',
    entries: ['reworded 1>1'],
    series: { old: [adds('x')], new: [{ ...adds('x'), author: 'B <b@example.invalid>' }] },
  },
  {
    story: 'a swap',
    verdict: 'reorganized',
    entries: ['unchanged 2>1', 'unchanged 1>2'],
    series: { old: [adds('x'), adds('y')], new: [adds('y'), adds('x')] },
  },
  {
    story: 'a fixup',
    verdict: 'reorganized',
    entries: ['squashed 1,3>1', 'unchanged 2>2'],
    series: { old: [adds('x', { 3: 'typo' }), adds('y'), adds('x', {}, 'fixup! Add x')], new: [adds('x'), adds('y')] },
  },
  {
    story: 'a split',
    verdict: 'reorganized',
    entries: ['split 1>1,2'],
    series: { old: [commit('Both', { ...adds('x').files, ...adds('y').files })], new: [adds('x'), adds('y')] },
  },
  {
    story: 'a commit that landed',
    verdict: 'reorganized',
    entries: ['landed 1>', 'unchanged 2>1'],
    series: { old: [adds('x'), adds('y')], upstream: [adds('x', {}, 'Merged')], new: [adds('y')] },
  },
  {
    story: 'commits that landed as one',
    verdict: 'reorganized',
    entries: ['landed 1>', 'landed 2>'],
    series: { old: [adds('x'), adds('x', { 2: 'two' }, 'More')], upstream: [adds('x', { 2: 'two' })], new: [] },
  },
  {
    story: 'a one-line amend',
    verdict: 'changed',
    entries: ['modified 1>1'],
    series: { old: [commit('Set', { v: '1\n' })], new: [commit('Set', { v: '2\n' })] },
  },
  {
    story: 'a rewrite with its Change-Id',
    verdict: 'changed',
    entries: ['modified 1>1'],
    series: { old: [adds('x', {}, 'One\n\nChange-Id: I1')], new: [adds('y', {}, 'Two\n\nChange-Id: I1')] },
  },
  {
    story: 'a bump to a newer version',
    verdict: 'changed',
    entries: ['modified 1>1'],
    series: { old: [commit('Bump x from 3 to 4', { v: '4\n' })], new: [commit('Bump x from 3 to 5', { v: '5\n' })] },
  },
  {
    story: 'a squashed parent under a child that edits its lines',
    verdict: 'changed',
    entries: ['landed 1>', 'unchanged 2>1'],
    series: {
      old: [adds('x'), adds('x', { 2: 'two' }, 'Child')],
      upstream: [adds('x', {}, 'Parent')],
      new: [adds('x', { 2: 'two' }, 'Child')],
    },
  },
  {
    story: 'strangers',
    verdict: 'changed',
    entries: ['dropped 1>', 'added >1'],
    series: { old: [adds('x')], new: [adds('y')] },
  },
  { story: 'an empty earlier side', verdict: 'changed', entries: ['added >1'], series: { old: [], new: [adds('y')] } },
  { story: 'two empty sides', verdict: 'unchanged', entries: [], series: { old: [], new: [] } },
  {
    story: 'a swapped binary',
    verdict: 'changed',
    entries: ['modified 1>1'],
    series: { old: [commit('Logo', { logo: '\0a' })], new: [commit('Logo', { logo: '\0b' })] },
  },
  {
    story: "a new file's mode",
    verdict: 'changed',
    entries: ['modified 1>1'],
    series: {
      old: [commit('Run', { run: 'go\n' })],
      new: [commit('Run', { run: { mode: '100755', content: 'go\n' } })],
    },
  },
])('$story is $verdict', ({ verdict, entries, series }) => {
  const result = compared(series)
  expect([result.verdict, outline(result)]).toEqual([verdict, entries])
})

test('an edit moved between identical blocks is a change, also across a rebase', () => {
  const twins = (top, first, second) => ({ f: top + lines('x', 9, first) + lines('x', 9, second) })
  const result = compared({
    base: twins(''),
    old: [commit('Edit', twins('', { 5: 'y' }))],
    upstream: [commit('Grow', twins(lines('top', 9)))],
    new: [commit('Edit', twins(lines('top', 9), {}, { 5: 'y' }))],
  })
  expect([result.verdict, outline(result)]).toEqual(['changed', ['modified 1>1']])
  expect(differing(result.entries[0])).toEqual(expect.arrayContaining(['-+y\n', '++y\n']))
})

test('a squash shows only what differs from its parts', () => {
  const result = compared({
    old: [adds('x'), adds('y')],
    new: [commit('Both', { ...adds('x').files, ...adds('y', { 4: 'z' }).files })],
  })
  expect([outline(result), differing(result.entries[0])]).toEqual([['squashed 1,2>1'], ['-+y 4\n', '++z\n']])
})

test('a hunk that moved to another commit is told as a move', () => {
  const [first, moving, last] = [{ 3: 'first' }, { 20: 'moving' }, { 37: 'last' }]
  const end = edit('a', { ...first, ...moving, ...last }, 'Two')
  const repo = twoVersions({
    base,
    old: [edit('a', { ...first, ...moving }, 'One'), end],
    new: [edit('a', first, 'One'), end],
  })
  const { verdict, entries } = report(repo)
  expect(verdict).toBe('reorganized')
  expect(entries).toMatchObject([
    { hunks: [], moves: [{ direction: 'to', position: 2 }] },
    { hunks: [], moves: [{ direction: 'from', position: 1 }] },
  ])
  expect(output(repo)).toContain('moved to 2')
})

test('a rewritten commit shows its new patch', () => {
  const [entry] = compared({ old: [adds('x', {}, 'Work')], new: [commit('Work', { y: 'short\n' })] }).entries
  expect([entry.rewritten, differing(entry)]).toEqual([true, ['+\\ new file\n', '++short\n']])
})

test('hunks that differ only in context are counted, not shown', () => {
  const [entry] = compared({
    old: [edit('a', { 9: 'x', 30: 'old' })],
    upstream: [edit('a', { 7: 'y' })],
    new: [edit('a', { 7: 'y', 9: 'x', 30: 'new' })],
  }).entries
  expect([entry.contextOnly, differing(entry)]).toEqual([1, ['-+old\n', '++new\n']])
})

describe('a merge of the base', () => {
  const merged = (upstream, files) => {
    const repo = twoVersions({ base, old: [edit('a', { 9: 'mine' })], upstream: [upstream], new: [] })
    repo.branch('new', 'old', [commit('Merge main', files, { merge: ['main'] })])
    return report(repo)
  }
  const theirs = edit('b', { 5: 'theirs' })

  test('adds nothing if it is clean', () => {
    const result = merged(theirs, theirs.files)
    expect([result.verdict, outline(result)]).toEqual(['unchanged', ['unchanged 1>1']])
  })

  test('shows its own edits', () => {
    const { verdict, entries } = merged(theirs, edit('b', { 5: 'theirs', 30: 'smuggled' }).files)
    expect([verdict, differing(entries[1]).filter((line) => line[1] !== ' ')]).toEqual([
      'changed',
      ['+-b 30\n', '++smuggled\n'],
    ])
  })

  test('shows how it resolved a conflict', () => {
    const { verdict, entries, netDiff } = merged(edit('a', { 9: 'theirs' }), edit('a', { 9: 'both' }).files)
    expect([verdict, netDiff[0].conflicted]).toEqual(['changed', true])
    expect(differing(entries[1])).toContain('++both\n')
  })
})

describe('branches that the base has merged too', () => {
  function repoWith(...merges) {
    const repo = Repo.create(base)
    repo.branch('p', 'main', [edit('a', { 5: 'p' })])
    repo.branch('q', 'main', [edit('a', { 30: 'q' })])
    repo.branch('old', 'main', [adds('x')])
    repo.branch('plain', 'old', [])
    for (const [branch, parents] of [['main', ['p']], ['main', ['q']], ...merges.map((each) => ['old', each])]) {
      repo.checkout(branch)
      repo.git('merge', '--quiet', '--no-ff', '--no-edit', ...parents)
    }
    return repo
  }

  test.each([[[['p'], ['q']]], [[['p', 'q']]]])('add nothing when merged as %j', (merges) => {
    const result = report(repoWith(...merges), ['main', 'plain', 'old'])
    expect([result.verdict, outline(result)]).toEqual(['unchanged', ['unchanged 1>1']])
  })

  test.each([{ 5: 'p' }, { 30: 'q' }])('do not cover for bringing back %j after the base took it out', (changes) => {
    const repo = repoWith(['p'], ['q'])
    repo.branch('main', 'main', [commit('Revert', base)])
    repo.branch('new', 'main', [commit('Add x', { ...adds('x').files, ...edit('a', changes).files })])
    expect(report(repo).verdict).toBe('changed')
  })
})

test('two small commits that changed places keep their names', () => {
  const step = (name, ...words) => edit('a', { 9: words.join('\n') }, `Insert ${name}`)
  const result = compared({
    old: [step('x', 'a 9', 'x'), step('y', 'a 9', 'x', 'y')],
    new: [step('y', 'a 9', 'y'), step('x', 'a 9', 'x', 'y')],
  })
  expect([result.verdict, ...outline(result).map((entry) => entry.split(' ')[1])]).toEqual([
    'reorganized',
    '2>1',
    '1>2',
  ])
})

test('a fixup that went into two commits is told as moves', () => {
  const [a, b] = [edit('a', { 5: 'x', 30: 'fix' }), edit('b', { 5: 'x', 30: 'fix' })]
  const old = [edit('a', { 5: 'x' }), edit('b', { 5: 'x' }), commit('Fix both', { ...a.files, ...b.files })]
  const { verdict, entries } = compared({ old, new: [a, b] })
  expect(verdict).toBe('reorganized')
  expect(entries.flatMap(({ hunks }) => hunks)).toEqual([])
})

test('a change of type is one file of the net diff', () => {
  const { netDiff } = compared({ old: [], new: [commit('Link', { a: { mode: '120000', content: 'b' } })] })
  expect(netDiff).toMatchObject([{ path: 'a', facts: ['deleted', 'new symbolic link'] }])
})

describe('the net diff', () => {
  const repo = twoVersions({
    base,
    old: [commit('Work', { ...edit('a', { 9: 'x' }).files, logo: '\0a' })],
    upstream: [edit('a', { 30: 'theirs' })],
    new: [commit('Work', { ...edit('a', { 9: 'x ', 30: 'theirs' }).files, logo: '\0b' })],
  })

  test('as a patch leads from the rebased earlier series to the later head', () => {
    repo.checkout('main')
    repo.git('cherry-pick', '--no-commit', 'old')
    repo.run(['apply', '--cached', '--whitespace=nowarn'], { input: cli(repo, ['--format=patch', ...SIDES]).bytes })
    expect(repo.git('write-tree')).toBe(repo.git('rev-parse', 'new^{tree}'))
  })

  test('gates --exit-code, whatever is filtered out', () => {
    const statuses = [SIDES, ['main', 'new', 'new'], ['-w', ...SIDES, '--', 'b'], ['--classic', ...SIDES]]
    expect(statuses.map((args) => cli(repo, ['--exit-code', ...args]).status)).toEqual([1, 0, 1, 1])
  })

  test('makes a change of whitespace visible', () => {
    expect(output(repo)).toContain('++x·\n')
  })

  test('leaves no object behind', () => {
    const before = repo.git('count-objects', '-v')
    report(repo)
    expect(repo.git('count-objects', '-v')).toBe(before)
  })
})

test("the user's settings, attributes and replace refs change nothing", () => {
  const repo = twoVersions({
    base,
    old: [edit('a', { 9: 'x' })],
    upstream: [edit('a', { 9: 'y' })],
    new: [edit('a', { 9: 'z' })],
  })
  const expected = report(repo)
  const settings = {
    'diff.noprefix': 'true',
    'diff.context': '9',
    'diff.none.textconv': 'true',
    'merge.ours.driver': 'true',
    'log.showSignature': 'true',
    'format.pretty': 'oneline',
  }
  for (const setting of Object.entries(settings)) repo.git('config', ...setting)
  repo.write({ '.gitattributes': '* diff=none merge=ours\n', '.git/info/attributes': '* -diff\n' })
  repo.git('replace', 'new', 'old')
  expect(report(repo)).toEqual(expected)
})

test('SHA-256 repositories work', () => {
  const repo = Repo.create(base, '--object-format=sha256')
  repo.branch('old', 'main', [adds('x')])
  repo.branch('main', 'main', [adds('y')])
  repo.branch('new', 'main', [adds('x', { 2: 'two' })])
  expect(report(repo).netDiff).toMatchObject([{ path: 'x', added: 1, removed: 1 }])
})

test('a change-id header pairs commits that have nothing else in common', () => {
  const repo = twoVersions({ base, old: [adds('x')], new: [adds('y')] })
  for (const branch of ['old', 'new']) {
    const input = repo.run(['cat-file', 'commit', branch]).toString().replace('\n\n', '\nchange-id kkkk\n\n')
    repo.branch(branch, repo.run(['hash-object', '-t', 'commit', '-w', '--stdin'], { input }).toString().trim(), [])
  }
  expect(outline(report(repo))).toEqual(['modified 1>1'])
  expect(output(repo, ['--classic', ...SIDES])).not.toContain(' ! ')
})

test('a rebase backwards that drops a removal is a change, where a base is named', () => {
  const repo = Repo.create(base)
  repo.branch('new', 'main', [adds('x')])
  repo.branch('main', 'main', [edit('a', { 9: 'bypass' })])
  repo.branch('old', 'main', [adds('x'), edit('a', {}, 'Remove the bypass')])
  expect(report(repo)).toMatchObject({ verdict: 'changed', atTip: true, netDiff: [{ path: 'a', added: 1 }] })
  expect(report(repo, ['main..old', 'main..new']).verdict).toBe('reorganized')
})
