import { describe, expect, test } from 'vitest'
import { compare, renderMarkdown, renderText } from '../../../dist/library/index.js'
import { conflictHunks } from '../../../src/compare/conflicts/conflict-hunks.js'
import { checkResolution } from '../../../src/text/merge/resolution.js'
import { commit, lines, twoVersions } from '../../support/repo.js'
import { pickerFor } from '../../support/seeded.js'

test('both diffs of a conflict are true to their files, and colour all that is new', () => {
  const seen = { red: 0, notKept: 0 }
  for (let seed = 0; seed < 600; seed++) {
    const pick = pickerFor(seed)
    const edited = (text, name, edits) =>
      Array.from({ length: edits }).reduce((now, _, edit) => {
        const line = (at) => (pick(4) ? `${name} ${edit} ${at}\n` : ['}\n', '\n'][pick(2)])
        return now.toSpliced(pick(now.length), pick(5), ...Array.from({ length: pick(5) }, (_, at) => line(at)))
      }, text)
    const ancestor = Array.from({ length: 40 }, (_, at) => (at % 5 === 4 ? '}\n' : `old ${at}\n`))
    const [own, base] = [edited(ancestor, 'own', 5), edited(ancestor, 'base', 5)]
    const after = edited([own, base, [...own.slice(0, 20), ...base.slice(20)]][pick(3)], 'new', pick(3))
    const found = conflictHunks(
      { path: 'f', ancestor, own, base, after },
      checkResolution({ ancestor, own, base }, after),
    )
    const all = [...found.hunks, ...found.resolvedHunks]
    const textOf = (signed, signs) => signed.filter((line) => signs.includes(line[0])).map((line) => line.slice(1))
    const expectLines = (shown, file, start) =>
      expect(shown, `seed ${seed}`).toEqual(file.slice(start - 1, start - 1 + shown.length))
    for (const { lines: signed, line, conflict, baseHunks = [], routine } of all) {
      expectLines(textOf(signed, ' +'), after, line)
      for (const hunk of baseHunks) {
        expectLines(textOf(hunk.lines, ' -'), ancestor, hunk.beforeStart)
        expectLines(textOf(hunk.lines, ' +'), base, hunk.afterStart)
        expect(hunk.notKept && routine, `seed ${seed}`).toBeFalsy()
        seen.notKept += Number(!!hunk.notKept)
      }
      if (!conflict) continue
      expect(
        textOf(signed, '+').filter((text) => text.startsWith('base')),
        `seed ${seed}`,
      ).toEqual([])
      for (const [run] of signed
        .filter((each) => each[0] !== '#')
        .join('')
        .matchAll(/(^-.*\n)+/gm)) {
        expect(own.join(''), `seed ${seed}`).toContain(run.replace(/^-/gm, ''))
        seen.red++
      }
    }
    // Each line with a word is unique, so its name says who wrote it.
    const [red, green] = ['-', '+'].map((sign) => all.flatMap((hunk) => textOf(hunk.lines, sign)))
    const inLostHunks = all.flatMap(({ baseHunks = [] }) => baseHunks).flatMap((hunk) => textOf(hunk.lines, '+'))
    const lost = (file, name) => file.filter((text) => text.startsWith(name) && !after.includes(text))
    expect(green, `seed ${seed}`).toEqual(expect.arrayContaining(after.filter((text) => text.startsWith('new'))))
    expect(red, `seed ${seed}`).toEqual(expect.arrayContaining(lost(own, 'own')))
    expect([...red, ...inLostHunks], `seed ${seed}`).toEqual(expect.arrayContaining(lost(base, 'base')))
  }
  expect(Math.min(seen.red, seen.notKept)).toBeGreaterThan(50)
})

const around = (text) => lines('f', 30, { 10: text })
function settled(texts, options, path = 'f') {
  const [was, own, theirs, later] = texts.map((text) => ({ [path]: around(text) }))
  const repo = twoVersions({
    base: was,
    old: [commit('Work', own)],
    upstream: [commit('Other', theirs)],
    new: [commit('Work', later)],
  })
  return compare({ cwd: repo.dir, before: 'old', after: 'new', ...options })
}
/** The comment's open part, and its folds. */
const commentOn = async (...given) => renderMarkdown(await settled(...given)).split(/<details>(.*)/s)
const block = (name, count, indent = '') => lines(name, count).trimEnd().replace(/^/gm, indent)

