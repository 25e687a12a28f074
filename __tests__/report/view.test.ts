import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compare, renderHtml, renderMarkdown, renderText } from '../../dist/library/index.js'
import { commit, lines, twoVersions } from '../support/repo.js'
import { seeded } from '../support/seeded.js'

const compared = (series, options) => compare({ cwd: twoVersions(series).dir, before: 'old', after: 'new', ...options })
const amended = (old, later, base, options) =>
  compared({ base, old: [commit('Work', old)], new: [commit('Work', later)] }, options)
const firstScreen = (markdown) => markdown.replace(/(<details>.*)\n[\s\S]*?<\/details>/g, '$1')

const indented = (indent, changes) => lines(`${indent}call`, 30, changes)
test.each([
  ['a lock file', 'lock file', { 'a/yarn.lock': lines('old', 30) }, { 'a/yarn.lock': lines('hidden', 30) }],
  [
    'a generated file',
    'generated',
    { g: lines('old', 30) },
    { g: lines('hidden', 30) },
    { '.gitattributes': 'g linguist-generated\n' },
  ],
  [
    'one without diffs',
    'generated',
    { 'd/g.x': 'old\n' },
    { 'd/g.x': lines('hidden', 30) },
    { 'd/.gitattributes': '*.x -diff\n' },
  ],
  ['a deleted file', 'deleted', { a: 'a\n' }, { a: 'a\n', g: null }, { g: lines('hidden', 30) }],
  [
    'a change of indent',
    '30 lines changed in whitespace only',
    { g: lines('\thidden', 30) },
    { g: lines('  hidden', 30) },
  ],
  [
    'a moved block',
    '30 lines moved here from one',
    { one: lines('1', 40) + lines('hidden', 30), two: lines('2', 40) },
    { one: lines('1', 40), two: lines('2', 40) + lines('hidden', 30) },
  ],
])('%s takes one line, and the HTML report keeps it', async (_, words, ...files) => {
  const comparison = await amended(...files)
  expect(comparison.verdict).toBe('changed')
  for (const text of [renderMarkdown(comparison), renderText(comparison)])
    expect([text.includes(words), text.includes('hidden 20')]).toEqual([true, false])
  expect(renderHtml(comparison).replace(/<\/?mark>/g, '')).toContain('hidden 20')
})

const marks = { '.gitattributes': 'g linguist-generated -diff\n' }
test.each([
  ['a file that the series marks itself', { ...marks, g: 'old\n' }, { ...marks, g: 'shown\n' }],
  [
    'a lock file that is named',
    { 'yarn.lock': 'old\n' },
    { 'yarn.lock': 'shown\n' },
    undefined,
    { paths: ['yarn.lock'] },
  ],
  ['an edit among re-indented lines', { g: indented('\t') }, { g: indented('  ', { 9: '  shown' }) }],
  ['a small change of indent', { g: 'a\nshown\n' }, { g: 'a\n  shown\n' }],
  [
    'lines that come out of a lock file',
    { 'yarn.lock': lines('x', 40) + 'shown\n'.repeat(12) },
    { 'yarn.lock': lines('x', 40), g: 'shown\n'.repeat(12) },
  ],
])('%s is shown', async (_, ...files) => {
  expect(firstScreen(renderMarkdown(await amended(...files)))).toMatch(/^\+.*shown$/m)
})

test('the net diff comes first where the commits miss a part of it', async () => {
  const step = (subject, text) => commit(subject, { f: lines('f', 9, { 5: text }) })
  const old = [step('Add a', 'f 5\na'), step('Add b', 'f 5\na\nb')]
  const comparison = await compared({
    base: { f: lines('f', 9) },
    old,
    new: [step('Add b', 'f 5\nb'), step('Add a', 'f 5\nb\na')],
  })
  for (const text of [firstScreen(renderMarkdown(comparison)), renderText(comparison)])
    expect(text).toMatch(/^ *-[ab]$/m)
})

test("the base's lines are context, and never marked", async () => {
  const work = (changes) => [commit('Work', { f: lines('f', 20, changes) })]
  const series = {
    base: { f: lines('f', 20) },
    old: work({ 10: 'old' }),
    upstream: work({ 8: 'drift' }),
    new: work({ 8: 'drift', 10: 'new' }),
  }
  const text = renderMarkdown(await compared(series))
  expect(text).toContain(' ⬜ drift\n ⬜ f 9\n-🟩 old\n+🟩 new\n')
})

test('a file that gets another name shows both', async () => {
  const text = renderMarkdown(await amended({ one: lines('x', 40) }, { two: lines('x', 40) }))
  expect([text.includes('`two` · renamed from `one`'), /rewritten|x 20/.test(text)]).toEqual([true, false])
})

test('a changed file links to its first changed line, whatever its name', async () => {
  const name = 'a b/é (1)#?.md'
  const comparison = await amended({ [name]: lines('x', 20) }, { [name]: lines('x', 20, { 11: 'new' }) })
  expect(renderMarkdown(comparison, { fileUrl: 'https://github.invalid/' })).toContain(
    '](https://github.invalid/a%20b/%C3%A9%20%281%29%23%3F.md?plain=1#L11)',
  )
})

test('the first screen has at most 150 lines, and every new line is somewhere', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 1, maxLength: 30, size: 'max' }),
      async (sizes) => {
        const side = (count) =>
          sizes.map((size, at) =>
            commit(`Step ${at}`, { [`f${at}`]: lines('kept', 5) + lines(`new${at}`, count(size)) }),
          )
        const text = renderMarkdown(await compared({ old: side(() => 0), new: side((size) => size) }), {
          maxBytes: 65_000,
        })
        expect(firstScreen(text).trimEnd().split('\n').length).toBeLessThanOrEqual(150)
        const shown = new Set(text.match(/new\d+ \d+$/gm))
        expect(shown.size).toBe(sizes.reduce((total, size) => total + size))
      },
    ),
    seeded(12),
  )
})
