import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compare, renderMarkdown } from '../../dist/library/index.js'
import { commit, lines, twoVersions } from '../support/repo.js'
import { seeded } from '../support/seeded.js'

const compared = (series, options) =>
  compare({ cwd: twoVersions(series).dir, before: 'main..old', after: 'main..new', ...options })
const comment = async (series, options) =>
  renderMarkdown(await compared(series, options), { beforeName: 'v1', afterName: 'v2', baseName: 'main' })
const adds = (name, changes, message = `Add ${name}`) => commit(message, { [name]: lines(name, 12, changes) })
const steps = (count, make) => Array.from({ length: count }, (_, at) => make(`f${at + 1}`, at + 1))

test('a plain rebase is one line', async () => {
  expect(await comment({ old: [adds('a')], upstream: [adds('b')], new: [adds('a')] })).toBe(
    '**v1 → v2: no code change** · 1 commit unchanged · rebased onto `main`\n',
  )
})

test('an amend reads as a diff with a gutter, and is told once', async () => {
  const text = await comment({ old: [adds('a', { 5: 'old' })], new: [adds('a', { 5: 'new' })] })
  expect(text).toContain(' 🟩 a 4\n-🟩 old\n+🟩 new\n 🟩 a 6')
  expect(text).not.toContain('Net diff')
})

test('an added commit shows its content, and the file of a dropped one takes a line', async () => {
  const text = await comment({ old: [adds('gone')], new: [adds('fresh')] })
  expect(text).toContain('- `gone` · +0 −12 · deleted')
  expect(text).not.toContain('gone 12')
  expect(text).toContain('\n+fresh 12')
})

test('runs of commits fold, and a trailer that all gained is shown once', async () => {
  const signed = (name, at) => adds(name, at === 20 ? { 5: 'new' } : {}, `Add ${name}\n\nAcked-by: R`)
  const text = await comment({ old: steps(40, (name) => adds(name)), new: steps(40, signed) })
  expect(text).toContain('| reworded | 19 commits | 1–19 | 1–19 |')
  expect(text).toContain('@@ each message of 1–40 @@\n+\n+Acked-by: R\n```')
})

test('a squash names its members, and says if it also changed code', async () => {
  const text = await comment({
    old: [adds('a'), adds('b')],
    new: [commit('Add a', { ...adds('a').files, ...adds('b', { 2: 'x' }).files })],
  })
  expect(text).toContain('| **squashed** | `Add a`<br><sub>2&nbsp;`Add b`</sub><br><sub>also modified</sub> |')
})

test.each([
  { story: 'an indent', earlier: '  a b', later: '\ta b', shown: '-🟩 ··a b\n+🟩 →\ta b' },
  { story: 'inner spaces', earlier: 'a b', later: 'a  b', shown: '-🟩 a·b\n+🟩 a··b' },
  { story: 'a line end', earlier: 'a b', later: 'a b\r', shown: '-🟩 a b\n+🟩 a b␍' },
  { story: 'an invisible character', earlier: 'ab', later: 'a\u200bb', shown: '+🟩 a<U+200B>b' },
])('a change of $story is visible', async ({ earlier, later, shown }) => {
  expect(await comment({ old: [adds('a', { 5: earlier })], new: [adds('a', { 5: later })] })).toContain(shown)
})

test('excluded files are named, not shown, and still count', async () => {
  const text = await comment(
    { old: [adds('app/yarn.lock')], new: [adds('app/yarn.lock', { 5: 'secret' })] },
    { exclude: ['*.lock'] },
  )
  expect(text).toMatch(/^\*\*v1 → v2: code changed.*`app\/yarn\.lock` · \+1 −1 · excluded from view/s)
  expect(text).not.toContain('secret')
})

describe('a report that is too long', async () => {
  const side = (word) => [
    commit('Huge', { huge: lines(`${word} 🙂`, 3000) }),
    ...steps(30, (name) => adds(name, { 5: word })),
  ]
  const comparison = await compared({ old: side('old'), new: side('new') })

  test('loses its largest parts first, and names them', () => {
    const text = renderMarkdown(comparison, { maxBytes: 30_000 })
    expect(text).toMatch(/\*\*Cut to fit:\*\* \d+ lines of `huge`[.;]/)
    expect(text).toContain('@@ f30:')
  })

  test('fits any budget, with its verdict and whole fences', () => {
    fc.assert(
      fc.property(fc.integer({ min: 300, max: 20_000 }), (maxBytes) => {
        const text = renderMarkdown(comparison, { maxBytes })
        expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes)
        expect(text).toMatch(/^\*\*Code changed.*Cut to fit/s)
        expect(text.split(/^```diff$/m).length).toBe(text.split(/^```$/m).length)
      }),
      seeded(40),
    )
  })
})

test('a long line with many edits goes on in rows that are short enough to be coloured', async () => {
  const line = (mark) => `${steps(30, (name) => `${name}${mark} ${'word '.repeat(30)}`).join('')}\n`
  const text = await comment({ old: [commit('Add', { a: line('x') })], new: [commit('Add', { a: line('y') })] })
  expect(text).toMatch(/^\+.*f30y/m)
  expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThan(1024)
})

test('conflict markers that a later commit removes get no warning', async () => {
  const marked = adds('a', { 5: '<<<<<<< ours\none\n=======\ntwo\n>>>>>>> theirs' })
  expect(await comment({ old: [adds('a')], new: [marked] })).toContain('has conflict markers')
  expect(await comment({ old: [adds('a')], new: [marked, adds('a', { 5: 'two' }, 'Fix')] })).not.toContain(
    'has conflict',
  )
})

test('the last commit on each side is one commit if it changes the same lines, whatever is around them', async () => {
  const around = (word) => lines(`${word} with a long line around the change`, 12, { 6: 'old' })
  const edit = (message, word) => commit(message, { a: around(word).replace('\nold\n', '\nnew\n') })
  const { entries } = await compared({
    base: { a: around('before') },
    old: [edit('Use the new value', 'before')],
    upstream: [commit('Reword', { a: around('after') })],
    new: [edit('Quite another subject', 'after')],
  })
  expect(entries.map(({ before, after }) => [before.length, after.length])).toEqual([[1, 1]])
})
