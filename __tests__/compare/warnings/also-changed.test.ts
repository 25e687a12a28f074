import { expect, test } from 'vitest'
import { compare, renderHtml, renderMarkdown, renderText } from '../../../dist/library/index.js'
import { commit, lines, twoVersions } from '../../support/repo.js'

function rebased(path, [was, own, theirs, later], more = {}) {
  const repo = twoVersions({
    base: { [path]: was },
    old: [commit('Work', { [path]: own })],
    upstream: [commit('Other', { [path]: theirs, other: 'other\n' })],
    new: [commit('Work', { [path]: later })],
  })
  return compare({ cwd: repo.dir, before: 'old', after: 'new', ...more })
}
const f = (changes) => lines('f', 60, changes)
const BASE = { 30: 'near', 32: 'far' }
const BESIDE = [f(), f({ 20: 'mine' }), f(BASE), f({ ...BASE, 20: 'mine' })]

test("a clean rebase shows the base's changes within ten lines, in every format", async () => {
  const report = await rebased('f', BESIDE)
  expect([report.verdict, report.alsoChanged.map(({ path }) => path)]).toEqual(['unchanged', ['f']])
  for (const render of [renderMarkdown, renderText, renderHtml]) {
    expect(render(report)).toMatch(
      /the base also changed 1 of the pull request’s files.*the base changed this.*near\b/s,
    )
    expect(render(report)).not.toMatch(/\bfar\b/)
  }
})

test('a rebase backwards says nothing of the base', async () => {
  const report = await rebased('f', BESIDE, { before: 'main..new', after: 'main~1..old' })
  expect([report.verdict, report.alsoChanged]).toEqual(['unchanged', undefined])
})

test.each([
  ['CHANGELOG.md', (title, level) => `${'#'.repeat(level)} ${title}\n`, true],
  ['docs/NEWS', (title, level) => `${title}\n${'=-~'[level - 1].repeat(8)}\n`, true],
  ['history.py', (title, level) => `${'#'.repeat(level)} ${title}\n`, false],
])('an entry that a release has passed in %s is named if that is a changelog', async (path, heading, isNamed) => {
  const log = (release, own) =>
    [
      heading('Changes', 1),
      heading('Next', 2),
      release && heading('1.1', 2),
      heading('Fixed', 3),
      lines('- Fix', 25) + own,
      heading('1.0', 2),
    ]
      .filter(Boolean)
      .join('\n')
  const report = await rebased(path, [log(false, ''), log(false, '- Mine\n'), log(true, ''), log(true, '- Mine\n')])
  expect(renderMarkdown(report).includes('an added entry is now under `1.1`, and was under `Next`.')).toBe(isNamed)
})

test('a change that the base made too is shown as lines', async () => {
  const report = await rebased('f', [
    f(),
    f({ 5: 'shared', 40: 'mine' }),
    f({ 5: 'shared' }),
    f({ 5: 'shared', 40: 'mine' }),
  ])
  expect(renderMarkdown(report)).toMatch(/the base changed this too.*\n-f 5\n\+shared\n/s)
  expect(renderMarkdown(report)).not.toMatch(/content [0-9a-f]{12}/)
})
