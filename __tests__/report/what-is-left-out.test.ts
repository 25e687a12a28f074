import { expect, test } from 'vitest'
import { compare, renderMarkdown, renderText } from '../../dist/library/index.js'
import { commit, lines, twoVersions } from '../support/repo.js'

const compared = (repo) => compare({ cwd: repo.dir, before: 'old', after: 'new' })
const amended = (path, before, after) =>
  compared(twoVersions({ old: [commit('Work', { [path]: before })], new: [commit('Work', { [path]: after })] }))

test.each([
  ['a.c', 'f(a,  b)\n', '  f(a, b)\n\n', true],
  ['a.c', 'rm a/b\n', 'rm a /b\n', false],
  ['a.py', 'f()\n', 'f()  \n', true],
  ['a.py', 'f()\n', '  f()\n', false],
  ['Makefile', '\tcc\n', '  cc\n', false],
])('in %s, from %j to %j is whitespace only: %s', async (path, before, after, isWhitespace) => {
  expect(
    renderText(await amended(path, before, after))
      .split('\n')[0]
      .includes('whitespace only'),
  ).toBe(isWhitespace)
})

test('many lines that left their block in Python are shown', async () => {
  const text = (indent) => `if admin:\n  log()\n${lines(`${indent}drop`, 12)}`
  expect(renderMarkdown(await amended('job.py', text('  '), text('')))).toMatch(/^\+.*drop 12$/m)
})

test('in a paragraph that was filled anew, only the changed words are marked', async () => {
  const [before, after] = [
    'The gate is shut at night, and\nopens again at dawn for the\ncarts.\n',
    'The old gate is shut at night,\nand opens again at dawn for\nthe carts.\n',
  ]
  const text = renderText(await amended('gate.txt', `${lines('x', 20)}${before}`, `${lines('x', 20)}${after}`), {
    color: true,
  })
  expect(
    text
      .split('\x1b[27m')
      .slice(0, -1)
      .map((part) => part.split('\x1b[7m').at(-1)),
  ).toEqual(['old'])
})

test('a merge that a squash flattened is not dropped, and has no diff', async () => {
  const f = (...tail) => ({ f: lines('f', 9) + tail.map((line) => `${line}\n`).join('') })
  const repo = twoVersions({
    base: f(),
    old: [commit('Work', f('mine'))],
    upstream: [commit('Other', f('theirs'))],
    new: [commit('Work', f('theirs', 'mine'))],
  })
  repo.branch('old', 'old', [commit('Merge main', f('theirs', 'mine'), { merge: ['main'] })])
  const comment = renderMarkdown(await compared(repo))
  expect(comment).toMatch(/^\*\*No code change.*1 merge flattened/)
  expect(comment).not.toMatch(/dropped|```/)
})

test('a merge on top of unchanged commits gets no table, unless another commit follows it', async () => {
  const work = [commit('Work', { f: 'mine\n' })]
  const repo = twoVersions({ base: { f: 'was\n' }, old: work, upstream: [commit('Other', { f: 'theirs\n' })], new: [] })
  repo.branch('new', 'old', [commit('Merge main', { f: 'decided\n' }, { merge: ['main'] })])
  const comment = renderMarkdown(await compared(repo))
  expect(comment).toMatch(/^\*\*Code changed.*1 commit unchanged, 1 merge commit/)
  expect(comment).not.toMatch(/^\|/m)
  repo.branch('new', 'new', [commit('More', { g: 'more\n' })])
  expect(renderMarkdown(await compared(repo))).toMatch(/^\| \*\*merge\*\* \| `Merge main`/m)
})

test('a dropped commit names its author if that is someone else, and a terminal counts many unchanged ones', async () => {
  const steps = Array.from({ length: 6 }, (_, at) => commit(`Step ${at}`, { [`s${at}`]: 's\n' }))
  const repo = twoVersions({
    old: [...steps, commit('Adapt', { fix: 'x\n' }, { author: 'Carol <carol@example.invalid>' })],
    new: steps,
  })
  const comparison = await compared(repo)
  expect(renderMarkdown(comparison)).toContain('written by `Carol`')
  expect(renderText(comparison)).toContain('\n1–6 = 1–6: 6 commits unchanged\n')
  expect(renderText(comparison, { show: 'commits' })).toContain('Step 3')
})
