import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  applyHunks,
  coalesceHunks,
  decodeText,
  diffText,
  encodeText,
  parsePatch,
  printPatch,
  recountHunks,
  reverseHunks,
  selectHunks,
  splitHunks,
} from '../../../src/library/index.js'
import { combineSteps } from '../../../src/text/patch/combine.js'
import { commit, lines, Repo } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'

// So few distinct lines make contexts repeat, and changes crowd each other.
const text = fc
  .tuple(
    fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n', '-- \n', 'd\r\n'), { maxLength: 25, size: 'max' }),
    fc.constantFrom('', '', 'a', 'z'),
  )
  .map(([body, last]) => body.join('') + last)
const context = fc.integer({ min: 0, max: 4 })
const choices = fc.array(fc.boolean(), { minLength: 30, maxLength: 30 })
const linesOf = (content) => content.match(/[^\n]*\n|[^\n]+/g) ?? []
const changedLines = (hunks) => hunks.flatMap((hunk) => hunk.lines).filter((line) => line[0] !== ' ')
const patchOf = (hunks) =>
  printPatch([{ before: { path: 'f' }, after: { path: 'f' }, copied: false, binary: false, hunks }])

function longestCommon(first, second) {
  let row = Array(second.length + 1).fill(0)
  for (const line of first) {
    const next = [0]
    for (const [at, other] of second.entries())
      next.push(line === other ? row[at] + 1 : Math.max(row[at + 1], next[at]))
    row = next
  }
  return row.at(-1)
}

/** The text with only the chosen runs of changes made, read off a diff that has the whole file as its context. */
function withRuns(before, after, chosen) {
  const whole = diffText(before, after, { context: 1000 }).flatMap((hunk) => hunk.lines)
  let run = -1
  const kept = whole.filter(([sign], at) => {
    if (sign !== ' ' && (whole[at - 1]?.[0] ?? ' ') === ' ') run++
    return sign === ' ' || (sign === '+') === chosen[run]
  })
  return whole.length ? kept.map((line) => line.slice(1)).join('') : before
}

describe('diff', () => {
  test('turns one text into the other and back, in the fewest changed lines', () => {
    fc.assert(
      fc.property(text, text, context, (before, after, context) => {
        const hunks = diffText(before, after, { context })
        expect(applyHunks(before, hunks)).toBe(after)
        expect(applyHunks(after, reverseHunks(hunks))).toBe(before)
        const [first, second] = [linesOf(before), linesOf(after)]
        expect(changedLines(hunks)).toHaveLength(first.length + second.length - 2 * longestCommon(first, second))
      }),
      seeded(1000),
    )
  })

  test('stays correct where the search for the shortest diff is given up', () => {
    const shuffled = (step) => Array.from({ length: 6000 }, (_, at) => `${(at * step) % 1013} \n`).join('')
    const unique = (step) => Array.from({ length: 6000 }, (_, at) => `${(at * step) % 6007}\n`).join('')
    for (const make of [shuffled, unique]) expect(applyHunks(make(7), diffText(make(7), make(389)))).toBe(make(389))
  })

  test('puts an inserted block where a person would', () => {
    const block = (name) => `/**\n * ${name}\n */\nfunction ${name}() {\n}\n\n`
    const hunks = diffText(block('one') + block('three'), block('one') + block('two') + block('three'))
    expect(changedLines(hunks)).toEqual(linesOf(block('two')).map((line) => `+${line}`))
  })

  test('tells texts apart by their bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
        expect([...encodeText(decodeText(bytes))]).toEqual([...bytes])
      }),
      seeded(2000),
    )
  })
})

