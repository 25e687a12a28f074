// Every hunk is true to the later file: its context and its green lines are that file's, from the line that it names.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compare, renderMarkdown } from '../../../dist/library/index.js'
import { commit, lines, twoVersions } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'

/** Code has many equal lines, which is what leads a diff astray. */
const START = Array.from({ length: 70 }, (_, at) => [`step ${at}`, `step ${at}`, '', '}', `  call ${at}`][at % 5])

const edit = fc.record({
  at: fc.nat(START.length - 1),
  removed: fc.nat(3),
  added: fc.array(fc.constantFrom('', '}', 'one', 'two', 'three', '  four'), { maxLength: 3 }),
})
const edits = (maxLength) => fc.array(edit, { maxLength })

/** Edits count lines of START, so that those of several authors can be applied together. */
function textWith(...lists) {
  const cells = START.map((line) => [line])
  for (const { at, removed, added } of lists.flat()) {
    for (let line = at; line < Math.min(at + removed, cells.length); line++) cells[line] = []
    cells[at] = [...added, ...cells[at]]
  }
  return `${cells.flat().join('\n')}\n`
}

/** Each hunk of a comment that names a line, with the lines that it claims the later file has there. */
function claimsOf(markdown) {
  return [...markdown.matchAll(/^@@ f:(\d+).*\n((?:[-+ #].*\n)*)/gm)].map(([, start, body]) => ({
    start: Number(start),
    lines: (body.match(/^[ +].*/gm) ?? []).map((line) => line.replace(/^.(?:[🟩🔴⬜] )?/u, '').replaceAll('·', ' ')),
  }))
}

function claimsInJson(hunks) {
  return hunks
    .filter(({ line }) => line)
    .map(({ line, lines: all, back = [] }) => ({
      start: line,
      lines: all.filter((each, at) => back.includes(at) || /^[ +][ +]/.test(each)).map((each) => each.slice(2, -1)),
    }))
}

test('in random updates, across a base that moves and conflicts', async () => {
  let checked = 0
  await fc.assert(
    fc.asyncProperty(edits(5), edits(3), edits(3), edits(4), async (kept, dropped, added, ofBase) => {
      const laterText = textWith(ofBase, kept, added)
      const repo = twoVersions({
        base: { f: textWith() },
        old: [commit('Work', { f: textWith(kept, dropped), g: lines('g', 40) })],
        upstream: [commit('Other', { f: textWith(ofBase) })],
        new: [commit('Work', { f: laterText, g: lines('g', 40) })],
      })
      const report = await compare({ cwd: repo.dir, before: 'old', after: 'new' })
      const dualHunks = [...report.entries, ...report.netDiff.filter((file) => file.conflicted)].flatMap(
        ({ hunks }) => hunks,
      )
      for (const claim of [...claimsOf(renderMarkdown(report)), ...claimsInJson(dualHunks)]) {
        expect(claim.lines).toEqual(laterText.split('\n').slice(claim.start - 1, claim.start - 1 + claim.lines.length))
        checked++
      }
    }),
    seeded(60),
  )
  expect(checked).toBeGreaterThan(150)
})

const coloured = (markdown) => markdown.match(/^[-+#][🟩🔴].*/gmu)
const comment = async (series) =>
  renderMarkdown(await compare({ cwd: twoVersions(series).dir, before: 'old', after: 'new' }))
const work = (text) => [commit('Work', { f: text + lines('new', 20) })]

test('a line that is back is green, and one that is gone is red', async () => {
  const without = (number) => lines('line', 30).replace(`line ${number}\n`, '')
  const text = await comment({ base: { f: lines('line', 30) }, old: work(without(5)), new: work(without(12)) })
  expect(coloured(text)).toEqual(['+🔴 line 5', '-🔴 line 12'])
})

test("where the base reformatted the file, the author's lines have not moved", async () => {
  const code = (quote, own = '') => `a(${quote})\n\n\nb(${quote})\n${own}\n\nc(${quote})\n\n\nd(${quote})\n`
  const text = await comment({
    base: { f: code("''") },
    old: [commit('Work', { f: code("''", 'mine()\nvalue(1)\n') })],
    upstream: [commit('Format', { f: code('""').replaceAll('\n\n\n', '\n\n') })],
    new: [commit('Work', { f: 'a("")\n\nb("")\nmine()\nvalue(2)\n\nc("")\n\nd("")\n' })],
  })
  expect(text.match(/^[-+](mine|value).*/gm)).toEqual(['-value(1)', '+value(2)'])
})

test('a long line is clipped around each of its edits', async () => {
  const long = (first, last) => `${first} ${'and so on, '.repeat(90)}${last} ${'to the end '.repeat(30)}\n`
  const text = await comment({ old: work(long('teh', '50')), new: work(long('the', '5000')) })
  expect(coloured(text)).toEqual([
    expect.stringMatching(/teh .*….* 50 .*…$/),
    expect.stringMatching(/the .*….* 5000 .*…$/),
  ])
})
