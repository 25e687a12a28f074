import { type FilePatch, modeChange, pathOf } from '../text/hunk.js'
import { isAdded, isContext, withoutSign } from '../text/signs.js'
import { hasWord } from '../text/text.js'
import type { Patch } from './series.js'

/**
 * What a commit does, as a sum: each line of each file counts up when added and down when removed. The effect of
 * several commits is the sum of theirs, so a fixup cancels the lines that it corrects.
 */
export type Effect = Map<string, number>

/** A blank line or a brace says less about where work went than a line with words does. */
const [PUNCTUATION_WEIGHT, WORD_WEIGHT] = [1, 4]

export function effectOf({ files }: Pick<Patch, 'files'>): Effect {
  const effect: Effect = new Map()
  const count = (path: string, what: string, amount: number): void => {
    const key = `${path}\0${what}`
    effect.set(key, (effect.get(key) ?? 0) + amount)
  }
  for (const file of files) {
    const path = pathOf(file)
    const versions = [
      [file.before, -1],
      [file.after, 1],
    ] as const
    for (const [version, direction] of versions) {
      if (!version) continue
      count(version.path, '\0exists', direction * PUNCTUATION_WEIGHT)
      if (modeChange(file) || !file.before) count(path, `\0mode ${version.mode}`, direction * PUNCTUATION_WEIGHT)
      if (file.binary) count(path, `\0blob ${version.id}`, direction * WORD_WEIGHT)
    }
    for (const line of file.hunks.flatMap((hunk) => hunk.lines)) {
      if (isContext(line)) continue
      const weight = hasWord(line) ? WORD_WEIGHT : PUNCTUATION_WEIGHT
      count(path, withoutSign(line), isAdded(line) ? weight : -weight)
    }
  }
  for (const [key, amount] of effect) if (!amount) effect.delete(key)
  return effect
}

/** The effect of one commit less that of another. Lines need not be counted in a file that both edit alike. */
export function effectBeyond(patch: Patch, other: Patch): Effect {
  const textOf = (file?: FilePatch): string | undefined =>
    file && `${pathOf(file)}\0${file.hunks.map(({ lines }) => lines.join('\0')).join('\0')}`
  const isAlike = patch.files.map((file, at) => textOf(file) === textOf(other.files.at(at)))
  const [effect, ofOther] = [patch, other].map(({ files }) =>
    effectOf({ files: files.map((file, at) => (isAlike[at] ? { ...file, hunks: [] } : file)) }),
  )
  addEffect(effect, ofOther, -1)
  return effect
}

export function weightOf(effect: Effect): number {
  let size = 0
  for (const amount of effect.values()) size += Math.abs(amount)
  return size
}

export function addEffect(total: Effect, part: Effect, times: 1 | -1): void {
  for (const [key, amount] of part) total.set(key, (total.get(key) ?? 0) + times * amount)
}

/** By how much `total` would shrink if `part` were added to it `times` times. */
export function shrinkage(total: Effect, part: Effect, times: 1 | -1): number {
  let shrunk = 0
  for (const [key, amount] of part) {
    const current = total.get(key) ?? 0
    shrunk += Math.abs(current) - Math.abs(current + times * amount)
  }
  return shrunk
}