describe('a comment', () => {
  test.each([
    [8, false],
    [9, true],
  ])('on a file that gave up %i lines for one has them folded: %s', async (count, isFolded) => {
    const [open, folds = ''] = await commentOn(['was', block('mine', count), 'theirs', 'theirs'])
    expect(open).toContain('the pull request no longer changes it')
    expect([open.includes('mine 5'), folds.includes('-mine 5')]).toEqual([!isFolded, isFolded])
  })

  const diffsOf = (open) => open.match(/^(@@ \S+ \(.*\)|[-+!].*)/gm).filter((line) => !line.startsWith('- `'))
  const [KEPT, NOT_KEPT] = ['@@ f (the base changed this)', '@@ f (the base changed this: not kept)']
  test.each([
    [
      ['v = 1', 'v = 2', 'v = 3', 'v = 2'],
      [NOT_KEPT, '-v = 1', '+v = 3', '@@ f:8 (conflict: kept its own version)'],
    ],
    [
      ['v = 1', 'v = 2', 'v = 3', 'v = 4'],
      [NOT_KEPT, '-v = 1', '+v = 3', expect.any(String), '-v = 2', '+v = 4'],
    ],
    [
      ['f(a)', 'f(a, b)', 'f(a, c)', 'f(a, d, c)'],
      [KEPT, '-f(a)', '+f(a, c)', expect.any(String), '-f(a, b)', '+f(a, d, c)'],
    ],
    [
      ['if\nallow(x)', 'if\nallow(x, 1)', 'if', 'if\nallow(x, 2)'],
      [NOT_KEPT, '-allow(x)', expect.any(String), '-allow(x, 1)', '+allow(x, 2)'],
    ],
    [
      ['a\nold', 'a\nold\nmine', 'a', 'a\nold\nmine'],
      [NOT_KEPT, '-old', expect.stringContaining('conflict')],
    ],
  ])('on %j has two plain diffs', async (texts, expected) => {
    const [open, folds] = await commentOn(texts)
    expect([diffsOf(open), folds]).toEqual([expected, undefined])
  })

  test('counts most of a long change of the base, but shows the line that is lost', async () => {
    const theirs = `v = 3\n${block('theirs', 40)}`
    const [open] = await commentOn(['v = 1', 'v = 2', theirs, theirs.replace('theirs 30\n', '').replace('3', '3 + 2')])
    expect(diffsOf(open)).toEqual(expect.arrayContaining([NOT_KEPT, '+v = 3', '+theirs 30', '! … 10 more lines added']))
    expect(open).not.toContain('theirs 20')
  })

  test('shows a line that has other neighbours', async () => {
    const loop = (middle) => `for each\n${block('first', 7)}\n${middle}${block('last', 7)}`
    const mine = (word) => `begin\ntrace(${word})\n${block('work', 9)}\n`
    const [open] = await commentOn([
      'begin',
      `${mine('one')}commit()`,
      `begin\n${loop('')}`,
      mine('two') + loop('commit()\n'),
    ])
    expect(open).toContain(' first 7\n commit()\n last 1')
  })

  test.each([
    ['a.c', false],
    ['a.py', true],
  ])("on the base's lines with another indent in %s has them open: %s", async (path, isOpen) => {
    const [body, more] = [(indent) => block('body', 3, indent), (indent) => block('more', 10, indent)]
    const texts = [
      `${body('')}\nlast`,
      `if\n${body('  ')}\n  last`,
      `${body('')}\n${more('')}\nlast`,
      `if\n${body('  ')}\n${more('  ')}\n  last`,
    ]
    expect((await commentOn(texts, {}, path))[0].includes('more 5')).toBe(isOpen)
  })
})

test('a terminal shows a resolved conflict if its file is named', async () => {
  const texts = ['end', 'end\nmine', 'end\ntheirs', 'end\ntheirs\nmine']
  expect(renderText(await settled(texts))).toMatch(/^(?!.*theirs).*name their file/s)
  expect(renderText(await settled(texts, { paths: ['f'] }))).toContain('     theirs\n     mine\n')
})

test('a stored report renders as a fresh one does, and its JSON still has the base line that is lost', async () => {
  const stored = JSON.parse(JSON.stringify(await settled(['v = 1', 'v = 2', 'v = 3', 'v = 4'])))
  const [hunk] = stored.netDiff[0].hunks
  expect(hunk.lines.filter((line) => line[0] !== ' ')).toEqual(['-+v = 2\n', '+-v = 3\n', '++v = 4\n'])
  expect(renderMarkdown(stored)).toContain('\n-v = 2\n+v = 4\n')
  stored.netDiff[0].hunks = [{ ...hunk, baseHunks: undefined, newInBase: undefined }]
  expect(renderMarkdown(stored)).toContain('\n-v = 2\n-v = 3\n+v = 4\n')
})