describe('split hunks', () => {
  test('any subset applies to the earlier text, and in reverse to the later', () => {
    fc.assert(
      fc.property(text, text, context, choices, (before, after, context, chosen) => {
        const pieces = splitHunks(diffText(before, after, { context }))
        const keep = (_, index) => chosen[index]
        expect(applyHunks(before, selectHunks(pieces, keep))).toBe(withRuns(before, after, chosen))
        const others = chosen.map((each) => !each)
        expect(applyHunks(after, selectHunks(reverseHunks(pieces), keep))).toBe(withRuns(before, after, others))
      }),
      seeded(2000),
    )
  })

  test('git applies any subset, with the same result', () => {
    const repo = Repo.create()
    fc.assert(
      fc.property(text, text, choices, (before, after, chosen) => {
        const subset = coalesceHunks(selectHunks(splitHunks(diffText(before, after)), (_, index) => chosen[index]))
        fc.pre(subset.length > 0)
        repo.write({ f: before })
        repo.run(['apply', '--whitespace=nowarn'], { input: patchOf(subset) })
        expect(readFileSync(join(repo.dir, 'f'), 'utf8')).toBe(withRuns(before, after, chosen))
      }),
      seeded(150),
    )
  })

  test('coalescing undoes splitting, and recounting restores the numbers', () => {
    fc.assert(
      fc.property(text, text, context, (before, after, context) => {
        const hunks = diffText(before, after, { context })
        expect(coalesceHunks(splitHunks(hunks))).toEqual(hunks)
        expect(recountHunks(hunks.map(({ beforeStart, heading, lines }) => ({ beforeStart, heading, lines })))).toEqual(
          hunks,
        )
      }),
      seeded(500),
    )
  })

  test('a hunk is refused where the text differs', () => {
    expect(() => applyHunks('a\nx\n', diffText('a\nb\n', 'a\nc\n'))).toThrow('does not apply at line 2')
  })
})

test('patches combine into one with the same effect, without the file', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 2, maxLength: 5 }), (versions) => {
      const steps = versions.slice(1).map((next, at) => ({ hunks: diffText(versions[at], next), included: true }))
      expect(applyHunks(versions[0], combineSteps(steps))).toBe(versions.at(-1))
    }),
    seeded(1000),
  )
})

describe('patch text', () => {
  test('is read back as it was printed', () => {
    fc.assert(
      fc.property(text, text, context, (before, after, context) => {
        fc.pre(before !== after)
        const hunks = diffText(before, after, { context })
        expect(parsePatch(patchOf(hunks))[0].hunks).toEqual(hunks)
      }),
      seeded(500),
    )
  })

  test('keeps all that git can record', () => {
    const odd = 'ü "x"\ty z'
    const repo = Repo.create({
      moved: lines('moved', 20),
      script: 'run\n',
      blob: '\0a',
      [odd]: 'a',
      gone: 'x\n',
      'a b/c': '1\n',
      kind: 'k\n',
    })
    repo.branch('next', 'main', [
      commit('Everything', {
        moved: null,
        'new place': lines('moved', 20, { 5: '' }),
        script: { mode: '100755', content: 'run\n' },
        blob: '\0b',
        [odd]: Buffer.from('caf\xe9', 'latin1'),
        gone: null,
        empty: '',
        'a b/c': '2\r\n',
        kind: { mode: '120000', content: 'script' },
        module: { submodule: '1'.repeat(40) },
      }),
    ])
    const files = parsePatch(decodeText(repo.run(['diff', '--binary', '--full-index', 'main', 'next'])))
    expect(files.map((file) => file.after?.path)).toContain(odd)
    repo.git('read-tree', 'main')
    repo.run(['apply', '--cached', '--whitespace=nowarn'], { input: encodeText(printPatch(files)) })
    expect(repo.git('write-tree')).toBe(repo.git('rev-parse', 'next^{tree}'))
  })

  test('may be a plain diff whose empty context lines lost their space', () => {
    const [file] = parsePatch('--- f.orig\t2026-01-01\n+++ f\t2026-01-02\n@@ -1,3 +1,3 @@\n a\n\n-b\n+c\n')
    expect([file.after.path, applyHunks('a\n\nb\n', file.hunks)]).toEqual(['f', 'a\n\nc\n'])
  })

  test.each([
    ['@@ -1,2 +1,2 @@\n a\n', 'line 4: the patch is cut off'],
    ['@@ -1 +1 @@\n-a\n+b\n+c\n', 'line 6: the hunk has more lines'],
    ['@@ -1,2 +1,2 @@\n a\ntext\n', 'line 5: the hunk has fewer lines'],
    ['@@ -x +1 @@\n', 'line 3: expected a hunk header'],
  ])('is refused with its line: %j', (hunk, message) => {
    expect(() => parsePatch(`--- a/f\n+++ b/f\n${hunk}`)).toThrow(message)
  })
})
