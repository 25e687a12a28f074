import { describe, expect, test } from 'vitest'
import { compare, renderHtml, renderMarkdown, renderText } from '../../../dist/library/index.js'
import { conflictHunks } from '../../../src/compare/conflicts/conflict-hunks.js'
import { workingLines } from '../../../src/compare/file-hunks.js'
import { checkResolution } from '../../../src/text/merge/resolution.js'
import { isInLaterFile } from '../../../src/text/signs.js'
import { commit, lines, twoVersions } from '../../support/repo.js'
import { pickerFor } from '../../support/seeded.js'

test('every hunk is true to its file, and every run of lost lines stood together in the earlier one', () => {
  const seen = { earlier: 0, spliced: 0 }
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
    for (const hunk of [...found.hunks, ...found.resolvedHunks]) {
      const signed = workingLines(hunk)
      const [file, start] = hunk.earlierLine ? [own, hunk.earlierLine] : [after, hunk.line]
      const shown = signed.filter(hunk.earlierLine ? (line) => line[1] !== '-' : isInLaterFile)
      expect(
        shown.map((line) => line.slice(2)),
        `seed ${seed}`,
      ).toEqual(file.slice(start - 1, start - 1 + shown.length))
      for (const [run] of signed.join('').matchAll(/(^-\+.*\n)+/gm)) {
        const filled = (text) => text.replace(/^\n/gm, '')
        expect(filled(own.join('')), `seed ${seed}`).toContain(filled(run.replace(/^-\+/gm, '')))
        seen[hunk.earlierLine ? 'earlier' : 'spliced']++
      }
    }
  }
  expect(Math.min(seen.earlier, seen.spliced)).toBeGreaterThan(50)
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
    expect([open.includes('mine 5'), folds.includes('-🟩 mine 5')]).toEqual([!isFolded, isFolded])
  })

  test("shows the base's old and new line where the author kept their own", async () => {
    const [open] = await commentOn(['v = 1', 'v = 2', 'v = 3', 'v = 2'])
    expect(open).toContain('#⏪ v = 1\n-🔴 v = 3\n 🟩 v = 2\n')
  })

  test("shows the base's old line where the author wrote a new one over both sides' lines", async () => {
    const [open] = await commentOn(['v = 1', 'v = 2', 'v = 3', 'v = 4'])
    expect(open).toContain('-🟩 v = 2\n#⏪ v = 1\n-🔴 v = 3\n+🟩 v = 4\n')
  })

  test('shows a line that was removed, and that is back as the base has edited it', async () => {
    const [open] = await commentOn([
      'run(unsafe)\nend',
      'check()\nend',
      'run(unsafe, 1)\nend',
      'check()\nrun(unsafe, 1)\nend',
    ])
    expect(open).toContain('+🔴 run(unsafe, 1)')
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
    expect(open).toContain(' 🟦 first 7\n 🟩 commit()\n 🟦 last 1')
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
  expect(renderText(await settled(texts, { paths: ['f'] }))).toContain('      theirs\n     +mine\n')
})

test("the HTML report has a comment's colours, and the later file's line numbers", async () => {
  const html = renderHtml(await settled(['v = 1', 'v = 2', 'v = 3', 'v = 4']))
  const rows = [...html.matchAll(/<div class="(add|del)"><i>(\d*)<\/i><b>.<\/b><b>(.)<\/b>/gu)].map((row) =>
    row.slice(1).join(' '),
  )
  expect(rows).toEqual(['del  🟩', 'del  🔴', 'add 10 🟩'])
})
